package dev.linecraft.example;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.Lines;
import dev.linecraft.component.Morph;
import dev.linecraft.component.Timed;
import dev.linecraft.component.Tween;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.region.FillRule;
import dev.linecraft.region.RegionCutter;
import dev.linecraft.shape.Shapes;

/** The snippets of the manual's page on motion. */
final class MotionSamples {
  private MotionSamples() {}

  static void lifetimes(Lines lines, Vector2 muzzle, Vector2 shot) {
    lines.create(Shapes.circle(20)).lifetime(2, 0.5f);
    lines.timedRay(muzzle, shot, 0.1f).color(Color.YELLOW);
  }

  static void trail(Lines lines, int ship) {
    lines.create().trail(ship, 0.5f, 4).width(12).color(Color.CYAN);
  }

  static void tweens(Lines lines, int door) {
    lines
        .edit(door)
        .tween(Tween.moveBy(0, 80).seconds(0.6f).interpolation(Interpolation.bounceOut))
        .tween(Tween.colorTo(Color.GREEN).seconds(0.3f))
        .then(Tween.opacityTo(0.4f).delay(1).repeat(Timed.FOREVER).yoyo(true));
  }

  static void morphs(Lines lines, int icon) {
    lines.create(Shapes.polygon(50, 3)).morph(Shapes.circle(50), 2);
    lines
        .edit(icon)
        .morph(new Morph().to(Shapes.spiral(0, 50, 3)).interpolation(Interpolation.sine));
  }

  static void label(Lines lines, int ship) {
    lines.create().label("Player 1").parent(ship).at(0, 2, 0);
  }

  static void cut(Lines lines, int fruit, Vector2 from, Vector2 to) {
    for (LinePath piece : RegionCutter.cut(lines.line(fruit), FillRule.NON_ZERO, from, to)) {
      lines.create(piece).fill(Color.ORANGE);
    }
  }
}

package dev.linecraft.example;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.math.Rectangle;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.region.FillRule;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeShader;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.style.TextureMode;
import dev.linecraft.style.Tip;
import dev.linecraft.style.WidthCurve;

/** The snippets of the manual's pages on strokes, dashes, materials and fills. */
final class StrokeSamples {
  private StrokeSamples() {}

  static void colors(Lines lines, LinePath path) {
    int route = lines.create(LinePath.of2D(0, 0, 40, 30, 80, 0, 120, 30)).width(6).id();
    lines.stroke(route).colors(Color.RED, Color.GOLD, Color.GREEN).segmentWidth(1, 12);

    lines.create(path).width(10).gradient(ColorGradient.fade(0, 1)).widthCurve(WidthCurve.of(0, 1));
  }

  static void endCaps(Lines lines, LinePath path) {
    lines.create(path).width(3).endCap(EndCap.ARROW);
    lines.endCaps().define("pin", EndCap.both(Tip.DIAMOND.withColor(Color.WHITE), Tip.ARROW));
    lines.create(path).width(3).endCap("pin");
  }

  static void dashes(Lines lines, Rectangle box, float seconds) {
    int marquee = lines.create(Shapes.rectangle(box)).width(2).dash(8, 4).id();
    lines.stroke(marquee).dashOffset(-30 * seconds);
  }

  static void textures(Lines lines, LinePath path, TextureAtlas atlas) {
    StrokeTexture rope = StrokeTexture.of(atlas.findRegion("rope"));
    lines.create(path).width(16).texture(rope).textureMode(TextureMode.TILE);
  }

  static void materials(Lines lines, LinePath path) {
    lines
        .create(path)
        .width(8)
        .materials(StrokeMaterial.outline(3, Color.BLACK), StrokeMaterial.ALPHA);
    lines.create(path).color(Color.CYAN).materials(StrokeMaterial.halo(14), StrokeMaterial.ALPHA);
  }

  static void shaders(Lines lines, LinePath path, float seconds) {
    StrokeShader pulse = new StrokeShader(Gdx.files.internal("pulse.glsl").readString());
    lines.create(path).width(16).materials(StrokeMaterial.ALPHA.withShader(pulse));
    pulse.uniform("time", seconds);
  }

  static void fills(Lines lines) {
    lines.create(Shapes.polygon(50, 5)).fill(Color.NAVY).width(3);
    LinePath washer = new LinePath().type(LineType.DISCRETE);
    washer.append(Shapes.circle(50)).append(Shapes.circle(20));
    lines.create(washer).fill(Color.ORANGE, FillRule.EVEN_ODD).width(0);
  }

  static void tiles(Lines lines) {
    for (int column = 0; column < 4; column++) {
      int tile = lines.create(Shapes.rectangle(45, 45)).at(83 + 45 * column, 83).width(0).id();
      lines.fill(tile).color(Color.BLACK).smooth(false);
    }
  }
}

package dev.linecraft.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Lifetime;
import dev.linecraft.component.Morph;
import dev.linecraft.component.Timed;
import dev.linecraft.component.Timing;
import dev.linecraft.component.Trail;
import dev.linecraft.component.Tween;
import dev.linecraft.component.Tweens;
import dev.linecraft.geometry.EditablePoints;
import java.util.ArrayList;
import java.util.List;

/** Writes lifetimes, trails, morphs and tweens, as far as they have got. */
final class AnimationWriters {
  private AnimationWriters() {}

  static void lifetime(Lifetime lifetime, SceneOutput out) {
    out.put("seconds", lifetime.seconds, 1)
        .put("fade", lifetime.fade, 0)
        .put("age", lifetime.age, 0)
        .put("faded", lifetime.faded, 1);
  }

  static void trail(Trail trail, SceneOutput out) {
    out.putEntity("source", trail.source)
        .put("seconds", trail.seconds, 1)
        .put("spacing", trail.spacing, 0)
        .put("emitting", trail.emitting, true)
        .put("styled", false)
        .put("clock", trail.clock, 0)
        .put("times", trail.times.toArray(), new float[0]);
  }

  static void morph(Morph morph, SceneOutput out) {
    EditablePoints<?> from = morph.from();
    out.put("to", ComponentWriters.geometry(morph.to(), out.object()));
    if (from != null) {
      out.put("from", ComponentWriters.geometry(from, out.object()));
    }
    timing(morph.timing(), out);
  }

  static void tweens(Tweens tweens, SceneOutput out) {
    List<SceneOutput> list = new ArrayList<>();
    for (int i = 0; i < tweens.count(); i++) {
      Tween tween = tweens.get(i);
      SceneOutput item =
          change(tween, out.object()).put("from", tween.from()).put("tag", tween.tag(), -1);
      timing(tween.timing(), item);
      list.add(item);
    }
    out.set(list);
  }

  private static SceneOutput change(Tween tween, SceneOutput out) {
    float[] to = tween.target();
    return switch (tween.kind()) {
      case MOVE_TO -> out.put("moveTo", to);
      case MOVE_BY -> out.put("moveBy", to);
      case TURN_TO -> out.put("turnTo", to);
      case TURN_BY -> out.put("turnBy", to[3]).put("axis", new Vector3(to), Vector3.Z);
      case SCALE_TO -> out.put("scaleTo", to);
      case COLOR_TO -> out.put("colorTo", new Color(to[0], to[1], to[2], to[3]));
      case FILL_TO -> out.put("fillTo", new Color(to[0], to[1], to[2], to[3]));
      case WIDTH_TO -> out.put("widthTo", to[0]);
      case OPACITY_TO -> out.put("opacityTo", to[0]);
      case DRAW_TO -> out.put("drawTo", to);
    };
  }

  private static void timing(Timing timing, SceneOutput out) {
    out.put("seconds", timing.seconds(), 1)
        .put("delay", timing.delay(), 0)
        .put("interpolation", Interpolations.nameOf(timing.interpolation()), "linear")
        .put("repeat", timing.repeat() == Timed.FOREVER ? "forever" : (Object) timing.repeat(), 0)
        .put("yoyo", timing.isYoyo(), false)
        .put("elapsed", timing.elapsed(), 0);
  }
}

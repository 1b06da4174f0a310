package dev.linecraft.scene;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Timed;
import dev.linecraft.component.Timing;
import dev.linecraft.component.Tween;
import dev.linecraft.component.Tweens;
import dev.linecraft.format.InputException;
import dev.linecraft.internal.Require;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reads tweens, and the timing that morphs share with them. */
final class TweenKeys {
  private final List<Tween> changes = new ArrayList<>();
  private final Vector3 axis = new Vector3(Vector3.Z);
  private final Timing timing = new Timing();
  private boolean waits;
  private int tag = -1;

  private TweenKeys() {}

  static void tweens(SceneValue given, EntityDraft draft) {
    Tweens model = new Tweens();
    for (SceneValue object : given.isList() ? given.items() : Collections.singletonList(given)) {
      new TweenKeys().read(object, model);
    }
    draft.parts.add(
        (entity, instance) -> {
          Tweens tweens = instance.lines().obtain(entity.id(), Tweens.class);
          for (int i = 0; i < model.count(); i++) {
            tweens.add(model.get(i));
          }
        });
  }

  static SceneFields timing(SceneFields fields, Timing timing) {
    return fields
        .on("seconds", value -> timing.seconds(value.number()))
        .on("delay", value -> timing.delay(value.preciseNumber()))
        .on("interpolation", value -> timing.interpolation(Interpolations.named(value)))
        .on("repeat", value -> timing.repeat(repeats(value)))
        .on("yoyo", value -> timing.yoyo(value.bool()))
        .on("elapsed", value -> timing.elapsed(value.preciseNumber()));
  }

  private void read(SceneValue object, Tweens tweens) {
    SceneFields fields = timing(object.fields(), timing);
    fields
        .on("then", value -> waits = value.bool())
        .on("tag", value -> tag = value.integer())
        .on("axis", value -> Require.positive("its length", axis.set(value.vector(0)).len()))
        .on("moveTo", value -> changes.add(moveTo(value)))
        .on(
            "moveBy",
            value -> {
              Vector3 by = value.vector(0);
              changes.add(Tween.moveBy(by.x, by.y, by.z));
            })
        .on("turnTo", value -> changes.add(turnTo(value)))
        .on("turnBy", value -> changes.add(Tween.turnBy(axis, value.number())))
        .on(
            "scaleTo",
            value -> {
              Vector3 to = value.isNumber() ? new Vector3().add(value.number()) : value.vector(1);
              changes.add(Tween.scaleTo(to.x, to.y, to.z));
            })
        .on("colorTo", value -> changes.add(Tween.colorTo(value.color())))
        .on("fillTo", value -> changes.add(Tween.fillTo(value.color())))
        .on("widthTo", value -> changes.add(Tween.widthTo(value.number())))
        .on("opacityTo", value -> changes.add(Tween.opacityTo(value.number())))
        .on("drawTo", value -> changes.add(drawTo(value)))
        .on("from", this::from)
        .either("moveTo", "moveBy")
        .either("turnTo", "turnBy")
        .read();
    if (changes.isEmpty()) {
      throw object.fault(
          "it changes nothing; give it a key such as \"moveTo\", \"turnBy\" or \"colorTo\"");
    }
    double wait = waits ? tweens.secondsLeft() : 0;
    if (Double.isInfinite(wait)) {
      throw object.fault(
          "an earlier tween repeats for ever, so none can follow it; put that one last");
    }
    for (Tween tween : changes) {
      tween.timing().set(timing).delay(timing.delay() + wait);
      tweens.add(tween.tag(tag));
    }
  }

  private void from(SceneValue value) {
    if (changes.size() != 1) {
      throw value.fault(
          "the tween has " + changes.size() + " changes; a start can be given for exactly one");
    }
    changes.get(0).from(value.isNumber() ? new float[] {value.number()} : value.numbers());
  }

  private static int repeats(SceneValue value) {
    if (value.isText() && !value.text().equals("forever")) {
      throw value.fault(
          "it must be a whole number or \"forever\", and is " + InputException.quote(value.text()));
    }
    return value.isText() ? Timed.FOREVER : value.integer();
  }

  private static Tween moveTo(SceneValue value) {
    Vector3 to = value.vector(0);
    return value.items().size() == 2 ? Tween.moveTo(to.x, to.y) : Tween.moveTo(to.x, to.y, to.z);
  }

  private static Tween turnTo(SceneValue value) {
    float[] angles = value.isNumber() ? new float[] {0, 0, value.number()} : value.numbers();
    if (angles.length != 3) {
      throw value.fault(
          "it has " + angles.length + " angles; it must be one about z, or three about x, y and z");
    }
    return Tween.turnTo(angles[0], angles[1], angles[2]);
  }

  private static Tween drawTo(SceneValue value) {
    if (value.isNumber()) {
      return Tween.drawTo(0, value.number());
    }
    float[] ends = value.numbers();
    if (ends.length != 2) {
      throw value.fault(
          "it must be one fraction, or two as in [0.25, 0.75], and has " + ends.length);
    }
    return Tween.drawTo(ends[0], ends[1]);
  }
}

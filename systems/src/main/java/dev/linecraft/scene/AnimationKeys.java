package dev.linecraft.scene;

import static java.util.Objects.requireNonNull;

import dev.linecraft.component.Billboard;
import dev.linecraft.component.Lifetime;
import dev.linecraft.component.Morph;
import dev.linecraft.component.Trail;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.internal.Require;

/** Reads the keys of lifetimes, trails, morphs, tweens and billboards. */
final class AnimationKeys {
  private AnimationKeys() {}

  static void register(SceneFields entity, EntityDraft draft) {
    entity
        .on("lifetime", value -> lifetime(value, draft))
        .on("trail", value -> trail(value, draft))
        .on("morph", value -> morph(value, draft))
        .on("tween", value -> TweenKeys.tweens(value, draft))
        .on("billboard", value -> billboard(value, draft));
  }

  private static void lifetime(SceneValue given, EntityDraft draft) {
    Lifetime model = new Lifetime();
    if (given.isObject()) {
      given
          .fields()
          .on(
              "seconds",
              value -> model.seconds = Require.atLeast("the lifetime", value.number(), 0))
          .on("fade", value -> model.fade = Require.atLeast("the fade", value.number(), 0))
          .on("age", value -> model.age = value.preciseNumber())
          .on(
              "faded",
              value ->
                  model.faded =
                      Require.positive("faded", Require.fraction("faded", value.number())))
          .read();
    } else {
      model.seconds = Require.atLeast("the lifetime", given.number(), 0);
    }
    draft.parts.add(
        (entity, instance) -> {
          Lifetime lifetime =
              instance.lines().get(entity.lifetime(model.seconds, model.fade).id(), Lifetime.class);
          lifetime.age = model.age;
          lifetime.faded = model.faded;
        });
  }

  private static void trail(SceneValue object, EntityDraft draft) {
    Trail model = new Trail();
    SceneFields fields = object.fields();
    fields
        .on("source", SceneValue::entity)
        .on(
            "seconds",
            value -> model.seconds = Require.atLeast("the trail's seconds", value.number(), 0))
        .on(
            "spacing",
            value -> model.spacing = Require.atLeast("the trail's spacing", value.number(), 0))
        .on("emitting", value -> model.emitting = value.bool())
        .on("taper", SceneValue::bool)
        .on("styled", SceneValue::bool)
        .either("taper", "styled")
        .on("clock", value -> model.clock = value.preciseNumber())
        .on("times", value -> model.times.addAll(times(value)))
        .read();
    SceneValue taper = fields.get("taper");
    SceneValue source = fields.get("source");
    SceneValue styled = fields.get("styled");
    boolean isBare = styled != null && !styled.bool();
    if (source == null && !isBare) {
      throw object.fault("it needs a \"source\": the name of the entity that leaves the trail");
    }
    draft.parts.add(
        (entity, instance) -> {
          int from = source == null ? -1 : instance.referredTo(source.text());
          if (!isBare || from == entity.id()) {
            object.checked(() -> entity.trail(from, model.seconds, model.spacing));
          }
          if (taper != null && !taper.bool()) {
            entity.widthCurve(null);
          }
          Trail trail = instance.lines().obtain(entity.id(), Trail.class);
          trail.source = from;
          trail.seconds = model.seconds;
          trail.spacing = model.spacing;
          trail.emitting = model.emitting;
          trail.clock = model.clock;
          trail.times.addAll(model.times);
        });
  }

  private static float[] times(SceneValue value) {
    float[] times = value.numbers();
    if (times.length % 2 != 0) {
      throw value.fault("it has " + times.length + " numbers; it must have two for each segment");
    }
    return times;
  }

  private static void morph(SceneValue object, EntityDraft draft) {
    Morph model = new Morph();
    SceneFields fields =
        object
            .fields()
            .on("to", value -> model.to(shape(value, draft)))
            .on("from", value -> model.from(shape(value, draft)));
    TweenKeys.timing(fields, model.timing()).read();
    if (!fields.has("to")) {
      throw object.fault("it needs a \"to\", with the keys of a line or of points");
    }
    draft.parts.add((entity, instance) -> entity.morph(model));
  }

  /**
   * Reads the keys of points for an entity that has only those or where they say "at", and
   * otherwise those of a line.
   */
  private static EditablePoints<?> shape(SceneValue object, EntityDraft owner) {
    EntityDraft draft = new EntityDraft();
    SceneFields fields = object.fields();
    if (fields.has("at") || (!fields.has("points") && owner.line == null && owner.points != null)) {
      GeometryKeys.points(object, draft);
      return requireNonNull(draft.points);
    }
    GeometryKeys.line(object, draft);
    return requireNonNull(draft.line);
  }

  private static void billboard(SceneValue given, EntityDraft draft) {
    Billboard model = new Billboard();
    if (given.isObject()) {
      given.fields().on("pixelsPerUnit", value -> model.pixelsPerUnit(value.number())).read();
    }
    if (given.isObject() || given.bool()) {
      draft.parts.add((entity, instance) -> entity.billboard(model.pixelsPerUnit()));
    }
  }
}

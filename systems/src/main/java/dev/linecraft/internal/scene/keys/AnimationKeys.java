package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.ENTITY;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBERS;
import static dev.linecraft.internal.scene.declare.SceneValues.PRECISE;
import static dev.linecraft.internal.scene.declare.SceneValues.anyOf;
import static dev.linecraft.internal.scene.declare.SceneValues.notNegative;

import dev.linecraft.LineBuilder;
import dev.linecraft.component.Billboard;
import dev.linecraft.component.Lifetime;
import dev.linecraft.component.Morph;
import dev.linecraft.component.Trail;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.scene.declare.Given;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.EntityDraft;
import dev.linecraft.internal.scene.load.Part;

/** Declares lifetimes, trails, morphs and billboards. */
final class AnimationKeys {
  private AnimationKeys() {}

  static Keys<Lifetime> lifetime() {
    ValueType<Float> factor =
        NUMBER.above(0).atMost(1).map(n -> Require.positive("faded", Require.fraction("faded", n)));
    return Keys.of(Lifetime::new)
        .on("seconds", "Seconds until the entity is deleted.")
        .is(notNegative("the lifetime"), life -> life.seconds, (life, all) -> life.seconds = all)
        .shorthand()
        .on("fade", "The last seconds, over which it fades.")
        .is(notNegative("the fade"), life -> life.fade, (life, fade) -> life.fade = fade)
        .on("age", "The seconds so far.")
        .is(PRECISE, life -> life.age, (life, age) -> life.age = age)
        .on("faded", "The factor that the opacity has had so far.")
        .is(factor, life -> life.faded, (life, faded) -> life.faded = faded);
  }

  static Keys<Trail> trail() {
    return Keys.of(Trail::new)
        .on("source", "The name of the entity that is traced.")
        .is(ENTITY, t -> t.source, (t, source) -> t.source = source)
        .needed("it needs a \"source\": the name of the entity that leaves the trail")
        .unlessFalse("styled")
        .on("seconds", "How long a place stays in the trail.")
        .is(notNegative("the trail's seconds"), t -> t.seconds, (t, seconds) -> t.seconds = seconds)
        .on("spacing", "The least distance between points.")
        .is(notNegative("the trail's spacing"), t -> t.spacing, (t, spacing) -> t.spacing = spacing)
        .on("emitting", "While false, the source leaves a gap.")
        .is(BOOLEAN, t -> t.emitting, (t, emitting) -> t.emitting = emitting)
        .on("taper", "Whether it narrows towards its tail.")
        .gives(BOOLEAN)
        .byDefault(true)
        .on("styled", "False leaves the line and stroke as they are, and needs no source.")
        .gives(BOOLEAN, trail -> false)
        .byDefault(true)
        .on("clock", "The seconds so far.")
        .is(PRECISE, t -> t.clock, (t, clock) -> t.clock = clock)
        .on("times", "The time of each point, in seconds.")
        .is(NUMBERS, t -> t.times.toArray(), AnimationKeys::times)
        .oneOf("taper", "styled")
        .after(AnimationKeys::style);
  }

  static Keys<Morph> morph() {
    ValueType<EditablePoints<?>> shape =
        anyOf(GeometryKeys.LINE.type().named("line"), GeometryKeys.DOTS.type().named("points"))
            .<EditablePoints<?>>readBy(AnimationKeys::shape)
            .writtenAs(
                (points, out) ->
                    points instanceof EditableLine<?> line
                        ? GeometryKeys.LINE.write(line, out)
                        : GeometryKeys.DOTS.write(points, out));
    return TweenKeys.timing(
        Keys.of(Morph::new)
            .on("to", "The line or points to end as.")
            .is(shape, Morph::to, Morph::to)
            .needed("it needs a \"to\", with the keys of a line or of points")
            .on("from", "The line or points to start as.")
            .is(shape, Morph::from, Morph::from)
            .copiedBy(LineBuilder::morph));
  }

  static Keys<Billboard> billboard() {
    return Keys.of(Billboard::new)
        .on("pixelsPerUnit", "Keeps one unit this many pixels at any distance; 0 does not.")
        .is(NUMBER.atLeast(0), Billboard::pixelsPerUnit, Billboard::pixelsPerUnit)
        .orFlag()
        .copiedBy((entity, billboard) -> entity.billboard(billboard.pixelsPerUnit()));
  }

  private static Part style(Given<Trail> given) {
    Node object = given.value;
    boolean isStyled = given.get("styled", Boolean.class);
    boolean tapers = given.get("taper", Boolean.class);
    return (entity, instance) -> {
      Trail trail = instance.lines.get(entity.id(), Trail.class);
      if (isStyled || trail.source == entity.id()) {
        object.check(() -> entity.trail(trail.source, trail.seconds, trail.spacing));
      }
      if (!tapers) {
        entity.widthCurve(null);
      }
    };
  }

  private static void times(Trail trail, float[] times) {
    if (times.length % 2 != 0) {
      throw new IllegalArgumentException(
          "it has " + times.length + " numbers; it must have two for each segment");
    }
    trail.times.clear();
    trail.times.addAll(times);
  }

  /**
   * Reads the keys of points for an entity that has only those or where they say "at", and
   * otherwise those of a line.
   */
  private static EditablePoints<?> shape(Node object) {
    EntityDraft owner = EntityDraft.of(object);
    boolean isDots =
        object.members().containsKey("at")
            || (!object.members().containsKey("points")
                && owner.line == null
                && owner.points != null);
    return isDots ? GeometryKeys.DOTS.read(object).model() : GeometryKeys.LINE.read(object).model();
  }
}

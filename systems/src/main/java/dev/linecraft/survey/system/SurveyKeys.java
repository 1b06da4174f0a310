package dev.linecraft.survey.system;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.ENTITY;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.TEXT;
import static dev.linecraft.internal.scene.declare.SceneValues.anyOf;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.LineBuilder;
import dev.linecraft.Lines;
import dev.linecraft.component.Line;
import dev.linecraft.internal.scene.declare.Field;
import dev.linecraft.internal.scene.declare.Given;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.Part;
import dev.linecraft.scene.SceneFormat;
import dev.linecraft.survey.component.AngleMeasure;
import dev.linecraft.survey.component.DistanceMeasure;
import dev.linecraft.survey.component.Measure;
import dev.linecraft.survey.component.PlaneMeasure;
import java.util.function.BiFunction;

/**
 * The scene keys {@code planeMeasure}, {@code angleMeasure} and {@code distanceMeasure}. Readings
 * are not saved, since each frame takes them.
 */
public final class SurveyKeys {
  private SurveyKeys() {}

  /** Registers the keys, and returns the format. */
  public static SceneFormat addTo(SceneFormat format) {
    return format
        .declare(
            "planeMeasure",
            PlaneMeasure.class,
            SurveyKeys::plane,
            "Measures the plane through three entities.")
        .declare(
            "angleMeasure",
            AngleMeasure.class,
            SurveyKeys::angle,
            "Measures the angle between a line and a plane.")
        .declare(
            "distanceMeasure",
            DistanceMeasure.class,
            SurveyKeys::distance,
            "Measures the distance between two entities.");
  }

  private static Keys<PlaneMeasure> plane() {
    return labelled(
        Keys.of(PlaneMeasure::new)
            .on("a", "The name of the first corner.")
            .is(ENTITY, m -> m.a, (m, id) -> m.a = id)
            .on("b", "The name of the second corner.")
            .is(ENTITY, m -> m.b, (m, id) -> m.b = id)
            .on("c", "The name of the third corner.")
            .is(ENTITY, m -> m.c, (m, id) -> m.c = id)
            .on("normal", "The name of the entity that shows the normal, or whether to make one.")
            .is(part(), m -> m.normal, (m, id) -> m.normal = id)
            .byDefault(true)
            .after(given -> make(given, "normal", PlaneMeasure.class, Survey::createNormal))
            .on("normalLength", "The length of the drawn normal.")
            .is(NUMBER.atLeast(0), PlaneMeasure::normalLength, PlaneMeasure::normalLength),
        PlaneMeasure.class);
  }

  private static Keys<AngleMeasure> angle() {
    return labelled(
        Keys.of(AngleMeasure::new)
            .on("plane", "The name of an entity with a planeMeasure.")
            .is(ENTITY, m -> m.plane, (m, id) -> m.plane = id)
            .on("line", "The name of an entity with a line, in place of from and to.")
            .is(ENTITY, m -> m.line, (m, id) -> m.line = id)
            .on("from", "The name of the entity at the line's start.")
            .is(ENTITY, m -> m.from, (m, id) -> m.from = id)
            .on("to", "The name of the entity at the line's end.")
            .is(ENTITY, m -> m.to, (m, id) -> m.to = id)
            .on("radius", "The radius of the drawn arc.")
            .is(NUMBER.atLeast(0), AngleMeasure::radius, AngleMeasure::radius),
        AngleMeasure.class);
  }

  private static Keys<DistanceMeasure> distance() {
    return labelled(
        Keys.of(DistanceMeasure::new)
            .on("from", "The name of the entity at one end.")
            .is(ENTITY, m -> m.from, (m, id) -> m.from = id)
            .on("to", "The name of the entity at the other end.")
            .is(ENTITY, m -> m.to, (m, id) -> m.to = id),
        DistanceMeasure.class);
  }

  private static <M extends Measure> Keys<M> labelled(Keys<M> keys, Class<M> type) {
    return keys.on(
            "label", "The name of the entity that shows the reading, or whether to make one.")
        .is(part(), m -> m.label, (m, id) -> m.label = id)
        .byDefault(true)
        .after(given -> make(given, "label", type, SurveyKeys::createLabel))
        .on("decimals", "The label's digits after the point.")
        .is(INTEGER.atLeast(0).atMost(9), M::decimals, (m, count) -> m.format(count, m.suffix()))
        .alwaysSaved()
        .on("suffix", "The text after the label's number.")
        .is(TEXT, M::suffix, (m, suffix) -> m.format(m.decimals(), suffix))
        .alwaysSaved()
        .before(given -> (entity, instance) -> instance.lines.obtain(entity.id(), Line.class));
  }

  /** An entity of the file, or whether to {@link #make} one. */
  private static ValueType<Integer> part() {
    return anyOf(ENTITY, BOOLEAN)
        .<Integer>readLate(
            value ->
                value.isText()
                    ? ENTITY.readForInstances(value)
                    : BOOLEAN.readForInstances(value).andThen(isMade -> -1))
        .writtenAs(
            (id, out) -> {
              Object label = ENTITY.write(id, out);
              return label == null ? false : label;
            });
  }

  /** Makes a part in the measurement's colour, unless its key names one or is false. */
  private static <M extends Measure> Part make(
      Given<M> given, String key, Class<M> type, BiFunction<Lines, Integer, LineBuilder> maker) {
    Node value = given.node(key);
    if (value != null && (value.isText() || !value.bool())) {
      return (entity, instance) -> {};
    }
    Field<M> field = given.field(key);
    return (entity, instance) -> {
      Color color = instance.lines.stroke(entity.id()).getColor(new Color());
      int part = maker.apply(instance.lines, entity.id()).color(color).id();
      field.set(instance.lines.get(entity.id(), type), part);
    };
  }

  private static LineBuilder createLabel(Lines lines, int owner) {
    return lines.create().label(Survey.newFont(), "").parent(owner);
  }
}

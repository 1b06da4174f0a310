package dev.linecraft.survey.system;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.LineBuilder;
import dev.linecraft.Lines;
import dev.linecraft.component.Line;
import dev.linecraft.scene.SceneFields;
import dev.linecraft.scene.SceneFormat;
import dev.linecraft.scene.SceneInstance;
import dev.linecraft.scene.SceneOutput;
import dev.linecraft.scene.ScenePart;
import dev.linecraft.scene.SceneReference;
import dev.linecraft.scene.SceneValue;
import dev.linecraft.survey.component.AngleMeasure;
import dev.linecraft.survey.component.DistanceMeasure;
import dev.linecraft.survey.component.Measure;
import dev.linecraft.survey.component.PlaneMeasure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;

/**
 * The scene keys {@code planeMeasure}, {@code angleMeasure} and {@code distanceMeasure}. Readings
 * are not saved, since each frame takes them.
 */
public final class SurveyKeys {
  private SurveyKeys() {}

  /** Registers the keys, and returns the format. */
  public static SceneFormat addTo(SceneFormat format) {
    return format
        .register(
            "planeMeasure",
            PlaneMeasure.class,
            SurveyKeys::readPlane,
            (plane, out) ->
                writeLabel(
                    plane,
                    out.putEntity("a", plane.a)
                        .putEntity("b", plane.b)
                        .putEntity("c", plane.c)
                        .put("normal", false)
                        .putEntity("normal", plane.normal)
                        .put("normalLength", plane.normalLength(), 0)))
        .register(
            "angleMeasure",
            AngleMeasure.class,
            SurveyKeys::readAngle,
            (angle, out) ->
                writeLabel(
                    angle,
                    out.putEntity("plane", angle.plane)
                        .putEntity("line", angle.line)
                        .putEntity("from", angle.from)
                        .putEntity("to", angle.to)
                        .put("radius", angle.radius(), 0)))
        .register(
            "distanceMeasure",
            DistanceMeasure.class,
            SurveyKeys::readDistance,
            (distance, out) ->
                writeLabel(
                    distance, out.putEntity("from", distance.from).putEntity("to", distance.to)));
  }

  private static ScenePart readPlane(SceneValue object) {
    Reading<PlaneMeasure> reading = new Reading<>(object, PlaneMeasure.class, new PlaneMeasure());
    return reading
        .link("a", (plane, id) -> plane.a = id)
        .link("b", (plane, id) -> plane.b = id)
        .link("c", (plane, id) -> plane.c = id)
        .part("normal", (plane, id) -> plane.normal = id, Survey::createNormal)
        .number("normalLength", PlaneMeasure::normalLength)
        .read();
  }

  private static ScenePart readAngle(SceneValue object) {
    return new Reading<>(object, AngleMeasure.class, new AngleMeasure())
        .link("plane", (angle, id) -> angle.plane = id)
        .link("line", (angle, id) -> angle.line = id)
        .link("from", (angle, id) -> angle.from = id)
        .link("to", (angle, id) -> angle.to = id)
        .number("radius", AngleMeasure::radius)
        .read();
  }

  private static ScenePart readDistance(SceneValue object) {
    return new Reading<>(object, DistanceMeasure.class, new DistanceMeasure())
        .link("from", (distance, id) -> distance.from = id)
        .link("to", (distance, id) -> distance.to = id)
        .read();
  }

  private static void writeLabel(Measure measure, SceneOutput out) {
    out.put("label", false)
        .putEntity("label", measure.label)
        .put("decimals", measure.decimals())
        .put("suffix", measure.suffix());
  }

  /** Gathers what a key sets on each new measurement. */
  private static final class Reading<M extends Measure> {
    private final SceneFields fields;
    private final Class<M> type;
    private final M model;
    private final List<ScenePart> steps = new ArrayList<>();

    Reading(SceneValue object, Class<M> type, M model) {
      this.fields = object.fields();
      this.type = type;
      this.model = model;
    }

    Reading<M> link(String key, ObjIntConsumer<M> setter) {
      fields.on(
          key,
          value -> {
            SceneReference target = value.entity();
            steps.add(
                (entity, instance) -> setter.accept(of(entity, instance), target.in(instance)));
          });
      return this;
    }

    Reading<M> number(String key, BiConsumer<M, Float> setter) {
      fields.on(
          key,
          value -> {
            float number = value.number();
            setter.accept(model, number);
            steps.add((entity, instance) -> setter.accept(of(entity, instance), number));
          });
      return this;
    }

    /**
     * A part is an entity of the file, or false for none; otherwise it is made, in the
     * measurement's colour.
     */
    Reading<M> part(
        String key, ObjIntConsumer<M> setter, BiFunction<Lines, Integer, LineBuilder> maker) {
      SceneValue given = fields.get(key);
      if (given != null && given.isText()) {
        return link(key, setter);
      }
      fields.on(key, SceneValue::bool);
      if (given == null || given.bool()) {
        steps.add(
            (entity, instance) -> {
              Color color = instance.lines().stroke(entity.id()).getColor(new Color());
              setter.accept(
                  of(entity, instance),
                  maker.apply(instance.lines(), entity.id()).color(color).id());
            });
      }
      return this;
    }

    ScenePart read() {
      part(
          "label",
          (measure, id) -> measure.label = id,
          (lines, owner) -> lines.create().label(Survey.newFont(), "").parent(owner));
      fields
          .on("decimals", value -> model.format(value.integer(), model.suffix()))
          .on("suffix", value -> model.format(model.decimals(), value.text()))
          .read();
      return (entity, instance) -> {
        instance.lines().obtain(entity.id(), Line.class);
        of(entity, instance).format(model.decimals(), model.suffix());
        steps.forEach(step -> step.addTo(entity, instance));
      };
    }

    private M of(LineBuilder entity, SceneInstance instance) {
      return instance.lines().obtain(entity.id(), type);
    }
  }
}

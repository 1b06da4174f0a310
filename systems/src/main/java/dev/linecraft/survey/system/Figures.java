package dev.linecraft.survey.system;

import com.artemis.ComponentMapper;
import com.artemis.World;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.Lines;
import dev.linecraft.component.Line;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Space;
import dev.linecraft.survey.component.Measure;
import dev.linecraft.survey.component.PlaneMeasure;
import dev.linecraft.text.StrokeFont;
import dev.linecraft.transform.TransformSystem;
import org.jspecify.annotations.Nullable;

/** Reads places from entities as they are drawn, and writes world geometry and text to them. */
final class Figures {
  /** Beyond this a long does not hold a number's digits. */
  private static final double MOST_DIGITS = 1e15;

  private final Lines lines;
  private final TransformSystem transforms;
  private final ComponentMapper<Line> paths;
  private final StrokeFont font;
  private final Affine3 matrix = new Affine3();
  private final Affine3 inverse = new Affine3();
  private final Vector3 point = new Vector3();
  private final Vector3 before = new Vector3();
  private final StringBuilder text = new StringBuilder();

  Figures(World world) {
    lines = world.getSystem(Lines.class);
    transforms = world.getSystem(TransformSystem.class);
    paths = world.getMapper(Line.class);
    font = world.getSystem(Survey.class).font();
  }

  boolean isAlive(int entity) {
    return entity >= 0 && lines.isAlive(entity);
  }

  /** Writes an entity's place, and returns whether it has one. */
  boolean locate(int entity, Vector3 out) {
    return isAlive(entity) && isFinite(transforms.drawnMatrix(entity, matrix).getTranslation(out));
  }

  /** Writes the ends of an entity's line in the world, and returns whether it has them. */
  boolean locateEnds(int entity, Vector3 start, Vector3 end) {
    Line line = lineOf(entity);
    if (line == null || line.pointCount() == 0 || line.space() != Space.WORLD) {
      return false;
    }
    transforms.drawnMatrix(entity, matrix);
    return isFinite(matrix.applyTo(line.point(0, start)))
        && isFinite(matrix.applyTo(line.point(line.pointCount() - 1, end)));
  }

  /**
   * Gives an entity a shape, which this overwrites. A line that has that shape already is left
   * alone.
   */
  void draw(int entity, LinePath shape) {
    Line line = lineOf(entity);
    if (line == null) {
      return;
    }
    boolean same = line.pointCount() == shape.pointCount();
    boolean fits = inverse.setToInverse(transforms.drawnMatrix(entity, matrix));
    for (int i = 0; fits && i < shape.pointCount(); i++) {
      fits = isFinite(inverse.applyTo(shape.point(i, point)));
      if (fits) {
        shape.set(i, point.x, point.y, point.z);
        same = same && point.equals(line.point(i, before));
      }
    }
    if (!fits) {
      line.clear();
    } else if (!same) {
      line.setAll(shape);
    }
    if (line.isClosed() != shape.isClosed()) {
      line.closed(shape.isClosed());
    }
  }

  /**
   * Shows an entity's reading, or why it has none, centred on a place or some text heights above
   * it.
   */
  void label(int entity, Measure measure, double value, Vector3 place, float lift) {
    Line line = lineOf(measure.label);
    if (line == null) {
      return;
    }
    text.setLength(0);
    if (measure.status != Measure.Status.MISSING
        && inverse.setToInverse(transforms.drawnMatrix(entity, matrix))
        && isFinite(inverse.applyTo(point.set(place)))) {
      describe(measure, value);
      Transform transform = lines.transform(measure.label);
      if (!transform.getPosition(before).equals(point)) {
        transform.position(point);
      }
    }
    font.rewrite(line, text, 0, lift * font.size());
  }

  private void describe(Measure measure, double value) {
    if (measure.status != Measure.Status.MEASURED) {
      text.append(measure.status == Measure.Status.NO_PLANE ? "no plane" : "no line");
    } else if (!(measure instanceof PlaneMeasure)) {
      appendNumber(value, measure.decimals());
      text.append(measure.suffix());
    }
  }

  private void appendNumber(double value, int decimals) {
    long unit = (long) Math.pow(10, decimals);
    int exponent = value * unit < MOST_DIGITS ? 0 : (int) Math.log10(value);
    long digits = Math.round(value / Math.pow(10, exponent) * unit);
    text.append(digits / unit).append(decimals > 0 ? "." : "");
    for (long place = unit / 10; place > 0; place /= 10) {
      text.append(digits / place % 10);
    }
    if (exponent > 0) {
      text.append('e').append(exponent);
    }
  }

  private @Nullable Line lineOf(int entity) {
    return isAlive(entity) ? paths.get(entity) : null;
  }

  private static boolean isFinite(Vector3 v) {
    return Float.isFinite(v.x) && Float.isFinite(v.y) && Float.isFinite(v.z);
  }
}

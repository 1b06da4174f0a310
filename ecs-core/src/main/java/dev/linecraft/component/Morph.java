package dev.linecraft.component;

import com.artemis.Component;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.saving.ArtemisFormat;
import org.jspecify.annotations.Nullable;

/**
 * Eases an entity's {@link Line} or {@link Points} into other points, of any number. It is removed
 * at its end. On an entity that has both, a line as the target changes the line, and a list of
 * points the dots.
 */
public final class Morph extends Component implements Timed<Morph> {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final ArtemisFormat artemis = ArtemisFormat.REQUIRED;

  private final Timing timing = new Timing();
  private @Nullable EditablePoints<?> start;
  private EditablePoints<?> target = new PointList();

  @Override
  @Internal
  public Timing timing() {
    return timing;
  }

  /** What the points become. Do not edit it. */
  public EditablePoints<?> to() {
    return target;
  }

  /**
   * Sets what the points become, by copying it. A line brings its type, and whether it is closed.
   */
  public Morph to(EditablePoints<?> points) {
    target = copyOf(points);
    return this;
  }

  /** What the points start from; null until it is set or the morph has started. Do not edit it. */
  public @Nullable EditablePoints<?> from() {
    return start;
  }

  /**
   * Starts from a copy of some points, in place of those that the entity has when the delay is
   * over.
   */
  public Morph from(EditablePoints<?> points) {
    start = copyOf(points);
    return this;
  }

  /** Makes this equal to another morph. */
  public Morph set(Morph other) {
    timing.set(other.timing);
    start = other.start;
    target = other.target;
    return this;
  }

  private static EditablePoints<?> copyOf(EditablePoints<?> points) {
    return points instanceof EditableLine<?> line ? line.path().copy() : points.points().copy();
  }
}

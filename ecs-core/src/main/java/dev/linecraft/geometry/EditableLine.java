package dev.linecraft.geometry;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Vector3;

/**
 * Reads, edits and measures a line.
 *
 * <p>Measures are in the line's own coordinates, before any transform, and are never stale. The
 * gaps of a discrete line have no length. Distances and fractions count from the start of the whole
 * line, and are clamped to the part that is drawn. A look-up takes logarithmic time; the first one
 * after an edit sums the lengths again from the edit on.
 *
 * @param <S> the implementing type, which edits return for chaining
 */
public interface EditableLine<S extends EditableLine<S>> extends EditablePoints<S> {
  /** The live path that the other methods work on. */
  LinePath path();

  @Override
  default PointList points() {
    return path().list;
  }

  /** How the points make segments. */
  default LineType type() {
    return path().type;
  }

  /** Sets how the points make segments. The default is {@link LineType#CONTINUOUS}. */
  default S type(LineType type) {
    path().relink(requireNonNull(type, "type"), isClosed());
    return self();
  }

  /**
   * Changes the type and rewrites the points so that the line looks the same, which {@link
   * #type(LineType)} does not. To become continuous, a line that branches goes back over some
   * segments, and parts that do not touch are linked.
   */
  default S convertTo(LineType type) {
    path().convert(requireNonNull(type, "type"));
    return self();
  }

  /** Whether the end is linked to the start. */
  default boolean isClosed() {
    return path().closed;
  }

  /**
   * Links the last point to the first, or unlinks it. The default is open. A discrete line gains no
   * segment, but its last and first are joined if they touch.
   */
  default S closed(boolean closed) {
    path().relink(type(), closed);
    return self();
  }

  /** The number of segments, with those of no length. */
  default int segmentCount() {
    int count = pointCount();
    if (type() == LineType.DISCRETE) {
      return count / 2;
    }
    return count < 2 ? 0 : isClosed() ? count : count - 1;
  }

  /**
   * Writes another line's segments over the points from an index on, growing this line if need be,
   * so that one line can hold several shapes. A discrete line takes them as pairs. A continuous one
   * takes a chain, as {@link #convertTo} makes one, in which a closed shape ends with its first
   * point again.
   *
   * @param index from 0 to {@code pointCount()}; even on a discrete line
   */
  default S write(int index, EditableLine<?> shape) {
    path().writeShape(index, shape.path());
    return self();
  }

  /** Like {@link #write}, after the last point. */
  default S append(EditableLine<?> shape) {
    return write(pointCount(), shape);
  }

  /** The first point that is drawn, clamped. On a discrete line it is rounded up to even. */
  @Override
  default int drawStart() {
    long start = points().drawStart;
    return path().clampToPoints(type() == LineType.DISCRETE ? start + start % 2 : start);
  }

  /**
   * The last point that is drawn, clamped. On a discrete line it is rounded up to odd, unless it is
   * 0. On a closed continuous line it can be {@code pointCount()}, which is the first point again.
   */
  @Override
  default int drawEnd() {
    int end = points().drawEnd;
    return path().clampToPoints(type() == LineType.DISCRETE && end > 0 ? end | 1 : end);
  }

  /** The fraction of the length at which drawing starts. */
  default float drawFractionStart() {
    return path().fractionStart;
  }

  /** The fraction of the length at which drawing ends. */
  default float drawFractionEnd() {
    return path().fractionEnd;
  }

  /**
   * Draws only the part between two fractions of the whole length, each clamped to 0 to 1, which is
   * the default. With a {@link #drawRange} as well, the part that lies in both is drawn.
   */
  default S drawFraction(float from, float to) {
    path().changeFractions(from, to);
    return self();
  }

  /** The sum of the segments' lengths, drawn or not. */
  default float length() {
    return (float) path().measure().length();
  }

  /** The segment at a distance from the start, or -1 if there are none. */
  default int segmentAt(float distance) {
    return path().measure().segmentAt(distance);
  }

  /** The segment at a fraction of the length, or -1 if there are none. */
  default int segmentAtFraction(float fraction) {
    PathMeasure measure = path().measure();
    return measure.segmentAt(fraction * measure.length());
  }

  /**
   * Writes the point at a distance from the start to {@code out} and returns that.
   *
   * @throws IllegalStateException if the line has no points
   */
  default Vector3 pointAt(float distance, Vector3 out) {
    return path().measure().pointAt(distance, out);
  }

  /** Like {@link #pointAt}, at a fraction of the length. */
  default Vector3 pointAtFraction(float fraction, Vector3 out) {
    PathMeasure measure = path().measure();
    return measure.pointAt(fraction * measure.length(), out);
  }

  /** Writes the unit direction at a distance to {@code out}: zero if the line has no length. */
  default Vector3 tangentAt(float distance, Vector3 out) {
    return path().measure().tangentAt(distance, out);
  }

  /** Like {@link #tangentAt}, at a fraction of the length. */
  default Vector3 tangentAtFraction(float fraction, Vector3 out) {
    PathMeasure measure = path().measure();
    return measure.tangentAt(fraction * measure.length(), out);
  }

  @SuppressWarnings("unchecked") // S is the implementing type.
  private S self() {
    return (S) this;
  }
}

package dev.linecraft.geometry;

import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.Require;

/**
 * Reads and edits a list of points. A point given without z has z = 0.
 *
 * <p>Bulk methods take coordinates packed in one array, {@code dimensions} (2 or 3) to a point. A
 * coordinate that is not finite, or an index out of range, throws and changes nothing.
 *
 * @param <S> the implementing type, which edits return for chaining
 */
public interface EditablePoints<S extends EditablePoints<S>> {
  /** As the end of a draw range: the last point, however many there come to be. */
  int LAST_POINT = Integer.MAX_VALUE;

  /** The live list that the other methods work on. */
  PointList points();

  /** The number of points. */
  default int pointCount() {
    return points().size;
  }

  /** The x of a point. */
  default float x(int index) {
    return points().coordinate(index, 0);
  }

  /** The y of a point. */
  default float y(int index) {
    return points().coordinate(index, 1);
  }

  /** The z of a point. */
  default float z(int index) {
    return points().coordinate(index, 2);
  }

  /** Writes a point to {@code out} and returns that. */
  default Vector3 point(int index, Vector3 out) {
    return out.set(x(index), y(index), z(index));
  }

  /** A copy of the coordinates, {@code dimensions} to a point. */
  default float[] toArray(int dimensions) {
    return points().export(dimensions);
  }

  /** Whether every point has z = 0. Takes time in proportion to their number. */
  default boolean is2D() {
    for (int i = 0; i < pointCount(); i++) {
      if (z(i) != 0) {
        return false;
      }
    }
    return true;
  }

  /** What the coordinates mean. */
  default Space space() {
    return points().space;
  }

  /** Sets what the coordinates mean. The default is {@link Space#WORLD}. */
  default S space(Space space) {
    points().changeSpace(space);
    return self();
  }

  /** The first point that is drawn, clamped to the points that there are. */
  default int drawStart() {
    return Math.min(points().drawStart, Math.max(0, pointCount() - 1));
  }

  /** Sets the first point that is drawn. The default is 0. */
  default S drawStart(int index) {
    return drawRange(index, points().drawEnd);
  }

  /** The last point that is drawn, clamped to the points that there are. */
  default int drawEnd() {
    return Math.min(points().drawEnd, Math.max(0, pointCount() - 1));
  }

  /** Sets the last point that is drawn. The default is {@link #LAST_POINT}. */
  default S drawEnd(int index) {
    return drawRange(points().drawStart, index);
  }

  /**
   * Draws only the points from one index to another, both included; none if the end is before the
   * start. An index past the last point is kept, and counts in full once there are that many.
   */
  default S drawRange(int start, int end) {
    points().changeRange(start, end);
    return self();
  }

  /** Adds a point at the end. */
  default S add(float x, float y) {
    return add(x, y, 0);
  }

  /** Adds a point at the end. */
  default S add(float x, float y, float z) {
    return insert(pointCount(), x, y, z);
  }

  /** Adds a point at the end. */
  default S add(Vector2 point) {
    return add(point.x, point.y, 0);
  }

  /** Adds a point at the end. */
  default S add(Vector3 point) {
    return add(point.x, point.y, point.z);
  }

  /** Adds points at the end. */
  default S addAll(float[] coordinates, int dimensions) {
    return insertAll(pointCount(), coordinates, dimensions);
  }

  /** Inserts a point so that it has the given index. */
  default S insert(int index, float x, float y) {
    return insert(index, x, y, 0);
  }

  /** Inserts a point so that it has the given index. */
  default S insert(int index, float x, float y, float z) {
    points().insertOne(index, x, y, z);
    return self();
  }

  /** Inserts points so that the first has the given index. */
  default S insertAll(int index, float[] coordinates, int dimensions) {
    points().splice(index, 0, coordinates, PointList.count(coordinates, dimensions), dimensions);
    return self();
  }

  /** Moves a point. */
  default S set(int index, float x, float y) {
    return set(index, x, y, 0);
  }

  /** Moves a point. */
  default S set(int index, float x, float y, float z) {
    points().setOne(index, x, y, z);
    return self();
  }

  /** Moves existing points, from {@code index} on. */
  default S setRange(int index, float[] coordinates, int dimensions) {
    int count = PointList.count(coordinates, dimensions);
    points().splice(index, count, coordinates, count, dimensions);
    return self();
  }

  /** Replaces all points. */
  default S setAll(float[] coordinates, int dimensions) {
    int count = PointList.count(coordinates, dimensions);
    points().splice(0, pointCount(), coordinates, count, dimensions);
    return self();
  }

  /** Replaces all points with copies of another list's. */
  default S setAll(EditablePoints<?> source) {
    points().splice(0, pointCount(), source.points().xyz, source.pointCount(), 3);
    return self();
  }

  /** Removes a point. */
  default S remove(int index) {
    return removeRange(Require.index("point", index, pointCount()), index + 1);
  }

  /** Removes the points from {@code from} up to, but not including, {@code to}. */
  default S removeRange(int from, int to) {
    points().splice(from, to - from, points().xyz, 0, 3);
    return self();
  }

  /** Sets the number of points, by dropping the last ones or adding ones at the origin. */
  default S resize(int count) {
    int extra = Require.atLeast("point count", count, 0) - pointCount();
    return extra <= 0
        ? removeRange(count, pointCount())
        : addAll(new float[Math.multiplyExact(extra, 2)], 2);
  }

  /** Removes all points. */
  default S clear() {
    return resize(0);
  }

  /**
   * Moves every point. To animate a whole line, its entity's transform is cheaper than this and the
   * like.
   */
  default S translate(float x, float y) {
    return translate(x, y, 0);
  }

  /** Moves every point. */
  default S translate(float x, float y, float z) {
    Require.finite("the translation", x, y, z);
    return transform(new Affine3().setTranslation(x, y, z));
  }

  /** Turns every point about the z axis, by degrees anticlockwise. */
  default S rotate(float degrees) {
    Quaternion turn = new Quaternion(Vector3.Z, Require.finite("the rotation", degrees));
    return transform(new Affine3().setLinear(turn, new Vector3(1, 1, 1)));
  }

  /** Scales every point about the origin. */
  default S scale(float x, float y, float z) {
    Require.finite("the scale", x, y, z);
    return transform(new Affine3().setLinear(new Quaternion(), new Vector3(x, y, z)));
  }

  /**
   * Turns the XY plane about the origin to face along a normal of any length, keeping up as near to
   * y as it can. With {@code Vector3.Y} a shape lies on the ground, with its top towards -z.
   */
  default S inPlane(Vector3 normal) {
    return transform(Planes.facing(normal));
  }

  /** Puts every point through a matrix. */
  default S transform(Affine3 matrix) {
    points().apply(matrix);
    return self();
  }

  @SuppressWarnings("unchecked") // S is the implementing type.
  private S self() {
    return (S) this;
  }
}

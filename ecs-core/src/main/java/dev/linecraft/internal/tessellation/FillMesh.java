package dev.linecraft.internal.tessellation;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.ByteArray;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.internal.outline.Fringe;
import dev.linecraft.internal.outline.Thickness;

/** A fill's triangles, and what is known of its outline. A {@link FillMesher} writes it. */
public final class FillMesh {
  /** Stands for room that was not measured, since no view has needed that. */
  private static final float AMPLE = 1e9f;

  /** The x, y and z of each point, ring by ring. */
  final FloatArray xyz = new FloatArray(0);

  /** One past the last point of each ring. There are none unless the outline lies at one z. */
  final IntArray ringEnds = new IntArray(1);

  /** Three points for each triangle. */
  final IntArray triangles = new IntArray(0);

  /** The vertices of the {@link Fringe}. */
  final IntArray fringe = new IntArray(0);

  /** The kind of each point's record. */
  final ByteArray kinds = new ByteArray(0);

  boolean hasSharpCorners;

  /**
   * Whether it is one ring that does not touch itself, with the points in the order of its line.
   */
  boolean isSimple;

  /** For each point, as {@link Thickness} finds it; empty until that is measured. */
  final FloatArray rooms = new FloatArray(0);

  double area;

  /** How far the outline can move either way before parts of it meet. */
  double clearance;

  /** As {@link Fringe#steadyInset}; NaN until that is measured. */
  double steadyInset;

  long fairScales;

  /** Whether there is nothing inside. */
  public boolean isEmpty() {
    return triangles.isEmpty();
  }

  /** Whether any vertex of the fringe is {@link Fringe#ARRIVING}. */
  public boolean hasSharpCorners() {
    return hasSharpCorners;
  }

  /** Whether {@link #writeFringe} gives the room at each point. */
  public boolean hasRooms() {
    return rooms.notEmpty();
  }

  /** The number of points. */
  public int pointCount() {
    return xyz.size / 3;
  }

  /** The live points of the triangles, three to each. */
  public IntArray triangles() {
    return triangles;
  }

  /**
   * The live vertices of the fringed triangles: four times the record before their own, plus a
   * corner.
   */
  public IntArray fringe() {
    return fringe;
  }

  /** Writes a point to {@code out} and returns that. */
  public Vector3 point(int index, Vector3 out) {
    return out.set(xyz.get(3 * index), xyz.get(3 * index + 1), xyz.get(3 * index + 2));
  }

  /** The number of records that {@link #writeFringe} gives. */
  public int fringeRecords() {
    return pointCount() + 2 * ringEnds.size;
  }

  /**
   * Writes each ring with its last point before it and its first after it, so that every point has
   * its neighbours beside it. In place of z is the room.
   */
  public void writeFringe(Records out) {
    out.clear(fringeRecords());
    for (int ring = 0, first = 0; ring < ringEnds.size; first = ringEnds.get(ring++)) {
      int end = ringEnds.get(ring);
      addFringe(end - 1, out);
      for (int point = first; point < end; point++) {
        addFringe(point, out);
      }
      addFringe(first, out);
    }
  }

  /** Writes a record that is only passed over, and then one for each point. */
  public void writeCorners(Records out) {
    out.clear(pointCount() + 1);
    for (int point = -1; point < pointCount(); point++) {
      out.add(xyz.items, Math.max(point, 0), Records.CORNER);
    }
  }

  /** Writes four records for each triangle: its corners, and one whose x is its number. */
  public void writeTriangles(Records out) {
    out.clear(triangles.size / 3 * 4);
    for (int corner = 0; corner < triangles.size; corner++) {
      out.add(xyz.items, triangles.get(corner), Records.TRIANGLE);
      if (corner % 3 == 2) {
        int number = corner / 3;
        out.add(number, 0, 0, Records.TRIANGLE);
      }
    }
  }

  private void addFringe(int point, Records out) {
    out.add(
        xyz.items[3 * point],
        xyz.items[3 * point + 1],
        hasRooms() ? rooms.get(point) : AMPLE,
        kinds.get(point));
  }
}

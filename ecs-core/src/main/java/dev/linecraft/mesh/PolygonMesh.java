package dev.linecraft.mesh;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.ObjectIntMap;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Require;

/** Vertices, and polygons that index them. */
public final class PolygonMesh {
  private final PointList vertices = new PointList();
  private final IntArray corners = new IntArray();
  private final IntArray ends = new IntArray();

  /** The live vertices. */
  public PointList vertices() {
    return vertices;
  }

  /** Adds a polygon by its vertices' indices, in order round it. */
  public PolygonMesh addPolygon(int... indices) {
    Require.atLeast("the number of a polygon's vertices", indices.length, 3);
    for (int index : indices) {
      Require.index("vertex", index, vertices.pointCount());
    }
    corners.addAll(indices);
    ends.add(corners.size);
    return this;
  }

  /** The number of polygons. */
  public int polygonCount() {
    return ends.size;
  }

  /** The number of a polygon's vertices. */
  public int cornerCount(int polygon) {
    return ends.get(polygon) - startOf(polygon);
  }

  /** The vertex at a corner of a polygon. Corners are counted round and round. */
  public int vertexAt(int polygon, int corner) {
    return corners.get(startOf(polygon) + corner % cornerCount(polygon));
  }

  /** For each vertex, the first one in the same place. Exporters split vertices along seams. */
  public int[] weld() {
    ObjectIntMap<Vector3> firsts = new ObjectIntMap<>();
    int[] welded = new int[vertices.pointCount()];
    for (int i = 0; i < welded.length; i++) {
      // Adding zero turns -0 into 0, which Vector3.equals tells apart.
      Vector3 place = vertices.point(i, new Vector3()).add(0);
      welded[i] = firsts.get(place, i);
      firsts.put(place, welded[i]);
    }
    return welded;
  }

  private int startOf(int polygon) {
    return polygon == 0 ? 0 : ends.get(polygon - 1);
  }
}

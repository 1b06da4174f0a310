package dev.linecraft.internal.tessellation;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.outline.Chains;
import dev.linecraft.internal.outline.Clearance;
import dev.linecraft.internal.outline.EarClipper;
import dev.linecraft.internal.outline.EdgeFlips;
import dev.linecraft.internal.outline.EdgeTree;
import dev.linecraft.internal.outline.Fringe;
import dev.linecraft.internal.outline.Thickness;
import dev.linecraft.region.FillRule;
import dev.linecraft.region.Region;
import java.util.Arrays;

/**
 * Makes {@link FillMesh}es. One flat ring that does not touch itself is triangulated here, with no
 * allocation; anything else goes through {@link Region}.
 */
public final class FillMesher {
  /** A fringe's corners add a third of a square pixel of ink, which a smaller fill would show. */
  private static final double LEAST_PIXELS = 64;

  /** The pixels that a fringe reaches from the outline, with some to spare. */
  private static final double FRINGE_REACH = 0.7;

  /** Two parts close in on each other, and a corner does so faster than an edge. */
  private static final double CLOSING = 2.6;

  /**
   * The most vertices for a point: a triangle inside, two in the strip, and two at a sharp corner.
   */
  private static final int MOST_FRINGE = 15;

  private final Chains rings = new Chains();
  private final EdgeTree tree = new EdgeTree(rings);
  private final Clearance clearance = new Clearance(tree);
  private final EarClipper ears = new EarClipper(tree);
  private final EdgeFlips flips = new EdgeFlips();
  private final Fringe fringe = new Fringe(rings);
  private final Thickness thickness = new Thickness(tree);
  private final Vector3 point = new Vector3();

  /** Meshes the inside of a line. */
  public void build(LinePath path, FillRule rule, FillMesh out) {
    if (path.type() != LineType.CONTINUOUS || !buildSimple(path.points(), out)) {
      build(Region.of(path, rule), out);
    }
  }

  /** Meshes a region. */
  public void build(Region region, FillMesh out) {
    clear(out);
    out.triangles.clear();
    int[] places = new int[region.vertexCount()];
    Arrays.fill(places, -1);
    boolean isFlat = true;
    for (int first = 0; first < places.length; first++) {
      int start = out.pointCount();
      for (int vertex = first; places[vertex] < 0; vertex = region.next(vertex)) {
        places[vertex] = out.pointCount();
        region.vertex(vertex, point);
        out.xyz.add(point.x, point.y, point.z);
        isFlat &= point.z == out.xyz.get(2) && region.next(vertex) != vertex;
      }
      if (out.pointCount() > start) {
        out.ringEnds.add(out.pointCount());
      }
    }
    for (int corner = 0; corner < 3 * region.triangleCount(); corner++) {
      out.triangles.add(places[region.corner(corner / 3, corner % 3)]);
    }
    if (isFlat && !out.isEmpty() && load(out)) {
      tree.build();
      out.clearance = clearance();
      addFringe(out);
    } else {
      out.ringEnds.clear();
    }
  }

  /**
   * Whether a fringe draws a mesh rightly. Its parts may lie on each other here and there only if
   * it is opaque. What that takes to tell is measured on first need, and kept in the mesh.
   *
   * @param scale the fewest pixels that one of its units spans
   */
  public boolean suitsFringe(FillMesh mesh, float scale, boolean isOpaque) {
    double pixels = mesh.area * scale * scale;
    if (mesh.ringEnds.isEmpty() || !(pixels >= LEAST_PIXELS)) {
      return false;
    }
    boolean isClear = mesh.clearance * scale >= FRINGE_REACH;
    if (!isOpaque) {
      return isClear && steadyInset(mesh) * scale >= FRINGE_REACH;
    }
    if (!isClear && !mesh.hasRooms()) {
      load(mesh);
      tree.build();
      mesh.fairScales = thickness.measure(mesh.area, mesh.rooms.setSize(rings.count()));
    }
    return isClear || (mesh.fairScales >>> Thickness.stepOf(pixels) & 1) != 0;
  }

  private double steadyInset(FillMesh mesh) {
    if (Double.isNaN(mesh.steadyInset)) {
      load(mesh);
      mesh.steadyInset = fringe.steadyInset(mesh.triangles);
    }
    return mesh.steadyInset;
  }

  private boolean buildSimple(PointList points, FillMesh out) {
    if (!loadAnticlockwise(points)) {
      return false;
    }
    boolean isConvex = rings.isConvex();
    // An outline that has moved a little can mostly keep its triangles.
    boolean keeps =
        !isConvex
            && out.isSimple
            && out.pointCount() == rings.count()
            && rings.areAnticlockwise(out.triangles);
    clear(out);
    if (!isConvex) {
      tree.build();
    }
    out.clearance = isConvex ? rings.fit() : clearance();
    if (!(out.clearance > 0) || !(keeps || ears.clip(isConvex, out.triangles))) {
      return false;
    }
    out.isSimple = true;
    double[] xy = rings.coordinates();
    if (!isConvex) {
      flips.improve(xy, rings.count(), out.triangles);
    }
    out.xyz.ensureCapacity(3 * rings.count());
    for (int i = 0; i < rings.count(); i++) {
      out.xyz.add((float) xy[2 * i], (float) xy[2 * i + 1], points.items()[2]);
    }
    out.ringEnds.add(rings.count());
    addFringe(out);
    return true;
  }

  /** Returns whether the points lie at one z, and have some area. */
  private boolean loadAnticlockwise(PointList points) {
    float[] xyz = points.items();
    int count = points.pointCount();
    double area = 0;
    for (int i = 1; i < count; i++) {
      if (xyz[3 * i + 2] != xyz[2]) {
        return false;
      }
      area +=
          ((double) xyz[3 * i - 3] - xyz[0]) * ((double) xyz[3 * i + 1] - xyz[1])
              - ((double) xyz[3 * i - 2] - xyz[1]) * ((double) xyz[3 * i] - xyz[0]);
    }
    rings.clear();
    for (int i = 0; i < count; i++) {
      int at = 3 * (area > 0 ? i : count - 1 - i);
      rings.add(xyz[at], xyz[at + 1]);
    }
    rings.endChain(true);
    return area != 0;
  }

  /** Returns whether the rings have kept every point. */
  private boolean load(FillMesh mesh) {
    rings.clear();
    for (int ring = 0, i = 0; ring < mesh.ringEnds.size; ring++) {
      for (; i < mesh.ringEnds.get(ring); i++) {
        rings.add(mesh.xyz.get(3 * i), mesh.xyz.get(3 * i + 1));
      }
      rings.endChain(true);
    }
    return rings.count() == mesh.pointCount();
  }

  private double clearance() {
    return clearance.find(CLOSING * rings.fit()) / CLOSING;
  }

  private void addFringe(FillMesh out) {
    out.area = rings.area();
    // A shape that keeps changing then needs no more room, whichever of its corners become sharp.
    out.fringe.ensureCapacity(MOST_FRINGE * rings.count());
    out.rooms.ensureCapacity(rings.count());

    fringe.addInside(out.triangles, out.fringe);
    fringe.addStrip(out.fringe);
    for (int i = 0; i < rings.count(); i++) {
      out.kinds.add((byte) (fringe.isSharp(i) ? Records.SHARP_FRINGE : Records.FRINGE));
      out.hasSharpCorners |= fringe.isSharp(i);
    }
    // Each ring before a point's own has two records more than it has points.
    int[] vertices = out.fringe.items;
    for (int i = 0; out.ringEnds.size > 1 && i < out.fringe.size; i++) {
      int ring = Arrays.binarySearch(out.ringEnds.items, 0, out.ringEnds.size, vertices[i] / 4);
      vertices[i] += 4 * 2 * Math.abs(ring + 1);
    }
  }

  private static void clear(FillMesh mesh) {
    mesh.xyz.clear();
    mesh.ringEnds.clear();
    mesh.isSimple = false;
    mesh.fringe.clear();
    mesh.kinds.clear();
    mesh.hasSharpCorners = false;
    mesh.rooms.clear();
    mesh.steadyInset = Double.NaN;
  }
}

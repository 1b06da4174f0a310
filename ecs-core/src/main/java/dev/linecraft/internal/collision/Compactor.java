package dev.linecraft.internal.collision;

import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.region.FillRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * Makes the few pieces that a careful person would give a body. The pieces of its stroke, dots and
 * fill become one outline. Each arc of that gives a disc, and the rest is simplified and cut into
 * convex parts.
 */
final class Compactor {
  /** The share of the tolerance that fitting and simplifying use. */
  private static final double COARSE = 0.85;

  /** The share that goes on the way to the outline. */
  private static final double FINE = 0.07;

  /** So many neighbouring pieces are united at once. More would cross each other too often. */
  private static final int BATCH = 128;

  private final GeometryFactory factory = new GeometryFactory();
  private final double tolerance;

  /** What the pieces cover, each part counted once. */
  final Inertia inertia = new Inertia();

  final Pieces made = new Pieces();

  /** Makes one that keeps to a tolerance in metres. */
  Compactor(double tolerance) {
    this.tolerance = tolerance;
    made.segment = ConvexPiece.MERGED;
  }

  /**
   * The outline of a filled ring with an even stroke, or null if it touches itself. Most shapes are
   * such, and this is many times quicker than {@link #unite}.
   */
  @Nullable Geometry trace(Rings fill, Stroker stroker) {
    Coordinate[] line = new Coordinate[fill.count + 1];
    Arrays.setAll(
        line,
        i -> new Coordinate(fill.xy[2 * (i % fill.count)], fill.xy[2 * (i % fill.count) + 1]));
    List<Coordinate> ring = new ArrayList<>();
    if (!stroker.traceOutside(Orientation.isCCWArea(line) ? -1 : 1, FINE * tolerance, ring)
        || ring.size() < 3) {
      return null;
    }
    ring.add(ring.get(0));
    LinearRing shell = factory.createLinearRing(ring.toArray(new Coordinate[0]));
    return shell.isSimple() && factory.createLineString(line).isSimple()
        ? factory.createPolygon(shell)
        : null;
  }

  /** Makes the pieces of an outline, and counts its inertia. */
  void cover(Geometry whole) {
    ConvexParts parts = new ConvexParts();
    for (int i = 0; i < whole.getNumGeometries() && !whole.isEmpty(); i++) {
      Polygon area = withoutCracks((Polygon) whole.getGeometryN(i));
      inertia.add(ringsOf(area));
      Geometry rest = withoutArcs(simplified(area, FINE * tolerance));
      parts.cut(ringsOf(simplified(rest, COARSE * tolerance)), FillRule.NON_ZERO, made);
    }
  }

  /**
   * The outline of any pieces.
   *
   * @throws TopologyException if JTS cannot unite them
   */
  Geometry unite(List<ConvexPiece> pieces) {
    List<Geometry> batches = new ArrayList<>();
    for (int from = 0; from < pieces.size(); from += BATCH) {
      List<Geometry> batch = new ArrayList<>();
      double farthest = 0;
      for (ConvexPiece piece : pieces.subList(from, Math.min(from + BATCH, pieces.size()))) {
        batch.add(polygonOf(piece));
        farthest = Math.max(farthest, piece.reach());
      }
      // Growing them by more than their rounding closes the cracks between pieces that abut.
      BufferParameters blunt = new BufferParameters();
      blunt.setJoinStyle(BufferParameters.JOIN_BEVEL);
      batches.add(BufferOp.bufferOp(factory.buildGeometry(batch), 1e-9 * farthest, blunt));
    }
    return batches.size() == 1 ? batches.get(0) : OverlayNGRobust.union(batches, factory);
  }

  private Polygon polygonOf(ConvexPiece piece) {
    double radius = piece.radius();
    double sides = Math.PI * Math.sqrt(radius / (2 * FINE * tolerance));
    int count = radius == 0 ? piece.size() : (int) MathUtils.clamp(sides, 16, 512);
    double step = 2 * Math.PI / count;
    // The polygon of a disc has the disc's area.
    double reach = radius * Math.sqrt(step / Math.sin(step));
    Coordinate[] corners = new Coordinate[count + 1];
    for (int i = 0; i < count; i++) {
      corners[i] =
          radius == 0
              ? new Coordinate(piece.x(i), piece.y(i))
              : new Coordinate(
                  piece.x(0) + reach * Math.cos(i * step), piece.y(0) + reach * Math.sin(i * step));
    }
    corners[count] = corners[0];
    return factory.createPolygon(corners);
  }

  /** Fills the holes that are thinner than the tolerance. */
  private Polygon withoutCracks(Polygon area) {
    List<LinearRing> holes = new ArrayList<>();
    for (int i = 0; i < area.getNumInteriorRing(); i++) {
      LinearRing hole = area.getInteriorRingN(i);
      if (Area.ofRing(hole.getCoordinates()) > tolerance * hole.getLength() / 4) {
        holes.add(hole);
      }
    }
    return factory.createPolygon(area.getExteriorRing(), holes.toArray(new LinearRing[0]));
  }

  private Geometry withoutArcs(Geometry shape) {
    Polygon area = (Polygon) shape;
    List<Coordinate> shell = new Arcs(area, COARSE * tolerance, made).replace(cornersOf(area, 0));
    if (shell.size() < 3) {
      return factory.createPolygon();
    }
    shell.add(shell.get(0));
    LinearRing[] holes = new LinearRing[area.getNumInteriorRing()];
    Arrays.setAll(holes, area::getInteriorRingN);
    return factory.createPolygon(factory.createLinearRing(shell.toArray(new Coordinate[0])), holes);
  }

  private static Geometry simplified(Geometry shape, double by) {
    return TopologyPreservingSimplifier.simplify(shape, by);
  }

  private static Rings ringsOf(Geometry shape) {
    Polygon area = (Polygon) shape;
    Rings rings = new Rings();
    for (int ring = 0; !area.isEmpty() && ring <= area.getNumInteriorRing(); ring++) {
      cornersOf(area, ring).forEach(corner -> rings.add(corner.x, corner.y));
      rings.close();
    }
    return rings;
  }

  /** The corners of the shell, for 0, or of a hole, with the inside on their left. */
  private static List<Coordinate> cornersOf(Polygon area, int ring) {
    Coordinate[] closed =
        (ring == 0 ? area.getExteriorRing() : area.getInteriorRingN(ring - 1)).getCoordinates();
    List<Coordinate> corners = new ArrayList<>(Arrays.asList(closed).subList(1, closed.length));
    if (Orientation.isCCWArea(closed) != (ring == 0)) {
      Collections.reverse(corners);
    }
    return corners;
  }
}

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
  private static final double COARSE = 0.8;

  /** The share that goes on the way to the outline. */
  private static final double FINE = 0.07;

  /** So many neighbouring pieces are united at once. More would cross each other too often. */
  private static final int BATCH = 128;

  /** So few pieces are not worth a second try. */
  private static final int FEW = 6;

  private final GeometryFactory factory = new GeometryFactory();
  private final ConvexParts parts = new ConvexParts();
  private final double tolerance;

  /** The metres that are left for fitting and simplifying. */
  private double coarse;

  /** What the pieces cover, each part counted once. */
  final Inertia inertia = new Inertia();

  final Pieces made = new Pieces();

  /** Makes one that keeps to a tolerance in metres. */
  Compactor(double tolerance) {
    this.tolerance = tolerance;
    coarse = COARSE * tolerance;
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
    for (int i = 0; i < whole.getNumGeometries() && !whole.isEmpty(); i++) {
      Polygon area = withoutCracks((Polygon) whole.getGeometryN(i));
      inertia.add(ringsOf(area));
      Polygon rest = withoutArcs(simplified(area, FINE * tolerance));
      if (!rest.isEmpty()) {
        made.list.addAll(fewestPieces(rest));
      }
    }
  }

  /**
   * The outline of any pieces.
   *
   * @throws TopologyException if JTS cannot unite them
   */
  Geometry unite(List<ConvexPiece> pieces) {
    // Pieces that run on into a gentle corner stand out a little.
    coarse -= ConvexPiece.TOLERANCE / 4;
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

  private Polygon withoutArcs(Polygon area) {
    List<Coordinate> shell = new Arcs(area, coarse, made).replace(cornersOf(area, 0));
    if (shell.size() < 3) {
      return factory.createPolygon();
    }
    shell.add(shell.get(0));
    LinearRing[] holes = new LinearRing[area.getNumInteriorRing()];
    Arrays.setAll(holes, area::getInteriorRingN);
    return factory.createPolygon(factory.createLinearRing(shell.toArray(new Coordinate[0])), holes);
  }

  /** Chords give the fewest corners, but the area's own points may give fewer dents. */
  private List<ConvexPiece> fewestPieces(Polygon area) {
    Polygon chorded = chorded(area);
    List<ConvexPiece> one = chorded == null ? null : cut(chorded);
    if (one != null && one.size() <= FEW) {
      return one;
    }
    List<ConvexPiece> other = cut(simplified(area, coarse));
    return one == null || other.size() < one.size() ? other : one;
  }

  private List<ConvexPiece> cut(Polygon area) {
    Pieces pieces = new Pieces();
    pieces.segment = ConvexPiece.MERGED;
    parts.cut(ringsOf(area), FillRule.NON_ZERO, pieces);
    return pieces.list;
  }

  /** The area within its {@link Chords}; null if it is so thin that those cross. */
  private @Nullable Polygon chorded(Polygon area) {
    LinearRing[] rings = new LinearRing[1 + area.getNumInteriorRing()];
    for (int i = 0; i < rings.length; i++) {
      Coordinate[] chords = Chords.along(cornersOf(area, i), coarse);
      if (chords.length < 4) {
        return null;
      }
      rings[i] = factory.createLinearRing(chords);
    }
    Polygon chorded = factory.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
    return chorded.isValid() ? chorded : null;
  }

  private static Polygon simplified(Polygon area, double by) {
    return (Polygon) TopologyPreservingSimplifier.simplify(area, by);
  }

  private static Rings ringsOf(Polygon area) {
    Rings rings = new Rings();
    for (int ring = 0; ring <= area.getNumInteriorRing(); ring++) {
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

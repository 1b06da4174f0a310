package dev.linecraft.internal.collision;

import com.badlogic.gdx.math.Vector2;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A convex polygon or a disc, in a body's frame and in metres. Pieces of the same shape are equal.
 */
public final class ConvexPiece {
  /** The detail that colliders keep, in metres. */
  public static final double TOLERANCE = 0.002;

  /** The metres from a body's origin at which its lines are cut off. */
  public static final double REACH = 1e6;

  /** The most that Box2D allows a polygon. */
  public static final int MOST_CORNERS = 8;

  /** Beyond these metres floats are coarser than the tolerance of Box2D's sweeps. */
  private static final double DYNAMIC_REACH = 1e4;

  /** The segment of a piece that stands for several. */
  static final int MERGED = -2;

  final double[] xy;
  private final double radius;
  int segment;

  /** Whether an edit has made it needless. */
  boolean isSpare;

  private ConvexPiece(double[] xy, double radius) {
    this.xy = xy;
    this.radius = radius;
  }

  /** Makes a disc, or null if it is empty or out of reach. */
  static @Nullable ConvexPiece disc(double x, double y, double radius) {
    return radius > 0 && isInReach(x) && isInReach(y)
        ? new ConvexPiece(new double[] {x, y}, Math.min(Math.max(radius, TOLERANCE / 4), REACH))
        : null;
  }

  /** Makes a polygon of x, y pairs that run either way round, or null if it is out of reach. */
  static @Nullable ConvexPiece polygon(double... corners) {
    double area = 0;
    for (int i = 0; i < corners.length; i += 2) {
      if (!isInReach(corners[i]) || !isInReach(corners[i + 1])) {
        return null;
      }
      int j = (i + 2) % corners.length;
      area +=
          (corners[i] - corners[0]) * (corners[j + 1] - corners[1])
              - (corners[j] - corners[0]) * (corners[i + 1] - corners[1]);
    }
    double[] kept = new double[corners.length];
    int size = 0;
    for (int k = 0; k < corners.length; k += 2) {
      int i = area < 0 ? corners.length - 2 - k : k;
      int j = (i + 2) % corners.length;
      if (corners[i] != corners[j] || corners[i + 1] != corners[j + 1]) {
        kept[size++] = corners[i];
        kept[size++] = corners[i + 1];
      }
    }
    return size < 6
        ? null
        : new ConvexPiece(size == kept.length ? kept : Arrays.copyOf(kept, size), 0);
  }

  /** Whether it is near enough to its body's origin to be part of a dynamic one. */
  public boolean canMove() {
    return reach() <= DYNAMIC_REACH;
  }

  /** The greatest size of any coordinate in it. */
  public double reach() {
    double reach = 0;
    for (double coordinate : xy) {
      reach = Math.max(reach, Math.abs(coordinate));
    }
    return reach + radius;
  }

  /** The disc's radius, or 0 for a polygon. */
  public double radius() {
    return radius;
  }

  /** The number of corners, which run anticlockwise. A disc has one, its centre. */
  public int size() {
    return xy.length / 2;
  }

  /** The x of a corner. The index wraps round. */
  public double x(int corner) {
    return xy[2 * corner < xy.length ? 2 * corner : 2 * corner % xy.length];
  }

  /** The y of a corner. The index wraps round. */
  public double y(int corner) {
    return xy[(2 * corner < xy.length ? 2 * corner : 2 * corner % xy.length) + 1];
  }

  /** Writes a point well inside it to {@code out}, and returns that. */
  public Vector2 middle(Vector2 out) {
    double x = 0;
    double y = 0;
    for (int i = 0; i < size(); i++) {
      x += x(i);
      y += y(i);
    }
    return out.set((float) (x / size()), (float) (y / size()));
  }

  /** How far a point lies outside it; 0 inside. */
  public double distance(double x, double y) {
    return nearest(x, y, null);
  }

  /**
   * Like {@link #distance}.
   *
   * @param out takes the x and y of the nearest point of the piece, and then 1 if that is on a
   *     corner or a curve, or else 0
   */
  public double nearest(double x, double y, double @Nullable [] out) {
    double least = Double.POSITIVE_INFINITY;
    double nearX = xy[0];
    double nearY = xy[1];
    boolean onCorner = true;
    boolean inside = radius == 0;
    for (int i = 0; i < size(); i++) {
      double edgeX = x(i + 1) - x(i);
      double edgeY = y(i + 1) - y(i);
      double toX = x - x(i);
      double toY = y - y(i);
      inside &= edgeX * toY >= edgeY * toX;
      double dot = toX * edgeX + toY * edgeY;
      double along = dot > 0 ? Math.min(1, dot / (edgeX * edgeX + edgeY * edgeY)) : 0;
      double gapX = toX - along * edgeX;
      double gapY = toY - along * edgeY;
      if (gapX * gapX + gapY * gapY < least) {
        least = gapX * gapX + gapY * gapY;
        nearX = x - gapX;
        nearY = y - gapY;
        onCorner = along == 0 || along == 1;
      }
    }
    double toCore = Math.sqrt(least);
    double distance = inside ? 0 : Math.max(0, toCore - radius);
    if (out != null) {
      double share = distance == 0 ? 0 : distance / toCore;
      out[0] = x + (nearX - x) * share;
      out[1] = y + (nearY - y) * share;
      out[2] = onCorner && distance > 0 ? 1 : 0;
    }
    return distance;
  }

  /** Its shape for JTS. A disc becomes a polygon of 32 sides. */
  public Geometry toGeometry(GeometryFactory factory) {
    if (radius > 0) {
      return factory.createPoint(new Coordinate(xy[0], xy[1])).buffer(radius);
    }
    Coordinate[] corners = new Coordinate[size()];
    Arrays.setAll(corners, i -> new Coordinate(x(i), y(i)));
    return factory.createMultiPointFromCoords(corners).convexHull();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ConvexPiece that && radius == that.radius && Arrays.equals(xy, that.xy);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(xy);
  }

  /** A line's pieces reach past {@link #REACH} by their widths. NaN is out of reach. */
  private static boolean isInReach(double coordinate) {
    return Math.abs(coordinate) <= 4 * REACH;
  }
}

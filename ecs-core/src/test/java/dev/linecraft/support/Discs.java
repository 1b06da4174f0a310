package dev.linecraft.support;

import dev.linecraft.geometry.LinePath;
import java.util.Random;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The areas that discs sweep, from JTS, for it to be the oracle of round strokes. */
public final class Discs {
  /** With this many sides a quarter, a disc is within a ten-thousandth of its radius. */
  private static final int SIDES = 64;

  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Discs() {}

  public static Geometry point(double x, double y) {
    return FACTORY.createPoint(new Coordinate(x, y));
  }

  /** What a disc covers along a path, as its radius goes evenly from one value to another. */
  public static Geometry swept(LinePath path, double first, double last) {
    Geometry all = FACTORY.createPolygon();
    for (int i = 0; i < path.segmentCount(); i++) {
      double from = first + (last - first) * path.distanceTo(i) / path.length();
      double to = first + (last - first) * path.distanceTo(i + 1) / path.length();
      all =
          all.union(
              disc(path, path.startOf(i), from).union(disc(path, path.endOf(i), to)).convexHull());
    }
    return all;
  }

  /** A few points in a square, open or closed. */
  public static LinePath path(Random random, float size) {
    LinePath path = new LinePath().closed(random.nextInt(3) == 0);
    for (int i = random.nextInt(3, 7); i > 0; i--) {
      path.add(random.nextFloat(size), random.nextFloat(size));
    }
    return path;
  }

  private static Geometry disc(LinePath path, int point, double radius) {
    return point(path.x(point), path.y(point)).buffer(radius, SIDES);
  }
}

package dev.linecraft.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.LinePath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** Kinds of simple, anticlockwise polygon, whose coordinates a float holds exactly. */
public enum Outlines {
  CONVEX,
  STAR,
  BLOB,
  /** On whole numbers, so that many of its points lie exactly in line. */
  COMB,
  SPIRAL;

  public static final GeometryFactory JTS = new GeometryFactory();

  /** Makes one, some hundred units across. */
  public List<Coordinate> make(Random random) {
    return switch (this) {
      case CONVEX -> radial(random, 0, 0);
      case STAR -> radial(random, 0.85, 0);
      case BLOB -> radial(random, 0.02, 0.5);
      case COMB -> comb(random);
      case SPIRAL -> spiral(random);
    };
  }

  /** A point, rounded to floats. */
  public static Coordinate at(double x, double y) {
    return new Coordinate((float) x, (float) y);
  }

  /** Each two numbers as a point. */
  public static List<Coordinate> points(double... xy) {
    List<Coordinate> points = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      points.add(at(xy[i], xy[i + 1]));
    }
    return points;
  }

  /** A random walk that turns by up to an angle at each point. */
  public static List<Coordinate> walk(Random random, int count, double turn) {
    List<Coordinate> points = points(0, 0);
    double heading = random.nextDouble(7);
    while (points.size() < count) {
      Coordinate last = points.get(points.size() - 1);
      double step = random.nextDouble(5, 30);
      heading += random.nextDouble(-turn, turn);
      points.add(at(last.x + step * Math.cos(heading), last.y + step * Math.sin(heading)));
    }
    return points;
  }

  public static LinePath path(List<Coordinate> points) {
    LinePath path = new LinePath();
    points.forEach(point -> path.add((float) point.x, (float) point.y));
    return path;
  }

  public static Polygon polygon(List<Coordinate> ring) {
    CoordinateList closed = new CoordinateList(ring.toArray(Coordinate[]::new), false);
    closed.closeRing();
    return JTS.createPolygon(closed.toCoordinateArray());
  }

  /**
   * Triangles that all run anticlockwise, and whose sides cancel but for the ring's, cover each
   * point as often as the ring winds round it: once inside, and never outside.
   */
  public static void assertTiles(IntArray triangles, List<Coordinate> ring, String what) {
    Map<List<Integer>, Integer> sides = new HashMap<>();
    for (int i = 0; i < triangles.size; i++) {
      int from = triangles.get(i);
      int to = triangles.get(i % 3 == 2 ? i - 2 : i + 1);
      addSide(sides, from, to);
      if (i % 3 == 0) {
        assertThat(Orientation.index(ring.get(from), ring.get(to), ring.get(triangles.get(i + 2))))
            .as(what)
            .isEqualTo(Orientation.COUNTERCLOCKWISE);
      }
    }
    for (int i = 0; i < ring.size(); i++) {
      addSide(sides, (i + 1) % ring.size(), i);
    }
    assertThat(sides).as(what).isEmpty();
  }

  /** The built tree of some chains. */
  static EdgeTree tree(List<List<Coordinate>> runs, boolean isClosed) {
    Chains chains = new Chains();
    for (List<Coordinate> run : runs) {
      run.forEach(point -> chains.add(point.x, point.y));
      chains.endChain(isClosed);
    }
    EdgeTree tree = new EdgeTree(chains);
    tree.build();
    return tree;
  }

  static EdgeTree tree(List<Coordinate> ring) {
    return tree(List.of(ring), true);
  }

  private static void addSide(Map<List<Integer>, Integer> sides, int from, int to) {
    sides.merge(
        Arrays.asList(Math.min(from, to), Math.max(from, to)),
        from < to ? 1 : -1,
        (sum, more) -> sum + more == 0 ? null : sum + more);
  }

  private static List<Coordinate> radial(Random random, double noise, double wave) {
    List<Coordinate> ring = new ArrayList<>();
    int count = random.nextInt(4, 90);
    int lobes = random.nextInt(2, 6);
    for (int i = 0; i < count; i++) {
      double angle = 2 * Math.PI * (i + random.nextDouble(0.7)) / count;
      double radius =
          100 * (1 - noise * random.nextDouble()) * (1 + wave * Math.sin(lobes * angle));
      ring.add(at(radius * Math.cos(angle), radius * Math.sin(angle)));
    }
    return ring;
  }

  private static List<Coordinate> comb(Random random) {
    int teeth = random.nextInt(2, 14);
    List<Coordinate> ring = new ArrayList<>();
    for (int i = 0; i < 2 * teeth; i++) {
      ring.add(at(8 * i, 0));
    }
    for (int tooth = teeth - 1; tooth >= 0; tooth--) {
      int x = 16 * tooth;
      int top = 8 * random.nextInt(2, 9);
      ring.addAll(points(x + 8, 8, x + 8, top, x, top, x, 8));
    }
    return ring;
  }

  private static List<Coordinate> spiral(Random random) {
    List<Coordinate> outer = new ArrayList<>();
    List<Coordinate> inner = new ArrayList<>();
    double step = random.nextDouble(0.15, 0.6);
    double breadth = random.nextDouble(2, 15);
    for (int i = 0, count = random.nextInt(5, 50); i < count; i++) {
      double angle = i * step;
      double radius = 20 + 4 * angle;
      outer.add(at(radius * Math.cos(angle), radius * Math.sin(angle)));
      inner.add(at((radius - breadth) * Math.cos(angle), (radius - breadth) * Math.sin(angle)));
    }
    Collections.reverse(inner);
    outer.addAll(inner);
    return outer;
  }
}

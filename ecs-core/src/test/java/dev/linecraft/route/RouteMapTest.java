package dev.linecraft.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector2;
import dev.linecraft.geometry.LinePath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class RouteMapTest {
  private final GeometryFactory factory = new GeometryFactory();

  private Geometry box(double x0, double y0, double x1, double y1) {
    return factory.toGeometry(new Envelope(x0, x1, y0, y1));
  }

  private static LinePath route(
      List<Geometry> obstacles, float clearance, float x0, float y0, float x1, float y1) {
    return new RouteMap(obstacles, clearance).route(new Vector2(x0, y0), new Vector2(x1, y1));
  }

  private Geometry lineOf(LinePath route) {
    Coordinate[] points = new Coordinate[route.pointCount()];
    Arrays.setAll(points, i -> new Coordinate(route.x(i), route.y(i)));
    return factory.createLineString(points);
  }

  private static double roundADisc(double distance, double radius) {
    return 2 * Math.sqrt(distance * distance - radius * radius)
        + 2 * radius * Math.asin(radius / distance);
  }

  @Test
  void withNothingInTheWayItIsStraight() {
    assertThat(route(List.of(), 1, 0, 0, 3, 4).toArray(2)).containsExactly(0, 0, 3, 4);
    assertThat(route(List.of(), 1, 3, 4, 3, 4).toArray(2)).containsExactly(3, 4, 3, 4);
  }

  @Test
  void aDiscIsPassedByTwoTangentsAndAnArc() {
    assertThat((double) route(List.of(box(0, 0, 0, 0)), 3, -5, 0, 5, 0).length())
        .isBetween(roundADisc(5, 3), roundADisc(5, 3.03));
  }

  @Test
  void withNoClearanceItTouchesCornersButCutsNoDiagonalAndNoLine() {
    assertThat(route(List.of(box(1, 1, 3, 3)), 0, 0, 0, 4, 4).length())
        .isCloseTo(2 * (float) Math.sqrt(10), within(1e-4f));
    assertThat(route(List.of(box(4, -3, 4, 9)), 0, 0, 0, 8, 0).length())
        .isCloseTo(10, within(1e-4f));
  }

  @Test
  void aGapIsUsedOnlyIfItIsWideEnough() {
    List<Geometry> walls = List.of(box(0, 1, 1, 20), box(0, -20, 1, -1));
    assertThat(route(walls, 0.99f, -5, 0, 5, 0).length()).isEqualTo(10);
    assertThat(route(walls, 1.01f, -5, 0, 5, 0).length()).isGreaterThan(40);
  }

  @Test
  void thereIsNoRouteOutOfARoomOrASolid() {
    List<Geometry> room = List.of(box(-9, -9, 9, 9).getBoundary(), box(-1, -1, 1, 1));
    assertThat(route(room, 1, 5, 0, 20, 0)).isNull();
    assertThat(route(room, 1, 0.9f, 0, 5, 0)).isNull();
    assertThat(route(room, 1, 5, 0, -5, 0).length()).isGreaterThan(10);
  }

  @Test
  void endsWithinTheClearanceAreLedOutOnTheirOwnSide() {
    Geometry wall = box(0, -5, 0, 5);
    LinePath route = route(List.of(wall), 1, -0.1f, 0, 0.1f, 0);
    assertThat(route.length()).isCloseTo(2 * 0.9f + 10 + (float) Math.PI, within(0.04f));
    assertThat(lineOf(route).intersects(wall)).isFalse();
  }

  @Test
  void amongRandomBoxesItKeepsItsClearanceAndIsAsShortAsBruteForceFinds() {
    Random random = new Random(2);
    for (int round = 0; round < 25; round++) {
      List<Geometry> boxes = new ArrayList<>();
      for (int i = 0; i < 9; i++) {
        double x = 2 + 14 * random.nextDouble();
        double y = 2 + 14 * random.nextDouble();
        boxes.add(box(x, y, x + 0.2 + 3 * random.nextDouble(), y + 0.2 + 3 * random.nextDouble()));
      }
      Geometry all = factory.buildGeometry(boxes).union();
      assertThat((double) route(boxes, 0, 0, 0, 21, 21).length())
          .isCloseTo(bruteForce(all, new Coordinate(0, 0), new Coordinate(21, 21)), within(1e-3));
      assertThat(lineOf(route(boxes, 0.7f, 0, 0, 21, 21)).distance(all))
          .isGreaterThanOrEqualTo(0.7);
    }
  }

  /** Floyd and Warshall's method over every pair of vertices that JTS finds no obstacle between. */
  private double bruteForce(Geometry obstacles, Coordinate from, Coordinate to) {
    Geometry inside = obstacles.buffer(-1e-6);
    List<Coordinate> nodes = new ArrayList<>(List.of(from, to));
    nodes.addAll(List.of(obstacles.getCoordinates()));
    int count = nodes.size();
    double[][] best = new double[count][count];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < a; b++) {
        Geometry leg = factory.createLineString(new Coordinate[] {nodes.get(a), nodes.get(b)});
        best[a][b] = leg.distance(inside) == 0 ? 1e9 : leg.getLength();
        best[b][a] = best[a][b];
      }
    }
    for (int via = 0; via < count; via++) {
      for (int a = 0; a < count; a++) {
        for (int b = 0; b < count; b++) {
          best[a][b] = Math.min(best[a][b], best[a][via] + best[via][b]);
        }
      }
    }
    return best[0][1];
  }
}

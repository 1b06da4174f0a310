package dev.linecraft.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.mesh.PolygonMesh;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

class GeodesicsTest {
  private final Random random = new Random(12);
  private final LinePath path = new LinePath();

  /** A sheet of quads over a function of the unit square, less the cells that a test leaves out. */
  static PolygonMesh sheet(
      PolygonMesh mesh,
      int columns,
      int rows,
      BiFunction<Double, Double, Vector3> shape,
      BiFunction<Integer, Integer, Boolean> keeps) {
    int first = mesh.vertices().pointCount();
    for (int i = 0; i < (columns + 1) * (rows + 1); i++) {
      int row = i / (columns + 1);
      mesh.vertices().add(shape.apply((double) (i % (columns + 1)) / columns, (double) row / rows));
    }
    for (int i = 0; i < columns * rows; i++) {
      int corner = first + i + i / columns;
      if (keeps.apply(i % columns, i / columns)) {
        mesh.addPolygon(corner, corner + 1, corner + columns + 2, corner + columns + 1);
      }
    }
    return mesh;
  }

  static PolygonMesh sheet(int columns, int rows, BiFunction<Double, Double, Vector3> shape) {
    return sheet(new PolygonMesh(), columns, rows, shape, (x, y) -> true);
  }

  static Vector3 at(double x, double y, double z) {
    return new Vector3((float) x, (float) y, (float) z);
  }

  static Vector3 onBall(double u, double v) {
    double radius = v == 0 || v == 1 ? 0 : Math.sin(Math.PI * v);
    return at(
        radius * Math.cos(2 * Math.PI * (u % 1)),
        radius * Math.sin(2 * Math.PI * (u % 1)),
        Math.cos(Math.PI * v));
  }

  /**
   * The path's length, once each of its points and the middle of each segment are seen to be on the
   * surface.
   */
  private double measure(TriangleSurface surface, Geodesics geodesics, Vector3 from, Vector3 to) {
    SurfacePoint start = new SurfacePoint();
    SurfacePoint end = new SurfacePoint();
    surface.nearest(from, start);
    surface.nearest(to, end);
    if (!geodesics.find(start, end, path)) {
      return Double.NaN;
    }
    assertThat(path.point(0, new Vector3())).isEqualTo(start.position);
    for (int i = 0; i < 2 * path.segmentCount(); i++) {
      surface.nearest(path.pointOn(i / 2, i % 2 * 0.5, new Vector3()), end);
      assertThat(end.distance()).isLessThan(1e-6f * surface.bounds().diagonal());
    }
    return path.length();
  }

  private double measure(PolygonMesh mesh, Vector3 from, Vector3 to) {
    TriangleSurface surface = TriangleSurface.of(mesh);
    return measure(surface, new Geodesics(surface), from, to);
  }

  @Test
  void onATiltedPlaneAPathIsStraightEvenBetweenVertices() {
    BiFunction<Double, Double, Vector3> plane =
        (u, v) -> at(3 * u + v, 0.7 * u - 2 * v, 0.3 * u + 1.1 * v);
    TriangleSurface surface = TriangleSurface.of(sheet(20, 20, plane));
    Geodesics geodesics = new Geodesics(surface);
    for (int i = 0; i < 300; i++) {
      double steps = i % 2 == 0 ? 20 : 9973;
      Vector3 from =
          plane.apply(
              random.nextInt((int) steps + 1) / steps, random.nextInt((int) steps + 1) / steps);
      Vector3 to =
          plane.apply(
              random.nextInt((int) steps + 1) / steps, random.nextInt((int) steps + 1) / steps);
      assertThat(measure(surface, geodesics, from, to)).isCloseTo(from.dst(to), within(1e-5));
    }
  }

  @Test
  void onACubeOfSeparateFacesAPathUnfolds() {
    PolygonMesh cube = new PolygonMesh();
    for (double side : new double[] {0, 1}) {
      sheet(cube, 1, 1, (u, v) -> at(side, u, v), (x, y) -> true);
      sheet(cube, 1, 1, (u, v) -> at(u, side, v), (x, y) -> true);
      sheet(cube, 1, 1, (u, v) -> at(u, v, side), (x, y) -> true);
    }
    assertThat(TriangleSurface.of(cube).vertexCount()).isEqualTo(8);
    assertThat(measure(cube, at(0, 0, 0), at(1, 1, 1))).isCloseTo(Math.sqrt(5), within(1e-5));
    assertThat(measure(cube, at(0.5, 0.5, 0), at(0.5, 0.5, 1))).isCloseTo(2, within(1e-5));
    assertThat(measure(cube, at(0.75, 0.4, 1), at(1, 0.6, 0.5)))
        .isCloseTo(Math.hypot(0.75, 0.2), within(1e-5));
  }

  @Test
  void onACylinderOfSliversAPathIsAHelix() {
    int sides = 400;
    BiFunction<Double, Double, Vector3> tube =
        (u, v) -> at(Math.cos(2 * Math.PI * (u % 1)), Math.sin(2 * Math.PI * (u % 1)), 9 * v);
    TriangleSurface surface = TriangleSurface.of(sheet(sides, 1, tube));
    Geodesics geodesics = new Geodesics(surface);
    for (int i = 0; i < 40; i++) {
      int turn = random.nextInt(sides);
      double height = random.nextDouble();
      double round = Math.min(turn, sides - turn) * 2 * Math.sin(Math.PI / sides);
      assertThat(
              measure(
                  surface,
                  geodesics,
                  tube.apply(0.0, 0.1),
                  tube.apply((double) turn / sides, height)))
          .isCloseTo(Math.hypot(round, 9 * (height - 0.1)), within(1e-4));
    }
  }

  @Test
  void aPathGoesRoundAHoleOverABranchAndThroughAPinch() {
    PolygonMesh mesh =
        sheet(
            new PolygonMesh(),
            4,
            4,
            (u, v) -> at(4 * u, 4 * v, 0),
            (x, y) -> x != 1 || y < 1 || y > 2);
    assertThat(measure(mesh, at(0, 1.5, 0), at(3, 1.5, 0)))
        .isCloseTo(1 + 2 * Math.hypot(1, 0.5), within(1e-5));
    sheet(mesh, 4, 1, (u, v) -> at(3, 4 * u, v), (x, y) -> true);
    assertThat(measure(mesh, at(4, 0.5, 0), at(3, 3.5, 1)))
        .isCloseTo(Math.hypot(2, 3), within(1e-5));
    sheet(mesh, 1, 1, (u, v) -> at(4 + u, 4 + v, 0), (x, y) -> true);
    assertThat(measure(mesh, at(4, 3, 0), at(5, 4, 0))).isCloseTo(2, within(1e-5));
    sheet(mesh, 1, 1, (u, v) -> at(u, v, 9), (x, y) -> true);
    assertThat(measure(mesh, at(0, 0, 0), at(0, 0, 9))).isNaN();
    assertThat(path.pointCount()).isZero();
  }

  @Test
  void aPathCrossesATriangleWithNoAreaAndAvoidsAConcavePolygonsNotch() {
    PolygonMesh mesh = new PolygonMesh();
    mesh.vertices().addAll(new float[] {0, 0, 4, 0, 1, 0, 2, 3, 2, -3}, 2);
    mesh.addPolygon(0, 1, 3).addPolygon(0, 2, 1).addPolygon(0, 4, 2).addPolygon(2, 4, 1);
    assertThat(measure(mesh, at(1, 1, 0), at(3, -1, 0))).isCloseTo(Math.sqrt(8), within(1e-5));
    PolygonMesh dart = new PolygonMesh();
    dart.vertices().addAll(new float[] {0, 0, 2, 1, 4, 0, 2, 4}, 2);
    assertThat(measure(dart.addPolygon(0, 1, 2, 3), at(0, 0, 0), at(4, 0, 0)))
        .isCloseTo(2 * Math.sqrt(5), within(1e-5));
  }

  @Test
  void aSearchWithinBandsAgreesWithTheExactOneOnRoughGround() {
    BiFunction<Double, Double, Vector3> hills =
        (u, v) ->
            at(u, v, 0.08 * Math.sin(17 * u) * Math.cos(13 * v) + 0.002 * random.nextDouble());
    TriangleSurface surface = TriangleSurface.of(sheet(90, 90, hills));
    Geodesics exact = new Geodesics(surface);
    Geodesics banded = new Geodesics(surface, 10);
    for (int i = 0; i < 15; i++) {
      Vector3 from = hills.apply(random.nextDouble(0.3), random.nextDouble());
      Vector3 to = hills.apply(random.nextDouble(0.7, 1), random.nextDouble());
      double length = measure(surface, exact, from, to);
      assertThat(measure(surface, exact, to, from)).isCloseTo(length, within(1e-5));
      assertThat(measure(surface, banded, from, to)).isBetween(length - 1e-5, length * 1.005);
    }
  }

  @Test
  void aMillionTrianglesNeedAFewHundredBytesEach() {
    PolygonMesh ball = sheet(1000, 501, GeodesicsTest::onBall);
    long before = usedHeap();
    TriangleSurface surface = TriangleSurface.of(ball);
    Geodesics geodesics = new Geodesics(surface);
    Vector3 from = onBall(0.1, 0.3);
    Vector3 to = onBall(0.47, 0.62);
    assertThat(measure(surface, geodesics, from, to))
        .isCloseTo(Math.acos(from.dot(to)), withinPercentage(0.1));
    assertThat(surface.triangleCount()).isEqualTo(1_000_000);
    assertThat((usedHeap() - before) / surface.triangleCount()).isLessThan(250);
    java.lang.ref.Reference.reachabilityFence(List.of(ball, geodesics));
  }

  private static long usedHeap() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  @Test
  void raysAndNearestPointsAgreeWithAScan() {
    TriangleSurface surface =
        TriangleSurface.of(
            sheet(24, 12, (u, v) -> onBall(u, v).scl(1 + 0.2f * (float) Math.sin(9 * v))));
    SurfacePoint found = new SurfacePoint();
    Vector3[] corners = {new Vector3(), new Vector3(), new Vector3()};
    Vector3 hit = new Vector3();
    for (int i = 0; i < 200; i++) {
      Vector3 origin = at(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      Ray ray =
          new Ray(
              origin,
              at(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).sub(origin));
      float first = Float.POSITIVE_INFINITY;
      float nearestSample = Float.POSITIVE_INFINITY;
      for (int triangle = 0; triangle < surface.triangleCount(); triangle++) {
        for (int k = 0; k < 3; k++) {
          surface.vertex(surface.corner(triangle, k), corners[k]);
          assertThat(surface.neighbourCount(triangle, k)).isOne();
        }
        first =
            Intersector.intersectRayTriangle(ray, corners[0], corners[1], corners[2], hit)
                ? Math.min(first, hit.dst(origin))
                : first;
        for (int k = 0; k < 36; k++) {
          nearestSample =
              Math.min(
                  nearestSample,
                  hit.set(corners[0])
                      .lerp(corners[1], k % 6 / 5f)
                      .lerp(corners[2], (k - k % 6) / 30f)
                      .dst(origin));
        }
      }
      assertThat(surface.pick(ray, found) ? found.distance() : Float.POSITIVE_INFINITY)
          .isCloseTo(first, within(1e-4f));
      surface.nearest(origin, found);
      assertThat(found.distance()).isBetween(nearestSample - 0.05f, nearestSample + 1e-6f);
    }
  }

  @Test
  void theNormalHalfWayAlongARidgeBisectsItsFaces() {
    PolygonMesh roof = new PolygonMesh();
    roof.vertices().add(0, 1, 0).add(0, 1, 2).add(1, 0, 1).add(-1, 0, 1);
    roof.addPolygon(0, 1, 2);
    roof.addPolygon(1, 0, 3);
    TriangleSurface surface = TriangleSurface.of(roof);
    SurfacePoint ridge = new SurfacePoint();
    surface.nearest(new Vector3(0, 5, 1), ridge);
    assertThat(surface.normalAt(ridge, new Vector3()).dst(Vector3.Y)).isLessThan(1e-5f);
  }
}

package dev.linecraft.internal.tessellation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Vector3;
import com.sun.management.ThreadMXBean;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.outline.Fringe;
import dev.linecraft.internal.outline.Outlines;
import dev.linecraft.region.FillRule;
import java.awt.geom.Path2D;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.math.Vector2D;

class FillMesherTest {
  private final FillMesher mesher = new FillMesher();

  /** One serves every outline of a test, so that whatever it wrongly keeps will show. */
  private final FillMesh mesh = new FillMesh();

  private void build(List<Coordinate> ring) {
    mesher.build(Outlines.path(ring), FillRule.NON_ZERO, mesh);
  }

  private List<Coordinate> meshPoints() {
    return IntStream.range(0, mesh.pointCount())
        .mapToObj(i -> mesh.point(i, new Vector3()))
        .map(point -> new Coordinate(point.x, point.y))
        .toList();
  }

  private List<Triangle> triangles() {
    List<Coordinate> points = meshPoints();
    int[] at = mesh.triangles().items;
    return IntStream.iterate(0, i -> i < mesh.triangles().size, i -> i + 3)
        .mapToObj(
            i -> new Triangle(points.get(at[i]), points.get(at[i + 1]), points.get(at[i + 2])))
        .toList();
  }

  private double area() {
    return triangles().stream().mapToDouble(Triangle::area).sum();
  }

  private void assertTiles(List<Coordinate> ring, String what) {
    Polygon polygon = Outlines.polygon(ring);
    assertThat(Outlines.polygon(meshPoints()).equalsNorm(polygon)).as(what).isTrue();
    Outlines.assertTiles(mesh.triangles(), meshPoints(), what);
  }

  private void assertCoversOnce(List<Coordinate> ring, FillRule rule, Random random, String what) {
    Path2D inside =
        new Path2D.Double(rule == FillRule.NON_ZERO ? Path2D.WIND_NON_ZERO : Path2D.WIND_EVEN_ODD);
    inside.moveTo(ring.get(0).x, ring.get(0).y);
    ring.forEach(point -> inside.lineTo(point.x, point.y));
    List<Triangle> triangles = triangles();
    for (int i = 0; i < 100; i++) {
      Coordinate at = new Coordinate(random.nextDouble(100), random.nextDouble(100));
      assertThat(triangles.stream().filter(t -> Triangle.intersects(t.p0, t.p1, t.p2, at)).count())
          .as("%s at %s", what, at)
          .isEqualTo(inside.contains(at.x, at.y) ? 1 : 0);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1e-12, 0", "1e12, 0", "1, 100000"})
  void aSimpleOutlineIsTiledWhateverItsSizePlaceWindingAndRepeats(double scale, double shift) {
    for (int seed = 0; seed < 80; seed++) {
      Random random = new Random(seed);
      List<Coordinate> ring = new ArrayList<>();
      for (Coordinate point : Outlines.values()[seed % 5].make(random)) {
        Coordinate placed = Outlines.at(point.x * scale + shift, point.y * scale - shift);
        ring.addAll(Collections.nCopies(random.nextInt(6) == 0 ? 3 : 1, placed));
      }
      Collections.rotate(ring, random.nextInt(ring.size()));
      if (random.nextBoolean()) {
        Collections.reverse(ring);
      }
      build(ring);
      assertTiles(ring, "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource
  void anOutlineThatCrossesItselfFollowsTheFillRule(FillRule rule) {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      List<Coordinate> ring = new ArrayList<>();
      for (int i = random.nextInt(4, 11); i > 0; i--) {
        ring.add(Outlines.at(random.nextDouble(100), random.nextDouble(100)));
      }
      mesher.build(Outlines.path(ring), rule, mesh);
      assertCoversOnce(ring, rule, random, "seed " + seed);
    }
  }

  /** On a coarse grid, outlines touch and retrace themselves without crossing. */
  @ParameterizedTest
  @EnumSource
  void anOutlineThatTouchesItselfFollowsTheFillRule(FillRule rule) {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      List<Coordinate> ring = new ArrayList<>();
      for (int i = random.nextInt(3, 8); i > 0; i--) {
        ring.add(Outlines.at(33 * random.nextInt(4), 33 * random.nextInt(4)));
      }
      mesher.build(Outlines.path(ring), rule, mesh);
      assertCoversOnce(ring, rule, random, "seed " + seed + " " + ring);
    }
  }

  @Test
  void aPointDraggedAboutAndAcrossTheOutlineLeavesNoStaleTriangles() {
    Random random = new Random(3);
    List<Coordinate> home =
        Outlines.points(10, 10, 50, 30, 90, 10, 70, 50, 90, 90, 50, 70, 10, 90, 30, 50);
    for (int step = 0; step < 100; step++) {
      List<Coordinate> ring = new ArrayList<>(home);
      ring.set(step / 13, Outlines.at(random.nextDouble(100), random.nextDouble(100)));
      build(ring);
      assertCoversOnce(ring, FillRule.NON_ZERO, random, "step " + step);
    }
  }

  @Test
  void anOutlineWithNoAreaEmptiesTheMesh() {
    for (int count = 0; count < 5; count++) {
      build(Outlines.points(0, 0, 9, 0, 0, 9));
      build(Outlines.points(0, 0, 1, 1, 3, 3, 2, 2).subList(0, count));
      assertThat(mesh.isEmpty()).as("%d points", count).isTrue();
      assertThat(mesher.suitsFringe(mesh, 100, true)).isFalse();
    }
  }

  @Test
  void onlyAnOutlineAtOneZHasAFringe() {
    mesher.build(LinePath.of3D(0, 0, 7, 90, 0, 7, 0, 90, 7), FillRule.NON_ZERO, mesh);
    assertThat(mesh.point(1, new Vector3()).z).isEqualTo(7);
    assertThat(mesher.suitsFringe(mesh, 1, true)).isTrue();

    mesher.build(LinePath.of3D(0, 0, 7, 90, 0, 7, 0, 90, 30), FillRule.NON_ZERO, mesh);
    assertThat(mesh.triangles().size).isEqualTo(3);
    assertThat(mesher.suitsFringe(mesh, 1, true)).isFalse();
  }

  @Test
  void aFillOfAFewPixelsHasNoFringe() {
    build(Outlines.points(0, 0, 10, 0, 10, 10, 0, 10));
    assertThat(mesher.suitsFringe(mesh, 0.5f, true)).isFalse();
    assertThat(mesher.suitsFringe(mesh, 1, true)).isTrue();
  }

  @Test
  void aBarThinnerThanAPixelHasAFringeOnlyIfOpaque() {
    build(Outlines.points(0, 0, 1000, 0, 1000, 0.5, 0, 0.5));
    assertThat(mesher.suitsFringe(mesh, 1, false)).isFalse();
    assertThat(mesher.suitsFringe(mesh, 1, true)).isTrue();
    assertThat(mesh.rooms.toArray()).containsOnly(0.25f);
  }

  /** Where a vertex of the fringe lies, from the records alone, as a shader finds it. */
  private static Coordinate place(Records records, int vertex, double reach) {
    int record = vertex / 4 + 1;
    Vector2D[] near = new Vector2D[3];
    for (int i = 0; i < 3; i++) {
      near[i] =
          new Vector2D(records.xyz[3 * (record + i - 1)], records.xyz[3 * (record + i - 1) + 1]);
    }
    Vector2D arriving = near[1].subtract(near[0]).normalize().rotateByQuarterCircle(1);
    Vector2D leaving = near[2].subtract(near[1]).normalize().rotateByQuarterCircle(1);
    boolean isOuter = (vertex & Fringe.OUTER) != 0;
    Vector2D step = arriving.add(leaving).divide(1 + arriving.dot(leaving));
    if (records.flags[record] == Records.SHARP_FRINGE && isOuter == arriving.angleTo(leaving) > 0) {
      step = (vertex & Fringe.ARRIVING) == 0 ? leaving : arriving;
    }
    return near[1].add(step.multiply(isOuter ? -reach : reach)).toCoordinate();
  }

  /** Triangles that lie on each other, or leave a gap, do not sum to the area within their rim. */
  private void assertFringeCoversOnce(Geometry inside, double reach, String what) {
    Records records = new Records();
    mesh.writeFringe(records);
    double sum = 0;
    int[] vertices = mesh.fringe().items;
    for (int i = 0; i < mesh.fringe().size; i += 3) {
      sum +=
          Triangle.area(
              place(records, vertices[i], reach),
              place(records, vertices[i + 1], reach),
              place(records, vertices[i + 2], reach));
    }
    double grown = inside.getArea() + inside.getLength() * reach;
    for (int ring = 0; ring < inside.getBoundary().getNumGeometries(); ring++) {
      Coordinate[] points = inside.norm().getBoundary().getGeometryN(ring).getCoordinates();
      for (int i = 0, count = points.length - 1; i < count; i++) {
        // JTS's normal form has the inside on the right.
        double turn =
            -new Vector2D(points[i], points[i + 1])
                .angleTo(new Vector2D(points[i + 1], points[(i + 2) % count]));
        double miter = Math.tan(turn / 2);
        grown += reach * reach * (miter > 1.2 ? Math.sin(turn) / 2 : miter);
      }
    }
    assertThat(sum).as(what).isCloseTo(grown, withinPercentage(1e-7));
  }

  @ParameterizedTest
  @EnumSource
  void aTranslucentFringeCoversNothingTwiceAtTheLeastScaleThatSuitsIt(Outlines kind) {
    int suited = 0;
    for (int seed = 0; seed < 30; seed++) {
      List<Coordinate> ring = kind.make(new Random(seed));
      build(ring);
      float scale = 0.01f;
      while (scale < 1e6 && !mesher.suitsFringe(mesh, scale, false)) {
        scale *= 1.1f;
      }
      if (scale < 1e6) {
        assertFringeCoversOnce(Outlines.polygon(ring), 0.5 / scale, "seed " + seed);
        suited++;
      }
    }
    assertThat(suited).isEqualTo(30);
  }

  @Test
  void aHoleReachedThroughASlitIsLeftOutAndFringed() {
    List<Coordinate> outer = Outlines.points(0, 0, 100, 0, 100, 100, 0, 100, 0, 0);
    List<Coordinate> hole = Outlines.points(30, 30, 30, 60, 70, 60, 70, 30, 30, 30);
    List<Coordinate> keyhole = new ArrayList<>(outer);
    keyhole.addAll(hole);
    build(keyhole);
    assertThat(area()).isEqualTo(100 * 100 - 30 * 40);
    assertThat(mesher.suitsFringe(mesh, 1, false)).isTrue();
    assertFringeCoversOnce(Outlines.polygon(outer).difference(Outlines.polygon(hole)), 0.5, "hole");
  }

  @ParameterizedTest
  @EnumSource
  void remeshingAMovedOutlineAllocatesNothing(Outlines kind) {
    LinePath[] frames = new LinePath[20];
    for (int i = 0; i < frames.length; i++) {
      Random jitter = new Random(i);
      frames[i] =
          Outlines.path(
              kind.make(new Random(5)).stream()
                  .map(p -> Outlines.at(p.x + jitter.nextDouble(0.2), p.y + jitter.nextDouble(0.2)))
                  .toList());
    }
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    // The first round grows the buffers, and the JVM may allocate for itself in any other.
    for (int round = 0; round < 5; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (LinePath frame : frames) {
        mesher.build(frame, FillRule.NON_ZERO, mesh);
        mesher.suitsFringe(mesh, 0.2f, true);
        mesher.suitsFringe(mesh, 50, false);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }
}

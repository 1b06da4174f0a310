package dev.linecraft.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.LineBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.Line;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.WidthCurve;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.support.Taper;
import java.awt.BasicStroke;
import java.awt.geom.Path2D;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;

class ColliderShapeTest extends PhysicsFixture {
  @Test
  void fixturesCoverWhatJava2dStrokes() {
    Random random = new Random(1);
    for (int round = 0; round < 90; round++) {
      LinePath path = new LinePath().closed(round % 5 == 0);
      Path2D.Float outline = new Path2D.Float();
      for (int i = 0; i < 5; i++) {
        path.add(random.nextFloat() * 100, random.nextFloat() * 100);
        if (i == 0) {
          outline.moveTo(path.x(i), path.y(i));
        } else {
          outline.lineTo(path.x(i), path.y(i));
        }
      }
      if (path.isClosed()) {
        outline.closePath();
      }
      float width = 4 + random.nextFloat() * 8;
      int join = round % 3;
      int cap = round / 3 % 3;
      int entity = wall(path).width(width).join(Join.values()[join]).cap(Cap.values()[cap]).id();
      java.awt.Shape stroke = new BasicStroke(width, cap, join, 4).createStrokedShape(outline);
      test.step();
      for (int i = 0; i < 300; i++) {
        float x = path.x(i % 5) + (random.nextFloat() - 0.5f) * 3 * width;
        float y = path.y(i % 5) + (random.nextFloat() - 0.5f) * 3 * width;
        boolean inside = stroke.contains(x, y);
        boolean isClear = true;
        for (int k = 0; k < 4; k++) {
          isClear &= inside == stroke.contains(x + k % 2 * 0.1 - 0.05, y + (k < 2 ? 0.05 : -0.05));
        }
        if (isClear) {
          assertThat(fixtureHolds(entity, x, y))
              .as("round %d at %s, %s", round, x, y)
              .isEqualTo(inside);
        }
      }
      test.world().delete(entity);
    }
  }

  @ParameterizedTest
  @MethodSource("dev.linecraft.support.Taper#steep")
  void aTaperWithRoundCapsIsASweptDisc(Taper taper) {
    int entity = taper.addTo(lines).unit(WidthUnit.WORLD).collider().id();
    test.step();
    assertThat(taper.misjudged(0.05, (x, y) -> fixtureHolds(entity, x + 0.5f, y + 0.5f))).isEmpty();
  }

  @Test
  void anEditedLineHasTheShapeOfOneMadeNew() {
    Random random = new Random(2);
    int entity = wall(LinePath.of2D(0, 0, 1, 1, 2, 0)).width(0.5f).id();
    Line line = lines.line(entity);
    for (int round = 0; round < 500; round++) {
      int index = random.nextInt(line.pointCount());
      float x = random.nextInt(4);
      float y = random.nextInt(3);
      switch (random.nextInt(10)) {
        case 0 -> line.add(x, y);
        case 1 -> line.insert(index, x, y);
        case 2, 3 -> line.set(index, x, y);
        case 4, 5 -> {
          if (line.pointCount() > 2) {
            line.remove(index);
          }
        }
        case 6 -> line.closed(random.nextBoolean()).drawRange(0, 99).drawFraction(0, 1);
        case 7 ->
            line.drawRange(random.nextInt(3), 3 + random.nextInt(9))
                .drawFraction(random.nextFloat() / 4, 1 - random.nextFloat() / 4);
        case 8 -> line.type(LineType.values()[random.nextInt(2)]);
        default ->
            lines
                .stroke(entity)
                .join(Join.values()[random.nextInt(4)])
                .cap(Cap.values()[random.nextInt(3)])
                .widthCurve(index == 0 ? WidthCurve.of(1, 2, 0) : null);
      }
      int copy = lines.create(line).style(lines.stroke(entity).style()).collider().id();
      test.step();
      assertThat(pieces(entity))
          .as("round %d", round)
          .containsExactlyInAnyOrderElementsOf(pieces(copy));
      test.world().delete(copy);
    }
  }

  @Test
  void aTrailOfTenThousandPointsRebuildsOnlyItsEnds() {
    LinePath path = new LinePath();
    for (int i = 0; i < 10_000; i++) {
      path.add(i * 0.1f, MathUtils.sin(i * 0.05f));
    }
    int entity = wall(path).join(Join.ROUND).id();
    Line line = lines.line(entity);
    test.step();
    Set<Object> before = parts(entity);
    assertThat(before).hasSizeBetween(9_999, 11_000);
    line.add(1000, 0).drawStart(2);
    test.step();
    line.removeRange(0, 2).drawStart(1).add(1000.1f, 0);
    test.step();
    Set<Object> now = parts(entity);
    now.removeAll(before);
    assertThat(now).hasSizeBetween(2, 7);
    assertThat(
            List.of(
                holds(entity, 1000.05f, 0),
                holds(entity, 0.15f, 0.075f),
                holds(entity, 0.45f, 0.22f)))
        .containsExactly(true, false, true);
    line.translate(0, 5);
    test.step();
    assertThat(holds(entity, 1000.05f, 5)).isTrue();
  }

  @Test
  void areasFollowAnEntitysWidthsTransformFillAndDots() {
    LinePath two = LinePath.of2D(0, 0, 4, 0, 8, 0);
    assertArea(wall(two).widths(1, 2), 12);
    assertArea(wall(two).width(1).scale(3).rotation(30), 24);
    assertArea(wall(Shapes.rectangle(4, 4)).width(1).fill(Color.RED), 25);
    assertArea(
        lines.createPoints(PointList.of2D(0, 0, 5, 5, 9, 9).drawEnd(1)).width(2).collider(), 8);
  }

  @Test
  void aPixelWidthIsConvertedOnceAndAScreenLineLiesWhereItAppears() {
    OrthographicCamera camera = new OrthographicCamera(20, 10);
    camera.position.set(100, 0, 0);
    camera.update();
    use(new LinecraftPlugin().camera(camera).physics(Vector2.Zero));
    test.system(CameraSystem.class).size(2000, 1000);
    int inWorld = lines.create(LinePath.of2D(0, 0, 4, 0)).width(50).collider().id();
    int onScreen =
        lines
            .create(LinePath.of2D(1000, 600, 1400, 600).space(Space.SCREEN))
            .width(50)
            .collider()
            .id();
    test.step();
    camera.zoom = 4;
    camera.update();
    lines.line(inWorld).add(8, 0);
    test.step();
    assertThat(
            List.of(
                holds(inWorld, 7, 0.24f),
                holds(inWorld, 7, 0.26f),
                holds(onScreen, 103.9f, 1.24f),
                holds(onScreen, 104.1f, 1)))
        .containsExactly(true, false, true, false);
    test.system(ColliderSystem.class).rebuild(inWorld);
    assertThat(holds(inWorld, 7, 0.99f)).isTrue();
  }

  @Test
  void aScreenLineLiesUnderItsPixelsInPerspective() {
    PerspectiveCamera camera = new PerspectiveCamera(60, 800, 600);
    camera.position.set(1, -6, 10);
    camera.lookAt(0, 0, 0);
    camera.update();
    use(new LinecraftPlugin().camera(camera).physics(Vector2.Zero));
    test.system(CameraSystem.class).size(800, 600);
    Vector3 pixel = camera.project(new Vector3(3, 2, 0), 0, 0, 800, 600);
    int dot =
        lines
            .createPoints(PointList.of2D(pixel.x / 800, pixel.y / 600).space(Space.VIEWPORT))
            .width(4)
            .collider()
            .id();
    test.step();
    assertThat(List.of(holds(dot, 3, 2), holds(dot, 3.2f, 2))).containsExactly(true, false);
  }

  @Test
  void queriesFindTheNearestAndAllInAnArea() {
    use(new LinecraftPlugin().unitsPerMeter(10).physics(Vector2.Zero));
    int floor = floor().id();
    int sensor = wall(LinePath.of2D(-5, 1, 5, 1)).sensor().id();
    int ball = ball(2, 3).id();
    test.step();
    PhysicsQueries queries = physics().queries();
    RayHit hit = new RayHit();
    Vector2 start = new Vector2(2, 3);
    IntArray out = new IntArray();
    assertThat(
            queries.raycast(
                start, new Vector2(0, -7), Float.POSITIVE_INFINITY, QueryFilter.SOLID, hit))
        .isTrue();
    assertThat(List.of(hit.entity, hit.segment)).containsExactly(floor, 1);
    assertThat(new float[] {hit.distance, hit.point.y, hit.normal.y})
        .containsExactly(new float[] {2.9f, 0.1f, 1}, within(1e-3f));
    queries.linecast(start, new Vector2(2, -1), QueryFilter.ALL, hit);
    assertThat(hit.entity).isEqualTo(sensor);
    assertThat(queries.linecast(start, start, QueryFilter.ALL, hit)).isFalse();
    assertThat(queries.linecast(start, new Vector2(2, -1), QueryFilter.ALL.only(2), hit)).isFalse();
    assertThat(queries.overlapBox(new Rectangle(0, 0.5f, 3, 2.1f), QueryFilter.ALL, out).toArray())
        .containsExactly(sensor, ball);
    assertThat(queries.overlapPath(LinePath.of2D(0, -1, 0, 3), QueryFilter.ALL, out).toArray())
        .containsExactly(floor, sensor);
    assertThat(queries.overlapCircle(new Vector2(2, 1.2f), 1.2f, QueryFilter.SOLID, out).toArray())
        .containsExactly(floor);
  }

  private void assertArea(LineBuilder entity, double expected) {
    Geometry area =
        test.system(ColliderSystem.class).obstacles().stream()
            .filter(each -> each.entity() == entity.id())
            .findFirst()
            .orElseThrow()
            .area();
    assertThat(area.getArea()).isCloseTo(expected, within(0.03));
  }

  private boolean fixtureHolds(int entity, float x, float y) {
    for (Fixture fixture : body(entity).getFixtureList()) {
      if (fixture.testPoint(x, y)) {
        return true;
      }
    }
    return false;
  }

  private Set<Object> parts(int entity) {
    Set<Object> parts = new HashSet<>();
    body(entity)
        .getFixtureList()
        .forEach(fixture -> parts.add(test.system(ColliderSystem.class).parts.of(fixture)));
    return parts;
  }

  private List<Object> pieces(int entity) {
    return parts(entity).stream()
        .map(Part.class::cast)
        .<Object>map(part -> List.of(part.piece, part.segmentAt(new Vector2())))
        .toList();
  }
}

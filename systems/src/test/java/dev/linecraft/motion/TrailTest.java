package dev.linecraft.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.Line;
import dev.linecraft.component.Timed;
import dev.linecraft.component.Trail;
import dev.linecraft.component.Tween;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.collision.BodyFrame;
import dev.linecraft.internal.collision.ColliderOutline;
import dev.linecraft.loop.StepClock;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.CurveSpan;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthCurve;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.support.Picture;
import dev.linecraft.support.WorldCanvas;
import dev.linecraft.testing.TestWorld;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TrailTest {
  private final TestWorld test = new TestWorld();
  private final Lines lines = test.lines();
  private final int source = mover(lines);

  /** Goes along x at 60 units a second. */
  private static int mover(Lines lines) {
    return lines.create().tween(Tween.moveBy(6000, 0).seconds(100)).id();
  }

  private LinePath drawn(int trail) {
    return lines.line(trail).path().drawnPart();
  }

  @Test
  void itCoversItsSecondsInEveryStepWithPointsNoCloserThanTheSpacing() {
    int trail = lines.create().trail(source, 0.51f, 2.5f).id();
    for (int step = 1; step < 600; step++) {
      test.step();
      LinePath part = drawn(trail);
      assertThat(part.x(0)).isCloseTo(Math.max(0, step - 30.6f), within(2e-3f));
      assertThat(part.x(part.pointCount() - 1)).isEqualTo(test.position(source).x);
      assertThat(part.segmentCount() < 3 || part.segmentLength(1) >= 2.5).isTrue();
      assertThat(lines.line(trail).segmentCount()).isLessThan(50);
    }
  }

  @Test
  void theWorkOfAStepDoesNotGrowWithTheLength() {
    int trail = lines.create().trail(source, 20).id();
    long[] touched = {0};
    lines.line(trail).points().changes().subscribe((from, to) -> touched[0] += to - from);
    test.run(100);
    assertThat(touched[0] / 6000.0).isLessThan(8);
  }

  @Test
  void aJumpOrAPauseLeavesAGap() {
    int dot = lines.create().id();
    int trail = lines.create().trail(dot, 9, 50).id();
    test.settle();
    for (int step = 1; step <= 30; step++) {
      lines.get(trail, Trail.class).emitting = step != 20;
      lines.transform(dot).translate(1, 0, 0);
      if (step == 10) {
        lines.transform(dot).translate(0, 500, 0).jump();
      }
      test.step();
    }
    assertThat(drawn(trail).toArray(2))
        .containsExactly(0, 0, 9, 0, 10, 500, 19, 500, 20, 500, 30, 500);
  }

  @Test
  void itOutlivesItsSourceAndDoesNotTakeUpTheNextToHaveThatId() {
    int trail = lines.create().trail(source, 1).id();
    test.run(2);
    test.world().delete(source);
    test.settle();
    assertThat(mover(lines)).isEqualTo(source);
    test.run(0.75);
    assertThat(drawn(trail).length()).isCloseTo(15, within(1e-2f));
    test.run(0.3);
    assertThat(lines.isAlive(trail)).isFalse();
  }

  @Test
  void clearingTheLineClearsTheTrail() {
    int trail = lines.create().trail(source, 1).id();
    test.run(2);
    lines.line(trail).clear();
    test.run(0.1);
    assertThat(drawn(trail).length()).isCloseTo(6, within(1e-3f));
  }

  @Test
  void itsEndsAreDrawnAtTheFramesTimeAndItsStateIsThatOfTheStep() {
    try (WorldCanvas canvas = new WorldCanvas(GlProfile.DEFAULT)) {
      int dot = canvas.lines.create().at(0, 50).tween(Tween.moveBy(1200, 0)).id();
      int trail =
          canvas
              .lines
              .create()
              .trail(dot, 0.05f)
              .width(1)
              .widthCurve(null)
              .gradient(null)
              .crisp(true)
              .id();
      for (int frame = 1; frame <= 15; frame++) {
        Picture picture = canvas.frame(1 / 200f);
        assertThat(picture.ink()).isCloseTo(Math.min(60, 6 * frame), within(1.0));
        assertThat(picture.columnInk(6 * frame - 2)).isGreaterThan(0.9);
        assertThat(picture.columnInk(6 * frame + 2)).isZero();
        Line line = canvas.lines.line(trail);
        assertThat(line.x(line.pointCount() - 1))
            .isEqualTo(canvas.lines.transform(dot).getPosition(new Vector3()).x);
      }
    }
  }

  @Test
  void steadyMotionAllocatesNothing() {
    try (WorldCanvas canvas = new WorldCanvas(GlProfile.DEFAULT)) {
      int dot =
          canvas
              .lines
              .create(Shapes.circle(5))
              .tween(Tween.moveBy(99, 99).repeat(9).yoyo(true))
              .morph(Shapes.polygon(9, 3), 9)
              .lifetime(9, 9)
              .id();
      canvas.lines.create().trail(dot, 0.2f);
      canvas.lines.create().label("A").parent(dot);
      canvas.world.getSystem(StepClock.class).run(1, 60);
      assertThat(canvas.steadyAllocation(frame -> {})).isZero();
    }
  }

  @Test
  void aFrameTessellatesAndUploadsOnlyTheEndsOfTwelveThousandSegments() {
    float seconds = 200;
    try (WorldCanvas canvas = new WorldCanvas(GlProfile.DEFAULT)) {
      int hub =
          canvas
              .lines
              .create()
              .at(100, 100)
              .tween(Tween.turnBy(360).seconds(9).repeat(Timed.FOREVER))
              .id();
      canvas.lines.create().trail(canvas.lines.create().parent(hub).at(50, 0).id(), seconds);
      canvas.drawing.setEnabled(false);
      canvas.world.getSystem(StepClock.class).run(1.2 * seconds, 8);
      canvas.drawing.setEnabled(true);
      canvas.frame();
      for (int frame = 0; frame < 10; frame++) {
        canvas.renderer.stats().reset();
        canvas.frame(1 / 90f);
        assertThat(canvas.renderer.stats().segmentsTessellated()).isBetween(1L, 512L);
        assertThat(canvas.renderer.stats().bytesUploaded()).isLessThan(512 * 256);
      }
    }
  }

  @Test
  void itsColliderHoldsABallUntilItRunsOutAlikeAtAnyFrameRate() {
    Set<Vector3> ends = new HashSet<>();
    for (int rate : new int[] {30, 60, 144}) {
      try (TestWorld world = new TestWorld(new LinecraftPlugin().physics(new Vector2(0, -10)))) {
        int pen = world.lines().create().tween(Tween.moveBy(40, 0).seconds(10)).id();
        world
            .lines()
            .create()
            .trail(pen, 2, 0.2f)
            .width(0.2f)
            .unit(WidthUnit.WORLD)
            .widthCurve(null)
            .collider();
        int ball = world.lines().create().at(1, 2).ball(0.3f).id();
        assertThat(world.run(2, rate).position(ball).y).isCloseTo(0.4f, within(0.03f));
        assertThat(world.run(1.5, rate).position(ball).y).isLessThan(-3);
        ends.add(world.position(ball));
      }
    }
    assertThat(ends).hasSize(1);
  }

  @Test
  void aTaperedColliderFollowsTheTaperAStretchAtATime() {
    LinePath path = new LinePath();
    StrokeStyle style =
        new StrokeStyle()
            .width(2)
            .unit(WidthUnit.WORLD)
            .widthCurve(WidthCurve.of(0, 1))
            .curveSpan(CurveSpan.DRAWN);
    ColliderOutline outline = new ColliderOutline();
    outline.spreadsCurves = true;
    BodyFrame frame = new BodyFrame(new View().set(null, 100, 100), 1);
    frame.set(null, Space.WORLD);
    path.points().changes().subscribe(outline::lineEdited);
    for (int step = 0; step < 1500; step++) {
      path.add(step, 0).drawStart(Math.max(0, step - 1000));
      outline.update(new ColliderOutline.Source(path, null, style, null, 0), frame);
      assertThat(outline.added().size()).isLessThan(60);
    }
    assertThat(outline.union().getArea()).isCloseTo(1000, withinPercentage(4));
  }
}

package dev.linecraft.internal.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.region.FillRule;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Filled ground of thousands of points, and what an edit of it replaces. */
class LargeOutlineTest {
  private static final int SEEDS = Integer.getInteger("linecraft.seeds", 4);

  private static LinePath hills(int points) {
    LinePath hills = new LinePath().closed(true);
    for (int i = 0; i < points; i++) {
      hills.add(i / 4f, (float) (3 * Math.sin(i / 40.0) + 0.3 * Math.sin(i / 3.0)));
    }
    return hills.add((points - 1) / 4f, -20).add(0, -20);
  }

  private static Shaped ground(LinePath line, float width) {
    Shaped ground = new Shaped(line).styled(style -> style.width(width));
    ground.fill = FillRule.NON_ZERO;
    return ground;
  }

  private static double areaOf(List<ConvexPiece> pieces) {
    Inertia sum = new Inertia();
    pieces.forEach(sum::add);
    return sum.area();
  }

  @Test
  void thePiecesOfGroundGrowWithItsPointsAndStayNearTheirOwnPartOfIt() {
    List<ConvexPiece> pieces = ground(hills(20_000), 0).pieces();

    assertThat(pieces).hasSizeBetween(1000, 20_000);
    // Long slivers would each meet a great many others in Box2D's search.
    assertThat(pieces)
        .allMatch(
            piece ->
                IntStream.range(0, piece.size())
                    .allMatch(i -> Math.abs(piece.x(i) - piece.x(0)) <= 64));
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 10_000})
  void diggingReplacesAndAllocatesTheSameAtAnySize(int points) {
    LinePath hills = hills(points);
    Shaped ground = ground(hills, 0.1f);
    ground.pieces();
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    LinePath dug = hills.copy().set(300, 75, -5).insert(301, 75.1f, -5);
    List<Runnable> edits =
        List.of(
            () -> hills.set(500, 125, -4),
            () -> hills.set(500, 125, -5).set(points - 9, hills.x(points - 9), -6),
            () -> hills.insert(100, 24.9f, -2),
            () -> hills.remove(100),
            () -> hills.setAll(hills(points)),
            () -> hills.setAll(dug));

    for (int i = 0; i < edits.size(); i++) {
      edits.get(i).run();
      long before = threads.getCurrentThreadAllocatedBytes();
      ground.update();
      long bytes = threads.getCurrentThreadAllocatedBytes() - before;

      assertThat(ground.outline.added()).as("edit %d", i).hasSizeBetween(1, 80);
      assertThat(ground.outline.removed()).as("edit %d", i).hasSizeBetween(1, 80);
      // The first edits make room for the copies that later ones compare with.
      assertThat(bytes).as("the bytes of edit %d", i).isLessThan(i < 3 ? 1_500_000 : 300_000);
    }
  }

  @ParameterizedTest
  @EnumSource
  void randomEditsLeaveWhatAFreshBuildGives(FillRule rule) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L + 5);
      LinePath line = CompactorTest.flower(600, 7, 20, 0.3).closed(seed % 3 != 1);
      if (seed % 4 == 3) {
        line =
            new LinePath()
                .type(LineType.DISCRETE)
                .append(line)
                .append(CompactorTest.flower(90, 3, 4, 0.2));
      }
      Shaped kept = ground(line, seed % 2 * 0.2f);
      kept.fill = rule;
      Set<ConvexPiece> live = Collections.newSetFromMap(new IdentityHashMap<>());
      for (int round = 0; round < 25; round++) {
        List<ConvexPiece> pieces = kept.pieces();
        kept.outline.removed().forEach(piece -> assertThat(live.remove(piece)).isTrue());
        kept.outline.added().forEach(piece -> assertThat(live.add(piece)).isTrue());

        Shaped fresh = ground(line.copy(), kept.style.width());
        fresh.fill = rule;
        String what = "seed " + seed + ", round " + round;
        assertThat(live.size() == pieces.size() && live.containsAll(pieces)).as(what).isTrue();
        assertThat(ofTheStroke(pieces).equals(ofTheStroke(fresh.pieces()))).as(what).isTrue();
        assertThat(areaOf(pieces))
            .as(what)
            .isCloseTo(areaOf(fresh.pieces()), withinPercentage(1e-4));
        for (int i = random.nextInt(1, 3); i > 0; i--) {
          edit(line, random);
        }
      }
      kept.style.width(0);
      Geometry inside = Shaped.inside(line, rule);
      assertThat(areaOf(kept.pieces())).isCloseTo(inside.getArea(), withinPercentage(1e-3));
      assertThat(OverlayNGRobust.overlay(kept.area(), inside, OverlayNG.SYMDIFFERENCE).getArea())
          .isLessThan(1e-5 * inside.getArea());
    }
  }

  private static Set<Object> ofTheStroke(List<ConvexPiece> pieces) {
    return pieces.stream()
        .filter(piece -> piece.segment >= 0)
        .map(piece -> List.of(piece, piece.segment))
        .collect(Collectors.toSet());
  }

  private static void edit(LinePath line, Random random) {
    int last = line.pointCount() - 1;
    int at = random.nextInt(4) == 0 ? last * random.nextInt(2) : random.nextInt(last);
    float reach = random.nextInt(5) == 0 ? 30 : 1;
    float x = line.x(at) + random.nextFloat(-reach, reach);
    float y = line.y(at) + random.nextFloat(-reach, reach);
    switch (line.type() == LineType.DISCRETE ? 0 : random.nextInt(5)) {
      case 0 -> line.set(at, x, y);
      case 1 -> line.insert(at, x, y);
      case 2 -> line.remove(at);
      case 3 -> line.add(x, y);
      default -> line.insert(at, line.x(at), line.y(at));
    }
  }
}

package dev.linecraft.internal.tessellation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linecraft.geometry.LinePath;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CoarseningTest {
  private final Records records = new Records();

  private static LinePath walk(Random random) {
    LinePath path = new LinePath().add(0, 0);
    double heading = 0;
    double wobble = random.nextDouble();
    for (int i = random.nextInt(1, 256); i > 0; i--) {
      heading +=
          random.nextInt(40) == 0
              ? random.nextDouble(-3.1, 3.1)
              : wobble * random.nextDouble(-0.5, 0.5);
      double step = random.nextDouble(0.05, 1);
      int last = path.pointCount() - 1;
      path.add(
          (float) (path.x(last) + step * Math.cos(heading)),
          (float) (path.y(last) + step * Math.sin(heading)));
    }
    return path;
  }

  private static double turn(LinePath path, int before, int at, int after) {
    double in = Math.atan2(path.y(at) - path.y(before), path.x(at) - path.x(before));
    double out = Math.atan2(path.y(after) - path.y(at), path.x(after) - path.x(at));
    return Math.abs(Math.IEEEremainder(out - in, 2 * Math.PI));
  }

  private static double miss(LinePath path, int from, int to, int point) {
    return Line2D.ptSegDist(
        path.x(from), path.y(from), path.x(to), path.y(to), path.x(point), path.y(point));
  }

  @Test
  void whatIsLeftOutLiesNearAndSharpCornersNeitherComeNorGo() {
    int before = 0;
    int after = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      LinePath path = walk(random);
      float tolerance = random.nextFloat(0.02f, 3);
      double limit = random.nextDouble(0.3, 1.5);
      Tessellator.segments(path, 0, path.segmentCount(), records);
      assertThat(new Coarsening().apply(records, tolerance, (float) Math.cos(limit), 300)).isTrue();
      int[] kept = Arrays.copyOfRange(records.segments, 1, records.drawn + 2);
      kept[records.drawn] = path.segmentCount();
      check(path, kept, tolerance, limit);
      before += path.segmentCount();
      after += records.drawn;
    }
    assertThat(after).isLessThan(before / 3);
  }

  private void check(LinePath path, int[] kept, float tolerance, double limit) {
    assertThat(kept).startsWith(0, 1).endsWith(path.segmentCount() - 1, path.segmentCount());
    for (int i = 1; i < kept.length; i++) {
      int from = kept[i - 1];
      int to = kept[i];
      assertThat(records.xyz[3 * i + 3]).isEqualTo(path.x(to));
      for (int point = from + 1; point < to; point++) {
        assertThat(miss(path, from, to, point)).isLessThan(tolerance + 1e-4);
        assertThat(turn(path, point - 1, point, point + 1)).isLessThan(limit + 1e-3);
      }
      if (i + 1 < kept.length
          && Math.max(turn(path, from, to, kept[i + 1]), turn(path, to - 1, to, to + 1))
              > limit + 1e-3) {
        assertThat(List.of(from, kept[i + 1])).containsExactly(to - 1, to + 1);
      }
    }
  }

  @Test
  void aChainThatNeedsTooManyPointsIsRefused() {
    LinePath zigzag = new LinePath();
    for (int i = 0; i <= 100; i++) {
      zigzag.add(i, i % 2);
    }
    Tessellator.segments(zigzag, 0, 100, records);
    assertThat(new Coarsening().apply(records, 0.25f, -1, 34)).isFalse();
  }

  @Test
  void thinningLeavesOutOnlyPointsWithinItsTolerance() {
    int count = 0;
    for (int seed = 0; seed < 200; seed++) {
      LinePath path = walk(new Random(seed));
      long[] words = new long[path.segmentCount() / 64 + 1];
      int marked = Thinning.mark(path, 0, path.segmentCount(), 0.03f, words);
      BitSet dropped = BitSet.valueOf(words);
      assertThat(dropped.cardinality()).isEqualTo(marked);
      dropped.stream()
          .forEach(
              point -> {
                int from = dropped.previousClearBit(point);
                int to = dropped.nextClearBit(point);
                assertThat(point).isBetween(2, path.segmentCount() - 2);
                assertThat(miss(path, from, to, point)).isLessThan(0.0301);
              });
      count += marked;
    }
    assertThat(count).isGreaterThan(5000);
  }
}

package dev.linecraft.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShapeBlendTest {

  private static LinePath random(Random random) {
    LinePath line =
        new LinePath()
            .closed(random.nextBoolean())
            .type(random.nextInt(3) == 0 ? LineType.DISCRETE : LineType.CONTINUOUS);
    for (int count = random.nextInt(9); count > 0; count--) {
      line.add(random.nextInt(4), random.nextInt(4), random.nextInt(2));
    }
    return line;
  }

  /** The farthest that an end of one line's segments is from the other line. */
  private static float gap(LinePath one, LinePath other) {
    float most = 0;
    for (int i = 0; i < 2 * one.segmentCount(); i++) {
      Vector3 point = one.pointOn(i / 2, i % 2, new Vector3());
      float least = Float.MAX_VALUE;
      for (int segment = 0; segment < other.segmentCount(); segment++) {
        Vector3 start = other.pointOn(segment, 0, new Vector3());
        Vector3 way = other.directionOf(segment, new Vector3());
        float along =
            MathUtils.clamp(
                point.cpy().sub(start).dot(way), 0f, (float) other.segmentLength(segment));
        least = Math.min(least, start.mulAdd(way, along).dst(point));
      }
      most = Math.max(most, least);
    }
    return most;
  }

  @Test
  void anyTwoLinesBlendExactlyAtTheEndsAndWithNoLeapNearThem() {
    Random random = new Random(4);
    for (int trial = 0; trial < 2000; trial++) {
      LinePath[] ends = {random(random), random(random)};
      ShapeBlend blend = ShapeBlend.ofLines(ends[0], ends[1]);
      LinePath out = new LinePath();
      for (int end = 0; end < 2; end++) {
        blend.write(end, out);
        assertThat(out.toArray(3)).isEqualTo(ends[end].toArray(3));
        assertThat(List.of(out.type(), out.isClosed()))
            .isEqualTo(List.of(ends[end].type(), ends[end].isClosed()));
        blend.write(Math.abs(end - 1e-5f), out);
        assertThat(out.length()).as("trial %d", trial).isCloseTo(ends[end].length(), within(2e-3f));
        assertThat(gap(ends[end], out)).as("trial %d", trial).isLessThan(1e-3f);
      }
    }
  }
}

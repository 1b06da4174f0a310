package dev.linecraft.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.support.Needs;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Holds the counts that decide a frame's cost on a real GPU, and that timing on a software
 * rasteriser hides.
 */
class FrameBudgetTest {
  /** One round of the camera's pan and zoom. */
  private static final int FRAMES = 45;

  /** The JVM now and then allocates on a thread's account, as when it links a call. */
  private static final int ATTEMPTS = 3;

  /** A round of frames, after one in which the buffers have grown. */
  private static Harness.Samples steadyFrames(GameScene scene) {
    Show show = scene.show(GameSceneTest.SETTINGS);
    try (Offscreen screen = Needs.gl(GlProfile.DEFAULT, Harness.WIDTH, Harness.HEIGHT)) {
      Harness harness = new Harness(screen, show, FRAMES);
      Subject subject = show.linecraft();
      try {
        harness.count(subject);
        Harness.Samples round = harness.count(subject);
        for (int attempt = 1;
            attempt < ATTEMPTS && LongStream.of(round.bytes).sum() > 0;
            attempt++) {
          round = harness.count(subject);
        }
        return round;
      } finally {
        subject.dispose();
      }
    }
  }

  private static int most(Harness.Samples frames, ToIntFunction<Row.Calls> count) {
    return Stream.of(frames.calls).mapToInt(count).max().orElseThrow();
  }

  @ParameterizedTest
  @EnumSource
  void aGameSceneTakesFewCallsAndAllocatesNothing(GameScene scene) {
    Harness.Samples frames = steadyFrames(scene);
    assertSoftly(
        softly -> {
          softly.assertThat(most(frames, Row.Calls::drawCalls)).as("draw calls").isBetween(1, 24);
          softly
              .assertThat(most(frames, Row.Calls::targetChanges))
              .as("changes of frame buffer")
              .isLessThanOrEqualTo(8);
          softly
              .assertThat(LongStream.of(frames.bytes).sum())
              .as("bytes in %d frames", FRAMES)
              .isZero();
        });
  }

  @Test
  void aPlainFrameMakesFewQueries() {
    assertThat(most(steadyFrames(GameScene.WIRES), Row.Calls::stateQueries))
        .isLessThanOrEqualTo(20);
  }
}

package dev.linecraft.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.badlogic.gdx.math.Rectangle;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.support.Needs;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class HarnessTest {
  private static Stage data(int count) {
    return new Stage(
        Polylines.wandering(count, 100, 4, 2, new Rectangle(20, 20, 1240, 680)),
        Stage.Motion.NONE,
        1);
  }

  private static List<Row> measure(Supplier<List<Subject>> maker) {
    try (Offscreen screen = Needs.gl(GlProfile.DEFAULT, Harness.WIDTH, Harness.HEIGHT)) {
      Harness harness = new Harness(screen, 3);
      return harness.measure("small", data(1), maker.get());
    }
  }

  @Test
  void theSubjectsDrawTheSameAndEachGetsARow() throws IOException {
    List<Row> rows =
        measure(
            () ->
                List.of(
                    new LinecraftSubject(data(40)),
                    new ShapeRendererSubject(data(40)),
                    new NanoVgSubject(data(40))));
    assertThat(rows).extracting(Row::drawCalls).containsExactly(1, 1, null);
    assertThat(BenchCommand.json(rows))
        .startsWith("[{\"workload\":\"small\",\"subject\":\"linecraft\",\"frameMs\":");
  }

  @Test
  void aSubjectThatDrawsLessIsCaught() {
    Needs.gl();
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                measure(
                    () ->
                        List.of(
                            new LinecraftSubject(data(40)), new ShapeRendererSubject(data(20)))))
        .withMessageContaining("different pictures");
  }
}

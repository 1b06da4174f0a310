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
        Polylines.wandering(count, 100, 4, 0.5f, new Rectangle(20, 20, 1240, 680)),
        Workloads.PLAIN,
        Stage.Motion.NONE);
  }

  private static List<Row> measure(Supplier<List<Subject>> maker) {
    try (Offscreen screen = Needs.gl(GlProfile.DEFAULT, Harness.WIDTH, Harness.HEIGHT)) {
      Harness harness = new Harness(screen, data(1), 3);
      return harness.measure("small", maker.get());
    }
  }

  @Test
  void theSubjectsDrawTheSameAndEachGetsARow() throws IOException {
    List<Row> rows =
        measure(
            () ->
                List.of(
                    data(40).linecraft(),
                    new ShapeRendererSubject(data(40)),
                    new NanoVgLines(data(40))));
    assertThat(rows.get(0).calls()).extracting(Row.Calls::drawCalls).isEqualTo(1);
    assertThat(rows.get(1).calls())
        .as("nothing of the harness's own")
        .isEqualTo(new Row.Calls(1, 0, 0));
    assertThat(BenchCommand.table(rows)).contains("target changes", "state queries");
    assertThat(BenchCommand.json(rows))
        .startsWith("[{\"workload\":\"small\",\"subject\":\"linecraft\",\"frameMs\":")
        .contains("\"drawCalls\":1,\"targetChanges\":0,\"stateQueries\":0}")
        .endsWith("\"drawCalls\":null,\"targetChanges\":null,\"stateQueries\":null}]");
  }

  @Test
  void aSubjectThatDrawsLessIsCaught() {
    Needs.gl();
    assertThatIllegalStateException()
        .isThrownBy(
            () -> measure(() -> List.of(data(40).linecraft(), new ShapeRendererSubject(data(20)))))
        .withMessageContaining("different pictures");
  }
}

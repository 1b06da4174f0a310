package dev.linecraft.bench;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import com.artemis.Aspect;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Pixmap;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.support.Needs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class WorkloadsTest {
  @Test
  void theHelpListsEveryWorkload() {
    String help = new CommandLine(new BenchCommand()).getUsageMessage();
    assertThat(Workloads.NAMES)
        .doesNotHaveDuplicates()
        .allSatisfy(name -> assertThat(help).contains("  " + name + " "));
    assertThat(help).contains("2% in view");
  }

  @Test
  void everySubjectBlendsATranslucentCrossingOnce() {
    try (Offscreen screen = Needs.gl(GlProfile.DEFAULT, Harness.WIDTH, Harness.HEIGHT)) {
      Harness.drawWithStencil();
      float[][] bow = {{540, 260, 740, 460, 740, 260, 540, 460}};
      Stage stage =
          new Stage(
              new Polylines(bow, bow, new Color[] {Color.WHITE}),
              Look.of(20, Look.Trait.TRANSLUCENT),
              Stage.Motion.NONE);
      OrthographicCamera camera = new OrthographicCamera();
      camera.setToOrtho(false, Harness.WIDTH, Harness.HEIGHT);
      List<Subject> subjects = new ArrayList<>(stage.peers(warning -> {}));
      subjects.add(stage.linecraft());
      for (Subject subject : subjects) {
        screen.clear(Color.BLACK);
        subject.frame(camera);
        Pixmap picture = screen.read();
        assertThat(picture.getPixel(640, 360) >>> 24)
            .as("%s at the crossing", subject.name())
            .isBetween(126, 129);
        assertThat(picture.getPixel(742, 254) >>> 24)
            .as("%s in the round join", subject.name())
            .isBetween(126, 129);
        assertThat(picture.getPixel(746, 245) >>> 24)
            .as("%s where a miter would be", subject.name())
            .isZero();
        picture.dispose();
        subject.dispose();
      }
    }
  }

  @Test
  void bothGroundsFollowAnEditAndGoWhenRemoved() {
    float[] xy = ColliderWorkload.hills(50);
    float[] edited = xy.clone();
    edited[41] += 0.3f;
    for (Ground ground :
        List.of(new LineGround(xy, false), new LineGround(xy, true), new ChainGround(xy))) {
      ground.build();
      ColliderWorkload.check(ground, xy);
      assertThatIllegalStateException().isThrownBy(() -> ColliderWorkload.check(ground, edited));
      ground.move(20, edited[41]);
      ColliderWorkload.check(ground, edited);
      ground.remove();
      assertThat(ground.box2d().getBodyCount()).isZero();
      ground.dispose();
    }
  }

  @Test
  void workIsUndoneAfterEveryRun() {
    assertThat(ColliderWorkload.build("small", 20, true, 1))
        .extracting(Row::subject)
        .containsExactly("linecraft", "baseline");
    List<String> calls = new ArrayList<>();
    Duel.Undoable work =
        new Duel.Undoable() {
          @Override
          public void run() {
            calls.add("run");
          }

          @Override
          public void undo() {
            calls.add("undo");
          }
        };
    Duel.measure("small", List.of(work, work), 1, 1, 1);
    assertThat(String.join("", calls).replace("runundo", "")).isEmpty();
  }

  @Test
  void glBytesAreCountedUntilTheyAreReplacedOrDeleted() {
    Needs.gl();
    long left =
        CountingGl.withoutDraws(
            gl -> {
              gl.countsBytes = true;
              int buffer = gl.glGenBuffer();
              gl.glBindBuffer(GL20.GL_ARRAY_BUFFER, buffer);
              gl.glBufferData(GL20.GL_ARRAY_BUFFER, 4000, null, GL20.GL_STATIC_DRAW);
              gl.glBufferData(GL20.GL_ARRAY_BUFFER, 1000, null, GL20.GL_STATIC_DRAW);
              int texture = gl.glGenTexture();
              gl.glBindTexture(GL20.GL_TEXTURE_2D, texture);
              gl.glTexImage2D(
                  GL20.GL_TEXTURE_2D,
                  0,
                  GL30.GL_RGBA32F,
                  8,
                  4,
                  0,
                  GL20.GL_RGBA,
                  GL20.GL_FLOAT,
                  null);
              int depth = gl.glGenRenderbuffer();
              gl.glBindRenderbuffer(GL20.GL_RENDERBUFFER, depth);
              gl.glRenderbufferStorage(GL20.GL_RENDERBUFFER, GL30.GL_DEPTH24_STENCIL8, 10, 10);
              assertThat(gl.bytes()).isEqualTo(1000 + 8 * 4 * 16 + 10 * 10 * 4);
              gl.glDeleteBuffer(buffer);
              gl.glDeleteTexture(texture);
              gl.glDeleteRenderbuffer(depth);
              return gl.bytes();
            });
    assertThat(left).isZero();
  }

  @Test
  void aPlainSegmentKeepsAtMost160Bytes() throws IOException {
    Needs.gl();
    Row row = MemoryWorkload.measure("small", Workloads.inView(4000, 100), 1);
    Row.Retained kept = requireNonNull(row.retained());
    assertThat(kept.heap()).as("three floats a point").isGreaterThan(12);
    assertThat(kept.gpu()).isGreaterThan(12);
    assertThat(kept.total()).isLessThanOrEqualTo(160);
    assertThat(BenchCommand.json(List.of(row))).contains("\"bytesPerSegment\":");
  }

  @Test
  void churnKeepsItsLinesAndGrowsNoBuffer() {
    Needs.gl();
    int alive =
        CountingGl.withoutDraws(
            gl -> {
              gl.countsBytes = true;
              ChurnWorkload churn = new ChurnWorkload(1000);
              IntStream.range(0, 1000).forEach(frame -> churn.run());
              long settled = gl.bytes();
              IntStream.range(0, 5000).forEach(frame -> churn.run());
              assertThat(gl.bytes()).isPositive().isEqualTo(settled);
              int count =
                  churn.world.getAspectSubscriptionManager().get(Aspect.all()).getEntities().size();
              churn.world.dispose();
              return count;
            });
    assertThat(alive).isEqualTo(1000);
  }

  @Test
  void bothLaunchedProgramsDrawTheSamePicture() {
    Needs.gl();
    assertThat(LaunchWorkload.measure(1))
        .extracting(Row::subject)
        .containsExactly("linecraft", "shaperenderer");
  }

  @Test
  void bodiesFallIntoAHeapAsHighAsBareBox2dsAndGoBackUp() {
    assertThat(HeapWorkload.mixed("small", 24, 1))
        .extracting(Row::subject)
        .containsExactly("linecraft", "baseline");
    HeapWorkload.Heap heap = new HeapWorkload.Drawn(24, BodyShape.FLOWER);
    double start = heap.height();

    heap.run();
    assertThat(heap.height()).isBetween(0.3, 0.7 * start);
    heap.undo();
    assertThat(heap.height()).isCloseTo(start, within(0.01));
    heap.dispose();
  }
}

package dev.linecraft.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.utils.viewport.FitViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import com.sun.management.ThreadMXBean;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.support.CountingGl;
import dev.linecraft.support.GlSpy;
import dev.linecraft.support.Look;
import dev.linecraft.support.WorldCanvas;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a frame of a game asks of GL and of the heap. */
class FrameCostTest {
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 720;
  private static final int WARM_UP = 10;
  private static final int FRAMES = 20;

  private final Random random = new Random(6);
  private WorldCanvas canvas;
  private CountingGl gl;
  private OrthographicCamera camera;

  private void open(GlProfile profile) {
    canvas = new WorldCanvas(profile, WIDTH, HEIGHT);
    gl = CountingGl.install();
    camera = new OrthographicCamera();
    camera.setToOrtho(false, WIDTH, HEIGHT);
    canvas.cameras.camera(camera);
    canvas.world.setDelta(1 / 60f);
  }

  @AfterEach
  void close() {
    if (canvas != null) {
      canvas.close();
    }
  }

  @ParameterizedTest
  @EnumSource(Look.class)
  void aCrowdInOneLookIsCheap(Look look) {
    open(GlProfile.DEFAULT);
    for (int i = 0; i < (look == Look.CHART_LINE ? Look.CHART_LINES : 1000); i++) {
      add(look);
    }
    assertFramesAreCheap();
  }

  @ParameterizedTest
  @EnumSource(GlProfile.class)
  void aMixtureOfAllLooksIsCheap(GlProfile profile) {
    open(profile);
    addMixture(1000);
    assertFramesAreCheap();
  }

  @ParameterizedTest
  @ValueSource(ints = {1000, 10_000})
  void aMixtureStaysCheapAfterMuchCreatingAndDeleting(int count) {
    open(GlProfile.DEFAULT);
    int[] entities = addMixture(count);
    assertFramesAreCheap();
    for (int round = 0; round < 20; round++) {
      for (int i = 0; i < count; i++) {
        if (random.nextInt(5) == 0) {
          canvas.world.delete(entities[i]);
          entities[i] = add(Look.inMixture(i, count));
        }
      }
      canvas.world.process();
    }
    assertFramesAreCheap();
  }

  @ParameterizedTest
  @EnumSource(GlProfile.class)
  void aPlainFrameMakesFewStateQueries(GlProfile profile) {
    open(profile);
    List<String> queries = new ArrayList<>();
    GlSpy.install(
        (name, arguments) -> {
          if (name.startsWith("glGet") || name.startsWith("glIs")) {
            queries.add(arguments == null ? name : name + " " + arguments[0]);
          }
          return null;
        });
    int[] entities = new int[200];
    Arrays.setAll(
        entities, i -> canvas.lines.create(Look.jagged(random)).width(2).at(6 * i, 3 * i).id());
    IntConsumer move =
        frame -> {
          pan(frame);
          IntStream.of(entities)
              .forEach(entity -> canvas.lines.transform(entity).translate(1, 0, 0).rotation(frame));
        };
    assertFewQueries("static", queries, frame -> {});
    assertFewQueries("moving", queries, move);
    Viewport viewport = new FitViewport(WIDTH, WIDTH, camera);
    viewport.update(WIDTH, HEIGHT, true);
    canvas.cameras.viewport(viewport);
    assertFewQueries("with a viewport", queries, move);
  }

  private void assertFewQueries(String what, List<String> queries, IntConsumer edit) {
    canvas.world.process();
    canvas.world.process();
    for (int frame = 0; frame < 5; frame++) {
      edit.accept(frame);
      queries.clear();
      gl.reset();
      canvas.world.process();
      assertThat(gl.drawCalls).as("draw calls, %s", what).isPositive();
      assertThat(queries).as("state queries, %s", what).hasSizeLessThanOrEqualTo(20);
    }
  }

  private int add(Look look) {
    return look.addTo(canvas.lines, random, WIDTH, HEIGHT);
  }

  private int[] addMixture(int count) {
    return IntStream.range(0, count).map(i -> add(Look.inMixture(i, count))).toArray();
  }

  private void pan(int frame) {
    camera.position.set(WIDTH / 2f + 1.7f * frame, HEIGHT / 2f + 0.6f * frame, 0);
    camera.update();
  }

  /** An array may still grow now and then, so one frame in five may allocate. */
  private void assertFramesAreCheap() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (int frame = -WARM_UP; frame < 0; frame++) {
      pan(frame);
      canvas.world.process();
    }
    int[] draws = new int[FRAMES];
    int[] targets = new int[FRAMES];
    long[] bytes = new long[FRAMES];
    for (int frame = 0; frame < FRAMES; frame++) {
      gl.reset();
      pan(frame);
      long before = threads.getCurrentThreadAllocatedBytes();
      canvas.world.process();
      bytes[frame] = threads.getCurrentThreadAllocatedBytes() - before;
      draws[frame] = gl.drawCalls;
      targets[frame] = gl.targetChanges;
    }
    Arrays.sort(draws);
    Arrays.sort(targets);
    Arrays.sort(bytes);
    assertSoftly(
        softly -> {
          softly.assertThat(draws[0]).as("the fewest draw calls").isPositive();
          softly.assertThat(draws[FRAMES - 1]).as("draw calls").isLessThanOrEqualTo(24);
          softly.assertThat(targets[FRAMES - 1]).as("frame buffer changes").isLessThanOrEqualTo(8);
          softly.assertThat(bytes[FRAMES * 4 / 5 - 1]).as("bytes allocated").isZero();
        });
  }
}

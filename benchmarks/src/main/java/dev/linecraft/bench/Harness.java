package dev.linecraft.bench;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.MathUtils;
import com.sun.management.ThreadMXBean;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Runs subjects frame by frame in turn, so that a busy machine slows them all alike. */
final class Harness {
  static final int WIDTH = 1280;
  static final int HEIGHT = 720;

  /** How far the camera pans each way, in pixels. */
  static final int PAN = 16;

  private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private final CountingGl gl = new CountingGl();
  private final OrthographicCamera camera = new OrthographicCamera(WIDTH, HEIGHT);
  private final Offscreen screen;
  private final int frames;
  private final Show show;

  /**
   * Takes over the screen's GL, and gives it a stencil. Whole frames are timed {@code frames}
   * times; cheap ones more.
   */
  Harness(Offscreen screen, Show show, int frames) {
    this.screen = screen;
    this.show = show;
    this.frames = frames;
    gl.install();
    drawWithStencil();
  }

  static Offscreen openScreen() {
    return new Offscreen(GlProfile.DEFAULT, WIDTH, HEIGHT);
  }

  /** Draws into a frame buffer with a clear stencil from now on. It goes with the GL context. */
  static void drawWithStencil() {
    GL20 gl = Gdx.gl20;
    gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, gl.glGenFramebuffer());
    attach(GL30.GL_RGBA8, GL20.GL_COLOR_ATTACHMENT0);
    attach(GL30.GL_DEPTH24_STENCIL8, GL30.GL_DEPTH_STENCIL_ATTACHMENT);
    if (gl.glCheckFramebufferStatus(GL20.GL_FRAMEBUFFER) != GL20.GL_FRAMEBUFFER_COMPLETE) {
      throw new IllegalStateException("this GL driver makes no frame buffer with a stencil");
    }
    gl.glClear(GL20.GL_STENCIL_BUFFER_BIT);
  }

  private static void attach(int format, int attachment) {
    GL20 gl = Gdx.gl20;
    int buffer = gl.glGenRenderbuffer();
    gl.glBindRenderbuffer(GL20.GL_RENDERBUFFER, buffer);
    gl.glRenderbufferStorage(GL20.GL_RENDERBUFFER, format, WIDTH, HEIGHT);
    gl.glFramebufferRenderbuffer(GL20.GL_FRAMEBUFFER, attachment, GL20.GL_RENDERBUFFER, buffer);
  }

  /** Checks and times the subjects, and disposes of them. */
  List<Row> measure(String workload, List<Subject> subjects) {
    try {
      return compare(workload, subjects);
    } finally {
      subjects.forEach(Subject::dispose);
    }
  }

  /** Runs one subject with its draw calls skipped, which is enough to count its calls and bytes. */
  Samples count(Subject subject) {
    gl.skipsDraws = true;
    return requireNonNull(run(List.of(subject), frames).get(subject));
  }

  private List<Row> compare(String workload, List<Subject> subjects) {
    checkPictures(workload, subjects);
    List<Subject> skippable = subjects.stream().filter(Subject::usesGdxGl).toList();
    gl.skipsDraws = true;
    Duel.warmUp(
        skippable.stream().<Runnable>map(subject -> () -> run(List.of(subject), frames)).toList(),
        frames);
    run(skippable, frames);
    Map<Subject, Samples> skipped = run(skippable, 5 * frames);
    gl.skipsDraws = false;
    run(subjects, Math.max(1, frames / 8));
    Map<Subject, Samples> whole = run(subjects, frames);
    List<Row> rows = new ArrayList<>();
    whole.forEach(
        (subject, samples) -> {
          Samples cpu = skipped.get(subject);
          rows.add(
              new Row(
                  workload,
                  subject.name(),
                  samples.medianMs(),
                  cpu == null ? null : cpu.medianMs(),
                  median(samples.bytes),
                  cpu == null ? null : samples.medianCalls()));
        });
    return rows;
  }

  private Map<Subject, Samples> run(List<Subject> subjects, int count) {
    Map<Subject, Samples> results = new LinkedHashMap<>();
    for (int frame = 0; frame < count; frame++) {
      pan(frame);
      for (Subject subject : subjects) {
        Samples samples = results.computeIfAbsent(subject, unused -> new Samples(count));
        gl.resetCalls();
        long allocated = threads.getCurrentThreadAllocatedBytes();
        long start = System.nanoTime();
        draw(subject);
        samples.nanos[frame] = System.nanoTime() - start;
        samples.bytes[frame] = threads.getCurrentThreadAllocatedBytes() - allocated;
        samples.calls[frame] = gl.calls();
      }
    }
    return results;
  }

  private void draw(Subject subject) {
    gl.glClearColor(0, 0, 0, 1);
    gl.glClear(GL20.GL_COLOR_BUFFER_BIT | GL20.GL_DEPTH_BUFFER_BIT | GL20.GL_STENCIL_BUFFER_BIT);
    subject.frame(camera);
    gl.glFinish();
  }

  private void pan(int frame) {
    show.advance(frame);
    camera.zoom = show.zoom(frame);
    camera.position.set(
        WIDTH / 2f + PAN * MathUtils.sin(frame / 7f),
        HEIGHT / 2f + PAN * MathUtils.cos(frame / 7f),
        0);
    camera.update();
  }

  /** Throws unless every subject draws what the first does. */
  void checkPictures(String workload, List<Subject> subjects) {
    pan(0);
    draw(subjects.get(0));
    double[] first = Pictures.blocks(screen.read());
    for (Subject subject : subjects.subList(1, subjects.size())) {
      draw(subject);
      double[] other = Pictures.blocks(screen.read());
      if (subject.isBaseline()
          ? !Pictures.isBrighter(first, other)
          : !Pictures.areAlike(first, other)) {
        throw new IllegalStateException(
            workload
                + ": "
                + subject.name()
                + " and "
                + subjects.get(0).name()
                + " draw different pictures");
      }
    }
  }

  static long median(long[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  /** What each frame of a run took. */
  static final class Samples {
    final long[] nanos;
    final long[] bytes;
    final Row.Calls[] calls;

    Samples(int count) {
      nanos = new long[count];
      bytes = new long[count];
      calls = new Row.Calls[count];
    }

    double medianMs() {
      return median(nanos) / 1e6;
    }

    Row.Calls medianCalls() {
      return new Row.Calls(
          medianOf(Row.Calls::drawCalls),
          medianOf(Row.Calls::targetChanges),
          medianOf(Row.Calls::stateQueries));
    }

    private int medianOf(ToIntFunction<Row.Calls> count) {
      return (int) median(Arrays.stream(calls).mapToInt(count).asLongStream().toArray());
    }
  }
}

package dev.linecraft.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;

/** Times Linecraft and a baseline in turn, on a workload that draws nothing. */
final class Duel {
  /** For each subject, and each frame that will be timed. */
  private static final long WARM_UP_NANOS = 50_000_000;

  private static final long LONGEST_WARM_UP_NANOS = 2_000_000_000;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  /** Work that must be undone before it can be done again. */
  interface Undoable extends Runnable {
    /** Called after each run, and not timed. */
    void undo();
  }

  private Duel() {}

  /**
   * Collects what the setting up left behind, and runs each subject alone for a while. In turn, a
   * quick one would run too seldom beside a slow one to be compiled.
   */
  static void warmUp(List<Runnable> subjects, int frames) {
    System.gc();
    long nanos = Math.min(frames * WARM_UP_NANOS, LONGEST_WARM_UP_NANOS);
    for (Runnable subject : subjects) {
      for (long start = System.nanoTime(); System.nanoTime() - start < nanos; ) {
        subject.run();
        undo(subject);
      }
    }
  }

  /**
   * Measures both.
   *
   * @param subjects Linecraft's work, and then the baseline's
   * @param scales what each one's time and bytes are multiplied by, where its work is several
   *     frames' or a sample of one
   */
  static List<Row> measure(String workload, List<Runnable> subjects, int frames, double... scales) {
    warmUp(subjects, frames);
    long[][] nanos = new long[2][frames];
    long[][] bytes = new long[2][frames];
    for (int i = 0; i < 2 * frames; i++) {
      Runnable subject = subjects.get(i % 2);
      long allocated = THREADS.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      subject.run();
      nanos[i % 2][i / 2] = System.nanoTime() - start;
      bytes[i % 2][i / 2] = THREADS.getCurrentThreadAllocatedBytes() - allocated;
      undo(subject);
    }
    return IntStream.range(0, 2)
        .mapToObj(
            i -> {
              double milliseconds = Harness.median(nanos[i]) * scales[i] / 1e6;
              return new Row(
                  workload,
                  i == 0 ? "linecraft" : "baseline",
                  milliseconds,
                  milliseconds,
                  (long) Math.ceil(Harness.median(bytes[i]) * scales[i]),
                  Row.Calls.NONE);
            })
        .toList();
  }

  private static void undo(Runnable subject) {
    if (subject instanceof Undoable undoable) {
      undoable.undo();
    }
  }
}

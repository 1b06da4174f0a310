package dev.linecraft.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;

/** Times Linecraft and a baseline in turn, on a workload that draws nothing. */
final class Duel {
  private static final long WARM_UP_NANOS = 2_000_000_000L;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Duel() {}

  /**
   * Measures both.
   *
   * @param subjects Linecraft's work, and then the baseline's
   * @param scales what each one's time and bytes are multiplied by, where its work is several
   *     frames' or a sample of one
   */
  static List<Row> measure(String workload, List<Runnable> subjects, int frames, double... scales) {
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
      subjects.forEach(Runnable::run);
    }
    long[][] nanos = new long[2][frames];
    long[][] bytes = new long[2][frames];
    for (int i = 0; i < 2 * frames; i++) {
      Runnable subject = subjects.get(i % 2);
      long allocated = THREADS.getCurrentThreadAllocatedBytes();
      long start = System.nanoTime();
      subject.run();
      nanos[i % 2][i / 2] = System.nanoTime() - start;
      bytes[i % 2][i / 2] = THREADS.getCurrentThreadAllocatedBytes() - allocated;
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
                  0);
            })
        .toList();
  }
}

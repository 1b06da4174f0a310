package dev.linecraft.bench;

import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.BufferUtils;
import com.sun.management.ThreadMXBean;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a world of lines keeps once all have been drawn, for each segment. The world's own fixed
 * costs are in it. The row's time and allocation are those of making the lines and drawing them all
 * once.
 */
final class MemoryWorkload {
  private MemoryWorkload() {}

  static List<Row> measure() {
    // The first world loads the classes, whose statics are no part of a line.
    measure("", Workloads.inView(10, 100), 1);
    return List.of(
        measure("memory-static", Workloads.inView(2000, 100), 1),
        measure("memory-world", Workloads.largeWorld(), Workloads.OVERVIEW),
        measure("memory-line", Workloads.inView(100_000, 1), 1));
  }

  /** Looks at each part of an area that is some views across, and then at all of it. */
  static Row measure(String name, Polylines data, float views) {
    Stage stage = new Stage(data, Workloads.PLAIN, Stage.Motion.NONE);
    return CountingGl.withoutDraws(
        gl -> {
          ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
          gl.countsBytes = true;
          long heap = liveHeap();
          long direct = direct();
          long allocated = threads.getCurrentThreadAllocatedBytes();
          long start = System.nanoTime();
          Subject subject = stage.linecraft();
          try {
            survey(subject, views);
            double milliseconds = (System.nanoTime() - start) / 1e6;
            allocated = threads.getCurrentThreadAllocatedBytes() - allocated;
            double segments = Stream.of(data.points()).mapToInt(xy -> xy.length / 2 - 1).sum();
            return new Row(
                name,
                subject.name(),
                milliseconds,
                milliseconds,
                allocated,
                gl.calls(),
                new Row.Retained(
                    (liveHeap() - heap) / segments,
                    (direct() - direct) / segments,
                    gl.bytes() / segments));
          } finally {
            subject.dispose();
          }
        });
  }

  private static void survey(Subject subject, float views) {
    OrthographicCamera camera = new OrthographicCamera(Harness.WIDTH, Harness.HEIGHT);
    int reach = MathUtils.ceil((views - 1) / 2);
    for (int row = -reach; row <= reach; row++) {
      for (int column = -reach; column <= reach; column++) {
        camera.position.set(Harness.WIDTH * (column + 0.5f), Harness.HEIGHT * (row + 0.5f), 0);
        camera.update();
        subject.frame(camera);
      }
    }
    camera.position.set(Harness.WIDTH / 2f, Harness.HEIGHT / 2f, 0);
    camera.zoom = views;
    camera.update();
    subject.frame(camera);
  }

  private static long liveHeap() {
    // Direct buffers are freed by another thread, after a collection has found them.
    for (int i = 0; i < 3; i++) {
      System.gc();
    }
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static long direct() {
    return BufferUtils.getAllocatedBytesUnsafe()
        + ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
            .mapToLong(BufferPoolMXBean::getMemoryUsed)
            .sum();
  }
}

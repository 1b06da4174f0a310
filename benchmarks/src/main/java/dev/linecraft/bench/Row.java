package dev.linecraft.bench;

import org.jspecify.annotations.Nullable;

/**
 * One subject's medians on one workload. Null stands for what cannot be measured.
 *
 * @param workload its name
 * @param subject its name
 * @param frameMs the whole frame, up to glFinish
 * @param cpuMs the frame with draw calls skipped
 * @param bytesPerFrame Java heap allocated
 * @param drawCalls in a frame
 * @param retained what one segment keeps, where that is what was measured
 */
record Row(
    String workload,
    String subject,
    double frameMs,
    @Nullable Double cpuMs,
    long bytesPerFrame,
    @Nullable Integer drawCalls,
    @Nullable Retained retained) {
  Row(
      String workload,
      String subject,
      double frameMs,
      @Nullable Double cpuMs,
      long bytesPerFrame,
      @Nullable Integer drawCalls) {
    this(workload, subject, frameMs, cpuMs, bytesPerFrame, drawCalls, null);
  }

  /**
   * Bytes that are kept.
   *
   * @param heap in live Java objects
   * @param direct in direct buffers
   * @param gpu in GL buffers and textures
   */
  record Retained(double heap, double direct, double gpu) {
    double total() {
      return heap + direct + gpu;
    }
  }
}

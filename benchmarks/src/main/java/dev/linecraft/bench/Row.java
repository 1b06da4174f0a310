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
 * @param calls to GL in a frame
 * @param retained what one segment keeps, where that is what was measured
 */
record Row(
    String workload,
    String subject,
    double frameMs,
    @Nullable Double cpuMs,
    long bytesPerFrame,
    @Nullable Calls calls,
    @Nullable Retained retained) {
  Row(
      String workload,
      String subject,
      double frameMs,
      @Nullable Double cpuMs,
      long bytesPerFrame,
      @Nullable Calls calls) {
    this(workload, subject, frameMs, cpuMs, bytesPerFrame, calls, null);
  }

  /**
   * The calls that cost a real GPU the most.
   *
   * @param drawCalls those that draw
   * @param targetChanges those of glBindFramebuffer
   * @param stateQueries those whose name starts with glGet, glIs or glCheck
   */
  record Calls(int drawCalls, int targetChanges, int stateQueries) {
    static final Calls NONE = new Calls(0, 0, 0);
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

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
 */
record Row(
    String workload,
    String subject,
    double frameMs,
    @Nullable Double cpuMs,
    long bytesPerFrame,
    @Nullable Integer drawCalls) {}

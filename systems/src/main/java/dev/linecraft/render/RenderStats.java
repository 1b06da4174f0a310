package dev.linecraft.render;

import dev.linecraft.internal.render.model.Counts;

/** Counts of a renderer's work since the last {@link #reset}. */
public final class RenderStats {
  private final Counts counts;

  RenderStats(Counts counts) {
    this.counts = counts;
  }

  /** The GL draw calls made. */
  public int drawCalls() {
    return counts.drawCalls;
  }

  /** The segments and dots drawn. */
  public long segmentsDrawn() {
    return counts.segmentsDrawn;
  }

  /** The segments and dots left out because they were out of view. */
  public long segmentsCulled() {
    return counts.segmentsCulled;
  }

  /** The segments and dots whose vertices were written. */
  public long segmentsTessellated() {
    return counts.segmentsTessellated;
  }

  /** The segments that were searched for a level of detail, after an edit or a zoom. */
  public long segmentsSimplified() {
    return counts.segmentsSimplified;
  }

  /** The bytes sent to GL. */
  public long bytesUploaded() {
    return counts.bytesUploaded;
  }

  /** The bytes of vertex buffer that lines hold now. {@link #reset} leaves this alone. */
  public long bufferBytes() {
    return counts.bufferBytes;
  }

  /** Starts the counts again from 0. */
  public void reset() {
    counts.reset();
  }
}

package dev.linecraft.render;

/** Counts of a renderer's work since the last {@link #reset}. */
public final class RenderStats {
  int drawCalls;
  long segmentsDrawn;
  long segmentsCulled;
  long segmentsTessellated;
  long segmentsSimplified;
  long bytesUploaded;
  long bufferBytes;

  RenderStats() {}

  /** The GL draw calls made. */
  public int drawCalls() {
    return drawCalls;
  }

  /** The segments and dots drawn. */
  public long segmentsDrawn() {
    return segmentsDrawn;
  }

  /** The segments and dots left out because they were out of view. */
  public long segmentsCulled() {
    return segmentsCulled;
  }

  /** The segments and dots whose vertices were written. */
  public long segmentsTessellated() {
    return segmentsTessellated;
  }

  /** The segments that were searched for a level of detail, after an edit or a zoom. */
  public long segmentsSimplified() {
    return segmentsSimplified;
  }

  /** The bytes sent to GL. */
  public long bytesUploaded() {
    return bytesUploaded;
  }

  /** The bytes of vertex buffer that lines hold now. {@link #reset} leaves this alone. */
  public long bufferBytes() {
    return bufferBytes;
  }

  /** Starts the counts again from 0. */
  public void reset() {
    drawCalls = 0;
    segmentsDrawn = 0;
    segmentsCulled = 0;
    segmentsTessellated = 0;
    segmentsSimplified = 0;
    bytesUploaded = 0;
  }
}

package dev.linecraft.internal.render.model;

/** Counts of a renderer's work, as {@code RenderStats} shows them. */
public final class Counts {
  public int drawCalls;
  public long segmentsDrawn;
  public long segmentsCulled;
  public long segmentsTessellated;
  public long segmentsSimplified;
  public long bytesUploaded;
  public long bufferBytes;

  /** Counts the submitting of a plan. */
  public void drew(int calls, long drawn, long culled) {
    drawCalls += calls;
    segmentsDrawn += drawn;
    segmentsCulled += culled;
  }

  /** Counts segments whose records were made. */
  public void tessellated(int segments) {
    segmentsTessellated += segments;
  }

  /** Counts segments that were searched for a level of detail. */
  public void simplified(int segments) {
    segmentsSimplified += segments;
  }

  /** Counts bytes sent to GL. */
  public void uploaded(long bytes) {
    bytesUploaded += bytes;
  }

  /** Counts bytes of vertex buffer that were taken, or given back if negative. */
  public void held(long bytes) {
    bufferBytes += bytes;
  }

  /** Starts again from 0, but for the bytes that are held. */
  public void reset() {
    drawCalls = 0;
    segmentsDrawn = 0;
    segmentsCulled = 0;
    segmentsTessellated = 0;
    segmentsSimplified = 0;
    bytesUploaded = 0;
  }
}

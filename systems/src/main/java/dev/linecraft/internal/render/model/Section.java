package dev.linecraft.internal.render.model;

import dev.linecraft.geometry.Bounds;

/** A stretch of a line that is bounded, culled, tessellated and uploaded as one. */
public final class Section {
  /** The most segments or dots in one. */
  public static final int SEGMENTS = 256;

  /** Its first segment in the line. */
  public final int from;

  public final Bounds bounds = new Bounds();
  public int segments;

  /** Differs whenever its points do, or those that shape its corners. */
  public int version;

  /** Differs whenever its segments' own colours or widths do, or their neighbours'. */
  public int styleVersion;

  boolean isEdited = true;

  Section(int from) {
    this.from = from;
  }
}

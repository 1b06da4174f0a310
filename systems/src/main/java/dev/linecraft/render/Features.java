package dev.linecraft.render;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.style.Alignment;
import dev.linecraft.style.Blending;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.Overlap;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeStyle;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The bits of a shader's variant, and which of them a style needs. With none, each segment is a
 * quad.
 */
final class Features {
  /** A strip with two shared vertices a point, in place of quads. */
  static final int RIBBON = 1;

  /** For ribbons. */
  static final int ROUND_CAPS = 1 << 1;

  /** Matrices other than the identity. */
  static final int TRANSFORMED = 1 << 2;

  static final int FILL = 1 << 3;
  static final int MASKED = 1 << 4;
  static final int IN_SCENE = 1 << 5;

  /** Drawn through a coverage pass. */
  static final int ONCE = 1 << 6;

  /** Reads a {@link Decoration} and {@link Details}. The features below all need it. */
  static final int DETAILED = 1 << 7;

  /** A gradient or a width curve. */
  static final int CURVES = 1 << 8;

  static final int DASHED = 1 << 9;
  static final int TEXTURED = 1 << 10;
  static final int FLAT = 1 << 11;

  /** A user's shader. */
  static final int SHADED = 1 << 12;

  /** For fills: the pass that sums their triangles' shares. */
  static final int SUMMED = 1 << 13;

  /**
   * For fills: the pass that draws those sums. With neither, a fill is drawn with hard edges, for
   * its depth.
   */
  static final int RESOLVED = 1 << 14;

  /** Blends toward the fog's colour. Ribbons cannot. */
  static final int FOGGED = 1 << 15;

  /** Draws the edges of the triangles in place of the line. */
  static final int WIRE = 1 << 16;

  /** Points so far from their origin that a float's rounding would show. */
  static final int FAR = 1 << 17;

  /** Those that only say how points reach the world. */
  static final int PLACING = TRANSFORMED | FAR;

  /**
   * Those that do a line no harm if it does not need them, so that lines with and without share a
   * batch.
   */
  static final int HARMLESS = ROUND_CAPS | PLACING | FOGGED;

  /** What the shaders call each feature, from the lowest bit up. */
  static final List<String> NAMES =
      Collections.unmodifiableList(
          Arrays.asList(
              "RIBBON",
              "ROUND_CAPS",
              "TRANSFORMED",
              "FILL",
              "MASKED",
              "IN_SCENE",
              "ONCE",
              "DETAILED",
              "CURVES",
              "DASHED",
              "TEXTURED",
              "FLAT",
              "SHADED",
              "SUMMED",
              "RESOLVED",
              "FOGGED",
              "WIRE",
              "FAR"));

  private Features() {}

  static int of(StrokeStyle style, boolean areDots) {
    int features =
        (style.gradient() != null || style.widthCurve() != null ? CURVES : 0)
            | (style.dashes() != null && !areDots ? DASHED : 0)
            | (style.texture() != null ? TEXTURED : 0)
            | (style.alignment() == Alignment.FLAT ? FLAT : 0);
    boolean isDetailed =
        features != 0
            || style.hasSegmentColors()
            || style.hasSegmentWidths()
            || style.isCrisp()
            || style.capLength() > 0
            || style.cornerVertices() > 0
            || style.capVertices() > 0
            || Float.isFinite(style.maxWeldDistance());
    return isDetailed ? features | DETAILED : 0;
  }

  static int of(StrokeMaterial material) {
    if (material.shader() != null) {
      return DETAILED | SHADED;
    }
    return material.hasColor()
            || material.opacity() < 1
            || material.spread() > 0
            || material.blending() == Blending.OPAQUE
        ? DETAILED
        : 0;
  }

  /** Whether a line needs a coverage pass in a material. */
  static boolean blendsOnce(RetainedLine line, StrokeMaterial material) {
    StrokeStyle style = line.style();
    boolean isOneQuad = line.pieces.segments <= 1 && style.endCap() == null;
    if (style.overlap() == Overlap.PLAIN || material.blending() == Blending.OPAQUE || isOneQuad) {
      return false;
    }
    Color scratch = line.owner.table.scratch;
    boolean isTranslucent =
        style.getColor(scratch).a * material.opacity() * material.getColor(scratch).a < 1
            || material.glow() > 0;
    boolean varies =
        style.hasSegmentColors()
            || style.gradient() != null
            || style.texture() != null
            || material.shader() != null;
    if (style.overlap() == Overlap.ONCE) {
      return isTranslucent
          || varies
          || line.opacity < 1
          || material.blending() == Blending.ADDITIVE;
    }
    return isTranslucent && !varies && line.path != null && material.blending() == Blending.ALPHA;
  }

  /**
   * The varying vectors of a detailed variant. No other needs more than the 8 that GL ES 2
   * promises.
   */
  static int varyingsOf(int variant) {
    int pairs = Integer.bitCount(variant & (DASHED | ONCE | WIRE));
    return (variant & FLAT) != 0
        ? 13 + (pairs + 1) / 2
        : 10 + (pairs + Integer.bitCount(variant & FOGGED) + 1) / 2;
  }

  /**
   * The uniform vectors that a variant's arrays take in its fragment shader, however well they are
   * packed.
   */
  static int leastUniformsOf(int variant) {
    if ((variant & CURVES) != 0) {
      return 2 * ColorGradient.MOST_STOPS;
    }
    return (variant & DASHED) != 0 ? Dashes.MOST_LENGTHS : 0;
  }
}

package dev.linecraft.internal.render.geometry;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.internal.render.model.LineItem;
import dev.linecraft.internal.stroke.DrawnSpan;
import dev.linecraft.style.Blending;
import dev.linecraft.style.Join;
import dev.linecraft.style.Overlap;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeStyle;
import java.util.List;

/** The rules for a line that lies over itself. */
public final class Overlaps {
  private Overlaps() {}

  /** Whether anything shows through some coat of a line. */
  public static boolean isTranslucent(LineItem line, Color scratch) {
    List<StrokeMaterial> materials = line.style.materials();
    for (int i = 0; i < materials.size(); i++) {
      StrokeMaterial material = materials.get(i);
      if (material.blending() != Blending.OPAQUE && mayShowOverlap(line, material, scratch)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a line must be blended once in a material. */
  static boolean blendsOnce(LineItem line, StrokeMaterial material, Color scratch) {
    StrokeStyle style = line.style;
    boolean isOneQuad = line.sections.segments <= 1 && style.endCap() == null;
    if (style.overlap() == Overlap.PLAIN || material.blending() == Blending.OPAQUE || isOneQuad) {
      return false;
    }
    if (style.overlap() == Overlap.ONCE) {
      return mayShowOverlap(line, material, scratch);
    }
    return line.path != null
        && (material.glow() > 0
            || (material.blending() == Blending.ALPHA
                && !varies(style, material)
                && hasTranslucentColor(style, material, scratch)));
  }

  static boolean varies(StrokeStyle style, StrokeMaterial material) {
    return style.hasSegmentColors()
        || style.gradient() != null
        || style.texture() != null
        || material.shader() != null;
  }

  /**
   * Whether a coat has ink only beside its segments and at its own joins and ends. Tips, dashes and
   * the ends of a draw range can lie across a corner.
   */
  static boolean followsPath(Coat coat) {
    StrokeStyle style = coat.line.style;

    return coat.join != Join.NONE
        && style.endCap() == null
        && style.capLength() == 0
        && !style.hasSegmentWidths()
        && style.widthCurve() == null
        && style.dashes() == null
        && !DrawnSpan.isCut(coat.line.points, coat.line.path);
  }

  private static boolean mayShowOverlap(LineItem line, StrokeMaterial material, Color scratch) {
    return hasTranslucentColor(line.style, material, scratch)
        || material.glow() > 0
        || varies(line.style, material)
        || line.opacity < 1
        || material.blending() == Blending.ADDITIVE;
  }

  private static boolean hasTranslucentColor(
      StrokeStyle style, StrokeMaterial material, Color scratch) {
    return style.getColor(scratch).a * material.opacity() * material.getColor(scratch).a < 1;
  }
}

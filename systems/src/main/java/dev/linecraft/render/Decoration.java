package dev.linecraft.render;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Projection;
import dev.linecraft.style.CurveSpan;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.style.WidthUnit;
import org.jspecify.annotations.Nullable;

/**
 * What a line has beyond a colour and a pen, worked out for a view and written to its entry in the
 * table of extras.
 */
final class Decoration {
  /**
   * The draw range; the measures; the outline; the switches; the laying of the texture and of the
   * curves.
   */
  static final int TEXELS = 5;

  /** Stands for no limit, in a float that the shaders can multiply. */
  private static final float FAR = 1e9f;

  /** The kinds of line, as in {@code corner.glsl}. */
  private static final int ON_SCREEN = 1;

  private static final int EVEN_TIP = 3;

  final int entry;
  final Span span = new Span();
  final PatternMeasure pattern = new PatternMeasure();
  @Nullable Tips tips;
  @Nullable TextureRegion region;

  /** Whether the line's details need its distances. */
  boolean isMeasured;

  private final RetainedLine line;
  private @Nullable StrokeTexture regionSource;

  Decoration(RetainedLine line) {
    this.line = line;
    entry = line.owner.table.extras.allocate();
  }

  /** Gets ready for a plan's view, and tells the plan if what it wrote is right for no other. */
  void prepare(Plan plan) {
    StrokeStyle style = line.style();
    LinePath path = line.path;
    span.set(line.points(), path);
    EndCap endCap = style.endCap();
    if (endCap != null && path != null) {
      tips = tips == null ? new Tips(line, path) : tips;
      tips.place(endCap, span, plan.view.projection(path.space()));
    } else {
      releaseTips();
    }
    if (style.texture() != regionSource) {
      region = style.texture() == null ? null : line.owner.textures.regionOf(style.texture());
      regionSource = style.texture();
    }
    boolean isShaded = false;
    for (int i = 0; i < style.materials().size(); i++) {
      isShaded |= style.materials().get(i).shader() != null;
    }
    boolean hasPattern = isShaded || (line.features & (Features.DASHED | Features.TEXTURED)) != 0;
    isMeasured = hasPattern || (line.features & Features.CURVES) != 0;
    boolean inPixels = hasPattern && path != null && pattern.update(line, path, plan);
    if (!hasPattern) {
      pattern.scale = 1;
    }
    plan.hasViewData |= inPixels || tips != null || style.isCrisp();
    write(style, plan);
  }

  void forgetContext() {
    region = null;
    regionSource = null;
    if (tips != null) {
      tips.front.forgetContext();
      tips.back.forgetContext();
    }
  }

  void release() {
    line.owner.table.extras.free(entry);
    releaseTips();
  }

  private void releaseTips() {
    if (tips != null) {
      tips.release();
      tips = null;
    }
  }

  private void write(StrokeStyle style, Plan plan) {
    FloatTable table = line.owner.table.extras;
    LinePath path = line.path;
    double origin = 0;
    double length = 0;
    if (isMeasured && style.curveSpan() == CurveSpan.DRAWN) {
      origin = path == null ? span.start : path.drawStartDistance();
      length = (path == null ? span.end - 1 : path.drawEndDistance()) - origin;
    } else if (isMeasured) {
      length = path == null ? line.pieces.segments - 1 : path.distanceTo(path.segmentCount());
    }
    Dashes dashes = style.dashes();
    table.set(
        entry,
        0,
        (int) span.start,
        (float) (span.start % 1),
        (int) span.end,
        (float) (span.end % 1));
    table.set(
        entry,
        1,
        length > 0 ? (float) (1 / length) : 0,
        pattern.scale,
        (float) pattern.total,
        dashes == null ? 0 : style.dashOffset() % dashes.period());
    table.set(
        entry,
        2,
        style.capLength(),
        Math.min(style.maxWeldDistance(), FAR),
        style.cornerVertices(),
        style.capVertices());
    table.set(
        entry,
        3,
        style.hasSegmentColors() ? 1 : 0,
        style.hasSegmentWidths() ? 1 : 0,
        crispShift(style, plan),
        line.isEvenTip ? EVEN_TIP : pattern.isOnScreen ? ON_SCREEN : 0);
    table.set(
        entry,
        4,
        Shaders.code(style.textureMode()),
        1 / (copyLength(style) * style.textureScale()),
        style.textureOffset() % 1,
        (float) origin);
  }

  /** The length of one copy of the texture, in what its mode counts. */
  private float copyLength(StrokeStyle style) {
    return switch (style.textureMode()) {
      case STRETCH, REPEAT -> 1;
      case DISTRIBUTE -> Math.max(1, line.pieces.segments);
      case TILE ->
          Math.max(style.widthOf(0), Float.MIN_NORMAL)
              * (region == null ? 1 : Textures.aspectOf(region));
    };
  }

  private float crispShift(StrokeStyle style, Plan plan) {
    Projection projection = plan.view.projection(line.points().space());
    boolean inWorld = style.unit() == WidthUnit.WORLD;
    if (!style.isCrisp() || (inWorld && projection.isPerspective())) {
      return 0;
    }
    float pixels = style.widthOf(0) * plan.pixelScale * (inWorld ? projection.pixelsPerUnit() : 1);
    return Math.max(1, Math.round(pixels)) % 2 / 2f;
  }
}

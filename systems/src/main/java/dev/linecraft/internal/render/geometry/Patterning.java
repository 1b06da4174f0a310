package dev.linecraft.internal.render.geometry;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.render.model.LineItem;
import dev.linecraft.internal.render.model.TipItem;
import dev.linecraft.internal.stroke.DrawnSpan;
import dev.linecraft.style.CurveSpan;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthCurve;
import org.jspecify.annotations.Nullable;

/**
 * What runs along a coat: its draw range, tips, dashes, curves and texture. It works them out for a
 * view, and writes them to the coat's {@link Extra}s.
 */
public final class Patterning {
  /** The kinds of line in {@link Extra#SWITCHES}: its pattern is even on screen, or it is a tip. */
  public static final int EVEN_PATTERN = 1;

  public static final int EVEN_TIP = 3;

  public final DrawnSpan span = new DrawnSpan();
  public @Nullable Tips tips;

  /** Whether any of the line is left out, by its draw range or under a tip. */
  public boolean isCut;

  final PatternMeasure pattern = new PatternMeasure();
  @Nullable TextureRegion region;

  /** Whether the coat's details need its distances. */
  boolean isMeasured;

  private final Coat coat;

  /** The region as it was last written. */
  private final TextureRegion written = new TextureRegion();

  private boolean hasPattern;
  private Ramps.@Nullable Row gradient;
  private Ramps.@Nullable Row curve;
  private Ramps.@Nullable Row dashes;

  Patterning(Coat coat) {
    this.coat = coat;
  }

  /** Gets ready for a view. Returns whether what it wrote is right for no other. */
  public boolean prepare(Framing framing) {
    LineItem line = coat.line;
    StrokeStyle style = line.style;
    LinePath path = line.path;
    span.set(line.points, path);
    if (tips != null) {
      tips.fit(requireNonNull(style.endCap()), span, framing);
    }
    boolean inPixels = pattern.update(line, hasPattern ? path : null, coat.needs, framing);
    writeMeasures(style, path);
    coat.setExtra(
        Extra.SWITCHES,
        style.hasSegmentColors() ? 1 : 0,
        style.hasSegmentWidths() ? 1 : 0,
        crispShift(style, framing),
        line instanceof TipItem tip && tip.isEven
            ? EVEN_TIP
            : pattern.isOnScreen ? EVEN_PATTERN : 0);
    if (region != null) {
      writeRegion(region);
    }
    return inPixels || tips != null || style.isCrisp();
  }

  /** Whether a game has moved the region of its texture, or of a tip's, since it was prepared. */
  public boolean hasRegionMoved() {
    for (int i = 0; tips != null && i < tips.shown.size; i++) {
      Patterning tip = tips.shown.get(i).patterning;
      if (tip != null && tip.hasRegionMoved()) {
        return true;
      }
    }
    return region != null
        && (region.getTexture() != written.getTexture()
            || region.getU() != written.getU()
            || region.getV() != written.getV()
            || region.getU2() != written.getU2()
            || region.getV2() != written.getV2());
  }

  /** Whether its distances in the width's unit are the line's own times a scale. */
  public boolean isEven() {
    return pattern.scale > 0;
  }

  /** Catches up with the style, which has some features. */
  void restyle(int features) {
    LineItem line = coat.line;
    StrokeStyle style = line.style;
    ShapeStore store = coat.store;
    WidthCurve widthCurve = style.widthCurve();
    gradient = store.ramps.swap(gradient, style.gradient());
    curve = store.ramps.swap(curve, widthCurve);
    dashes = store.ramps.swap(dashes, (features & Feature.DASHED) == 0 ? null : style.dashes());
    coat.setExtra(
        Extra.RAMPS,
        Ramps.addressOf(gradient),
        Ramps.addressOf(curve),
        Ramps.addressOf(dashes),
        widthCurve == null ? 1 : widthCurve.greatest());
    coat.setExtra(
        Extra.OUTLINE,
        style.capLength(),
        Math.min(style.maxWeldDistance(), Extra.UNLIMITED),
        coat.glows() ? 0 : style.cornerVertices(),
        coat.glows() ? 0 : style.capVertices());
    hasPattern = (features & (Feature.DASHED | Feature.TEXTURED | Feature.SHADED)) != 0;
    isMeasured = hasPattern || (features & Feature.CURVES) != 0;
    if (style.endCap() == null || line.path == null) {
      releaseTips();
    } else if (tips == null) {
      tips = new Tips(coat, line.path);
    }
    isCut = tips != null || DrawnSpan.isCut(line.points, line.path);
    region = style.texture() == null ? null : store.pictures.regionOf(style.texture());
  }

  void release() {
    Ramps ramps = coat.store.ramps;
    gradient = ramps.swap(gradient, null);
    curve = ramps.swap(curve, null);
    dashes = ramps.swap(dashes, null);
    releaseTips();
  }

  private void releaseTips() {
    if (tips != null) {
      tips.release();
      tips = null;
    }
  }

  private void writeMeasures(StrokeStyle style, @Nullable LinePath path) {
    double origin = 0;
    double length = 0;
    if (isMeasured && style.curveSpan() == CurveSpan.DRAWN) {
      origin = path == null ? span.start : path.drawStartDistance();
      length = (path == null ? span.end - 1 : path.drawEndDistance()) - origin;
    } else if (isMeasured) {
      length =
          path == null ? coat.line.sections.segments - 1 : path.distanceTo(path.segmentCount());
    }
    Dashes lengths = style.dashes();
    coat.setExtra(
        Extra.RANGE,
        (int) span.start,
        (float) (span.start % 1),
        (int) span.end,
        (float) (span.end % 1));
    coat.setExtra(
        Extra.MEASURES,
        length > 0 ? (float) (1 / length) : 0,
        pattern.scale,
        (float) pattern.total,
        lengths == null ? 0 : style.dashOffset() % lengths.period());
    coat.setExtra(
        Extra.LAYING,
        PenCode.numberOf(style.textureMode()),
        1 / (copyLength(style) * style.textureScale()),
        style.textureOffset() % 1,
        (float) origin);
  }

  private void writeRegion(TextureRegion picture) {
    written.setRegion(picture);
    float width = picture.getU2() - picture.getU();
    float height = picture.getV2() - picture.getV();
    float insetX = 0.5f / Math.max(1, picture.getRegionWidth());
    float insetY = 0.5f / Math.max(1, picture.getRegionHeight());
    if (Pictures.isRotated(picture)) {
      coat.setExtra(Extra.REGION_AXES, 0, -height, width, 0);
      coat.setExtra(Extra.REGION_CORNER, picture.getU(), picture.getV2(), insetY, insetX);
    } else {
      coat.setExtra(Extra.REGION_AXES, width, 0, 0, height);
      coat.setExtra(Extra.REGION_CORNER, picture.getU(), picture.getV(), insetX, insetY);
    }
  }

  /** The length of one copy of the texture, in what its mode counts. */
  private float copyLength(StrokeStyle style) {
    return switch (style.textureMode()) {
      case STRETCH, REPEAT -> 1;
      case DISTRIBUTE -> Math.max(1, coat.line.sections.segments);
      case TILE ->
          Math.max(style.widthOf(0), Float.MIN_NORMAL)
              * (region == null ? 1 : Pictures.aspectOf(region));
    };
  }

  private float crispShift(StrokeStyle style, Framing framing) {
    if (!style.isCrisp()
        || (coat.isInWorldUnits && framing.projectionOf(coat.line).isPerspective())) {
      return 0;
    }
    return Math.max(1, Math.round(style.widthOf(0) * coat.unitOf(framing))) % 2 / 2f;
  }
}

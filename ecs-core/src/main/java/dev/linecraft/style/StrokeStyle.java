package dev.linecraft.style;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.change.Changes;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The look of a line, apart from any line. Keep one as a preset and give it to many. */
public final class StrokeStyle implements Styled<StrokeStyle> {
  private static final List<StrokeMaterial> PLAIN = Collections.singletonList(StrokeMaterial.ALPHA);

  final Color color = new Color(Color.WHITE);
  @Nullable SegmentValues colors;
  boolean smoothColor;
  @Nullable ColorGradient gradient;
  transient List<StrokeMaterial> materials = PLAIN;
  Overlap overlap = Overlap.AUTO;

  float width = 1;
  WidthUnit unit = WidthUnit.PIXELS;
  @Nullable SegmentValues widths;
  boolean smoothWidth;
  @Nullable WidthCurve widthCurve;
  Alignment alignment = Alignment.VIEW;
  CurveSpan curveSpan = CurveSpan.WHOLE;
  boolean crisp;

  Join join = Join.MITER;
  float miterLimit = 4;
  float maxWeldDistance = Float.POSITIVE_INFINITY;
  int cornerVertices;
  Cap cap = Cap.BUTT;
  int capVertices;
  float capLength;
  @Nullable EndCap endCap;

  @Nullable Dashes dashes;
  float dashOffset;
  @Nullable StrokeTexture texture;
  TextureMode textureMode = TextureMode.STRETCH;
  float textureScale = 1;
  float textureOffset;

  private final transient Changes changes = new Changes();
  private transient @Nullable Subject subject;

  /** What a style is the look of. Linecraft binds one, to check lists and indices against it. */
  @Internal
  public interface Subject {
    /** The number of segments, or of dots if there is no line; negative if there are neither. */
    int segmentCount();

    /** Whether the last segment leads on to the first. */
    boolean isClosed();
  }

  @Override
  public StrokeStyle style() {
    return this;
  }

  /** An independent copy, which is the look of no line yet. */
  public StrokeStyle copy() {
    return new StrokeStyle().style(this);
  }

  /** Announces each edit, with its segments if it was to their own colours or widths. */
  public Changes changes() {
    return changes;
  }

  /** What lists and indices are checked against, if anything. */
  @Internal
  public @Nullable Subject subject() {
    return subject;
  }

  /** Checks lists and indices against a subject from now on, or against none. */
  @Internal
  public void subject(@Nullable Subject newSubject) {
    subject = newSubject;
  }

  /**
   * Checks that the lists of colours and widths suit a number of segments or dots.
   *
   * @throws IllegalArgumentException if one has another length
   */
  @Internal
  public void requireFit(int segments) {
    if (colors != null) {
      colors.requireFit("colours", segments);
    }
    if (widths != null) {
      widths.requireFit("widths", segments);
    }
  }

  /**
   * The width as it is drawn at a place, with blending and the curve.
   *
   * @param along from 0 at the segment's start to 1 at its end
   * @param fraction the same place as {@link #fractionAt} gives it
   */
  @Internal
  public float widthAt(int segment, float along, float fraction) {
    float own = widthOf(segment);
    float blended =
        smoothWidth && widths != null
            ? MathUtils.lerp(own, widthOf(after(segment, widths)), along)
            : own;
    return widthCurve == null ? blended : blended * widthCurve.valueAt(fraction);
  }

  /** Where a place on a path is in the gradient and the width curve, from 0 to 1. */
  @Internal
  public float fractionAt(LinePath path, int segment, float along) {
    boolean isDrawn = curveSpan == CurveSpan.DRAWN;
    double start = isDrawn ? path.drawStartDistance() : 0;
    double length =
        (isDrawn ? path.drawEndDistance() : path.distanceTo(path.segmentCount())) - start;
    return length > 0
        ? (float)
            MathUtils.clamp(
                (path.distanceTo(segment) + along * path.segmentLength(segment) - start) / length,
                0,
                1)
        : 0;
  }

  /** Like {@link #widthAt}, for the colour, which it writes to {@code out} and returns. */
  @Internal
  public Color colorAt(int segment, float along, float fraction, Color out) {
    if (smoothColor && colors != null) {
      colorOf(after(segment, colors), out);
      float r = out.r;
      float g = out.g;
      float b = out.b;
      float a = out.a;
      colorOf(segment, out).lerp(r, g, b, a, along);
    } else {
      colorOf(segment, out);
    }
    return gradient == null ? out : gradient.tint(fraction, out);
  }

  /** A width that the line nowhere exceeds, materials and tips aside. */
  @Internal
  public float greatestWidth() {
    float greatest = widths == null ? width : Math.max(width, widths.greatest());
    return widthCurve == null ? greatest : greatest * widthCurve.greatest();
  }

  /**
   * The farthest that ink can lie from the line's points and segments, in the width's unit, {@link
   * #capLength} aside.
   */
  @Internal
  public float reach() {
    float spread = 0;
    for (int i = 0; i < materials.size(); i++) {
      spread = Math.max(spread, materials.get(i).spread());
    }
    float corner = Math.max(join == Join.MITER ? miterLimit : 1, (float) Math.sqrt(2));
    float greatest = greatestWidth();
    return Math.max(greatest / 2 * corner, endCap == null ? 0 : greatest * endCap.reach())
        + spread * corner;
  }

  /**
   * The part of the line's reach on screen that is in logical pixels: 0 only if there is no ink.
   */
  @Internal
  public float pixelReach() {
    float reach = reach();
    // A hairline is drawn a pixel wide, miters and all.
    return reach == 0 ? 0 : (unit == WidthUnit.WORLD ? 0 : reach) + miterLimit + capLength + 1;
  }

  /** The part of it that is in world units. */
  @Internal
  public float worldReach() {
    return unit == WidthUnit.WORLD ? reach() : 0;
  }

  /**
   * A segment's own colour, or else the line's, for any index from 0 up. It is written to {@code
   * out}.
   */
  @Internal
  public Color colorOf(int segment, Color out) {
    return colors != null && colors.has(segment) ? colors.color(segment, out) : out.set(color);
  }

  /** A segment's own width, or else the line's, for any index from 0 up. */
  @Internal
  public float widthOf(int segment) {
    return widths != null && widths.has(segment) ? widths.width(segment) : width;
  }

  /** Whether a segment has a colour of its own, in place of the stroke's. */
  @Internal
  public boolean hasOwnColor(int segment) {
    return colors != null && colors.has(segment);
  }

  /** Whether a segment has a width of its own, in place of the stroke's. */
  @Internal
  public boolean hasOwnWidth(int segment) {
    return widths != null && widths.has(segment);
  }

  /**
   * Whether another style gives a solid line the same outline, if their segments' own widths agree.
   * Colours, patterns, materials and tips do not count.
   */
  @Internal
  public boolean hasShapeOf(StrokeStyle other) {
    return width == other.width
        && unit == other.unit
        && (widths == null) == (other.widths == null)
        && smoothWidth == other.smoothWidth
        && Objects.equals(widthCurve, other.widthCurve)
        && curveSpan == other.curveSpan
        && join == other.join
        && miterLimit == other.miterLimit
        && maxWeldDistance == other.maxWeldDistance
        && cornerVertices == other.cornerVertices
        && cap == other.cap
        && capVertices == other.capVertices
        && capLength == other.capLength;
  }

  int segmentCount() {
    return subject == null ? -1 : subject.segmentCount();
  }

  void requireSegments(int from, int to) {
    int count = segmentCount() < 0 ? Integer.MAX_VALUE : segmentCount();
    if (to == from + 1) {
      Require.index("segment", from, count);
    }
    Require.range("segment", from, to - from, count);
  }

  @SuppressWarnings("TypeParameterUnusedInFormals")
  <S> S changed(StyleHolder holder) {
    return segmentsChanged(holder, 0, 0);
  }

  // S is the holder's own type.
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  <S> S segmentsChanged(StyleHolder holder, int from, int to) {
    changes.announce(from, to);
    return (S) holder;
  }

  void copyFrom(StrokeStyle other) {
    if (other.subject == null) {
      other.requireFit(segmentCount());
    }
    color.set(other.color);
    colors = other.colors == null ? null : other.colors.copy();
    smoothColor = other.smoothColor;
    gradient = other.gradient;
    materials = other.materials;
    overlap = other.overlap;
    width = other.width;
    unit = other.unit;
    widths = other.widths == null ? null : other.widths.copy();
    smoothWidth = other.smoothWidth;
    widthCurve = other.widthCurve;
    alignment = other.alignment;
    crisp = other.crisp;
    curveSpan = other.curveSpan;
    join = other.join;
    miterLimit = other.miterLimit;
    maxWeldDistance = other.maxWeldDistance;
    cornerVertices = other.cornerVertices;
    cap = other.cap;
    capVertices = other.capVertices;
    capLength = other.capLength;
    endCap = other.endCap;
    dashes = other.dashes;
    dashOffset = other.dashOffset;
    texture = other.texture;
    textureMode = other.textureMode;
    textureScale = other.textureScale;
    textureOffset = other.textureOffset;
  }

  /** The segment that another blends into. */
  private int after(int segment, SegmentValues list) {
    if (subject == null) {
      return list.has(segment + 1) ? segment + 1 : segment;
    }
    return segment + 1 != subject.segmentCount() ? segment + 1 : subject.isClosed() ? 0 : segment;
  }
}

package dev.linecraft.style;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link EndCap} puts on one end of a line. Its size is in multiples of the line's width
 * there, and it shrinks on a line that is shorter than itself. It cannot be changed: each {@code
 * with} method makes another.
 */
public final class Tip {
  /** An arrowhead, four widths across and five long. */
  public static final Tip ARROW = of(WidthCurve.of(1, 0), 5, 4);

  /** A diamond, four widths each way. */
  public static final Tip DIAMOND = of(WidthCurve.of(0, 1, 0), 4, 4);

  /** Culling takes a picture that has not been loaded to be no longer than this, in its heights. */
  private static final float LONGEST_PICTURE = 16;

  private final @Nullable WidthCurve outline;
  private final @Nullable StrokeTexture texture;
  private final float length;
  private final float width;
  private float offset;
  private float scale = 1;
  private @Nullable Color color;

  private Tip(
      @Nullable WidthCurve outline, @Nullable StrokeTexture texture, float length, float width) {
    this.outline = outline;
    this.texture = texture;
    this.length = length;
    this.width = width;
  }

  /**
   * A shape whose breadth follows a curve from its base to its point, with a length and a width in
   * the line's widths.
   */
  public static Tip of(WidthCurve outline, float length, float width) {
    return new Tip(
        requireNonNull(outline, "outline"),
        null,
        Require.positive("the tip's length", length),
        Require.positive("the tip's width", width));
  }

  /**
   * A picture as high as the line is wide, in its own proportions. Its right edge points away from
   * the line.
   */
  public static Tip of(StrokeTexture picture) {
    return new Tip(null, requireNonNull(picture, "picture"), 0, 1);
  }

  /** The outline; null for a picture. */
  public @Nullable WidthCurve outline() {
    return outline;
  }

  /** The picture; null for an outline. */
  public @Nullable StrokeTexture texture() {
    return texture;
  }

  /** The length in the line's widths, before the scale; 0 for a picture. */
  public float length() {
    return length;
  }

  /** The width in the line's widths, before the scale. */
  public float width() {
    return width;
  }

  /** How far it is moved outwards, in its own lengths. */
  public float offset() {
    return offset;
  }

  /**
   * The same, moved outwards by some of its lengths. At 0, the default, its point is on the line's
   * end; at 1 its base is.
   */
  public Tip withOffset(float other) {
    Tip tip = copy();
    tip.offset = Require.finite("the tip's offset", other);
    return tip;
  }

  /** What its size is multiplied by. */
  public float scale() {
    return scale;
  }

  /** The same with its size multiplied. The default is 1. */
  public Tip withScale(float other) {
    Tip tip = copy();
    tip.scale = Require.positive("the tip's scale", other);
    return tip;
  }

  /** Whether it has a colour of its own, and not that of the line's end. */
  public boolean hasColor() {
    return color != null;
  }

  /** Writes its own colour, or else white, to {@code out} and returns that. */
  public Color getColor(Color out) {
    return out.set(color == null ? Color.WHITE : color);
  }

  /** The same with a colour of its own, or with that of the line's end. */
  public Tip withColor(@Nullable Color other) {
    Tip tip = copy();
    tip.color = other == null ? null : other.cpy();
    return tip;
  }

  /** How far it can lie from the line, in the line's widths. */
  float reach() {
    float across = width / 2 * (outline == null ? 1 : outline.greatest());
    return scale * (across + Math.abs(offset) * (outline == null ? LONGEST_PICTURE : length));
  }

  private Tip copy() {
    Tip tip = new Tip(outline, texture, length, width);
    tip.offset = offset;
    tip.scale = scale;
    tip.color = color;
    return tip;
  }
}

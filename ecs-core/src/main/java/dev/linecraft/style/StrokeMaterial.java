package dev.linecraft.style;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One way to draw a line. A style can have several, drawn in turn, as for an outline under the line
 * itself. It cannot be changed: each {@code with} method makes another.
 */
public final class StrokeMaterial {
  /** The line as its style has it. */
  public static final StrokeMaterial ALPHA =
      new StrokeMaterial(Blending.ALPHA, null, 1, 0, 0, null);

  /** The line as light. */
  public static final StrokeMaterial ADDITIVE = ALPHA.withBlending(Blending.ADDITIVE);

  /** The line with no translucency. */
  public static final StrokeMaterial OPAQUE = ALPHA.withBlending(Blending.OPAQUE);

  private final Blending blending;
  private final @Nullable Color color;
  private final float opacity;
  private final float border;
  private final float glow;
  private final @Nullable StrokeShader shader;

  private StrokeMaterial(
      Blending blending,
      @Nullable Color color,
      float opacity,
      float border,
      float glow,
      @Nullable StrokeShader shader) {
    this.blending = requireNonNull(blending, "blending");
    this.color = color;
    this.opacity = Require.fraction("opacity", opacity);
    this.border = Require.atLeast("border", border, 0);
    this.glow = Require.atLeast("glow", glow, 0);
    this.shader = shader;
  }

  /**
   * A wider line of one colour, to be drawn before the line itself. The border is in the width's
   * unit.
   */
  public static StrokeMaterial outline(float border, Color color) {
    return ALPHA.withBorder(border).withColor(color);
  }

  /**
   * A soft, additive halo in the line's colours, which dies away over a distance in the width's
   * unit.
   */
  public static StrokeMaterial halo(float distance) {
    return ADDITIVE.withGlow(distance).withOpacity(0.6f);
  }

  /** How it meets what is behind it. */
  public Blending blending() {
    return blending;
  }

  /** The same with another blending. */
  public StrokeMaterial withBlending(Blending other) {
    return new StrokeMaterial(other, color, opacity, border, glow, shader);
  }

  /** Whether it has a colour of its own. */
  public boolean hasColor() {
    return color != null;
  }

  /** Writes its own colour, or else white, to {@code out} and returns that. */
  public Color getColor(Color out) {
    return out.set(color == null ? Color.WHITE : color);
  }

  /**
   * The same with a colour in place of the line's, or with none. The line's alpha still applies.
   */
  public StrokeMaterial withColor(@Nullable Color other) {
    return new StrokeMaterial(
        blending, other == null ? null : other.cpy(), opacity, border, glow, shader);
  }

  /** What alpha is multiplied by. */
  public float opacity() {
    return opacity;
  }

  /** The same with alpha multiplied by a factor from 0 to 1. */
  public StrokeMaterial withOpacity(float other) {
    return new StrokeMaterial(blending, color, other, border, glow, shader);
  }

  /** What it adds all round the line, in the width's unit. */
  public float border() {
    return border;
  }

  /** The same with another border. */
  public StrokeMaterial withBorder(float other) {
    return new StrokeMaterial(blending, color, opacity, other, glow, shader);
  }

  /** The distance beyond the edge over which it fades out, in the width's unit. */
  public float glow() {
    return glow;
  }

  /** The same with another glow. A glow has round corners and ends. */
  public StrokeMaterial withGlow(float other) {
    return new StrokeMaterial(blending, color, opacity, border, other, shader);
  }

  /** The user's shader, if any. */
  public @Nullable StrokeShader shader() {
    return shader;
  }

  /** The same with another shader, or none. */
  public StrokeMaterial withShader(@Nullable StrokeShader other) {
    return new StrokeMaterial(blending, color, opacity, border, glow, other);
  }

  /** How far it reaches beyond the line's edge: the border and the glow. */
  @Internal
  public float spread() {
    return border + glow;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StrokeMaterial that
        && blending == that.blending
        && Objects.equals(color, that.color)
        && opacity == that.opacity
        && border == that.border
        && glow == that.glow
        && shader == that.shader;
  }

  @Override
  public int hashCode() {
    return Objects.hash(blending, color, opacity + 0f, border + 0f, glow + 0f);
  }
}

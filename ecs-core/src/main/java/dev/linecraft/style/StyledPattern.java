package dev.linecraft.style;

import static java.util.Objects.requireNonNull;

import dev.linecraft.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link Styled} that gives dashes and textures.
 *
 * @param <S> the implementing type
 */
public interface StyledPattern<S> extends StyleHolder {
  /** The dashes; null if the line is solid. */
  default @Nullable Dashes dashes() {
    return style().dashes;
  }

  /**
   * Dashes the line with lengths on and off in turn, in the width's unit; none make it solid. An
   * odd number of lengths is gone through twice. Each dash has the line's caps, so one of no length
   * is a dot.
   */
  default S dash(float... lengths) {
    style().dashes = lengths.length == 0 ? null : new Dashes(lengths);
    return style().changed(this);
  }

  /** How far into the dashes the line starts. */
  default float dashOffset() {
    return style().dashOffset;
  }

  /**
   * Sets how far into the dashes the line starts, 0 by default. Raising it moves them towards the
   * start, and tessellates nothing.
   */
  default S dashOffset(float offset) {
    style().dashOffset = Require.finite("dash offset", offset);
    return style().changed(this);
  }

  /** The texture, if any. */
  default @Nullable StrokeTexture texture() {
    return style().texture;
  }

  /**
   * Multiplies the colours by a picture, or by none. Its left edge is towards the start; each dot
   * shows all of it.
   */
  default S texture(@Nullable StrokeTexture texture) {
    style().texture = texture;
    return style().changed(this);
  }

  /** How the texture is laid along the line. */
  default TextureMode textureMode() {
    return style().textureMode;
  }

  /** Sets how the texture is laid along the line. The default is {@link TextureMode#STRETCH}. */
  default S textureMode(TextureMode mode) {
    style().textureMode = requireNonNull(mode, "mode");
    return style().changed(this);
  }

  /** What the length of one copy of the texture is multiplied by. */
  default float textureScale() {
    return style().textureScale;
  }

  /**
   * Multiplies the length of one copy of the texture. The default is 1, and a negative scale
   * mirrors it.
   */
  default S textureScale(float scale) {
    Require.positive("the size of the texture scale", Math.abs(scale));
    style().textureScale = scale;
    return style().changed(this);
  }

  /** How far into the texture the line starts, in copies of it. */
  default float textureOffset() {
    return style().textureOffset;
  }

  /** Sets how far into the texture the line starts, in copies of it. The default is 0. */
  default S textureOffset(float offset) {
    style().textureOffset = Require.finite("texture offset", offset);
    return style().changed(this);
  }
}

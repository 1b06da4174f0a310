package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import dev.linecraft.geometry.Space;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeStyle;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One draw call: a stretch of a plan's indices, and the state that it needs. */
final class Batch {
  @Nullable Page page;
  Space space = Space.WORLD;
  int variant;
  StrokeMaterial material = StrokeMaterial.ALPHA;

  /** The first of its lines or fills. The others need the same uniforms. */
  @Nullable Retained<?> item;

  int firstIndex;
  int indexCount;

  boolean has(int feature) {
    return (variant & feature) != 0;
  }

  boolean accepts(Retained<?> other, Piece piece, int otherVariant, StrokeMaterial otherMaterial) {
    Retained<?> first = requireNonNull(item);
    return page == piece.page
        && space == other.space
        && ((variant ^ otherVariant) & ~Features.HARMLESS) == 0
        && Objects.equals(material, otherMaterial)
        && (!has(Features.IN_SCENE) || first.depthBias == other.depthBias)
        && (!has(Features.DETAILED)
            || haveSameUniforms((RetainedLine) first, (RetainedLine) other));
  }

  private static boolean haveSameUniforms(RetainedLine one, RetainedLine other) {
    StrokeStyle a = one.style();
    StrokeStyle b = other.style();
    return Objects.equals(a.gradient(), b.gradient())
        && Objects.equals(a.widthCurve(), b.widthCurve())
        && Objects.equals(a.dashes(), b.dashes())
        && a.textureMode() == b.textureMode()
        && requireNonNull(one.decoration).region == requireNonNull(other.decoration).region;
  }
}

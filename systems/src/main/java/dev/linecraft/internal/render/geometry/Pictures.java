package dev.linecraft.internal.render.geometry;

import com.badlogic.gdx.graphics.g2d.TextureAtlas.AtlasRegion;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import dev.linecraft.style.StrokeTexture;

/** Finds the pictures that styles name. */
public interface Pictures {
  /** The region of a texture, which is loaded if need be. */
  TextureRegion regionOf(StrokeTexture texture);

  /** A picture's width over its height. */
  static float aspectOf(TextureRegion region) {
    float aspect =
        (float) Math.max(1, region.getRegionWidth()) / Math.max(1, region.getRegionHeight());
    return isRotated(region) ? 1 / aspect : aspect;
  }

  /** Whether an atlas holds the picture turned a quarter anticlockwise. */
  static boolean isRotated(TextureRegion region) {
    return region instanceof AtlasRegion packed && packed.rotate;
  }
}

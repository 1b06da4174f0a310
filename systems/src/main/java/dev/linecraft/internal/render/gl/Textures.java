package dev.linecraft.internal.render.gl;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureAtlas;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.linecraft.internal.render.geometry.Pictures;
import dev.linecraft.style.StrokeTexture;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Finds the region of a {@link StrokeTexture}, and holds the files that it loads until the renderer
 * is disposed.
 */
final class Textures implements Pictures {
  private final Map<String, TextureRegion> images = new HashMap<>();
  private final Map<String, TextureAtlas> atlases = new HashMap<>();
  private final Map<StrokeTexture, TextureRegion> known = new WeakHashMap<>();

  private final GlState state;

  Textures(GlState state) {
    this.state = state;
  }

  @Override
  public TextureRegion regionOf(StrokeTexture texture) {
    TextureRegion region = texture.region() == null ? known.get(texture) : texture.region();
    if (region == null) {
      state.bindTexture(0, 0);
      state.prepareUpload(true);
      region = load(texture);
      known.put(texture, region);
    }
    return region;
  }

  void dispose() {
    images.values().forEach(region -> region.getTexture().dispose());
    atlases.values().forEach(TextureAtlas::dispose);
    forget();
  }

  /** Lets go of the files without disposing of them. */
  void forget() {
    images.clear();
    atlases.clear();
    known.clear();
  }

  private TextureRegion load(StrokeTexture texture) {
    FileHandle file = Gdx.files.getFileHandle(requireNonNull(texture.path()), texture.fileType());
    String key = file.type() + ":" + file.path();
    try {
      if (texture.regionName() == null) {
        return images.computeIfAbsent(key, unused -> image(file));
      }
      TextureRegion region =
          atlases
              .computeIfAbsent(key, unused -> new TextureAtlas(file))
              .findRegion(texture.regionName());
      if (region == null) {
        throw new IllegalArgumentException(
            "the atlas " + file + " has no region named \"" + texture.regionName() + "\"");
      }
      return region;
    } catch (GdxRuntimeException failure) {
      throw new IllegalArgumentException(
          file
              + (file.exists()
                  ? " cannot be read as a texture: " + failure.getMessage()
                  : ": there is no such file"),
          failure);
    }
  }

  private static TextureRegion image(FileHandle file) {
    Texture texture = new Texture(file);
    texture.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
    return new TextureRegion(texture);
  }
}

package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.FILE;
import static dev.linecraft.internal.scene.declare.SceneValues.TEXT;
import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.glutils.FileTextureData;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.style.StrokeTexture;

/** Declares a texture, which is saved as the path that it came from. */
final class TextureKeys {
  static final ValueType<StrokeTexture> TEXTURE =
      Keys.<StrokeTexture>withoutModel()
          .on("file", "An image, or a texture atlas.")
          .gives(FILE, TextureKeys::file)
          .shorthand()
          .savedShort()
          .needed("it has no \"file\"; name an image, or an atlas and a \"region\"")
          .on("region", "The name of a region of the atlas.")
          .gives(TEXT, StrokeTexture::regionName)
          .type(
              given ->
                  SceneAssets.of(given.value)
                      .texture(requireNonNull(given.node("file")), given.node("region")))
          .named("texture");

  private TextureKeys() {}

  static FileHandle handle(String path, FileType type) {
    return Gdx.files == null ? new FileHandle(path) : Gdx.files.getFileHandle(path, type);
  }

  private static FileHandle file(StrokeTexture texture) {
    String path = texture.path();
    if (path != null) {
      return handle(path, texture.fileType());
    }
    TextureRegion region = requireNonNull(texture.region());
    Texture whole = region.getTexture();
    if (whole != null
        && whole.getTextureData() instanceof FileTextureData data
        && data.getFileHandle() != null
        && region.getU() == 0
        && region.getV() == 0
        && region.getU2() == 1
        && region.getV2() == 1) {
      return data.getFileHandle();
    }
    throw new IllegalArgumentException(
        "its texture has no path; make it with StrokeTexture.file or StrokeTexture.atlas");
  }
}

package dev.linecraft.scene;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Files.FileType;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.graphics.glutils.FileTextureData;
import dev.linecraft.style.StrokeShader;
import dev.linecraft.style.StrokeTexture;
import java.io.File;

/** Writes textures and shaders as the paths that they came from. */
final class AssetPaths {
  private AssetPaths() {}

  static Object texture(StrokeTexture texture, SceneOutput out) {
    String path = texture.path();
    if (path != null) {
      FileHandle file = handle(path, texture.fileType());
      return texture.regionName() == null
          ? file
          : out.object().put("file", file).put("region", texture.regionName());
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

  static SceneOutput shader(StrokeShader shader, SceneOutput out) {
    String path = shader.path();
    if (path == null) {
      throw new IllegalArgumentException(
          "its shader has no path; make it with new StrokeShader(source, path)");
    }
    if (path.endsWith(MaterialKeys.INLINE)) {
      out.put("source", shader.source());
    } else {
      out.put(
          "file",
          new File(path).isAbsolute()
              ? new FileHandle(path)
              : handle(path, out.writer.file.type()));
    }
    SceneOutput uniforms = out.object();
    for (int i = 0; i < shader.uniformCount(); i++) {
      uniforms.put(shader.uniformName(i), shader.uniformValue(i));
    }
    return shader.uniformCount() == 0 ? out : out.put("uniforms", uniforms);
  }

  private static FileHandle handle(String path, FileType type) {
    return Gdx.files == null ? new FileHandle(path) : Gdx.files.getFileHandle(path, type);
  }
}

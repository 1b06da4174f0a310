package dev.linecraft.internal.scene.keys;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.TextureAtlasData;
import com.badlogic.gdx.utils.GdxNativesLoader;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.linecraft.format.InputException;
import dev.linecraft.format.InputFiles;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.json.Spelling;
import dev.linecraft.internal.scene.load.Instance;
import dev.linecraft.placement.LineMask;
import dev.linecraft.style.EndCaps;
import dev.linecraft.style.StrokeTexture;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the entities of a scene file share while it is read: names, and files that are each checked
 * once, with no GL.
 */
final class SceneAssets {
  final Map<String, Function<Instance, LineMask>> masks = new HashMap<>();

  /** The scene's own, once it has defined any. */
  EndCaps endCaps = new EndCaps();

  private final Map<FileHandle, StrokeTexture> images = new HashMap<>();
  private final Map<FileHandle, Map<String, StrokeTexture>> atlases = new HashMap<>();
  private final Map<FileHandle, String> texts = new HashMap<>();

  /** Those of the file that a value stands in. */
  static SceneAssets of(Node value) {
    return value.shared(SceneAssets.class, SceneAssets::new);
  }

  /** The text of the file at a path. */
  String text(Node path) {
    return path.load(file -> texts.computeIfAbsent(file, InputFiles::text));
  }

  /** The image at a path, or a region of the atlas there. */
  StrokeTexture texture(Node path, @Nullable Node region) {
    if (region == null) {
      return image(path);
    }
    Map<String, StrokeTexture> regions =
        path.load(file -> atlases.computeIfAbsent(file, SceneAssets::readAtlas));
    StrokeTexture texture = regions.get(region.text());
    if (texture == null) {
      throw region.fault(
          path.file().name()
              + " has no region named "
              + InputException.quote(region.text())
              + Spelling.hint(region.text(), regions.keySet()));
    }
    return texture;
  }

  private StrokeTexture image(Node path) {
    if (InputFiles.extension(path.file()).equals("atlas")) {
      throw path.fault(
          "an atlas needs a region, as in {\"file\": \"a.atlas\", \"region\": \"rope\"}");
    }
    return path.load(file -> images.computeIfAbsent(file, SceneAssets::readImage));
  }

  private static StrokeTexture readImage(FileHandle file) {
    byte[] bytes = InputFiles.bytes(file);
    GdxNativesLoader.load();
    try {
      new Pixmap(bytes, 0, bytes.length).dispose();
    } catch (GdxRuntimeException undecoded) {
      throw new InputException(file, "it cannot be read as a PNG, JPEG or BMP image");
    }
    return StrokeTexture.file(file.path(), file.type());
  }

  private static Map<String, StrokeTexture> readAtlas(FileHandle file) {
    // This refuses a file that is missing, too large or not text, which libGDX would misread.
    InputFiles.text(file);
    TextureAtlasData atlas;
    try {
      atlas = new TextureAtlasData(file, file.parent(), false);
    } catch (GdxRuntimeException malformed) {
      throw new InputException(file, "it cannot be read as a libGDX texture atlas");
    }
    for (TextureAtlasData.Page page : atlas.getPages()) {
      readImage(page.textureFile);
    }
    Map<String, StrokeTexture> regions = new HashMap<>();
    for (TextureAtlasData.Region region : atlas.getRegions()) {
      regions.put(region.name, StrokeTexture.atlas(file.path(), file.type(), region.name));
    }
    return regions;
  }
}

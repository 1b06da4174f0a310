package dev.linecraft.scene;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.g2d.TextureAtlas.TextureAtlasData;
import com.badlogic.gdx.utils.GdxNativesLoader;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.linecraft.format.InputException;
import dev.linecraft.format.InputFiles;
import dev.linecraft.placement.LineMask;
import dev.linecraft.style.EndCaps;
import dev.linecraft.style.StrokeTexture;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/**
 * What the entities of a scene file share while it is read: names, and files that are each checked
 * once, with no GL.
 */
final class SceneAssets {
  final EndCaps endCaps;
  final Map<String, PerInstance<LineMask>> masks = new HashMap<>();

  /** The points of the masks so far, which count towards the file's limit. */
  long maskPoints;

  private final Map<FileHandle, StrokeTexture> images = new HashMap<>();
  private final Map<FileHandle, Map<String, StrokeTexture>> atlases = new HashMap<>();
  private final Map<FileHandle, String> texts = new HashMap<>();

  SceneAssets(EndCaps endCaps) {
    this.endCaps = endCaps;
  }

  /** Reads an object whose keys are names of the user's own. */
  static void forEachName(SceneValue object, BiConsumer<String, SceneValue> reader) {
    SceneFields fields = object.fields();
    for (Object key : (Iterable<?>) ((Map<?, ?>) requireNonNull(object.content)).keySet()) {
      String name = (String) requireNonNull(key);
      fields.on(name, value -> reader.accept(name, value));
    }
    fields.read();
  }

  /** The text of the file at a path. */
  String text(SceneValue path) {
    return GeometryKeys.load(path, file -> texts.computeIfAbsent(file, InputFiles::text));
  }

  /** An image's path, or an object with a {@code file} and, for an atlas, a {@code region}. */
  StrokeTexture texture(SceneValue value) {
    if (!value.isObject()) {
      return image(value);
    }
    SceneFields fields = value.fields();
    fields.on("file", SceneValue::text).on("region", SceneValue::text).read();
    SceneValue path = fields.get("file");
    SceneValue region = fields.get("region");
    if (path == null) {
      throw value.fault("it has no \"file\"; name an image, or an atlas and a \"region\"");
    }
    if (region == null) {
      return image(path);
    }
    Map<String, StrokeTexture> regions =
        GeometryKeys.load(path, file -> atlases.computeIfAbsent(file, SceneAssets::readAtlas));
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

  private StrokeTexture image(SceneValue path) {
    if (InputFiles.extension(path.file()).equals("atlas")) {
      throw path.fault(
          "an atlas needs a region, as in {\"file\": \"a.atlas\", \"region\": \"rope\"}");
    }
    return GeometryKeys.load(path, file -> images.computeIfAbsent(file, SceneAssets::readImage));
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

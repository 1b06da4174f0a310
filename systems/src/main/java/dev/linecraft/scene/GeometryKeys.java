package dev.linecraft.scene;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.format.InputException;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import java.util.function.Function;

/** Reads the keys that give an entity its points. */
final class GeometryKeys {
  private GeometryKeys() {}

  static void line(SceneValue object, EntityDraft draft) {
    LinePath line = new LinePath();
    object
        .fields()
        .either("points", "file")
        .on("points", value -> line.setAll(value.points()))
        .on("file", value -> line.set(load(value, PointFiles::asLine)))
        .on("type", value -> line.type(value.choice(LineType.class)))
        .on("closed", value -> line.closed(value.bool()))
        .on("space", value -> line.space(value.choice(Space.class)))
        .read();
    draft.line = line;
    draft.parts.add((entity, instance) -> entity.line(line));
  }

  static void points(SceneValue object, EntityDraft draft) {
    PointList points = new PointList();
    object
        .fields()
        .either("at", "file")
        .on("at", value -> points.setAll(value.points()))
        .on("file", value -> points.setAll(load(value, PointFiles::asPoints)))
        .on("space", value -> points.space(value.choice(Space.class)))
        .read();
    draft.points = points;
    draft.parts.add((entity, instance) -> entity.points(points));
  }

  /** Reads a file that the scene names. An error names both files. */
  static <T> T load(SceneValue path, Function<FileHandle, T> reader) {
    FileHandle file = path.file();
    try {
      return reader.apply(file);
    } catch (InputException inner) {
      throw path.fault(String.valueOf(inner.getMessage()));
    }
  }
}

package dev.linecraft.scene;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.component.Points;
import dev.linecraft.format.InputException;
import dev.linecraft.format.InputFiles;
import dev.linecraft.format.ObjFile;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.Welding;
import dev.linecraft.shape.LineFilters;
import dev.linecraft.shape.Wireframes;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the keys that give an entity its points. */
final class GeometryKeys {
  private GeometryKeys() {}

  static void line(SceneValue object, EntityDraft draft) {
    LinePath line = new LinePath();
    SceneFields fields = oneOf(object, "points", "file", "shape", "text");
    SceneValue type = fields.get("type");
    SceneValue creases = fields.get("creases");
    fields
        .on("points", value -> line.setAll(value.points()))
        .on(
            "file",
            value ->
                line.set(
                    creases == null
                        ? fileLine(value, fields.get("dimensions"))
                        : creases.checked(() -> mesh(value, creases).creases(creases.number()))))
        .on(
            "shape",
            value ->
                line.set(
                    ShapeKeys.shapes(value, type == null ? null : type.choice(LineType.class))))
        .on("text", value -> line.set(TextKeys.text(value)))
        .on("dimensions", value -> dimensions(fields.get("file"), value))
        .on("creases", value -> meshFile(fields.get("file"), value))
        .on("type", value -> type(line, value, fields))
        .on("closed", value -> line.closed(value.bool()))
        .on("space", value -> line.space(value.choice(Space.class)))
        .on("smooth", value -> line.set(LineFilters.smooth(line, value.number())))
        .on("simplify", value -> thin(line, value, LineFilters.simplify(line, value.number())))
        .on("resample", value -> thin(line, value, LineFilters.resample(line, value.integer())))
        .on(
            "resampleEvery",
            value -> thin(line, value, LineFilters.resampleEvery(line, value.number())))
        .on("subdivide", value -> line.set(LineFilters.subdivide(line, value.integer())))
        .on("drawStart", value -> line.drawStart(value.integer()))
        .on("drawEnd", value -> line.drawEnd(value.integer()))
        .on("drawFraction", value -> drawFraction(line, value))
        .either("resample", "resampleEvery")
        .read();
    object.tally.add(object, line.pointCount());
    draft.line = line;
    draft.parts.add((entity, instance) -> entity.line(line));
  }

  static void points(SceneValue object, EntityDraft draft) {
    PointList points = new PointList();
    SceneFields fields = oneOf(object, "at", "file", "shape");
    SceneValue offset = fields.get("normalOffset");
    fields
        .on("at", value -> points.setAll(value.points()))
        .on(
            "file",
            value ->
                points.setAll(
                    offset == null
                        ? filePoints(value, fields.get("dimensions"))
                        : Wireframes.vertices(mesh(value, offset).mesh(), offset.number())))
        .on("shape", value -> points.setAll(distinct(ShapeKeys.shapes(value, null).points())))
        .on("dimensions", value -> dimensions(fields.get("file"), value))
        .on("normalOffset", value -> meshFile(fields.get("file"), value))
        .on("space", value -> points.space(value.choice(Space.class)))
        .on("drawStart", value -> points.drawStart(value.integer()))
        .on("drawEnd", value -> points.drawEnd(value.integer()))
        .read();
    object.tally.add(object, points.pointCount());
    draft.points = points;
    draft.parts.add(
        (entity, instance) ->
            instance.lines().obtain(entity.id(), Points.class).points().set(points));
  }

  /** The members of an object that may have only one of some keys. */
  private static SceneFields oneOf(SceneValue object, String... keys) {
    SceneFields fields = object.fields();
    for (int i = 0; i < keys.length; i++) {
      for (int j = i + 1; j < keys.length; j++) {
        fields.either(keys[i], keys[j]);
      }
    }
    return fields;
  }

  /** Points that the user lists are linked as they are, while text and meshes keep their look. */
  private static void type(LinePath line, SceneValue value, SceneFields fields) {
    LineType type = value.choice(LineType.class);
    if (fields.has("text") || isMesh(fields.get("file"))) {
      ShapeKeys.convert(value, line, type);
    } else {
      line.type(type);
    }
  }

  /** Points that a filter drops were still made, so they count towards the limit. */
  private static void thin(LinePath line, SceneValue filter, LinePath filtered) {
    filter.tally.add(filter, line.pointCount() - filtered.pointCount());
    line.set(filtered);
  }

  private static void drawFraction(LinePath line, SceneValue value) {
    float[] ends = value.isNumber() ? new float[] {0, value.number()} : value.numbers();
    if (ends.length != 2) {
      throw value.fault(
          "it has " + ends.length + " numbers; it must be one, or two as in [0.25, 0.75]");
    }
    line.drawFraction(ends[0], ends[1]);
  }

  private static PointList distinct(PointList points) {
    int[] firsts = Welding.firsts(points.items(), points.pointCount());
    PointList distinct = new PointList();
    for (int i = 0; i < firsts.length; i++) {
      if (firsts[i] == i) {
        distinct.add(points.x(i), points.y(i), points.z(i));
      }
    }
    return distinct;
  }

  private static LinePath fileLine(SceneValue path, @Nullable SceneValue dimensions) {
    return load(
        path,
        file ->
            dimensions == null
                ? PointFiles.asLine(file)
                : PointFiles.rawLine(file, dimensions(path, dimensions)));
  }

  private static PointList filePoints(SceneValue path, @Nullable SceneValue dimensions) {
    return dimensions == null
        ? load(path, PointFiles::asPoints)
        : fileLine(path, dimensions).points();
  }

  private static int dimensions(@Nullable SceneValue file, SceneValue value) {
    if (file == null || !PointFiles.isRaw(file.file())) {
      throw value.fault("it is for raw points; give it a \"file\" that ends in .bytes");
    }
    if (value.integer() != 2 && value.integer() != 3) {
      throw value.fault("it is " + value.integer() + "; it must be 2 or 3");
    }
    return value.integer();
  }

  private static ObjFile mesh(SceneValue file, SceneValue user) {
    return load(meshFile(file, user), ObjFile::read);
  }

  /** Refuses a key that works on a mesh where there is none. */
  private static SceneValue meshFile(@Nullable SceneValue file, SceneValue user) {
    if (file == null || !isMesh(file)) {
      throw user.fault("it works on a mesh; give it a \"file\" that ends in .obj");
    }
    return file;
  }

  private static boolean isMesh(@Nullable SceneValue file) {
    return file != null && InputFiles.extension(file.file()).equals("obj");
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

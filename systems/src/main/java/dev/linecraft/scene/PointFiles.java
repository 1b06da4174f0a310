package dev.linecraft.scene;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.format.InputException;
import dev.linecraft.format.InputFiles;
import dev.linecraft.format.ObjFile;
import dev.linecraft.format.RawPoints;
import dev.linecraft.format.TableReader;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;

/** Tables, meshes and raw points, as scenes of their own or as the points of one entity. */
public final class PointFiles {
  static final String KINDS = "points come from .csv, .tsv, .txt, .obj or .bytes files";

  private static final Color INK = Color.valueOf("d8e4f0");

  private PointFiles() {}

  /**
   * Reads raw points as one open line, with a camera that frames it.
   *
   * @param dimensions 2, 3 or {@link RawPoints#BY_SIZE}
   * @throws InputException if the file is missing or its size does not fit
   */
  public static Scene rawScene(FileHandle file, int dimensions) {
    return sceneOf(file, Collections.singletonMap("", rawLine(file, dimensions)));
  }

  static Scene asScene(FileHandle file) {
    if (!isMesh(file)) {
      return sceneOf(file, lines(file));
    }
    Scene scene = new Scene();
    Bounds bounds = new Bounds();
    ObjFile obj = ObjFile.read(file);
    LinePath edges = obj.wireframe();
    PointList dots = obj.points();
    if (edges.pointCount() > 0) {
      scene.add(
          file.nameWithoutExtension(),
          (entity, all) -> entity.line(edges).color(INK).width(0.75f).join(Join.NONE));
    }
    if (dots.pointCount() > 0) {
      scene.add("points", (entity, all) -> entity.points(dots).color(INK).width(4).cap(Cap.ROUND));
    }
    bounds.include(edges.points(), 0, edges.pointCount()).include(dots, 0, dots.pointCount());
    scene.camera = SceneCamera.framing(bounds);
    return scene;
  }

  private static Scene sceneOf(FileHandle file, Map<String, LinePath> lines) {
    Scene scene = new Scene();
    Bounds bounds = new Bounds();
    lines.forEach(
        (name, line) -> {
          scene.add(
              name.isEmpty() ? file.nameWithoutExtension() : name,
              (entity, all) ->
                  entity.line(line).color(INK).width(2).join(Join.ROUND).cap(Cap.ROUND));
          bounds.include(line.points(), 0, line.pointCount());
        });
    scene.camera = SceneCamera.framing(bounds);
    return scene;
  }

  /** A file's one line as it is, or else its segments as one discrete line. */
  static LinePath asLine(FileHandle file) {
    if (isMesh(file)) {
      return ObjFile.read(file).wireframe();
    }
    Collection<LinePath> lines = lines(file).values();
    if (lines.size() == 1) {
      return lines.iterator().next();
    }
    LinePath all = new LinePath().type(LineType.DISCRETE);
    lines.forEach(all::append);
    return all;
  }

  /** A table's rows or a mesh's vertices. */
  static PointList asPoints(FileHandle file) {
    if (isMesh(file)) {
      return ObjFile.read(file).mesh().vertices();
    }
    PointList all = new PointList();
    lines(file).values().forEach(line -> all.addAll(line.toArray(3), 3));
    return all;
  }

  static boolean isRaw(FileHandle file) {
    return InputFiles.extension(file).equals("bytes");
  }

  static LinePath rawLine(FileHandle file, int dimensions) {
    return new LinePath().setAll(RawPoints.read(file, dimensions));
  }

  private static Map<String, LinePath> lines(FileHandle file) {
    return isRaw(file)
        ? Collections.singletonMap("", rawLine(file, RawPoints.BY_SIZE))
        : TableReader.read(file);
  }

  static boolean isKnown(FileHandle file) {
    return InputFiles.extension(file).matches("csv|tsv|txt|obj|bytes");
  }

  private static boolean isMesh(FileHandle file) {
    if (!isKnown(file)) {
      throw new InputException(file, "its extension is not known here; " + KINDS);
    }
    return InputFiles.extension(file).equals("obj");
  }
}

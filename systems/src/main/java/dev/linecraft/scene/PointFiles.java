package dev.linecraft.scene;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.format.InputException;
import dev.linecraft.format.InputFiles;
import dev.linecraft.format.ObjFile;
import dev.linecraft.format.TableReader;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import java.util.Collection;

/** Tables and meshes, as scenes of their own or as the points of one entity. */
final class PointFiles {
  private static final Color INK = Color.valueOf("d8e4f0");

  private PointFiles() {}

  static Scene asScene(FileHandle file) {
    Scene scene = new Scene();
    Bounds bounds = new Bounds();
    if (isMesh(file)) {
      ObjFile obj = ObjFile.read(file);
      LinePath edges = obj.wireframe();
      PointList dots = obj.points();
      if (edges.pointCount() > 0) {
        scene.add(
            file.nameWithoutExtension(),
            (entity, all) -> entity.line(edges).color(INK).width(0.75f).join(Join.NONE));
      }
      if (dots.pointCount() > 0) {
        scene.add(
            "points", (entity, all) -> entity.points(dots).color(INK).width(4).cap(Cap.ROUND));
      }
      bounds.include(edges.points(), 0, edges.pointCount()).include(dots, 0, dots.pointCount());
    } else {
      TableReader.read(file)
          .forEach(
              (name, line) -> {
                scene.add(
                    name.isEmpty() ? file.nameWithoutExtension() : name,
                    (entity, all) ->
                        entity.line(line).color(INK).width(2).join(Join.ROUND).cap(Cap.ROUND));
                bounds.include(line.points(), 0, line.pointCount());
              });
    }
    scene.camera = SceneCamera.framing(bounds);
    return scene;
  }

  /** A file's one line as it is, or else its segments as one discrete line. */
  static LinePath asLine(FileHandle file) {
    if (isMesh(file)) {
      return ObjFile.read(file).wireframe();
    }
    Collection<LinePath> lines = TableReader.read(file).values();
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
    TableReader.read(file).values().forEach(line -> all.addAll(line.toArray(3), 3));
    return all;
  }

  private static boolean isMesh(FileHandle file) {
    return switch (InputFiles.extension(file)) {
      case "obj" -> true;
      case "csv", "tsv", "txt" -> false;
      default ->
          throw new InputException(
              file,
              "its extension is not known here; points come from .csv, .tsv, .txt or .obj files");
    };
  }
}

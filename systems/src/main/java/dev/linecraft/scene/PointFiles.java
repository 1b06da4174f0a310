package dev.linecraft.scene;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.format.InputException;
import dev.linecraft.format.ObjFile;
import dev.linecraft.format.RawPoints;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.scene.keys.PointSources;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import java.util.Collections;
import java.util.Map;

/** Tables, meshes and raw points, as scenes of their own or as the points of one entity. */
public final class PointFiles {

  private static final Color INK = Color.valueOf("d8e4f0");

  private PointFiles() {}

  /**
   * Reads raw points as one open line, with a camera that frames it.
   *
   * @param dimensions 2, 3 or {@link RawPoints#BY_SIZE}
   * @throws InputException if the file is missing or its size does not fit
   */
  public static Scene rawScene(FileHandle file, int dimensions) {
    return sceneOf(file, Collections.singletonMap("", PointSources.rawLine(file, dimensions)));
  }

  static Scene asScene(FileHandle file) {
    if (!PointSources.isMesh(file)) {
      return sceneOf(file, PointSources.lines(file));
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
}

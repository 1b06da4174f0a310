package dev.linecraft.editor;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.linecraft.format.ObjFile;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.placement.Layers;
import dev.linecraft.surface.SurfacePoint;
import dev.linecraft.surface.TriangleSurface;
import java.io.File;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The entities whose line is an OBJ file, as surfaces that points can be put on. */
final class SceneMeshes {
  /** The {@link Layers} whose meshes count. */
  int layers = Layers.ALL;

  private final Map<File, TriangleSurface> surfaces = new HashMap<>();
  private final Editor editor;

  /**
   * Where a ray meets a mesh, in the world: the place, the unit normal on the ray's side, and the
   * nearest vertex.
   */
  record Hit(Vector3 point, Vector3 normal, Vector3 vertex) {}

  SceneMeshes(Editor editor) {
    this.editor = editor;
  }

  static ObjectNode entity(String path) {
    ObjectNode entity = Document.JSON.createObjectNode();
    entity.putObject("line").put("file", path);
    entity.putObject("stroke").put("width", 0.75).put("color", "#4a5a6b").put("join", "none");
    return entity;
  }

  static boolean isMesh(JsonNode entity) {
    return entity.at("/line/file").asText().toLowerCase(Locale.ROOT).endsWith(".obj");
  }

  void add(File file) {
    editor.change(document -> document.add(entity(editor.relative(file)), "mesh"));
  }

  @Nullable Hit hit(Ray ray) {
    Hit nearest = null;
    for (int index = 0; index < editor.document().size(); index++) {
      JsonNode entity = editor.document().entity(index);
      Hit hit =
          isMesh(entity) && Layers.contains(layers, entity.at("/placement/layer").asInt())
              ? hit(ray, index, entity.at("/line/file").asText())
              : null;
      nearest =
          hit != null
                  && (nearest == null
                      || hit.point.dst2(ray.origin) < nearest.point.dst2(ray.origin))
              ? hit
              : nearest;
    }
    return nearest;
  }

  private @Nullable Hit hit(Ray ray, int index, String path) {
    File file = editor.base().toPath().resolveSibling(path.replace('\\', '/')).toFile();
    TriangleSurface surface =
        surfaces.computeIfAbsent(
            file, unused -> TriangleSurface.of(ObjFile.read(new FileHandle(file)).mesh()));
    Affine3 matrix = editor.live.matrix(index);
    Affine3 inverse = new Affine3();
    SurfacePoint found = new SurfacePoint();
    if (!inverse.setToInverse(matrix)
        || !surface.pick(
            new Ray(
                inverse.applyTo(ray.origin.cpy()), inverse.applyToDirection(ray.direction.cpy())),
            found)) {
      return null;
    }
    Vector3 point = matrix.applyTo(found.getPosition(new Vector3()));
    List<Vector3> corners =
        IntStream.range(0, 3)
            .mapToObj(
                k ->
                    matrix.applyTo(
                        surface.vertex(surface.corner(found.triangle(), k), new Vector3())))
            .toList();
    Vector3 normal =
        corners
            .get(1)
            .cpy()
            .sub(corners.get(0))
            .crs(corners.get(2).cpy().sub(corners.get(0)))
            .nor();
    return new Hit(
        point,
        normal.scl(normal.dot(ray.direction) > 0 ? -1 : 1),
        Collections.min(corners, Comparator.comparingDouble(point::dst2)));
  }
}

package dev.linecraft.editor;

import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.geometry.Space;
import org.jspecify.annotations.Nullable;

/** Turns the pointer into a place: on a plane or a mesh, lifted off it, and snapped. */
final class Placing {
  /** What new points are put on. The planes pass through the origin. */
  enum Target {
    XY(0, 0, 1),
    XZ(0, 1, 0),
    YZ(1, 0, 0),
    MESH(0, 0, 0);

    private final float x;
    private final float y;
    private final float z;

    Target(float x, float y, float z) {
      this.x = x;
      this.y = y;
      this.z = z;
    }

    Vector3 normal() {
      return new Vector3(x, y, z);
    }
  }

  final SceneMeshes meshes;
  Target target = Target.XY;

  /** How far off the plane or the mesh new points are, in world units. */
  float offset;

  /** The least distance between the points of a drag, in pixels. */
  float spacing = 12;

  float grid = 10;
  boolean snaps;

  private final Editor editor;

  Placing(Editor editor) {
    this.editor = editor;
    meshes = new SceneMeshes(editor);
  }

  /** Where a new point goes for a place in the view; null if that misses the target. */
  @Nullable Vector3 placeAt(float x, float y) {
    if (target != Target.MESH) {
      return onPlane(x, y, target.normal().scl(offset), target.normal());
    }
    SceneMeshes.Hit hit = meshes.hit(editor.live.rayAt(x, y));
    return hit == null ? null : hit.point().mulAdd(hit.normal(), offset);
  }

  /** Where a point of some space goes when it is dragged to a place in the view. */
  @Nullable Vector3 dragTo(float x, float y, Vector3 from, Space space) {
    Viewport view = editor.live.viewport;
    if (space != Space.WORLD) {
      return space == Space.SCREEN
          ? snapped(new Vector3(x, y, from.z), Vector3.Z)
          : new Vector3(x / view.getScreenWidth(), y / view.getScreenHeight(), from.z);
    }
    Vector3 onMesh = target == Target.MESH ? placeAt(x, y) : null;
    Vector3 facing = view.getCamera().direction;
    // A plane that is seen edge on would fling the point far away.
    return onMesh != null
        ? onMesh
        : onPlane(
            x, y, from, Math.abs(target.normal().dot(facing)) < 0.1f ? facing : target.normal());
  }

  private @Nullable Vector3 onPlane(float x, float y, Vector3 through, Vector3 normal) {
    Ray ray = editor.live.rayAt(x, y);
    float distance = through.cpy().sub(ray.origin).dot(normal) / ray.direction.dot(normal);
    if (!Float.isFinite(distance)
        || (distance < 0 && editor.live.viewport.getCamera() instanceof PerspectiveCamera)) {
      return null;
    }
    Vector3 place = snapped(ray.getEndPoint(new Vector3(), distance), normal);
    return place.set(
        Math.abs(normal.x) == 1 ? through.x : place.x,
        Math.abs(normal.y) == 1 ? through.y : place.y,
        Math.abs(normal.z) == 1 ? through.z : place.z);
  }

  private Vector3 snapped(Vector3 place, Vector3 normal) {
    return snaps
        ? place.set(snap(place.x, normal.x), snap(place.y, normal.y), snap(place.z, normal.z))
        : place;
  }

  private float snap(float value, float normal) {
    return Math.abs(normal) == 1 ? value : (float) Math.rint(value / grid) * grid;
  }
}

package dev.linecraft.selection;

import static java.util.Objects.requireNonNull;

import com.artemis.Component;
import com.artemis.World;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.component.Line;
import dev.linecraft.component.Points;
import dev.linecraft.component.Selectable;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.spatial.Sight;
import dev.linecraft.picking.Hit;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a press has hold of, and the plane in which that follows the pointer. */
final class Grip {
  final Pick pick = new Pick();
  private final World world;
  private final SelectionSystem selection;
  private final Sight sight = new Sight();
  private final double[][] clip = new double[4][4];
  private final Vector3 normal = new Vector3();

  /** Where the pointer first met the plane. */
  private final Vector3 grabbed = new Vector3();

  /** Where the point, or the entity's origin, was. */
  private final Vector3 origin = new Vector3();

  private final Vector3 place = new Vector3();
  private final Vector3 across = new Vector3();
  private final Vector3 upward = new Vector3();
  private final Vector3 scratch = new Vector3();
  private Space space = Space.WORLD;

  Grip(World world, SelectionSystem selection) {
    this.world = world;
    this.selection = selection;
  }

  /**
   * Starts to drag what was picked at a position. Returns null if that cannot be dragged.
   *
   * @param plane the normal of the plane to move in, or zero to face the camera
   */
  @Nullable Drag take(Vector2 press, float pointRadius, Vector3 plane) {
    Selectable selectable = get(pick.entity, Selectable.class);
    EditablePoints<?> source =
        pick.part == Hit.Part.DOT ? get(pick.entity, Points.class) : get(pick.entity, Line.class);
    if (selectable == null || source == null || selectable.drag == Selectable.DragMode.NONE) {
      return null;
    }
    space = source.space();
    Transform transform = get(pick.entity, Transform.class);
    int point =
        selectable.drag == Selectable.DragMode.ENTITY
            ? -1
            : pointNear(source, transform, press, pointRadius);
    if (point < 0 && selectable.drag == Selectable.DragMode.POINTS) {
      return null;
    }
    placeOf(transform, point < 0 ? origin.setZero() : source.point(point, origin));
    grabbed.set(point < 0 ? pick.point : origin);
    float[] m = selection.picker().lensOf(pick).view.projection(space).matrix();
    normal.set(m[2], m[6], m[10]);
    normal
        .set(space == Space.WORLD && !plane.isZero() ? plane : normal.isZero() ? Vector3.Z : normal)
        .nor();
    if (!findUnder(press)) {
      return null;
    }
    grabbed.set(place);
    Drag drag = new Drag(pick.entity, point);
    if (point < 0) {
      addSelection(drag);
    } else {
      drag.add(source.points(), transform);
    }
    return drag;
  }

  /** Moves a drag to a position. Returns false if the plane is not there, as above its horizon. */
  boolean follow(Drag drag, Vector2 pointer, Snapping snapping) {
    if (!findUnder(pointer)) {
      return false;
    }
    snapping.snap(drag, place.sub(grabbed).add(origin));
    Require.finite("the snapped position", place.x, place.y, place.z);
    drag.moveBy(place.sub(origin));
    return true;
  }

  private int pointNear(
      EditablePoints<?> source, @Nullable Transform transform, Vector2 press, float radius) {
    if (!(source instanceof Line line)) {
      return pick.segment < source.pointCount() ? pick.segment : -1;
    }
    Lens lens = selection.picker().lensOf(pick);
    int nearest = -1;
    float least = radius;
    for (int point = 0; point < line.pointCount(); point++) {
      boolean isSeen =
          lens.view.projection(space).project(placeOf(transform, line.point(point, scratch))) > 0;
      float distance = press.dst(scratch.x + lens.left, scratch.y + lens.bottom);
      if (isSeen && distance <= least && point >= line.drawStart() && point <= line.drawEnd()) {
        nearest = point;
        least = distance;
      }
    }
    return nearest;
  }

  private void addSelection(Drag drag) {
    IntArray selected = selection.selected(new IntArray());
    Set<Transform> moved = Collections.newSetFromMap(new IdentityHashMap<>());
    IntArray movable = new IntArray();
    for (int i = 0; i < selected.size; i++) {
      int entity = selected.get(i);
      if (isMovable(entity)) {
        movable.add(entity);
        moved.add(world.getMapper(Transform.class).create(entity));
        selection.refresh(entity);
      }
    }
    for (int i = 0; i < movable.size; i++) {
      Transform transform = requireNonNull(get(movable.get(i), Transform.class));
      Transform above = transform.parent();
      while (above != null && !moved.contains(above)) {
        above = above.parent();
      }
      if (above == null) {
        drag.add(movable.get(i), transform);
      }
    }
  }

  private boolean isMovable(int entity) {
    Selectable selectable = get(entity, Selectable.class);
    Line line = get(entity, Line.class);
    Points dots = get(entity, Points.class);
    return selectable != null
        && (selectable.drag == Selectable.DragMode.ENTITY
            || selectable.drag == Selectable.DragMode.BOTH)
        && ((line != null && line.space() == space) || (dots != null && dots.space() == space));
  }

  /**
   * Leaves the point of the plane that is under a position in {@link #place}, by meeting the planes
   * of its column and its row.
   */
  private boolean findUnder(Vector2 position) {
    Lens lens = selection.picker().lensOf(pick);
    double x = position.x - lens.left;
    double y = position.y - lens.bottom;
    sight.set(lens.view, space).project(grabbed.x, grabbed.y, grabbed.z, 1, clip[3]);
    for (int axis = 0; axis < 3; axis++) {
      sight.project(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0, 0, clip[axis]);
    }
    across.set(miss(0, 0, x), miss(1, 0, x), miss(2, 0, x));
    upward.set(miss(0, 1, y), miss(1, 1, y), miss(2, 1, y));
    float volume = across.dot(scratch.set(upward).crs(normal));
    place
        .set(scratch)
        .scl(-miss(3, 0, x) / volume)
        .mulAdd(scratch.set(normal).crs(across), -miss(3, 1, y) / volume);
    double w = clip[3][3] + place.x * clip[0][3] + place.y * clip[1][3] + place.z * clip[2][3];
    return Float.isFinite(place.add(grabbed).len2()) && w > 0;
  }

  private float miss(int vector, int coordinate, double pixel) {
    return (float) (clip[vector][coordinate] - pixel * clip[vector][3]);
  }

  private static Vector3 placeOf(@Nullable Transform transform, Vector3 point) {
    return transform == null ? point : transform.worldMatrix().applyTo(point);
  }

  private <C extends Component> @Nullable C get(int entity, Class<C> type) {
    return world.getMapper(type).get(entity);
  }
}

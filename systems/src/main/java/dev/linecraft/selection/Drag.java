package dev.linecraft.selection;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.PointList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One drag of some entities, or of one point. It holds their components and not their ids, so
 * undoing it never moves an entity that was made later.
 */
public final class Drag {
  private final int entity;
  private final int point;
  private final IntArray entities = new IntArray();
  private final Array<Handle> handles = new Array<>();
  private final Vector3 offset = new Vector3();
  private final Vector3 scratch = new Vector3();
  private final Affine3 inverse = new Affine3();

  /** A transform's position or a point, with the transform above it. */
  private record Handle(
      @Nullable Transform above,
      Vector3 before,
      Vector3 placedBefore,
      Vector3 after,
      Consumer<Vector3> setter) {}

  Drag(int entity, int point) {
    this.entity = entity;
    this.point = point;
  }

  /** The entity that was grabbed. */
  public int entity() {
    return entity;
  }

  /** The index of the point that is dragged, or -1 if whole entities are. */
  public int point() {
    return point;
  }

  /** The entities that are moved. Those that only go along with a parent are left out. */
  public int[] entities() {
    return entities.toArray();
  }

  /**
   * Writes how far things have moved in their space, after snapping, to {@code out} and returns
   * that.
   */
  public Vector3 getOffset(Vector3 out) {
    return out.set(offset);
  }

  /** Puts everything back exactly where it was before the drag. */
  public void undo() {
    for (int i = 0; i < handles.size; i++) {
      handles.get(i).setter.accept(handles.get(i).before);
    }
  }

  /** Puts everything where the drag left it. */
  public void redo() {
    for (int i = 0; i < handles.size; i++) {
      handles.get(i).setter.accept(handles.get(i).after);
    }
  }

  void add(int moved, Transform transform) {
    add(moved, transform.parent(), transform.getPosition(new Vector3()), transform::position);
  }

  void add(PointList points, @Nullable Transform transform) {
    add(
        entity,
        transform,
        points.point(point, new Vector3()),
        to -> {
          if (point < points.pointCount()) {
            points.set(point, to.x, to.y, to.z);
          }
        });
  }

  void moveBy(Vector3 newOffset) {
    offset.set(newOffset);
    for (int i = 0; i < handles.size; i++) {
      Handle handle = handles.get(i);
      scratch.set(handle.placedBefore).add(offset);
      // Under a transform that flattens it, no position would follow the pointer.
      if (handle.above == null || inverse.setToInverse(handle.above.worldMatrix())) {
        handle.after.set(handle.above == null ? scratch : inverse.applyTo(scratch));
      }
    }
    redo();
  }

  private void add(
      int moved, @Nullable Transform above, Vector3 position, Consumer<Vector3> setter) {
    entities.add(moved);
    handles.add(
        new Handle(
            above,
            position,
            above == null ? position : above.worldMatrix().applyTo(position.cpy()),
            position.cpy(),
            setter));
  }
}

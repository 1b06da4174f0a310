package dev.linecraft.editor;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Space;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** A drag of the selection: points are moved, and whole entities get another position. */
final class Move {
  private final Editor editor;
  private final Placing placing;
  private final Map<Integer, LinePath> shapes = new HashMap<>();
  private final Map<Integer, Vector3> positions = new HashMap<>();
  private final Edits edits;
  private final Space space;

  /**
   * The point that leads the drag, which is the one that snaps, and where it is on screen from the
   * pointer.
   */
  private final Vector3 anchor;

  private final Vector3 grip;

  Move(Editor editor, Placing placing, Edits edits, int grabbed, int point, float x, float y) {
    this.editor = editor;
    this.placing = placing;
    this.edits = edits;
    LiveScene live = editor.live;
    space = live.points(grabbed).space();
    anchor =
        live.points(grabbed).pointCount() == 0
            ? live.matrix(grabbed).getTranslation(new Vector3())
            : live.toWorld(grabbed, Math.max(0, point), new Vector3());
    grip = anchor.cpy();
    if (live.projection(space).project(grip) > 0) {
      grip.sub(x, y, 0);
    } else {
      grip.setZero();
    }
    editor.selection.forEach(
        (index, points) -> {
          Transform transform = live.lines.transform(live.entity(index));
          if (live.points(index).space() != space || isCarried(transform)) {
            return;
          }
          if (points.isEmpty()) {
            positions.put(index, transform.getWorldPosition(new Vector3()));
          } else {
            shapes.put(index, edits.shapeOf(index));
          }
        });
  }

  void to(float x, float y) {
    Vector3 target = placing.dragTo(x + grip.x, y + grip.y, anchor, space);
    if (target == null) {
      return;
    }
    LiveScene live = editor.live;
    shapes.forEach(
        (index, shape) ->
            editor.selection.getOrDefault(index, new BitSet()).stream()
                .forEach(
                    point -> {
                      Vector3 place =
                          live.toLocal(
                              index,
                              live.matrix(index)
                                  .applyTo(shape.point(point, new Vector3()))
                                  .sub(anchor)
                                  .add(target));
                      live.points(index).set(point, place.x, place.y, place.z);
                    }));
    positions.forEach(
        (index, position) -> {
          Transform transform = live.lines.transform(live.entity(index));
          Vector3 place = target.cpy().sub(anchor).add(position);
          Affine3 toParent = new Affine3();
          transform.position(
              transform.parent() != null
                      && toParent.setToInverse(transform.parent().getWorldMatrix(new Affine3()))
                  ? toParent.applyTo(place)
                  : place);
        });
  }

  void commit() {
    editor.change(
        document -> {
          shapes.forEach(
              (index, shape) -> PointKeys.write(document.edit(index), shape, edits.shapeOf(index)));
          for (int index : positions.keySet()) {
            Transform transform = editor.live.lines.transform(editor.live.entity(index));
            com.fasterxml.jackson.databind.node.ObjectNode key =
                document.edit(index).withObjectProperty("transform");
            Vector3 place = transform.getPosition(new Vector3());
            if (key.has("matrix")) {
              for (int row = 0; row < 3; row++) {
                key.withArray("/matrix/" + row)
                    .set(3, row == 0 ? place.x : row == 1 ? place.y : place.z);
              }
            } else {
              key.set("position", Document.vector(place.x, place.y, place.z));
            }
          }
        });
  }

  /** Whether a transform moves with a selected one above it. */
  private boolean isCarried(Transform transform) {
    for (Transform above = transform.parent(); above != null; above = above.parent()) {
      for (Map.Entry<Integer, BitSet> selected : editor.selection.entrySet()) {
        if (selected.getValue().isEmpty()
            && editor.live.lines.transform(editor.live.entity(selected.getKey())) == above) {
          return true;
        }
      }
    }
    return false;
  }
}

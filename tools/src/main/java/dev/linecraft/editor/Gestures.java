package dev.linecraft.editor;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.Space;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What presses and drags do, in pixels from the view's bottom left. A drag shows in the world, and
 * is one step once it ends.
 */
final class Gestures {
  /** What the pointer does. */
  enum Tool {
    SELECT,
    DRAW,
    CONNECT
  }

  /** A key that is held during a press. */
  enum Modifier {
    NONE,
    ADD,
    DELETE
  }

  private static final float REACH = 8;
  private static final float LEAST_DRAG = 3;

  Tool tool = Tool.DRAW;

  /** The box that is being dragged out, if any. */
  @Nullable Rectangle box;

  /**
   * The points of the drag that is drawing, or the vertex that the next one is connected to, in the
   * world.
   */
  final LinePath pending = new LinePath();

  private final Editor editor;
  private final Placing placing;
  private final Edits edits;
  private final Vector2 start = new Vector2();
  private final Vector2 lastAdded = new Vector2();
  private @Nullable Move move;
  private boolean isDrawing;
  private boolean isDragging;

  Gestures(Editor editor, Placing placing, Edits edits) {
    this.editor = editor;
    this.placing = placing;
    this.edits = edits;
  }

  void press(float x, float y, Modifier modifier) {
    start.set(x, y);
    isDragging = false;
    if (editor.isPlaying()) {
      return;
    }
    if (modifier == Modifier.DELETE) {
      int[] found = pointAt(x, y);
      if (found[1] >= 0) {
        editor.select(found[0]);
        requireNonNull(editor.selection.get(found[0])).set(found[1]);
        edits.delete();
      }
    } else if (tool == Tool.SELECT) {
      select(x, y, modifier == Modifier.ADD);
    } else if (tool == Tool.DRAW) {
      isDrawing = true;
      pending.clear();
      draw(x, y);
    } else {
      connect(x, y);
    }
  }

  void drag(float x, float y) {
    isDragging |= start.dst(x, y) >= LEAST_DRAG;
    if (isDrawing && lastAdded.dst(x, y) >= placing.spacing) {
      draw(x, y);
    } else if (box != null) {
      box.set(
          Math.min(x, start.x), Math.min(y, start.y), Math.abs(x - start.x), Math.abs(y - start.y));
    } else if (move != null && isDragging) {
      move.to(x, y);
    }
  }

  void release(float x, float y) {
    drag(x, y);
    if (isDrawing && pending.pointCount() > 0) {
      append(pending, LineType.CONTINUOUS);
      pending.clear();
    } else if (box != null) {
      selectWithin(box);
    } else if (move != null && isDragging) {
      move.commit();
    }
    isDrawing = false;
    box = null;
    move = null;
  }

  /** Ends the line that is being drawn or connected, and drops a drag that is under way. */
  void finish() {
    if (move != null) {
      editor.stop();
    }
    isDrawing = false;
    box = null;
    move = null;
    pending.clear();
    editor.selection.clear();
  }

  private void draw(float x, float y) {
    Vector3 place = placing.placeAt(x, y);
    if (place == null) {
      editor.message =
          "There is no "
              + (placing.target == Placing.Target.MESH ? "mesh" : "plane")
              + " under the pointer";
    } else if (pending.pointCount() == 0
        || !place.equals(pending.point(pending.pointCount() - 1, new Vector3()))) {
      pending.add(place);
      lastAdded.set(x, y);
    }
  }

  private void connect(float x, float y) {
    SceneMeshes.Hit hit = placing.meshes.hit(editor.live.rayAt(x, y));
    int[] near = pointAt(x, y);
    // A vertex on the outline can be clicked from just outside it.
    Vector3 vertex =
        hit != null
            ? hit.vertex()
            : near[1] >= 0 ? editor.live.toWorld(near[0], near[1], new Vector3()) : null;
    if (vertex == null) {
      editor.message = "Click a vertex of a mesh";
      return;
    }
    if (pending.add(vertex).length() > 0) {
      append(pending, LineType.DISCRETE);
    }
    pending.clear().add(vertex);
  }

  /**
   * Adds points to the selected line if it is of their type, and otherwise makes a line of them.
   */
  private void append(LinePath points, LineType type) {
    editor.change(
        document -> {
          int index = editor.selection.size() == 1 ? editor.selection.firstKey() : -1;
          LinePath line =
              index < 0 || SceneMeshes.isMesh(document.entity(index))
                  ? null
                  : editor.live.line(index);
          if (line == null || line.type() != type || line.space() != Space.WORLD) {
            ObjectNode model = Document.JSON.createObjectNode();
            model.putObject("line");
            model
                .putObject("stroke")
                .put("width", 3)
                .put("color", "#ff9f43")
                .put("join", "round")
                .put("cap", "round");
            index = document.add(model, "line");
            PointKeys.write(document.edit(index), points, points.copy().type(type));
          } else {
            LinePath longer = line.copy();
            for (int i = 0; i < points.pointCount(); i++) {
              longer.add(editor.live.toLocal(index, points.point(i, new Vector3())));
            }
            PointKeys.write(document.edit(index), line, longer);
          }
          editor.select(index);
        });
  }

  private void select(float x, float y, boolean adds) {
    int[] found = pointAt(x, y);
    int index = found[0];
    int point = index < 0 || SceneMeshes.isMesh(editor.document().entity(index)) ? -1 : found[1];
    BitSet points = editor.selection.get(index);
    if (!adds && (points == null || (point >= 0 && !points.get(point)))) {
      editor.selection.clear();
    }
    if (index < 0) {
      box = new Rectangle(x, y, 0, 0);
      return;
    }
    points = editor.selection.computeIfAbsent(index, unused -> new BitSet());
    if (point < 0) {
      points.clear();
    } else {
      points.set(point, !adds || !points.get(point));
    }
    move = new Move(editor, placing, edits, index, point, x, y);
  }

  private void selectWithin(Rectangle area) {
    for (int index = 0; index < editor.live.size(); index++) {
      BitSet inside = new BitSet();
      editor.live.forEachOnScreen(
          index, (place, point) -> inside.set(point, area.contains(place.x, place.y)));
      boolean isWhole =
          !inside.isEmpty() && inside.cardinality() == editor.live.points(index).pointCount();
      if (isWhole) {
        editor.selection.put(index, new BitSet());
      } else if (!inside.isEmpty() && !SceneMeshes.isMesh(editor.document().entity(index))) {
        editor.selection.computeIfAbsent(index, unused -> new BitSet()).or(inside);
      }
    }
  }

  /**
   * The entity and the point near a place, each -1 if there is none. The selected entities' points
   * come first.
   */
  private int[] pointAt(float x, float y) {
    int[] found = {editor.live.indexAt(x, y), -1};
    float[] nearest = {REACH};
    for (int index :
        IntStream.concat(
                editor.selection.keySet().stream().mapToInt(Integer::intValue),
                IntStream.of(found[0]))
            .filter(each -> each >= 0)
            .toArray()) {
      editor.live.forEachOnScreen(
          index,
          (place, point) -> {
            float distance = Vector2.dst(x, y, place.x, place.y);
            if (distance < nearest[0]) {
              nearest[0] = distance;
              found[0] = index;
              found[1] = point;
            }
          });
    }
    return found;
  }
}

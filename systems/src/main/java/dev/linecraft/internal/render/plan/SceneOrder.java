package dev.linecraft.internal.render.plan;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Sort;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.internal.render.geometry.Framing;
import dev.linecraft.internal.render.geometry.Overlaps;
import dev.linecraft.internal.render.model.FillItem;
import dev.linecraft.internal.render.model.Item;
import dev.linecraft.internal.render.model.LineItem;
import java.util.BitSet;

/**
 * Orders what is in the scene so that nothing is painted over by something farther away. Only solid
 * pixels write their depth, so a soft edge or a translucent line must come after what lies behind
 * it. Opaque fills go first, then opaque lines, and then the rest from far to near. An overlay
 * still comes after everything that it came after. It is passed only where it waits for something
 * translucent.
 */
final class SceneOrder {
  private static final float FLATNESS = 1e-4f;

  /** How many translucent things before one are tried for lying in its plane. */
  private static final int LOOK_BACK = 16;

  private final Bounds box = new Bounds();
  private final Array<Entry> pool = new Array<>();
  private final Array<Entry> fills = new Array<>();
  private final Array<Entry> lines = new Array<>();
  private final Array<Entry> translucent = new Array<>();
  private final Array<Item> arranged = new Array<>();
  private final BitSet placed = new BitSet();
  private final Sort sorter = new Sort();
  private final Color color = new Color();
  private final Vector3 normal = new Vector3();
  private final Vector3 point = new Vector3();
  private final Vector3 otherNormal = new Vector3();
  private final Vector3 otherPoint = new Vector3();
  private int waiting;

  private static final class Entry {
    int index;
    float depth;

    Entry set(int newIndex, float newDepth) {
      index = newIndex;
      depth = newDepth;
      return this;
    }

    static int compare(Entry a, Entry b) {
      return Float.compare(b.depth, a.depth);
    }
  }

  /** Orders items that are in their drawing order. The result is valid until the next call. */
  Array<Item> arrange(Array<Item> items, Framing framing) {
    arranged.clear();
    if (lieInOnePlane(items)) {
      return items;
    }
    placed.clear();
    waiting = 0;
    addOverlays(items);
    classify(items, framing);
    sorter.sort(translucent, Entry::compare);
    add(fills, items);
    add(lines, items);
    add(translucent, items);
    return arranged;
  }

  private void classify(Array<Item> items, Framing framing) {
    for (int i = 0, used = 0; i < items.size; i++) {
      Item item = items.get(i);
      if (!item.isInScene()) {
        if (translucent.isEmpty()) {
          add(fills, items);
          add(lines, items);
        }
        continue;
      }
      if (used == pool.size) {
        pool.add(new Entry());
      }
      Entry entry = pool.get(used++);
      // A line stays over its own fill.
      if (translucent.notEmpty() && items.get(translucent.peek().index).points == item.points) {
        translucent.add(entry.set(i, translucent.peek().depth));
      } else if (isTranslucent(item)) {
        translucent.add(entry.set(i, depthOf(item, items, framing)));
      } else {
        (item instanceof FillItem ? fills : lines).add(entry.set(i, 0));
      }
    }
  }

  /** That of its centre. Things that overlap in one plane keep their order, so it may be less. */
  private float depthOf(Item item, Array<Item> items, Framing framing) {
    box.clear().include(item.worldBounds()).center(point);
    float depth = framing.projectionOf(item).project(point) > 0 ? point.z : -1;
    for (int i = Math.max(0, translucent.size - LOOK_BACK); i < translucent.size; i++) {
      Entry earlier = translucent.get(i);
      Item other = items.get(earlier.index);
      if (earlier.depth < depth && touches(other.worldBounds()) && arePlanar(other, item)) {
        depth = earlier.depth;
      }
    }
    return depth;
  }

  private boolean touches(Bounds other) {
    float slack = FLATNESS * box.diagonal();
    return Math.max(other.minX - box.maxX, box.minX - other.maxX) <= slack
        && Math.max(other.minY - box.maxY, box.minY - other.maxY) <= slack
        && Math.max(other.minZ - box.maxZ, box.minZ - other.maxZ) <= slack;
  }

  private void add(Array<Entry> entries, Array<Item> given) {
    for (int i = 0; i < entries.size; i++) {
      arranged.add(given.get(entries.get(i).index));
      placed.set(entries.get(i).index);
      addOverlays(given);
    }
    entries.clear();
  }

  /** Adds the overlays before which everything has been added. */
  private void addOverlays(Array<Item> given) {
    for (; waiting < given.size; waiting++) {
      if (!given.get(waiting).isInScene()) {
        arranged.add(given.get(waiting));
      } else if (!placed.get(waiting)) {
        return;
      }
    }
  }

  private boolean isTranslucent(Item item) {
    return item instanceof FillItem fill
        ? !fill.isOpaque()
        : Overlaps.isTranslucent((LineItem) item, color);
  }

  /** Whether all that is in the scene does, as in a 2D game. Nothing is then behind anything. */
  private boolean lieInOnePlane(Array<Item> items) {
    Item first = null;
    for (int i = 0; i < items.size; i++) {
      Item item = items.get(i);
      if (item.isInScene() && first != null && !arePlanar(first, item)) {
        return false;
      }
      first = first == null && item.isInScene() ? item : first;
    }
    return true;
  }

  private boolean arePlanar(Item one, Item other) {
    if (!planeOf(one, point, normal) || !planeOf(other, otherPoint, otherNormal)) {
      return false;
    }
    otherPoint.sub(point);
    return otherNormal.crs(normal).len() <= FLATNESS
        && Math.abs(otherPoint.dot(normal)) <= FLATNESS * otherPoint.len();
  }

  /** Returns whether the item's points have one x, one y or one z. */
  private static boolean planeOf(Item item, Vector3 point, Vector3 normal) {
    Bounds own = item.ownBounds();
    int axis = own.minZ == own.maxZ ? 2 : own.minY == own.maxY ? 1 : own.minX == own.maxX ? 0 : -1;
    Affine3 matrix = item.matrix();
    matrix.applyTo(own.center(point));
    float[] m = matrix.val;
    int u = (axis + 1) % 3;
    int v = (axis + 2) % 3;
    normal.set(m[u], m[4 + u], m[8 + u]).crs(m[v], m[4 + v], m[8 + v]).nor();
    return axis >= 0;
  }
}

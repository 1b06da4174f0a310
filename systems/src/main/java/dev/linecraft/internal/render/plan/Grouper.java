package dev.linecraft.internal.render.plan;

import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.internal.render.geometry.Feature;
import dev.linecraft.internal.render.geometry.Framing;
import dev.linecraft.internal.render.geometry.Place;
import dev.linecraft.internal.render.geometry.Shape;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sorts draws into groups that can share GL's state: one texture and shader, one mask, one way of
 * meeting the depth buffer. A draw goes back to an earlier group if it overlaps nothing on the way.
 */
final class Grouper {
  /** How many groups a draw may go back past. */
  private static final int REACH = 16;

  /** Draws share a group only if they agree on these. */
  private static final int STATE = Feature.IN_SCENE | Feature.BIASED;

  /**
   * In the atlas these too, for their blending, or since there it costs nothing to sort by them.
   */
  private static final int ATLAS_STATE = STATE | Feature.SUMMED | Feature.NAMED | Feature.SEGMENTS;

  private static final int MATERIAL = Feature.TEXTURED | Feature.SHADED;

  /** The draws in their new order, and where each group ends. */
  final DrawList sorted = new DrawList();

  final IntArray ends = new IntArray();

  private final Footprint footprint;
  private final Group[] recent = new Group[REACH];

  /** Each draw's next in its group, or -1, and the first of each group. */
  private final IntArray next = new IntArray();

  private final IntArray firsts = new IntArray();

  private static final class Group {
    final Occupancy cells = new Occupancy();
    private int needs;
    private @Nullable Shape material;
    private @Nullable Cutout cutout;
    private int last;

    boolean accepts(DrawList draws, int index, int state) {
      int other = draws.needs[index];
      Shape shape = draws.blocks[index].shape();
      return ((needs ^ other) & state) == 0
          && ((needs & other & Feature.STROKES) == 0 || ((needs ^ other) & Feature.FLAT) == 0)
          && (cutout == null || draws.cutouts[index] == null || cutout == draws.cutouts[index])
          && (material == null
              || (other & MATERIAL) == 0
              || (material.texture() == shape.texture() && material.shader() == shape.shader()));
    }

    void clear() {
      cells.clear();
      needs = 0;
      material = null;
      cutout = null;
      last = -1;
    }

    /** Returns the draw that was last until now, or -1. */
    int add(DrawList draws, int index) {
      needs |= draws.needs[index];
      material = (draws.needs[index] & MATERIAL) == 0 ? material : draws.blocks[index].shape();
      cutout = draws.cutouts[index] == null ? cutout : draws.cutouts[index];
      int before = last;
      last = index;
      return before;
    }
  }

  Grouper(Footprint footprint) {
    this.footprint = footprint;
    Arrays.setAll(recent, unused -> new Group());
  }

  /** Whether some draws are one group as they stand, as most are. */
  static boolean isOneGroup(DrawList draws, int from, int to, boolean isInAtlas) {
    int any = 0;
    int all = -1;
    for (int i = from; i < to; i++) {
      any |= draws.needs[i];
      all &= draws.needs[i];
    }
    return (any & ~all & (isInAtlas ? ATLAS_STATE : STATE)) == 0
        && (any & (MATERIAL | Feature.MASKED | Feature.FLAT)) == 0;
  }

  /**
   * Sorts some draws.
   *
   * @param framing null for draws into the atlas, where no two shapes overlap
   */
  void sort(DrawList draws, int from, int to, @Nullable Framing framing) {
    Arrays.fill(next.setSize(to), from, to, -1);
    firsts.clear();
    for (int i = from; i < to; i++) {
      add(draws, i, framing);
    }
    sorted.clear();
    ends.clear();
    for (int group = 0; group < firsts.size; group++) {
      for (int i = firsts.get(group); i >= 0; i = next.get(i)) {
        sorted.add(draws, i);
      }
      ends.add(sorted.size);
    }
  }

  /** Lets go of the shapes that it has sorted. */
  void clear() {
    sorted.clear();
    for (Group group : recent) {
      group.clear();
    }
  }

  private void add(DrawList draws, int index, @Nullable Framing framing) {
    long columns = 0;
    int low = 0;
    int high = 0;
    if (framing != null) {
      Place box = footprint.round(draws.blocks[index].shape().item, framing).box;
      float width = (float) framing.visible.right / Occupancy.CELLS;
      float height = (float) framing.visible.top / Occupancy.CELLS;
      columns =
          Occupancy.columns(Occupancy.cellOf(box.left, width), Occupancy.cellOf(box.right, width));
      low = Occupancy.cellOf(box.bottom, height);
      high = Occupancy.cellOf(box.top, height);
    }
    Group home = null;
    for (int i = firsts.size - 1; home == null && i >= Math.max(0, firsts.size - REACH); i--) {
      Group group = recent[i % REACH];
      if (group.accepts(draws, index, framing == null ? ATLAS_STATE : STATE)) {
        home = group;
      } else if (group.cells.hasAny(columns, low, high)) {
        break;
      }
    }
    if (home == null) {
      home = recent[firsts.size % REACH];
      home.clear();
      firsts.add(index);
    }
    home.cells.take(columns, low, high);
    int before = home.add(draws, index);
    if (before >= 0) {
      next.set(before, index);
    }
  }
}

package dev.linecraft.render;

import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.tessellation.Records;
import dev.linecraft.internal.tessellation.Tessellator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One line's points cut into pieces, and which of them an edit has touched. */
final class Pieces {
  /**
   * A long line's pieces are bounded in groups of this many, so that an edit or a view skips most
   * of them.
   */
  static final int GROUP = 64;

  private static final Piece[] NONE = {};
  private static final Bounds[] NO_GROUPS = {};

  Piece[] items = NONE;
  int size;

  /** Round each group of pieces, where there is more than one group. */
  Bounds[] groups = NO_GROUPS;

  /** The number of segments or dots. */
  int segments;

  private final PointList points;
  private final @Nullable LinePath path;
  private boolean edited = true;
  private boolean anyReachesFar;

  /** No piece outside this range has been edited. */
  private int firstEdited;

  private int lastEdited = Integer.MAX_VALUE;

  /** Cuts up a path, or its points as dots if there is no path. */
  Pieces(PointList points, @Nullable LinePath path) {
    this.points = points;
    this.path = path;
  }

  /** Notes an edit of some points. A point shapes the corners of two segments on each side. */
  void touch(int from, int to) {
    int perSegment = isDiscrete() ? 2 : 1;
    int first = from / perSegment - 2;
    int last = to / perSegment + 1;
    int end = Math.min(size - 1, last / Piece.SEGMENTS);
    for (int i = Math.max(0, first) / Piece.SEGMENTS; i <= end; i++) {
      items[i].edited = true;
    }
    firstEdited = Math.min(firstEdited, Math.max(0, first) / Piece.SEGMENTS);
    lastEdited = Math.max(lastEdited, last / Piece.SEGMENTS);
    if (size > 1 && path != null && path.isClosed() && (first < 0 || last >= segments)) {
      items[0].edited = true;
      items[size - 1].edited = true;
      items[size - 2].edited = true;
      firstEdited = 0;
      lastEdited = Integer.MAX_VALUE;
    }
    edited = true;
  }

  /**
   * Notes new colours or widths of some segments. Their neighbours blend into them, and read them.
   */
  void restyle(int from, int to) {
    int end = Math.min(size - 1, to / Piece.SEGMENTS + 1);
    for (int i = Math.max(0, from / Piece.SEGMENTS - 1); i <= end; i++) {
      items[i].isDetailed = false;
    }
    if (size > 0 && path != null && path.isClosed()) {
      items[0].isDetailed = false;
      items[size - 1].isDetailed = false;
    }
  }

  boolean isEdited() {
    return edited;
  }

  /**
   * Finds room for the vertices of what was edited, and writes the bounds of all to {@code bounds},
   * which it returns. Tessellates nothing.
   */
  Bounds update(VertexStore store, Bounds bounds) {
    segments = path == null ? points.pointCount() : path.segmentCount();
    boolean isLonePoint = points.pointCount() == 1 && !isDiscrete();
    int oldSize = size;
    resize(isLonePoint ? 1 : (segments + Piece.SEGMENTS - 1) / Piece.SEGMENTS, store);
    int groupCount = (size + GROUP - 1) / GROUP;
    boolean all = anyReachesFar || oldSize <= GROUP || size <= GROUP;
    if (groupCount > 1 && groupCount > groups.length) {
      Bounds[] known = groups;
      groups = new Bounds[2 * groupCount];
      Arrays.setAll(groups, group -> group < known.length ? known[group] : new Bounds());
    }
    bounds.clear();
    for (int group = 0; group < groupCount; group++) {
      int end = (group + 1) * GROUP;
      boolean isStale =
          all || end >= Math.min(oldSize, size) || (end > firstEdited && end - GROUP <= lastEdited);
      if (isStale) {
        update(
            end - GROUP,
            Math.min(end, size),
            groupCount == 1 ? bounds : groups[group].clear(),
            store);
      }
      if (groupCount > 1) {
        bounds.include(groups[group]);
      }
    }
    edited = false;
    anyReachesFar = false;
    firstEdited = Integer.MAX_VALUE;
    lastEdited = -1;
    return bounds;
  }

  void tessellate(Piece piece, Records out) {
    if (path == null) {
      Tessellator.dots(points, piece.from, piece.from + piece.segments, out);
    } else {
      Tessellator.segments(path, piece.from, piece.from + piece.segments, out);
    }
    anyReachesFar |= out.reachesFar;
  }

  void resize(int count, VertexStore store) {
    if (count > items.length) {
      items = Arrays.copyOf(items, Math.max(count, 2 * size));
    }
    for (; size < count; size++) {
      items[size] = new Piece(size * Piece.SEGMENTS, new Bounds());
    }
    while (size > count) {
      store.free(items[--size]);
    }
  }

  private void update(int from, int to, Bounds box, VertexStore store) {
    for (int i = from; i < to; i++) {
      Piece piece = items[i];
      int count = Math.min(Piece.SEGMENTS, segments - i * Piece.SEGMENTS);
      if (piece.edited || piece.segments != count || (anyReachesFar && piece.reachesFar)) {
        measure(piece, count);
        store.reserve(
            piece,
            Tessellator.capacity(count, isDiscrete() ? LineType.DISCRETE : LineType.CONTINUOUS));
      }
      box.include(piece.bounds);
    }
  }

  private void measure(Piece piece, int count) {
    int from = piece.from;
    piece.edited = false;
    piece.tessellated = false;
    piece.segments = count;
    piece.bounds.clear();
    if (path == null || count == 0) {
      piece.bounds.include(points, from, from + Math.max(1, count));
    } else {
      int last = path.endOf(from + count - 1);
      piece.bounds.include(points, path.startOf(from), last == 0 ? points.pointCount() : last + 1);
      if (last == 0) {
        piece.bounds.include(points, 0, 1);
      }
    }
  }

  private boolean isDiscrete() {
    return path != null && path.type() == LineType.DISCRETE;
  }
}

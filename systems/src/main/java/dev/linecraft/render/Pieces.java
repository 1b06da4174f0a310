package dev.linecraft.render;

import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.tessellation.Records;
import dev.linecraft.tessellation.Tessellator;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One line's points cut into pieces, and which of them an edit has touched. */
final class Pieces {
  private static final Piece[] NONE = {};

  Piece[] items = NONE;
  int size;

  /** Round all pieces, in the line's own coordinates. */
  final Bounds bounds = new Bounds();

  /** The number of segments or dots. */
  int segments;

  private final PointList points;
  private final @Nullable LinePath path;
  private boolean edited = true;
  private boolean anyReachesFar;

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
    if (size > 1 && path != null && path.isClosed() && (first < 0 || last >= segments)) {
      items[0].edited = true;
      items[size - 1].edited = true;
      items[size - 2].edited = true;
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

  /** Finds the bounds of what was edited, and room for its vertices. Tessellates nothing. */
  void update(VertexStore store) {
    if (!edited) {
      return;
    }
    segments = path == null ? points.pointCount() : path.segmentCount();
    boolean isLonePoint = points.pointCount() == 1 && !isDiscrete();
    resize(isLonePoint ? 1 : (segments + Piece.SEGMENTS - 1) / Piece.SEGMENTS, store);
    bounds.clear();
    for (int i = 0; i < size; i++) {
      Piece piece = items[i];
      int count = Math.min(Piece.SEGMENTS, segments - i * Piece.SEGMENTS);
      if (piece.edited || piece.segments != count || (anyReachesFar && piece.reachesFar)) {
        measure(piece, i * Piece.SEGMENTS, count);
        store.reserve(
            piece,
            Tessellator.capacity(count, isDiscrete() ? LineType.DISCRETE : LineType.CONTINUOUS));
      }
      bounds.include(piece.bounds);
    }
    edited = false;
    anyReachesFar = false;
  }

  void tessellate(int index, Records out) {
    Piece piece = items[index];
    int from = index * Piece.SEGMENTS;
    if (path == null) {
      Tessellator.dots(points, from, from + piece.segments, out);
    } else {
      Tessellator.segments(path, from, from + piece.segments, out);
    }
    piece.describe(out, from);
    anyReachesFar |= piece.reachesFar;
  }

  void resize(int count, VertexStore store) {
    if (count > items.length) {
      items = Arrays.copyOf(items, Math.max(count, 2 * size));
    }
    for (; size < count; size++) {
      items[size] = new Piece();
    }
    while (size > count) {
      store.free(items[--size]);
    }
  }

  private void measure(Piece piece, int from, int count) {
    piece.edited = false;
    piece.tessellated = false;
    piece.segments = count;
    piece.bounds.clear();
    if (path == null || count == 0) {
      piece.bounds.include(points, from, from + Math.max(1, count));
    } else {
      int last = path.endOf(from + count - 1);
      piece
          .bounds
          .include(points, path.startOf(from), path.startOf(from + count - 1) + 1)
          .include(points, last, last + 1);
    }
  }

  private boolean isDiscrete() {
    return path != null && path.type() == LineType.DISCRETE;
  }
}

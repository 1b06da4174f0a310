package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.style.StrokeStyle;

/**
 * Writes what each record of a detailed piece has of its own to its page's table. That moves no
 * vertex.
 */
final class Details {
  /**
   * The colour at each end; the half width at each and the segment's index; the distances at each.
   */
  static final int TEXELS = 4;

  private final Color color = new Color();

  /** Writes the details of a tessellated piece, if they are stale. */
  void update(RetainedLine line, Decoration decoration, Piece piece) {
    int from = piece.from;
    // An edit earlier in the line moves every later piece along it.
    double distance =
        !decoration.isMeasured ? -1 : line.path == null ? from : line.path.distanceTo(from);
    int measures = decoration.pattern.scale > 0 ? -1 : decoration.pattern.version;
    if (piece.isDetailed && piece.detailDistance == distance && piece.detailMeasures == measures) {
      return;
    }
    FloatTable table = requireNonNull(piece.page).details();
    int last = 1 + piece.stride * (piece.drawn - 1);
    for (int record = 1; record <= last; record += piece.stride) {
      write(line, decoration, piece.segmentOf(record), table, piece.address + record);
    }
    if (piece.lead >= 0) {
      write(line, decoration, piece.lead, table, piece.address);
    }
    if (piece.tail >= 0) {
      write(line, decoration, piece.tail, table, piece.address + last + 1);
    }
    piece.isDetailed = true;
    piece.detailDistance = distance;
    piece.detailMeasures = measures;
  }

  private void write(
      RetainedLine line, Decoration decoration, int segment, FloatTable table, int entry) {
    StrokeStyle style = line.style();
    LinePath path = line.path;
    int segments = line.pieces.segments;
    int next =
        path == null
            ? segment
            : segment + 1 < segments ? segment + 1 : path.isClosed() ? 0 : segment;
    int at = table.edit(entry);
    at = table.put(at, style.colorOf(segment, color));
    at = table.put(at, style.colorOf(style.isSmoothColor() ? next : segment, color));
    at =
        table.put(
            at,
            style.widthOf(segment) / 2,
            style.widthOf(style.isSmoothWidth() ? next : segment) / 2,
            segment,
            0);
    if (path == null || !decoration.isMeasured || segments == 0) {
      table.put(at, segment, segment, 0, 0);
    } else {
      PatternMeasure pattern = decoration.pattern;
      table.put(
          at,
          (float) path.distanceTo(segment),
          (float) path.distanceTo(segment + 1),
          pattern.distanceTo(segment),
          pattern.distanceTo(segment + 1));
    }
  }
}

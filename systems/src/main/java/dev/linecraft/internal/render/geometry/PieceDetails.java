package dev.linecraft.internal.render.geometry;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.render.model.Allocator;
import dev.linecraft.internal.render.model.FloatTable;
import dev.linecraft.internal.tessellation.Records;
import dev.linecraft.style.StrokeStyle;

/**
 * An entry of the data table for each record of a piece: the colour at each end; the half width at
 * each, the segment's index and the slot; the distances at each. Changing them moves no vertex.
 */
final class PieceDetails {
  /** The first record's entry; 0 while there is none. */
  int address;

  private final FullPiece piece;
  private int capacity;

  /** Whether the entries are written, and what they were written for. */
  private boolean isWritten;

  private int styleVersion;
  private double distance;
  private int measures;

  PieceDetails(FullPiece piece) {
    this.piece = piece;
  }

  void forget() {
    isWritten = false;
  }

  /** Writes the entries if they are stale. */
  void update() {
    Coat coat = piece.coat;
    Patterning patterning = coat.patterning();
    LinePath path = coat.line.path;
    int from = piece.section.from;
    // An edit earlier in the line moves every later piece along it.
    double newDistance = !patterning.isMeasured ? -1 : path == null ? from : path.distanceTo(from);
    int newMeasures = patterning.pattern.scale > 0 ? -1 : patterning.pattern.version;
    if (isWritten
        && styleVersion == piece.section.styleVersion
        && distance == newDistance
        && measures == newMeasures) {
      return;
    }
    if (piece.size > capacity || piece.size <= capacity / 4) {
      release();
      capacity = Allocator.blockSize(piece.size);
      address = coat.store.data.entries.allocate(capacity);
    }
    Records records = coat.store.records;
    piece.write(records);
    for (int record = 0; record < records.size; record++) {
      if (isRead(records, record)) {
        write(coat, records.segments[record], address + record);
      }
    }
    isWritten = true;
    styleVersion = piece.section.styleVersion;
    distance = newDistance;
    measures = newMeasures;
  }

  void release() {
    if (address != 0) {
      piece.coat.store.data.entries.free(address, capacity);
      address = 0;
      capacity = 0;
      isWritten = false;
    }
  }

  /** Whether a record stands for a segment or a dot, be it drawn here or only joined to. */
  private static boolean isRead(Records records, int record) {
    return record == 0
        ? (records.flags[1] & Records.ARRIVES) != 0
        : (records.flags[record] & (Records.LEAVES | Records.DOT)) != 0;
  }

  private static void write(Coat coat, int segment, int entry) {
    StrokeStyle style = coat.line.style;
    LinePath path = coat.line.path;
    FloatTable table = coat.store.data;
    int segments = coat.line.sections.segments;
    int next =
        path == null
            ? segment
            : segment + 1 < segments ? segment + 1 : path.isClosed() ? 0 : segment;
    int at = table.edit(entry);
    at = table.put(at, style.colorOf(segment, coat.store.color));
    at = table.put(at, style.colorOf(style.isSmoothColor() ? next : segment, coat.store.color));
    at =
        table.put(
            at,
            style.widthOf(segment) / 2,
            style.widthOf(style.isSmoothWidth() ? next : segment) / 2,
            segment,
            coat.slot);
    if (path == null || !coat.patterning().isMeasured || segments == 0) {
      table.put(at, segment, segment, 0, 0);
    } else {
      PatternMeasure pattern = coat.patterning().pattern;
      table.put(
          at,
          (float) path.distanceTo(segment),
          (float) path.distanceTo(segment + 1),
          pattern.distanceTo(segment),
          pattern.distanceTo(segment + 1));
    }
  }
}

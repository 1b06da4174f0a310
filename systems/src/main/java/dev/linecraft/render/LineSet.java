package dev.linecraft.render;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Sort;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.style.StrokeStyle;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A renderer's lines in drawing order, with a queue of those that changed. */
final class LineSet {
  private static final Comparator<RetainedLine> ORDER =
      Comparator.comparingLong(line -> line.sequence);

  final Array<RetainedLine> ordered = new Array<>();
  final LineTable table;
  final VertexStore store;

  /** Differs after any change that can alter the picture. */
  int version;

  private final Array<RetainedLine> changed = new Array<>();
  private long lastSequence;

  /** The lines before this index are known to be in order among themselves. */
  private int sortedTo;

  private int removed;
  private final Sort sorter = new Sort();

  LineSet(Uploader uploader, RenderStats stats) {
    table = new LineTable(stats);
    store = new VertexStore(uploader, stats);
  }

  RetainedLine add(PointList points, @Nullable LinePath path, StrokeStyle style) {
    RetainedLine line = new RetainedLine(this, table.lines.allocate(), points, path, style);
    line.sequence = ++lastSequence;
    line.index = ordered.size;
    ordered.add(line);
    enqueue(line);
    return line;
  }

  int size() {
    return ordered.size - removed;
  }

  void enqueue(RetainedLine line) {
    if (!line.isQueued) {
      line.isQueued = true;
      changed.add(line);
    }
  }

  void reordered(RetainedLine line) {
    lastSequence = Math.max(lastSequence, line.sequence);
    sortedTo = Math.min(sortedTo, line.index);
    version++;
  }

  void release(RetainedLine line) {
    line.pieces.resize(0, store);
    table.lines.free(line.slot);
    version++;
    // Removed lines are swept out together, so that each costs constant time.
    if (++removed > ordered.size / 2) {
      sweep();
    }
  }

  /** Brings bounds and table entries up to date. */
  void update() {
    for (int i = 0; i < changed.size; i++) {
      RetainedLine line = changed.get(i);
      line.isQueued = false;
      if (!line.isRemoved) {
        update(line);
      }
      version++;
    }
    changed.clear();
    store.trim();
    sort();
  }

  void dispose() {
    for (RetainedLine line : new Array<>(ordered)) {
      line.remove();
    }
    changed.clear();
    store.dispose();
    table.lines.dispose();
  }

  private void update(RetainedLine line) {
    line.pieces.update(store);
    line.worldBounds.set(line.pieces.bounds, line.matrix);
    if (line.isMoved) {
      table.writeMatrix(line.slot, line.matrix);
      line.features = line.matrix.isIdt() ? 0 : Shaders.TRANSFORMED;
    }
    if (line.isRestyled) {
      table.writeStyle(line);
    }
    line.isMoved = false;
    line.isRestyled = false;
  }

  private void sort() {

    boolean inOrder = true;
    for (int i = Math.max(1, sortedTo); i < ordered.size && inOrder; i++) {
      inOrder = ORDER.compare(ordered.get(i - 1), ordered.get(i)) <= 0;
    }
    if (!inOrder) {
      sorter.sort(ordered, ORDER);
      sweep();
    }
    sortedTo = ordered.size;
  }

  private void sweep() {
    int kept = 0;
    for (int i = 0; i < ordered.size; i++) {
      RetainedLine line = ordered.get(i);
      if (!line.isRemoved) {
        line.index = kept;
        ordered.set(kept++, line);
      }
    }
    ordered.truncate(kept);
    removed = 0;
    sortedTo = 0;
  }
}

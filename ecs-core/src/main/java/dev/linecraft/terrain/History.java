package dev.linecraft.terrain;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;

/**
 * The heights that edits replaced. Undoing and redoing both swap them with the map's. Steps that
 * fall out are used again.
 */
final class History {
  private final HeightMap map;
  private final Array<Step> done = new Array<>();
  private final Array<Step> undone = new Array<>();
  private final Array<Step> spare = new Array<>();
  private Step open = new Step();
  private int limit = 32;

  History(HeightMap map) {
    this.map = map;
  }

  int limit() {
    return limit;
  }

  void limit(int steps) {
    limit = steps;
    while (done.size > limit) {
      recycle(done.removeIndex(0));
    }
  }

  /** Keeps a run of one row, before the open step first changes it. */
  void save(int from, int to) {
    open.runs.add(from, to);
    open.heights.addAll(map.heights, from, to - from);
  }

  /** Ends the open step, unless it is empty. */
  void commit() {
    if (open.runs.isEmpty()) {
      return;
    }
    while (undone.notEmpty()) {
      recycle(undone.pop());
    }
    done.add(open);
    limit(limit);
    open = spare.isEmpty() ? new Step() : spare.pop();
  }

  boolean canUndo() {
    return done.notEmpty() || (limit > 0 && open.runs.notEmpty());
  }

  boolean canRedo() {
    return undone.notEmpty() && open.runs.isEmpty();
  }

  boolean undo() {
    return swap(done, undone);
  }

  boolean redo() {
    return swap(undone, done);
  }

  private void recycle(Step step) {
    step.runs.clear();
    step.heights.clear();
    spare.add(step);
  }

  private boolean swap(Array<Step> source, Array<Step> target) {
    if (source.isEmpty()) {
      return false;
    }
    Step step = source.pop();
    target.add(step);
    int kept = 0;
    for (int i = 0; i < step.runs.size; i += 2) {
      int from = step.runs.get(i);
      int to = step.runs.get(i + 1);
      for (int sample = from; sample < to; sample++) {
        float height = map.heights[sample];
        map.heights[sample] = step.heights.get(kept);
        step.heights.set(kept++, height);
      }
      map.touch(from, to);
    }
    return true;
  }

  private static final class Step {
    final IntArray runs = new IntArray();
    final FloatArray heights = new FloatArray();
  }
}

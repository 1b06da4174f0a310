package dev.linecraft.terrain;

import static java.util.Objects.requireNonNull;

import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.internal.Require;
import dev.linecraft.region.FillRule;
import org.jspecify.annotations.Nullable;

/**
 * Edits a height map with loops and a brush, and undoes that. Places are the map's x and z. Once
 * its buffers have grown it allocates nothing.
 */
public final class TerrainEditor {
  private final HeightMap map;
  private final LoopScan scan;
  private final History history;
  private @Nullable SoftEdge edge;
  private @Nullable Brush brush;
  private boolean isStroking;
  private float softEdge;
  private FillRule rule = FillRule.EVEN_ODD;

  /** Starts with nothing to undo. */
  public TerrainEditor(HeightMap map) {
    this.map = requireNonNull(map, "map");
    scan = new LoopScan(map);
    history = new History(map);
  }

  /** The width of the soft edge. */
  public float softEdge() {
    return softEdge;
  }

  /**
   * Fades later edits in over a distance inside their outline; a brush's is at most its radius. The
   * default is 0.
   */
  public TerrainEditor softEdge(float width) {
    softEdge = Require.atLeast("the soft edge", width, 0);
    return this;
  }

  /** What is inside a loop that crosses itself. */
  public FillRule rule() {
    return rule;
  }

  /** Sets what is inside a loop that crosses itself. The default is {@link FillRule#EVEN_ODD}. */
  public TerrainEditor rule(FillRule newRule) {
    rule = requireNonNull(newRule, "rule");
    return this;
  }

  /** How many edits can be undone. */
  public int undoLimit() {
    return history.limit();
  }

  /** Sets how many edits can be undone, and forgets older ones. The default is 32. */
  public TerrainEditor undoLimit(int edits) {
    history.limit(Require.atLeast("the undo limit", edits, 0));
    return this;
  }

  /**
   * Changes the samples inside a loop, and returns their number. The points' x and z count, and the
   * last is joined to the first. A sample exactly on the outline is inside where the inside lies
   * towards greater x or, on an edge along x, greater z: so loops that share an edge share no
   * sample.
   */
  public int lasso(EditablePoints<?> loop, Sculpt sculpt) {
    requireNonNull(loop, "loop");
    requireNonNull(sculpt, "sculpt");
    endStroke();
    scan.scan(loop, rule);
    SoftEdge soft = softEdge > 0 ? measureEdge(loop) : null;
    float[] heights = map.heights;
    int count = 0;
    for (int i = 0; i < scan.runs.size; i += 2) {
      int from = scan.runs.get(i);
      int to = scan.runs.get(i + 1);
      history.save(from, to);
      for (int sample = from; sample < to; sample++) {
        heights[sample] =
            sculpt.apply(
                heights[sample], soft == null ? 1 : Sculpt.weight(soft.distance(sample), softEdge));
      }
      map.touch(from, to);
      count += to - from;
    }
    history.commit();
    return count;
  }

  /**
   * Puts a round brush down. A stroke changes each sample once, however often it passes, and is
   * undone as one.
   */
  public TerrainEditor beginStroke(float x, float z, float radius, Sculpt sculpt) {
    Require.finite("the place", x, 0, z);
    Require.positive("the brush's radius", radius);
    requireNonNull(sculpt, "sculpt");
    endStroke();
    if (brush == null) {
      brush = new Brush(map, history);
    }
    brush.begin(x, z, radius, softEdge, sculpt);
    isStroking = true;
    return this;
  }

  /**
   * Sweeps the brush in a straight line to a place.
   *
   * @throws IllegalStateException if no stroke is under way
   */
  public TerrainEditor strokeTo(float x, float z) {
    Require.finite("the place", x, 0, z);
    if (!isStroking) {
      throw new IllegalStateException("no stroke is under way; call beginStroke first");
    }
    requireNonNull(brush).moveTo(x, z);
    return this;
  }

  /** Lifts the brush, if it is down. Any other edit, an undo or a redo does so too. */
  public TerrainEditor endStroke() {
    isStroking = false;
    history.commit();
    return this;
  }

  /** Whether the brush is down. */
  public boolean isStroking() {
    return isStroking;
  }

  /** Whether there is an edit to undo. */
  public boolean canUndo() {
    return history.canUndo();
  }

  /** Whether there is an undone edit to redo. */
  public boolean canRedo() {
    return history.canRedo();
  }

  /** Puts back the exact heights from before the last edit, and says whether there was one. */
  public boolean undo() {
    endStroke();
    return history.undo();
  }

  /** Takes back the last undo, and says whether there was one since the last edit. */
  public boolean redo() {
    endStroke();
    return history.redo();
  }

  private SoftEdge measureEdge(EditablePoints<?> loop) {
    if (edge == null) {
      edge = new SoftEdge(map);
    }
    edge.measure(loop, scan.runs, softEdge);
    return edge;
  }
}

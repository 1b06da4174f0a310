package dev.linecraft.render;

import com.badlogic.gdx.utils.Array;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.View;
import dev.linecraft.placement.LineMask;
import dev.linecraft.style.StrokeMaterial;
import org.jspecify.annotations.Nullable;

/** The draw calls for one view of some layers. It stands until the view or a line changes. */
final class Plan {

  final View view = new View();
  final IndexStream indices = new IndexStream();

  final Nearby nearby;

  /** Whose view this is, so that each camera of a frame keeps its own plan. */
  @Nullable Object viewer;

  int layers;
  float pixelScale;
  int version = -1;

  /** Stands for the view: no other plan, and no other view of this one, has the same. */
  int viewStamp;

  /** Whether it wrote to the shared tables something that another view would write differently. */
  boolean hasViewData;

  /** The features of all its batches together. */
  int features;

  int passCount;
  long segmentsDrawn;
  long segmentsCulled;

  /** The mask that the passes so far leave in the mask's target. */
  Masks.@Nullable Shape mask;

  private final Array<Pass> passes = new Array<>();
  private final Array<Batch> batches = new Array<>();
  private final Occupancy occupancy = new Occupancy();
  private final int mostIndices;
  private Pass pass = new Pass();
  private int batchCount;

  /** Makes a plan whose batches end once they have more than some indices. */
  Plan(Nearby nearby, int mostIndices) {
    this.nearby = nearby;
    this.mostIndices = mostIndices;
  }

  void begin() {
    indices.begin();
    for (int i = 0; i < batchCount; i++) {
      batches.get(i).item = null;
    }
    batchCount = 0;
    passCount = 0;
    segmentsDrawn = 0;
    segmentsCulled = 0;
    features = 0;
    hasViewData = false;
    mask = null;
    open(null);
  }

  Pass pass(int index) {
    return passes.get(index);
  }

  Batch batch(int index) {
    return batches.get(index);
  }

  /**
   * What is added next blends once, within an area. It shares the last coverage pass if it touches
   * nothing there.
   */
  void claim(Bounds area) {
    if (!occupancy.claim(area, view)) {
      open(null);
      occupancy.claim(area, view);
    }
    pass.area.include(area);
  }

  /** What is added next is a mask's shape. */
  void masking(Masks.Shape shape) {
    open(shape.mask);
    mask = shape;
  }

  void endMasking() {
    open(null);
  }

  /** Appends a piece, to the last batch if it can share that. */
  void add(Retained<?> item, Piece piece, int variant, StrokeMaterial material) {
    Batch batch = batchCount == pass.firstBatch ? null : batches.get(batchCount - 1);
    if (batch == null
        || batch.indexCount > mostIndices
        || !batch.accepts(item, piece, variant, material)) {
      if (batchCount == batches.size) {
        batches.add(new Batch());
      }
      batch = batches.get(batchCount++);
      batch.page = piece.page;
      batch.space = item.space;
      batch.variant = 0;
      batch.material = material;
      batch.item = item;
      batch.firstIndex = indices.size();
      pass.endBatch = batchCount;
    }
    batch.variant |= variant;
    features |= variant;
    if (batch.has(Features.RIBBON)) {
      indices.addStrip(piece);
    } else {
      indices.addQuads(piece.address + 1, piece.drawn, piece.stride);
    }
    batch.indexCount = indices.size() - batch.firstIndex;
  }

  private void open(@Nullable LineMask shape) {
    occupancy.clear();
    if (passCount == passes.size) {
      passes.add(new Pass());
    }
    pass = passes.get(passCount++);
    pass.mask = shape;
    pass.firstBatch = batchCount;
    pass.endBatch = batchCount;
    pass.area.clear();
  }
}

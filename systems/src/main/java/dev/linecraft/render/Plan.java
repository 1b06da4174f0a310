package dev.linecraft.render;

import com.badlogic.gdx.utils.Array;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.style.Cap;
import org.jspecify.annotations.Nullable;

/** The draw calls for one view. It stands until the view or a line changes. */
final class Plan {
  final View view = new View();
  final IndexStream indices = new IndexStream();

  /** Whose view this is, so that each camera of a frame keeps its own plan. */
  @Nullable Object viewer;

  float pixelScale;
  int version = -1;
  int batchCount;
  long segmentsDrawn;
  long segmentsCulled;

  private final Array<Batch> batches = new Array<>();

  private final int mostIndices;

  /** Makes a plan whose batches end once they have more than some indices. */
  Plan(int mostIndices) {
    this.mostIndices = mostIndices;
  }

  void begin() {
    indices.begin();
    batchCount = 0;
    segmentsDrawn = 0;
    segmentsCulled = 0;
  }

  Batch batch(int index) {
    return batches.get(index);
  }

  /** Appends a piece, to the last batch if it can share that. */
  void add(RetainedLine line, Piece piece, int variant) {
    boolean isRibbon = variant == Shaders.RIBBON;
    Space space = line.points().space();
    Batch batch = batchCount == 0 ? null : batches.get(batchCount - 1);
    if (batch == null
        || batch.page != piece.page
        || batch.space != space
        || batch.isRibbon() != isRibbon
        || batch.indexCount > mostIndices) {
      if (batchCount == batches.size) {
        batches.add(new Batch());
      }
      batch = batches.get(batchCount++);
      batch.page = piece.page;
      batch.space = space;
      batch.variant = variant;
      batch.firstIndex = indices.size();
    }
    batch.variant |= line.features;
    if (isRibbon && line.style().cap() == Cap.ROUND) {
      batch.variant |= Shaders.ROUND_CAPS;
    }
    if (isRibbon) {
      indices.addStrip(piece);
    } else {
      indices.addQuads(piece.address + 1, piece.drawn, piece.stride);
    }
    batch.indexCount = indices.size() - batch.firstIndex;
  }
}

package dev.linecraft.render;

import com.badlogic.gdx.utils.Array;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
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
    Space space = line.points().space();
    Batch batch = batchCount == 0 ? null : batches.get(batchCount - 1);
    if (batch == null
        || batch.page != piece.page
        || batch.space != space
        || batch.variant != variant) {
      if (batchCount == batches.size) {
        batches.add(new Batch());
      }
      batch = batches.get(batchCount++);
      batch.page = piece.page;
      batch.space = space;
      batch.variant = variant;
      batch.firstIndex = indices.size();
    }
    indices.add(
        piece.address + 1,
        piece.drawn,
        variant == Shaders.RIBBON ? IndexStream.STRIP : piece.stride);
    batch.indexCount = indices.size() - batch.firstIndex;
  }
}

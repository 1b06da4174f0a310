package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.tessellation.Records;

/** The pages that hold every piece's vertices. */
final class VertexStore {
  private final Array<Page> pages = new Array<>();
  private final Uploader uploader;
  private final RenderStats stats;

  private int pagesMade;
  private int lastUsed;
  private boolean hasEmptyPage;

  VertexStore(Uploader uploader, RenderStats stats) {
    this.uploader = uploader;
    this.stats = stats;
  }

  /** Gives a piece room for some records, where it is if that suits. */
  void reserve(Piece piece, int records) {
    int size = Page.blockSize(records);
    if (piece.page != null && size <= piece.capacity && size > piece.capacity / 4) {
      return;
    }
    free(piece);
    for (int tried = 0; piece.page == null; tried++) {
      if (tried == pages.size) {
        pages.add(new Page(pagesMade++ % 256, stats));
        lastUsed = tried;
      }
      Page page = pages.get(lastUsed);
      piece.address = page.allocate(size);
      if (piece.address >= 0) {
        piece.page = page;
      } else {
        lastUsed = (lastUsed + 1) % pages.size;
      }
    }
    piece.capacity = size;
    stats.bufferBytes += (long) size * Page.RECORD_BYTES;
  }

  void free(Piece piece) {
    Page page = piece.page;
    if (page != null) {
      page.free(piece.address, piece.capacity);
      hasEmptyPage |= page.isEmpty();
      stats.bufferBytes -= (long) piece.capacity * Page.RECORD_BYTES;
      piece.page = null;
    }
  }

  /** Writes a piece's whole block, so that the next piece's can follow in the same upload. */
  void write(Piece piece, Records records, int slot) {
    int at =
        uploader.reserve(
            GL20.GL_ARRAY_BUFFER,
            requireNonNull(piece.page).buffer(),
            piece.address * Page.RECORD_INTS,
            piece.capacity * Page.RECORD_INTS);
    int[] data = uploader.data;
    for (int record = 0; record < records.size; record++) {
      int x = Float.floatToRawIntBits(records.xyz[3 * record]);
      int y = Float.floatToRawIntBits(records.xyz[3 * record + 1]);
      int z = Float.floatToRawIntBits(records.xyz[3 * record + 2]);
      int tag = slot | records.flags[record] << 24;
      for (int corner = 0; corner < 4; corner++) {
        data[at++] = x;
        data[at++] = y;
        data[at++] = z;
        data[at++] = tag;
      }
    }
  }

  /** Gives empty pages back to GL, but for the last one left. */
  void trim() {
    for (int i = pages.size - 1; hasEmptyPage && i >= 0 && pages.size > 1; i--) {
      if (pages.get(i).isEmpty()) {
        pages.removeIndex(i).dispose();
        lastUsed = 0;
      }
    }
    hasEmptyPage = false;
  }

  void dispose() {
    while (pages.notEmpty()) {
      pages.pop().dispose();
    }
    stats.bufferBytes = 0;
  }
}

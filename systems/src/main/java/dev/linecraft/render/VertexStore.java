package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.internal.tessellation.Records;

/** The pages that hold every piece's vertices. */
final class VertexStore {
  private static final int VERTEX_LONGS = Page.VERTEX_BYTES / Long.BYTES;

  private final Array<Page> pages = new Array<>();

  /** One for each half of a page, so that neighbouring pieces are sent together in both. */
  private final Uploader ribbons;

  private final Uploader quads;
  private final RenderStats stats;

  private int pagesMade;
  private int lastUsed;
  private boolean hasEmptyPage;

  VertexStore(RenderStats stats) {
    ribbons = new Uploader(stats);
    quads = new Uploader(stats);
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

  /**
   * Writes a piece's whole block, so that the next piece's can follow in the same upload.
   *
   * @param hasQuads whether to write the vertices that a ribbon does not use
   */
  void write(Piece piece, Records records, int slot, boolean hasQuads) {
    int buffer = requireNonNull(piece.page).buffer();
    int offset = 2 * VERTEX_LONGS * piece.address;
    int count = 2 * VERTEX_LONGS * piece.capacity;
    int first = ribbons.reserve(GL20.GL_ARRAY_BUFFER, buffer, offset, count);
    long[] data = ribbons.data;
    float[] xyz = records.xyz;
    int[] flags = records.flags;
    int record = 0;
    int from = 0;
    for (int at = first, end = first + 2 * VERTEX_LONGS * records.size;
        at < end;
        at += 2 * VERTEX_LONGS) {
      long xy =
          Uploader.pair(Float.floatToRawIntBits(xyz[from]), Float.floatToRawIntBits(xyz[from + 1]));
      long rest =
          Uploader.pair(Float.floatToRawIntBits(xyz[from + 2]), slot | flags[record++] << 24);
      from += 3;
      data[at] = xy;
      data[at + 1] = rest;
      data[at + 2] = xy;
      data[at + 3] = rest;
    }
    if (hasQuads) {
      int at =
          quads.reserve(GL20.GL_ARRAY_BUFFER, buffer, Page.HALF * VERTEX_LONGS + offset, count);
      System.arraycopy(data, first, quads.data, at, count);
    }
    piece.hasQuads = hasQuads;
  }

  /** Sends what has been written. */
  void flush() {
    ribbons.flush();
    quads.flush();
  }

  int pageCount() {
    return pages.size;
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

  void forgetContext() {
    pages.forEach(Page::forgetContext);
  }

  void dispose() {
    while (pages.notEmpty()) {
      pages.pop().dispose();
    }
    stats.bufferBytes = 0;
  }
}

package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;

/**
 * An index buffer that strings together the records in view, in drawing order, so that lines share
 * draw calls wherever in a page they lie. Only what differs from its last contents is sent again.
 */
final class IndexStream {
  private static final int RUN_INTS = 3;
  private static final long[] NONE_DROPPED = new long[Piece.SEGMENTS / Long.SIZE + 1];

  /** Each run's first record and number of segments; then its stride, or for a strip 0 or less. */
  private final IntArray runs = new IntArray();

  /** The pieces of the strips among the runs, until those are sent. */
  private final Array<Piece> strips = new Array<>();

  private int runInts;
  private int size;
  private int unsentRun = Integer.MAX_VALUE;
  private int unsentIndex;
  private int buffer;
  private int capacity;

  void begin() {
    runInts = 0;
    size = 0;
    strips.clear();
  }

  /** The number of indices since {@link #begin}. */
  int size() {
    return size;
  }

  void addQuads(int record, int segments, int stride) {
    add(record, segments, stride);
  }

  void addStrip(Piece piece) {
    add(
        piece.address + 1,
        piece.drawn - piece.droppedCount,
        piece.droppedCount == 0 ? 0 : piece.thinning | Integer.MIN_VALUE);
    strips.add(piece);
  }

  private void add(int record, int segments, int stride) {
    int[] known = runs.items;
    if (runInts == runs.size
        || known[runInts] != record
        || known[runInts + 1] != segments
        || known[runInts + 2] != stride) {
      if (runInts < unsentRun) {
        unsentRun = runInts;
        unsentIndex = size;
      }
      runs.size = runInts;
      runs.add(record, segments, stride);
    }
    runInts += RUN_INTS;
    size += indexCount(segments, stride);
  }

  /** Binds the buffer and sends what is new. */
  void bind(Uploader uploader) {
    runs.size = runInts;
    if (buffer == 0) {
      buffer = Gdx.gl20.glGenBuffer();
    }
    Gdx.gl20.glBindBuffer(GL20.GL_ELEMENT_ARRAY_BUFFER, buffer);
    if (size > capacity) {
      capacity = size + size / 4;
      Gdx.gl20.glBufferData(
          GL20.GL_ELEMENT_ARRAY_BUFFER, capacity * Integer.BYTES, null, GL20.GL_DYNAMIC_DRAW);
      unsentRun = 0;
      unsentIndex = 0;
    }

    int strip = strips.size;
    for (int run = runInts - RUN_INTS; run >= unsentRun; run -= RUN_INTS) {
      strip -= runs.get(run + 2) <= 0 ? 1 : 0;
    }
    int index = unsentIndex;
    for (int run = unsentRun; run < runInts; run += RUN_INTS) {
      int segments = runs.get(run + 1);
      int stride = runs.get(run + 2);
      int count = indexCount(segments, stride);
      int at = uploader.reserve(GL20.GL_ELEMENT_ARRAY_BUFFER, buffer, index / 2, count / 2);
      // The attributes start one record early, at the point before.
      int vertex = 2 * (runs.get(run) - 1);
      if (stride <= 0) {
        writeStrip(uploader.data, at, vertex, strips.get(strip++));
      } else {
        writeQuads(uploader.data, at, vertex, segments, stride);
      }
      index += count;
    }
    uploader.flush();
    unsentRun = Integer.MAX_VALUE;
    strips.clear();
  }

  void dispose() {
    if (buffer != 0) {
      Gdx.gl20.glDeleteBuffer(buffer);
      forgetContext();
    }
  }

  private static int indexCount(int segments, int stride) {
    return stride <= 0 ? 2 * segments + 4 : 6 * segments;
  }

  /** The first and last vertices are doubled, so the triangles between two strips have no area. */
  private static void writeStrip(long[] out, int at, int vertex, Piece piece) {
    long[] dropped = piece.droppedCount == 0 ? NONE_DROPPED : requireNonNull(piece.dropped);
    int last = vertex + 2 * piece.drawn;
    int to = at;
    out[to++] = Uploader.pair(vertex, vertex);
    // Each pair is one point's second vertex and the next point's first.
    int previous = vertex + 1;
    for (int word = 0; word <= piece.drawn / Long.SIZE; word++) {
      long kept =
          ~dropped[word]
              & (word == 0 ? ~1L : -1L)
              & (word == piece.drawn / Long.SIZE ? -1L >>> ~piece.drawn : -1L);
      for (; kept != 0; kept &= kept - 1) {
        int next = vertex + 2 * (Long.SIZE * word + Long.numberOfTrailingZeros(kept));
        out[to++] = Uploader.pair(previous, next);
        previous = next + 1;
      }
    }
    out[to] = Uploader.pair(last + 1, last + 1);
  }

  private static void writeQuads(long[] out, int at, int vertex, int segments, int stride) {
    for (int i = 0; i < segments; i++) {
      int start = vertex + 2 * stride * i;
      int end = Page.HALF + start;
      out[at + 3 * i] = Uploader.pair(start, end);
      out[at + 3 * i + 1] = Uploader.pair(start + 1, start + 1);
      out[at + 3 * i + 2] = Uploader.pair(end, end + 1);
    }
  }

  /**
   * Lets go of the buffer without deleting it. The runs must be added again before the next is
   * filled.
   */
  void forgetContext() {
    buffer = 0;
    capacity = 0;
  }
}

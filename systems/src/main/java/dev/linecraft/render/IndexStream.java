package dev.linecraft.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.IntArray;

/**
 * An index buffer that strings together the records in view, in drawing order, so that lines share
 * draw calls wherever in a page they lie. Only what differs from its last contents is sent again.
 */
final class IndexStream {
  /** The stride that asks for a ribbon in place of quads. */
  static final int STRIP = 0;

  /** First record, number of segments and stride of each run. */
  private final IntArray runs = new IntArray();

  private int runInts;
  private int size;
  private int unsentRun = Integer.MAX_VALUE;
  private int unsentIndex;
  private int buffer;
  private int capacity;

  void begin() {
    runInts = 0;
    size = 0;
  }

  /** The number of indices since {@link #begin}. */
  int size() {
    return size;
  }

  void add(int record, int segments, int stride) {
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
    runInts += 3;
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
    int index = unsentIndex;
    for (int run = unsentRun; run < runInts; run += 3) {
      int segments = runs.get(run + 1);
      int stride = runs.get(run + 2);
      int count = indexCount(segments, stride);
      int at = uploader.reserve(GL20.GL_ELEMENT_ARRAY_BUFFER, buffer, index, count);
      // The attributes start one record early, at the point before.
      int vertex = 4 * (runs.get(run) - 1);
      if (stride == STRIP) {
        writeStrip(uploader.data, at, vertex, segments);
      } else {
        writeQuads(uploader.data, at, vertex, segments, stride);
      }
      index += count;
    }
    uploader.flush();
    unsentRun = Integer.MAX_VALUE;
  }

  void dispose() {
    if (buffer != 0) {
      Gdx.gl20.glDeleteBuffer(buffer);
      buffer = 0;
      capacity = 0;
    }
  }

  private static int indexCount(int segments, int stride) {
    return stride == STRIP ? 2 * segments + 4 : 6 * segments;
  }

  /** The first and last vertices are doubled, so the triangles between two strips have no area. */
  private static void writeStrip(int[] out, int at, int vertex, int segments) {
    int count = 2 * segments + 2;
    out[at] = vertex;
    for (int i = 0; i < count; i++) {
      out[at + 1 + i] = vertex + 2 * i;
    }
    out[at + count + 1] = out[at + count];
  }

  private static void writeQuads(int[] out, int at, int vertex, int segments, int stride) {
    for (int i = 0; i < segments; i++) {
      int first = vertex + 4 * stride * i;
      int to = at + 6 * i;
      out[to] = first;
      out[to + 1] = first + 1;
      out[to + 2] = first + 2;
      out[to + 3] = first + 2;
      out[to + 4] = first + 1;
      out[to + 5] = first + 3;
    }
  }
}

package dev.linecraft.internal.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import dev.linecraft.internal.render.model.Counts;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;

/**
 * Gathers writes to the bound vertex buffer, and sends neighbouring ones as one. It counts in
 * longs, each a pair of ints or floats.
 */
final class Uploader {
  /** Small enough to stay in the processor's cache between being written and being sent. */
  static final int CAPACITY = 8 * 1024;

  final long[] data = new long[CAPACITY];

  private final ByteBuffer bytes = BufferUtils.newByteBuffer(CAPACITY * Long.BYTES);
  private final LongBuffer longs = bytes.asLongBuffer();
  private final Counts counts;
  private int start;
  private int size;

  Uploader(Counts counts) {
    this.counts = counts;
  }

  /**
   * Two ints in the order that they have in memory. Everything that libGDX runs on is
   * little-endian.
   */
  static long pair(int first, int second) {
    return (first & 0xffffffffL) | (long) second << Integer.SIZE;
  }

  /**
   * Returns where in {@link #data} to write {@code count} longs bound for a place in the buffer.
   */
  int reserve(int offset, int count) {
    if (offset != start + size || size + count > CAPACITY) {
      flush();
      start = offset;
    }
    size += count;
    return size - count;
  }

  void flush() {
    if (size > 0) {
      // Through Buffer, since Android 8 lacks the overrides that return the subclass.
      ((Buffer) longs).clear();
      longs.put(data, 0, size);
      ((Buffer) bytes).limit(Long.BYTES * size);
      Gdx.gl20.glBufferSubData(GL20.GL_ARRAY_BUFFER, Long.BYTES * start, Long.BYTES * size, bytes);
      counts.uploaded((long) Long.BYTES * size);
      start += size;
      size = 0;
    }
  }
}

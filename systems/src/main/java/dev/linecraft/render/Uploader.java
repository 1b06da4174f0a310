package dev.linecraft.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.LongBuffer;

/**
 * Gathers writes to GL buffers, and sends neighbouring ones as one. It counts in longs, each a pair
 * of ints or floats.
 */
final class Uploader {
  /** Small enough to stay in the processor's cache between being written and being sent. */
  private static final int CAPACITY = 8 * 1024;

  final long[] data = new long[CAPACITY];
  private final ByteBuffer bytes = BufferUtils.newByteBuffer(CAPACITY * Long.BYTES);
  private final LongBuffer longs = bytes.asLongBuffer();
  private final RenderStats stats;
  private int target;
  private int buffer;
  private int start;
  private int size;

  Uploader(RenderStats stats) {
    this.stats = stats;
  }

  /**
   * Two ints in the order that they have in memory. Everything that libGDX runs on is
   * little-endian.
   */
  static long pair(int first, int second) {
    return (first & 0xffffffffL) | (long) second << Integer.SIZE;
  }

  /** Returns where in {@link #data} to write {@code count} longs bound for a place in a buffer. */
  int reserve(int newTarget, int newBuffer, int offset, int count) {
    if (newBuffer != buffer || offset != start + size || size + count > CAPACITY) {
      flush();
      target = newTarget;
      buffer = newBuffer;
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
      Gdx.gl20.glBindBuffer(target, buffer);
      Gdx.gl20.glBufferSubData(target, Long.BYTES * start, Long.BYTES * size, bytes);
      stats.bytesUploaded += (long) Long.BYTES * size;
      start += size;
      size = 0;
    }
  }
}

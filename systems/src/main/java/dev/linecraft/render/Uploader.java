package dev.linecraft.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.utils.BufferUtils;
import java.nio.Buffer;
import java.nio.IntBuffer;

/** Gathers writes to GL buffers, and sends neighbouring ones as one. */
final class Uploader {
  /** Small enough to stay in the processor's cache between being written and being sent. */
  static final int CAPACITY = 32 * 1024;

  final int[] data = new int[CAPACITY];

  private final IntBuffer direct = BufferUtils.newIntBuffer(CAPACITY);
  private final RenderStats stats;
  private int target;
  private int buffer;
  private int start;
  private int size;

  Uploader(RenderStats stats) {
    this.stats = stats;
  }

  /** Returns where in {@link #data} to write {@code count} ints bound for a place in a buffer. */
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
      // Through Buffer, since Android 8 lacks the overrides that return IntBuffer.
      ((Buffer) direct).clear();
      ((Buffer) direct.put(data, 0, size)).flip();
      Gdx.gl20.glBindBuffer(target, buffer);
      Gdx.gl20.glBufferSubData(target, Integer.BYTES * start, Integer.BYTES * size, direct);
      stats.bytesUploaded += (long) Integer.BYTES * size;
      start += size;
      size = 0;
    }
  }
}

package dev.linecraft.internal.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.internal.render.geometry.Block;
import dev.linecraft.internal.render.geometry.Linking;
import dev.linecraft.internal.render.model.Counts;
import dev.linecraft.internal.render.plan.Plan;
import java.nio.Buffer;
import java.nio.IntBuffer;

/**
 * One plan's indices, which string its blocks together in drawing order wherever they lie. Only
 * what follows the first difference from its last contents is sent again.
 */
final class IndexBuffer {
  /** Each block's address, its number of indices and their key. */
  private final IntArray runs = new IntArray();

  private int buffer;
  private int capacity;
  private int half;

  /** The version of the plan that it holds. */
  int version;

  /** Gathers indices, and sends them to the bound index buffer. Index buffers share one. */
  static final class Stream {
    private static final int CHUNK = 16 * 1024;

    private final IntArray indices = new IntArray(2 * CHUNK);
    private final IntBuffer direct = BufferUtils.newIntBuffer(2 * CHUNK);
    private final Counts counts;

    Stream(Counts counts) {
      this.counts = counts;
    }

    /** Sends what it has, from an index on, and returns the index after that. */
    private int flush(int index) {
      for (int from = 0; from < indices.size; from += direct.capacity()) {
        int count = Math.min(direct.capacity(), indices.size - from);
        ((Buffer) direct).clear();
        ((Buffer) direct.put(indices.items, from, count)).flip();
        Gdx.gl20.glBufferSubData(
            GL20.GL_ELEMENT_ARRAY_BUFFER,
            (index + from) * Integer.BYTES,
            count * Integer.BYTES,
            direct);
      }
      counts.uploaded((long) indices.size * Integer.BYTES);
      int end = index + indices.size;
      indices.clear();
      return end;
    }
  }

  /** Binds it. With a vertex array, the binding is that array's and not the game's. */
  void bind(GlInfo info, GlState state) {
    if (buffer == 0) {
      buffer = Gdx.gl20.glGenBuffer();
    }
    if (info.isGl3) {
      Gdx.gl20.glBindBuffer(GL20.GL_ELEMENT_ARRAY_BUFFER, buffer);
    } else {
      state.set(Setting.INDEX_BUFFER, buffer);
    }
  }

  /**
   * Sends what is new in a plan.
   *
   * @param newHalf the number of vertices in each half of the vertex buffer
   */
  void upload(Plan plan, int newHalf, Stream stream) {
    if (plan.indexCount > capacity) {
      capacity = plan.indexCount + plan.indexCount / 4;
      Gdx.gl20.glBufferData(
          GL20.GL_ELEMENT_ARRAY_BUFFER, capacity * Integer.BYTES, null, GL20.GL_DYNAMIC_DRAW);
      runs.clear();
    }
    if (half != newHalf) {
      half = newHalf;
      runs.clear();
    }
    int index = 0;
    int first = 0;
    for (; first < plan.blocks.size && holds(first, plan); first++) {
      index += runs.get(3 * first + 1);
    }
    runs.size = 3 * first;
    for (int i = first; i < plan.blocks.size; i++) {
      Block block = plan.blocks.get(i);
      Linking linking = plan.linkings.get(i);
      runs.add(block.address, block.indexCount(linking), block.indexKey(linking));
      block.link(linking, half, stream.indices);
      index = stream.indices.size < Stream.CHUNK ? index : stream.flush(index);
    }
    stream.flush(index);
    version = plan.version;
  }

  void dispose() {
    if (buffer != 0) {
      Gdx.gl20.glDeleteBuffer(buffer);
    }
  }

  private boolean holds(int run, Plan plan) {
    Block block = plan.blocks.get(run);
    Linking linking = plan.linkings.get(run);
    int[] known = runs.items;
    return 3 * run < runs.size
        && known[3 * run] == block.address
        && known[3 * run + 1] == block.indexCount(linking)
        && known[3 * run + 2] == block.indexKey(linking);
  }
}

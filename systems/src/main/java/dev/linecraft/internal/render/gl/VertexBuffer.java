package dev.linecraft.internal.render.gl;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.BufferUtils;
import dev.linecraft.internal.render.geometry.Block;
import dev.linecraft.internal.render.geometry.VertexSpace;
import dev.linecraft.internal.render.model.Counts;
import dev.linecraft.internal.render.plan.Plan;
import dev.linecraft.internal.tessellation.Records;
import java.nio.IntBuffer;

/**
 * The vertices of every block. A record is four vertices of the same x, y and z, each with a tag:
 * three bytes of its slot or its details, and a byte of flags. The two that a ribbon uses lie in
 * the first half of the buffer, and the two more that a quad needs in the second. Attributes are
 * bound at steps of one record, so a vertex reads its neighbours without copies.
 */
final class VertexBuffer {
  /** Beside a record's own flags: which of a pair it is, in which half, and what its tag holds. */
  static final int SIDE = 1 << 5;

  static final int SECOND_HALF = 1 << 6;
  static final int HAS_DETAILS = 1 << 7;

  private static final int FLAG_SHIFT = 24;
  private static final int VERTEX_BYTES = VertexSpace.RECORD_BYTES / 4;

  /** A record's longs in each half. */
  private static final int PAIR_LONGS = 2 * VERTEX_BYTES / Long.BYTES;

  private static final int TAG = Program.ATTRIBUTES.indexOf("a_tag");
  private static final int FIRST_POINT = Program.ATTRIBUTES.indexOf("a_before");

  private final VertexSpace space;
  private final GlInfo info;
  private final Records records = new Records();
  private final IntBuffer vertexArray = BufferUtils.newIntBuffer(1);

  /** One for each half, so that neighbouring blocks are sent together in both. */
  private final Uploader ribbons;

  private final Uploader quads;
  private int buffer;
  private int generation;
  private int capacity;

  VertexBuffer(VertexSpace space, GlInfo info, Counts counts) {
    this.space = space;
    this.info = info;
    ribbons = new Uploader(counts);
    quads = new Uploader(counts);
  }

  /** The number of vertices in each half. */
  int half() {
    return 2 * capacity;
  }

  /** Points the attributes at the buffer, which is made as large as it must be. */
  void bind(GlState state) {
    GL20 gl = Gdx.gl20;
    boolean isNew = buffer == 0;
    if (isNew) {
      buffer = gl.glGenBuffer();
    }
    if (info.isGl3) {
      if (isNew) {
        Gdx.gl30.glGenVertexArrays(1, vertexArray);
      }
      state.set(Setting.VERTEX_ARRAY, vertexArray.get(0));
    }
    if (generation != space.generation) {
      generation = space.generation;
      capacity = space.capacity;
      state.set(Setting.ARRAY_BUFFER, buffer);
      gl.glBufferData(
          GL20.GL_ARRAY_BUFFER, capacity * VertexSpace.RECORD_BYTES, null, GL20.GL_DYNAMIC_DRAW);
    }
    if (isNew || !info.isGl3) {
      state.set(Setting.ARRAY_BUFFER, buffer);
      pointAttributes();
    }
  }

  /** Sends those of a plan's blocks that GL does not have. */
  void upload(Plan plan, GlState state) {
    for (int i = 0; i < plan.blocks.size; i++) {
      Block block = plan.blocks.get(i);
      boolean usesQuads = block.usesQuads(plan.linkings.get(i));
      if (block.sentVersion != block.version
          || block.sentBuffer != generation
          || (usesQuads && !block.sentQuads)) {
        state.set(Setting.ARRAY_BUFFER, buffer);
        block.write(records);
        for (int from = 0; from < block.capacity; from += Uploader.CAPACITY / PAIR_LONGS) {
          send(
              block,
              from,
              Math.min(block.capacity, from + Uploader.CAPACITY / PAIR_LONGS),
              usesQuads);
        }
        block.sentVersion = block.version;
        block.sentBuffer = generation;
        block.sentQuads = usesQuads;
      }
    }
    ribbons.flush();
    quads.flush();
  }

  /** Leaves the attributes disabled, as a libGDX mesh does. */
  void unbind() {
    for (int i = 0; !info.isGl3 && i < Program.ATTRIBUTES.size(); i++) {
      Gdx.gl20.glDisableVertexAttribArray(i);
    }
  }

  void dispose() {
    if (buffer != 0) {
      Gdx.gl20.glDeleteBuffer(buffer);
      if (info.isGl3) {
        Gdx.gl30.glDeleteVertexArrays(1, vertexArray);
      }
    }
  }

  private void pointAttributes() {
    GL20 gl = Gdx.gl20;
    int step = 2 * VERTEX_BYTES;
    for (int i = 0; i < Program.ATTRIBUTES.size(); i++) {
      gl.glEnableVertexAttribArray(i);
    }
    gl.glVertexAttribPointer(
        TAG, 4, GL20.GL_UNSIGNED_BYTE, false, VERTEX_BYTES, step + 3 * Float.BYTES);
    for (int i = 0; i < 4; i++) {
      gl.glVertexAttribPointer(FIRST_POINT + i, 3, GL20.GL_FLOAT, false, VERTEX_BYTES, i * step);
    }
  }

  /** Sends some of a block's room, used or not, so that the next block can follow in one upload. */
  private void send(Block block, int from, int to, boolean hasQuads) {
    int offset = PAIR_LONGS * (block.address + from);
    int count = PAIR_LONGS * (to - from);
    int first = ribbons.reserve(offset, count);
    int details = block.details();
    int tag = details == 0 ? block.slot() : (details + from) | HAS_DETAILS << FLAG_SHIFT;
    int tagStep = details == 0 ? 0 : 1;
    long[] data = ribbons.data;
    float[] xyz = records.xyz;
    int[] flags = records.flags;
    for (int record = from, at = first, end = Math.min(to, records.size); record < end; record++) {
      long xy =
          Uploader.pair(
              Float.floatToRawIntBits(xyz[3 * record]),
              Float.floatToRawIntBits(xyz[3 * record + 1]));
      long rest =
          Uploader.pair(
              Float.floatToRawIntBits(xyz[3 * record + 2]), tag | flags[record] << FLAG_SHIFT);
      data[at] = xy;
      data[at + 1] = rest;
      data[at + 2] = xy;
      data[at + 3] = rest | Uploader.pair(0, SIDE << FLAG_SHIFT);
      at += PAIR_LONGS;
      tag += tagStep;
    }
    if (hasQuads) {
      int at = quads.reserve(PAIR_LONGS * capacity + offset, count);
      for (int i = 0; i < count; i += 2) {
        quads.data[at + i] = data[first + i];
        quads.data[at + i + 1] = data[first + i + 1] | Uploader.pair(0, SECOND_HALF << FLAG_SHIFT);
      }
    }
  }
}

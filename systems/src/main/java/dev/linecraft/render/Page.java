package dev.linecraft.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntMap;

/**
 * One vertex buffer, shared out in blocks of records. A freed block serves the next of its size.
 *
 * <p>A record is four equal vertices, each of x, y, z and a tag. The two that a ribbon uses lie in
 * the first half of the buffer, and the two more that a quad needs in the second. The last quarter
 * of the records mirrors the blocks at a third of their size, for their levels of detail, which so
 * share draw calls with them.
 */
final class Page {
  static final int RECORDS = 1 << 16;

  static final int VERTEX_BYTES = 16;
  static final int RECORD_BYTES = 4 * VERTEX_BYTES;

  /** The vertices in each half of the buffer. */
  static final int HALF = 2 * RECORDS;

  private static final int LEVEL_RATIO = 3;
  private static final int FIRST_LEVEL = RECORDS / (LEVEL_RATIO + 1) * LEVEL_RATIO;

  /** Tells this page's records from those of others in a coverage pass. */
  final int number;

  private final FloatTable details;
  private final IntMap<IntArray> freeBlocks = new IntMap<>();
  private int top;
  private int used;
  private int buffer;

  Page(int number, RenderStats stats) {
    this.number = number;
    details = new FloatTable(Details.TEXELS, stats);
  }

  /** Rounds up to one of a few block sizes, wasting at most an eighth. */
  static int blockSize(int records) {
    int grain = Math.max(1, Integer.highestOneBit(records) / 8);
    return (records + grain - 1) / grain * grain;
  }

  /** The first record of the level of detail that goes with a block. */
  static int levelAddress(int address) {
    return FIRST_LEVEL + address / LEVEL_RATIO;
  }

  /** The records that a piece's level of detail has room for. */
  static int levelCapacity(Piece piece) {
    return levelAddress(piece.address + piece.capacity) - levelAddress(piece.address);
  }

  /** Returns the first record of a block, or -1 if there is no room. */
  int allocate(int size) {
    IntArray free = freeBlocks.get(size);
    if (free != null && free.notEmpty()) {
      used += size;
      return free.pop();
    }
    if (top + size > FIRST_LEVEL) {
      return -1;
    }
    used += size;
    top += size;
    return top - size;
  }

  void free(int address, int size) {
    used -= size;
    if (used == 0) {
      freeBlocks.clear();
      top = 0;
    } else if (address + size == top) {
      top = address;
    } else {
      if (!freeBlocks.containsKey(size)) {
        freeBlocks.put(size, new IntArray());
      }
      freeBlocks.get(size).add(address);
    }
  }

  boolean isEmpty() {
    return used == 0;
  }

  /** The GL buffer, made when it is first needed. */
  int buffer() {
    if (buffer == 0) {
      buffer = Gdx.gl20.glGenBuffer();
      Gdx.gl20.glBindBuffer(GL20.GL_ARRAY_BUFFER, buffer);
      Gdx.gl20.glBufferData(
          GL20.GL_ARRAY_BUFFER, RECORDS * RECORD_BYTES, null, GL20.GL_DYNAMIC_DRAW);
    }
    return buffer;
  }

  /** An entry for each record. It takes no memory until one is written. */
  FloatTable details() {
    return details;
  }

  /** Lets go of the GL objects without deleting them. Every piece must be written again. */
  void forgetContext() {
    buffer = 0;
    details.forgetContext();
  }

  void dispose() {
    details.dispose();
    if (buffer != 0) {
      Gdx.gl20.glDeleteBuffer(buffer);
      buffer = 0;
    }
  }
}

package dev.linecraft.internal.render.geometry;

import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.internal.tessellation.Records;

/** Records that lie together in the vertex buffer, and the triangles over them. */
public abstract class Block {
  /** Its first record in the vertex buffer, and the number that there is room for. */
  public int address;

  public int capacity;

  /** Differs whenever its records do. */
  public int version = 1;

  /** The version and the buffer that GL has, and whether with the vertices that only quads use. */
  public int sentVersion;

  public int sentBuffer;
  public boolean sentQuads;

  /** The {@link VertexSpace}'s count of fresh starts when it was given its address; 0 for none. */
  int epoch;

  /** What it is part of. */
  public abstract Shape shape();

  /** Writes its records. */
  public abstract void write(Records out);

  /** About how much work it is to draw, in segments. */
  public abstract int weight();

  /** Whether its triangles use the vertices in the second half of the buffer. */
  public abstract boolean usesQuads(Linking linking);

  /** The number of indices that {@link #link} gives. */
  public abstract int indexCount(Linking linking);

  /** With the address and the count, this stands for the indices that {@link #link} gives. */
  public abstract int indexKey(Linking linking);

  /**
   * Adds its indices. A record has two vertices in each half of the buffer, and a vertex reads its
   * own record as the one after its index.
   *
   * @param half the number of vertices in a half
   */
  public abstract void link(Linking linking, int half, IntArray out);

  /** The slot that its records are drawn by. */
  public int slot() {
    return shape().slot;
  }

  /** The address of its first record's details; 0 if it has none. */
  public int details() {
    return 0;
  }

  /** Notes that its records have changed. */
  final void changed() {
    version++;
  }

  /** Adds quads on every so many records, from the second. */
  final void linkQuads(int count, int stride, int half, IntArray out) {
    int[] indices = out.ensureCapacity(6 * count);
    for (int i = 0, at = out.size; i < count; i++, at += 6) {
      int start = 2 * (address + stride * i);
      indices[at] = start;
      indices[at + 1] = half + start;
      indices[at + 2] = start + 1;
      indices[at + 3] = start + 1;
      indices[at + 4] = half + start;
      indices[at + 5] = half + start + 1;
    }
    out.size += 6 * count;
  }
}

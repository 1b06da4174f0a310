package dev.linecraft.internal.render.model;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import java.util.Arrays;
import java.util.BitSet;

/** Entries of a few texels each, which shaders look up, and which of them have changed. */
public final class FloatTable {
  /** Changes are kept as one range in each run of this many entries. */
  public static final int RUN = 256;

  /** The texels of an entry, each of four floats. */
  public final int texels;

  /** Shares out the entries. */
  public final Allocator entries = new Allocator();

  /** Room for a power of two of runs. */
  public float[] values = {};

  private final BitSet changedRuns = new BitSet();
  private int[] changedFrom = {};
  private int[] changedTo = {};

  /** Takes some changed entries, which lie in one run. */
  public interface Reader {
    /** Takes the entries from one index up to, but not including, another. */
    void read(int from, int to);
  }

  /** Makes an empty table. */
  public FloatTable(int texels) {
    this.texels = texels;
  }

  /** Marks an entry as changed, and returns where in {@link #values} to write it. */
  public int edit(int entry) {
    int run = entry / RUN;
    if (run >= changedFrom.length) {
      int runs = MathUtils.nextPowerOfTwo(run + 1);
      values = Arrays.copyOf(values, runs * RUN * texels * 4);
      changedFrom = Arrays.copyOf(changedFrom, runs);
      changedTo = Arrays.copyOf(changedTo, runs);
    }
    if (changedTo[run] == 0) {
      changedRuns.set(run);
      changedFrom[run] = entry;
    }
    changedFrom[run] = Math.min(changedFrom[run], entry);
    changedTo[run] = Math.max(changedTo[run], entry + 1);
    return entry * texels * 4;
  }

  /** Writes one texel, and returns where the next starts. */
  public int put(int at, float x, float y, float z, float w) {
    values[at] = x;
    values[at + 1] = y;
    values[at + 2] = z;
    values[at + 3] = w;
    return at + 4;
  }

  /** The same for a colour. */
  public int put(int at, Color color) {
    return put(at, color.r, color.g, color.b, color.a);
  }

  /** Writes a texel that counts from an entry's first, and marks it only if that changes it. */
  public void set(int entry, int texel, float x, float y, float z, float w) {
    int at = (entry * texels + texel) * 4;
    if (at >= values.length
        || values[at] != x
        || values[at + 1] != y
        || values[at + 2] != z
        || values[at + 3] != w) {
      edit(entry + texel / texels);
      put(at, x, y, z, w);
    }
  }

  /** Whether {@link #drain} has anything to give. */
  public boolean hasChanges() {
    return !changedRuns.isEmpty();
  }

  /** Marks every entry as changed. */
  public void changeAll() {
    for (int entry = 0; entry < Math.min(entries.top(), changedFrom.length * RUN); entry += RUN) {
      edit(entry);
      edit(Math.min(entry + RUN, entries.top()) - 1);
    }
  }

  /** Names the entries that have changed since the last call. */
  public void drain(Reader reader) {
    for (int run = changedRuns.nextSetBit(0); run >= 0; run = changedRuns.nextSetBit(run + 1)) {
      reader.read(changedFrom[run], changedTo[run]);
      changedTo[run] = 0;
    }
    changedRuns.clear();
  }
}

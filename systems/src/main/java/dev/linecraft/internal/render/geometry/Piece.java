package dev.linecraft.internal.render.geometry;

import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.internal.render.model.Section;
import dev.linecraft.internal.tessellation.Records;

/** The records of one coat on one section of its line, or of a level of detail of that. */
public abstract class Piece extends Block {
  /**
   * How far, in pixels, a corner may be from the true one, on a ribbon or where points are left
   * out.
   */
  public static final float CORNER_TOLERANCE = 0.15f;

  private static final long[] NONE_DROPPED = new long[Section.SEGMENTS / Long.SIZE + 1];

  /** Records 1, 1 + stride and so on are drawn, this many of them. */
  public int drawn;

  /** The usual length of its segments; infinite if it is not one chain. */
  public float spacing;

  final Coat coat;
  int stride;
  int size;

  private boolean isFlatChain;

  /** The length of its longest miter, and how far that runs along the line, in half widths. */
  private float miterRatio;

  private float miterSlant;

  /** As {@link Records#fit}, or a lower bound of that until it is exact. */
  private float fit;

  private boolean isFitExact;

  /** -1 until they are counted. */
  private int hairpins;

  Piece(Coat coat) {
    this.coat = coat;
  }

  /** The pixels from the middle of a line to the end of its smooth edge. */
  public static float reachOf(float halfWidth) {
    return (halfWidth > 0.5f ? halfWidth : 0.5f) + 0.5f;
  }

  static int quadsKey(int stride) {
    return 2 + stride;
  }

  /** Whether it is a flat chain on which any join looks like any other. */
  public final boolean cornersAreSlight(float halfWidth) {
    return isFlatChain && reachOf(halfWidth) * (miterRatio - 1) <= CORNER_TOLERANCE;
  }

  /** Whether it is a flat chain on which no miter passes a limit. */
  public final boolean mitersAreWithin(float miterLimit) {
    return isFlatChain && miterRatio < miterLimit;
  }

  /**
   * Whether it is a flat chain whose corners move an edge along the line by at most some pixels.
   */
  public final boolean slantsAtMost(float halfWidth, float pixels) {
    return isFlatChain && halfWidth * miterSlant <= pixels;
  }

  /**
   * Whether every inner corner stays on its own two segments, for a piece that lies at one z.
   *
   * @param reach from the middle to the edge, in the line's units
   */
  public final boolean cornersFit(float reach) {
    if (reach > fit && !isFitExact) {
      write(coat.store.records);
      fit = coat.store.records.fit();
      isFitExact = true;
    }
    return reach <= fit;
  }

  /** The number of corners at which it nearly doubles back, for a piece that lies at one z. */
  public final int hairpins() {
    if (hairpins < 0) {
      write(coat.store.records);
      hairpins = coat.store.records.hairpins();
    }
    return hairpins;
  }

  /** Gives it room in the vertex buffer, and returns it. */
  public Piece reserve() {
    coat.store.vertices.reserve(this, size);
    return this;
  }

  @Override
  public final Shape shape() {
    return coat;
  }

  @Override
  public final int weight() {
    return drawn;
  }

  @Override
  public final boolean usesQuads(Linking linking) {
    return linking == Linking.QUADS;
  }

  @Override
  public final int indexCount(Linking linking) {
    int kept = linking == Linking.QUADS ? drawn : drawn - droppedCount();
    return linking == Linking.STRIP ? 2 * kept + 4 : 6 * kept;
  }

  @Override
  public int indexKey(Linking linking) {
    return linking == Linking.QUADS ? quadsKey(stride) : linking == Linking.STRIP ? 0 : 1;
  }

  @Override
  public final void link(Linking linking, int half, IntArray out) {
    if (linking == Linking.QUADS) {
      linkQuads(drawn, stride, half, out);
      return;
    }
    long[] dropped = dropped();
    int[] indices = out.ensureCapacity(indexCount(linking));
    boolean isStrip = linking == Linking.STRIP;
    int at = out.size;
    int previous = 2 * address;
    // A strip's first and last vertices are doubled, so the triangles between two have no area.
    if (isStrip) {
      indices[at++] = previous;
      indices[at++] = previous;
      indices[at++] = previous + 1;
    }
    for (int word = 0; word <= drawn / Long.SIZE; word++) {
      long kept =
          ~dropped[word]
              & (word == 0 ? ~1L : -1L)
              & (word == drawn / Long.SIZE ? -1L >>> ~drawn : -1L);
      for (; kept != 0; kept &= kept - 1) {
        int next = 2 * (address + Long.SIZE * word + Long.numberOfTrailingZeros(kept));
        if (!isStrip) {
          indices[at++] = previous;
          indices[at++] = next;
          indices[at++] = previous + 1;
          indices[at++] = previous + 1;
        }
        indices[at++] = next;
        indices[at++] = next + 1;
        previous = next;
      }
    }
    if (isStrip) {
      indices[at++] = previous + 1;
    }
    out.size = at;
  }

  /** A bit for each point that a ribbon leaves out. */
  long[] dropped() {
    return NONE_DROPPED;
  }

  int droppedCount() {
    return 0;
  }

  /** Takes the measures of its new records. */
  final void describe(Records records) {
    drawn = records.drawn;
    stride = records.stride;
    size = records.size;
    spacing = records.spacing;
    isFlatChain = records.isFlatChain;
    miterRatio = (float) Math.sqrt(2 / (1 + records.sharpestTurn));
    miterSlant = (float) Math.sqrt(miterRatio * miterRatio - 1);
    fit = isFlatChain && miterSlant >= 0 ? records.shortestSegment / (2 * miterSlant) : 0;
    isFitExact = false;
    hairpins = isFlatChain && miterSlant < Records.HAIRPIN ? 0 : -1;
    changed();
  }
}

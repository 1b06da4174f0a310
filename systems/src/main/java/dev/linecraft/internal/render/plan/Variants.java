package dev.linecraft.internal.render.plan;

import dev.linecraft.internal.render.geometry.Feature;

/**
 * The sets of features that programs are compiled for, the cheapest first. They are few and fixed,
 * so that what happens to share a view calls for no new program in the middle of a game.
 */
public final class Variants {
  private static final int RIBBONS = Feature.STROKES | Feature.TRANSFORMED;
  private static final int BANDS = RIBBONS | Feature.ROUND_CAPS | Feature.BANDS;
  private static final int SEGMENTS = BANDS | Feature.SEGMENTS;
  private static final int SHAPES = Feature.FILLS | Feature.BOXES;
  private static final int MIXED = SHAPES | Feature.FOGGED | Feature.MASKED | Feature.SPACES;
  private static final int DETAILS = SEGMENTS | Feature.SPACES | Feature.SPREAD | Feature.DETAILED;
  private static final int PATTERNS = DETAILS | Feature.CURVES | Feature.DASHED;

  /** Each of these is added to the last variant alone. */
  private static final int RARE = Feature.FLAT | Feature.TEXTURED | Feature.SHADED;

  /** For drawing into the game's frame buffer. */
  public static final Variants SCENE =
      new Variants(
          0,
          Feature.STROKES,
          RIBBONS,
          RIBBONS | Feature.ROUND_CAPS,
          RIBBONS | Feature.FILLS,
          RIBBONS | SHAPES,
          BANDS | Feature.FILLS,
          BANDS | Feature.FILLS | Feature.DASHED,
          BANDS | SHAPES,
          BANDS | SHAPES | Feature.DASHED | Feature.SPREAD,
          SEGMENTS,
          SEGMENTS | MIXED,
          DETAILS | MIXED,
          DETAILS | MIXED | Feature.CURVES,
          DETAILS | MIXED | Feature.DASHED,
          PATTERNS | MIXED | Feature.NAMED);

  /** For drawing into the coverage atlas. */
  public static final Variants ATLAS =
      new Variants(
          Feature.ATLAS,
          Feature.SUMMED | Feature.NAMED | Feature.TRANSFORMED | Feature.SPACES,
          BANDS | Feature.SPREAD,
          SEGMENTS | Feature.SPACES,
          DETAILS | Feature.NAMED,
          PATTERNS | Feature.NAMED);

  /** For the wireframe. */
  static final Variants WIRE =
      new Variants(Feature.WIRE, SEGMENTS | MIXED, PATTERNS | MIXED | Feature.NAMED);

  private final int always;
  private final int[] sets;

  private Variants(int always, int... sets) {
    this.always = always;
    this.sets = sets;
  }

  /** The number of variants. */
  public int count() {
    return sets.length;
  }

  /** The features of one of them. */
  public int get(int index) {
    return sets[index] | always;
  }

  /** Whether one of them can draw things that have some needs between them. */
  boolean serves(int index, int needs) {
    int spaces = Integer.bitCount(needs & Feature.ANY_SPACE) > 1 ? Feature.SPACES : 0;
    return ((needs | spaces) & Feature.COMMON & ~sets[index]) == 0
        && ((needs & RARE) == 0 || index == sets.length - 1);
  }

  /** The features of the cheapest program for some needs. */
  public int programFor(int needs) {
    int index = 0;
    while (!serves(index, needs)) {
      index++;
    }
    return get(index) | (needs & (RARE | Feature.FAR));
  }
}

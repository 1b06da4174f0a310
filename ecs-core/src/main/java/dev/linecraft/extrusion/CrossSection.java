package dev.linecraft.extrusion;

import org.jspecify.annotations.Nullable;

/** What a lit line looks like from its end. It cannot be changed. */
public final class CrossSection {
  /** A strip with a front and a back, which lies as the stroke's alignment says. */
  public static final CrossSection RIBBON = new CrossSection(0);

  /** A tube of 12 sides. */
  public static final CrossSection TUBE = new CrossSection(12);

  private static final int MOST_SIDES = 256;

  private final int sides;

  private CrossSection(int sides) {
    this.sides = sides;
  }

  /** A smoothly shaded tube of 3 to 256 sides, whose diameter is the stroke's width. */
  public static CrossSection tube(int sides) {
    if (sides < 3 || sides > MOST_SIDES) {
      throw new IllegalArgumentException(
          "the number of a tube's sides is " + sides + "; it must be from 3 to " + MOST_SIDES);
    }
    return new CrossSection(sides);
  }

  /** The sides of a tube; 0 for a ribbon. */
  public int sides() {
    return sides;
  }

  /** Whether it is {@link #RIBBON}. */
  public boolean isRibbon() {
    return sides == 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CrossSection that && sides == that.sides;
  }

  @Override
  public int hashCode() {
    return sides;
  }
}

package dev.linecraft.bench;

import com.badlogic.gdx.graphics.Color;
import java.util.EnumSet;
import java.util.Set;

/**
 * How the lines of a stage are drawn.
 *
 * @param width of the stroke, in pixels; 0 draws none
 * @param traits what sets it apart from an open, opaque stroke with miters
 */
record Look(float width, Set<Trait> traits) {
  static final float DASH = 9;
  static final float GAP = 6;

  /** Linecraft's default, in widths, which the peers are given too. */
  static final float MITER_LIMIT = 4;

  enum Trait {
    CLOSED,
    FILLED,
    /** Half transparent with round joins, and blended once where a line lies over itself. */
    TRANSLUCENT,
    DASHED,
    HALO
  }

  static Look of(float width, Trait... traits) {
    Set<Trait> set = EnumSet.noneOf(Trait.class);
    set.addAll(Set.of(traits));
    return new Look(width, set);
  }

  Look without(Trait unwanted) {
    return of(width, traits.stream().filter(trait -> trait != unwanted).toArray(Trait[]::new));
  }

  boolean is(Trait trait) {
    return traits.contains(trait);
  }

  boolean isStroked() {
    return width > 0;
  }

  /** The stroke's colour for a line of some colour. */
  Color stroke(Color own, Color out) {
    return out.set(own, is(Trait.TRANSLUCENT) ? 0.5f : 1);
  }

  /** The fill's colour, which is darker under an outline so that both show. */
  Color fill(Color own, Color out) {
    float shade = isStroked() ? 0.4f : 1;
    return out.set(own).mul(shade, shade, shade, 1);
  }
}

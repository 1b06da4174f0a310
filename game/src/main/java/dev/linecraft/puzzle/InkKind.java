package dev.linecraft.puzzle;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.LineBuilder;
import dev.linecraft.gui.Palette;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.WidthUnit;

/** What a line can be drawn with. */
public enum InkKind {
  /** Balls roll on it. */
  PLAIN,
  /** Balls bounce off it with all their speed. */
  BOUNCY,
  /** It is gone a little while after the balls are released. */
  FADING;

  private static final float FADES_AFTER = 2.5f;

  Color color() {
    return this == PLAIN ? Palette.INK : this == BOUNCY ? Palette.GREEN : Palette.VIOLET;
  }

  boolean isAllowedIn(Level level) {
    return this == PLAIN || (this == BOUNCY ? level.bouncy : level.fading);
  }

  LineBuilder paint(LineBuilder line) {
    line.width(6)
        .unit(WidthUnit.WORLD)
        .join(Join.ROUND)
        .cap(Cap.ROUND)
        .color(color())
        .restitution(this == BOUNCY ? 1 : 0);
    return this == FADING ? line.dash(10, 10).lifetime(FADES_AFTER, 1) : line;
  }
}

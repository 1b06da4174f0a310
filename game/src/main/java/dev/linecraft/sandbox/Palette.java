package dev.linecraft.sandbox;

import com.badlogic.gdx.graphics.Color;
import java.util.List;

/** The colours of every scene. */
final class Palette {
  static final Color BACKGROUND = Color.valueOf("101418");
  static final Color PANEL = Color.valueOf("0a0d10");
  static final Color FAINT = Color.valueOf("1b222a");
  static final Color SLATE = Color.valueOf("2c3743");
  static final Color MUTED = Color.valueOf("7f8fa0");
  static final Color INK = Color.valueOf("e8eef4");
  static final Color ORANGE = Color.valueOf("ff9f43");
  static final Color CYAN = Color.valueOf("3fd0f0");
  static final Color PINK = Color.valueOf("ff5d8f");
  static final Color GREEN = Color.valueOf("6ee7a0");
  static final Color YELLOW = Color.valueOf("ffe066");
  static final Color VIOLET = Color.valueOf("a78bfa");

  private static final List<Color> ACCENTS = List.of(ORANGE, CYAN, PINK, GREEN, YELLOW, VIOLET);

  private Palette() {}

  /** The bright colours in turn. */
  static Color accent(int index) {
    return ACCENTS.get(index % ACCENTS.size());
  }
}

package dev.linecraft.gui;

import com.badlogic.gdx.graphics.Color;
import java.util.List;

/** The colours of the sandbox, the game and the editor. */
public final class Palette {
  public static final Color BACKGROUND = Color.valueOf("101418");
  public static final Color PANEL = Color.valueOf("0a0d10");
  public static final Color FAINT = Color.valueOf("1b222a");
  public static final Color SLATE = Color.valueOf("2c3743");
  public static final Color MUTED = Color.valueOf("7f8fa0");
  public static final Color INK = Color.valueOf("e8eef4");
  public static final Color ORANGE = Color.valueOf("ff9f43");
  public static final Color CYAN = Color.valueOf("3fd0f0");
  public static final Color PINK = Color.valueOf("ff5d8f");
  public static final Color GREEN = Color.valueOf("6ee7a0");
  public static final Color YELLOW = Color.valueOf("ffe066");
  public static final Color VIOLET = Color.valueOf("a78bfa");

  private static final List<Color> ACCENTS = List.of(ORANGE, CYAN, PINK, GREEN, YELLOW, VIOLET);

  private Palette() {}

  /** The bright colours in turn. */
  public static Color accent(int index) {
    return ACCENTS.get(index % ACCENTS.size());
  }
}

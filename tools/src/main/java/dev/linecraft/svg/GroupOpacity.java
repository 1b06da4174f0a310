package dev.linecraft.svg;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Carries the {@code opacity} property past JSVG, which would fade each shape of a group alone. It
 * is rewritten as a {@code clip-path}, which cascades in the same way and reaches the canvas just
 * before its element is painted. The clip is a marker that no drawing would have, and its height
 * gives the opacity.
 */
final class GroupOpacity {
  private static final int LEFT = -7_654_321;
  private static final int STEPS = 10_000;
  private static final String ID = "linecraft-opacity-";

  private final Set<Integer> used = new TreeSet<>();

  /** The opacity that a clip stands for; 1 if it is a true clip. */
  static float signalledBy(Shape clip) {
    Rectangle2D box = clip.getBounds2D();
    return box.getX() == LEFT && box.getWidth() == 1 ? (float) (box.getHeight() - 1) / STEPS : 1;
  }

  /** The value of {@code clip-path} for a value of {@code opacity}. */
  String asClip(String value) {
    String text = value.strip();
    boolean percent = text.endsWith("%");
    try {
      double opacity =
          Double.parseDouble(percent ? text.substring(0, text.length() - 1) : text)
              / (percent ? 100 : 1);
      if (!(opacity < 1)) {
        return "none";
      }
      int step = (int) Math.max(0, Math.min(STEPS - 1, Math.round(opacity * STEPS)));
      used.add(step);
      return "url(#" + ID + step + ")";
    } catch (NumberFormatException ignoredByBrowsers) {
      return "none";
    }
  }

  /** Adds the elements that the clips handed out so far refer to. */
  void define(SvgNode root) {
    for (int step : used) {
      SvgNode clip = root.add("clipPath");
      clip.values.put("id", ID + step);
      clip.add("polygon")
          .values
          .putAll(
              Map.of(
                  "points",
                  LEFT + ",0 " + (LEFT + 1) + ",0 " + LEFT + "," + (step + 1),
                  "visibility",
                  "visible"));
    }
  }
}

package dev.linecraft.svg;

import java.awt.BasicStroke;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Carries a negative {@code stroke-dashoffset} past JSVG, which misplaces it on an odd list of
 * dashes and fails on one that is longer than the list. It travels as a positive offset far too
 * small to be a real one, in the same unit.
 */
final class DashOffsets {
  private static final double SHRINK = 1e-20;
  private static final double LEAST_REAL = 1e-11;
  private static final Pattern NEGATIVE =
      Pattern.compile("\\s*+-((?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)(.*)");

  private DashOffsets() {}

  static String encode(String value) {
    Matcher negative = NEGATIVE.matcher(value);
    return negative.matches()
        ? (float) (Double.parseDouble(negative.group(1)) * SHRINK) + negative.group(2)
        : value;
  }

  static BasicStroke decode(BasicStroke pen) {
    float[] dashes = pen.getDashArray();
    if (dashes == null || pen.getDashPhase() == 0 || pen.getDashPhase() >= LEAST_REAL) {
      return pen;
    }
    // Twice the list is a whole number of periods, be it odd or even.
    double period = dashes.length / Pens.dashDensity(pen);
    float phase = (float) (period - (pen.getDashPhase() / SHRINK) % period);
    return new BasicStroke(
        pen.getLineWidth(), pen.getEndCap(), pen.getLineJoin(), pen.getMiterLimit(), dashes, phase);
  }
}

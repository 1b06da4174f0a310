package dev.linecraft.format;

/** Reads plain decimal numbers, and none of the other things that {@code parseDouble} takes. */
final class Numbers {
  private Numbers() {}

  /** The value of digits with an optional sign, point and exponent; NaN for anything else. */
  static double parse(String text) {
    boolean hasDigit = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean digit = c >= '0' && c <= '9';
      if (!digit && "+-.eE".indexOf(c) < 0) {
        return Double.NaN;
      }
      hasDigit |= digit;
    }
    try {
      return hasDigit ? Double.parseDouble(text) : Double.NaN;
    } catch (NumberFormatException malformed) {
      return Double.NaN;
    }
  }

  /** Why a value read from some text is no coordinate. */
  static String fault(String text, double value) {
    return InputException.quote(text)
        + (Double.isNaN(value) ? " is not a finite number" : " is too large for a coordinate");
  }

  /** Short text that {@link #parse} reads as the same float, in any locale. */
  static String text(float value) {
    String text = Float.toString(value);
    // Rounding to a double first moves a few floats to their neighbours.
    if ((float) Double.parseDouble(text) != value) {
      return Double.toString(value);
    }
    return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
  }
}

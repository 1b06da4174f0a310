package dev.linecraft.svg;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites each half ellipse in path data as two quarters. JSVG finds an arc's extent by an arc
 * cosine, which at half a turn can round to NaN, and then the arc is lost. Any arc whose radii are
 * too small for its ends is such a half.
 */
final class HalfArcs {
  private static final Pattern COMMAND = Pattern.compile("[\\s,]*+([MLHVCSQTAZmlhvcsqtaz])");
  private static final Pattern NUMBER =
      Pattern.compile("[\\s,]*+([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)");
  private static final Pattern FLAG = Pattern.compile("[\\s,]*+([01])");
  private static final String COMMANDS = "ZHVMLTSQCA";
  private static final int[] COUNTS = {0, 1, 1, 2, 2, 2, 4, 4, 6, 7};

  private final String data;
  private final Matcher tokens;
  private final StringBuilder out = new StringBuilder();
  private final double[] values = new double[7];
  private int read;
  private int copied;
  private double x;
  private double y;
  private double startX;
  private double startY;

  private HalfArcs(String data) {
    this.data = data;
    tokens = COMMAND.matcher(data);
  }

  /** The same path. From the first error on, the data is left as it is. */
  static String split(String data) {
    return data.indexOf('a') < 0 && data.indexOf('A') < 0 ? data : new HalfArcs(data).rewrite();
  }

  private String rewrite() {
    char command = 'Z';
    while (true) {
      int from = read;
      if (take(COMMAND)) {
        command = tokens.group(1).charAt(0);
      } else if (Character.toUpperCase(command) == 'Z') {
        break;
      }
      if (!takeValues(COUNTS[COMMANDS.indexOf(Character.toUpperCase(command))])) {
        break;
      }
      advance(command, from);
      command = command == 'M' ? 'L' : command == 'm' ? 'l' : command;
    }
    return out.append(data, copied, data.length()).toString();
  }

  private boolean takeValues(int count) {
    for (int i = 0; i < count; i++) {
      if (!take(count == values.length && (i == 3 || i == 4) ? FLAG : NUMBER)) {
        return false;
      }
      values[i] = Double.parseDouble(tokens.group(1));
    }
    return true;
  }

  private boolean take(Pattern pattern) {
    boolean found = tokens.usePattern(pattern).region(read, data.length()).lookingAt();
    read = found ? tokens.end() : read;
    return found;
  }

  private void advance(char command, int from) {
    char kind = Character.toUpperCase(command);
    int count = COUNTS[COMMANDS.indexOf(kind)];
    double originX = kind == command ? 0 : x;
    double originY = kind == command ? 0 : y;
    double toX = kind == 'Z' ? startX : kind == 'V' ? x : originX + values[Math.max(0, count - 2)];
    double toY = kind == 'Z' ? startY : kind == 'H' ? y : originY + values[count - 1];
    if (kind == 'A') {
      splitIfHalf(command, from, toX - x, toY - y);
    }
    x = toX;
    y = toY;
    if (kind == 'M') {
      startX = x;
      startY = y;
    }
  }

  private void splitIfHalf(char command, int from, double dx, double dy) {
    double cos = Math.cos(Math.toRadians(values[2]));
    double sin = Math.sin(Math.toRadians(values[2]));
    double rx = Math.abs(values[0]);
    double ry = Math.abs(values[1]);
    // Half the chord, where the ellipse is a unit circle.
    double u = (cos * dx + sin * dy) / 2 / rx;
    double v = (cos * dy - sin * dx) / 2 / ry;
    double growth = Math.hypot(u, v);
    if (!Double.isFinite(growth) || growth < 1 - 1e-7) {
      return;
    }
    double side = values[4] == 1 ? 1 : -1;
    double middleX = dx / 2 + side * (cos * rx * v + sin * ry * u);
    double middleY = dy / 2 + side * (sin * rx * v - cos * ry * u);
    double originX = command == 'A' ? x : 0;
    double originY = command == 'A' ? y : 0;
    String arc = command + join(rx * growth, ry * growth, values[2]) + "0 " + (int) values[4] + " ";
    out.append(data, copied, from).append(arc).append(join(originX + middleX, originY + middleY));
    out.append(arc)
        .append(command == 'A' ? join(x + dx, y + dy) : join(dx - middleX, dy - middleY));
    copied = read;
  }

  private static String join(double... numbers) {
    StringBuilder text = new StringBuilder();
    for (double number : numbers) {
      text.append((float) number).append(' ');
    }
    return text.toString().replace('E', 'e');
  }
}

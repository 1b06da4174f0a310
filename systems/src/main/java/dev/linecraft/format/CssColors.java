package dev.linecraft.format;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads CSS colours: names, #hex, rgb() and hsl(), with or without alpha. */
public final class CssColors {
  private static final Pattern HEX = Pattern.compile("#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})");
  private static final Pattern FUNCTION = Pattern.compile("(rgb|hsl)a?\\((.*)\\)");
  private static final Properties NAMED = loadNames();

  private CssColors() {}

  /**
   * Reads one colour.
   *
   * @throws IllegalArgumentException if the text is none
   */
  public static Color parse(String text) {
    String css = text.trim().toLowerCase(Locale.ROOT);
    if (NAMED.containsKey(css)) {
      return Color.valueOf(NAMED.getProperty(css));
    }
    if (HEX.matcher(css).matches()) {
      return Color.valueOf(css.length() <= 5 ? css.replaceAll("\\w", "$0$0") : css);
    }
    Matcher call = FUNCTION.matcher(css);
    String[] parts = call.matches() ? call.group(2).trim().split("[\\s,/]+", -1) : new String[0];
    if (parts.length == 3 || parts.length == 4) {
      boolean rgb = call.group(1).equals("rgb");
      float a = rgb ? part(parts[0], 255) : part(parts[0].replace("deg", ""), 1);
      float b = part(parts[1], rgb ? 255 : 100);
      float c = part(parts[2], rgb ? 255 : 100);
      float alpha = parts.length == 4 ? part(parts[3], 1) : 1;
      if (Float.isFinite(a + b + c + alpha)) {
        return rgb
            ? new Color(a, b, c, alpha)
            : fromHsl(a, MathUtils.clamp(b, 0, 1), MathUtils.clamp(c, 0, 1), alpha);
      }
    }
    throw new IllegalArgumentException(
        InputException.quote(text)
            + " is not a CSS colour, such as orange, #ff8800 or rgb(255, 136, 0)");
  }

  private static float part(String text, float whole) {
    return text.endsWith("%")
        ? (float) Numbers.parse(text.substring(0, text.length() - 1)) / 100
        : (float) Numbers.parse(text) / whole;
  }

  private static Color fromHsl(float hue, float saturation, float lightness, float alpha) {
    float value = lightness + saturation * Math.min(lightness, 1 - lightness);
    return new Color(0, 0, 0, alpha)
        .fromHsv((hue % 360 + 360) % 360, value == 0 ? 0 : 2 - 2 * lightness / value, value);
  }

  private static Properties loadNames() {
    Properties names = new Properties();
    try (InputStream in =
        requireNonNull(CssColors.class.getResourceAsStream("css-colors.properties"))) {
      names.load(in);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return names;
  }
}

package dev.linecraft.text;

import static java.util.Objects.requireNonNull;

import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Require;
import dev.linecraft.shape.Detail;
import org.jspecify.annotations.Nullable;

/**
 * Sets text as discrete lines in the XY plane, in a monospaced font of printable ASCII and ° ± ×.
 *
 * <pre>{@code
 * StrokeFont font = new StrokeFont().size(24).align(HorizontalAlign.CENTER);
 * lines.create(font.path("Game over")).width(2.5f).cap(Cap.ROUND).at(400, 300);
 * }</pre>
 *
 * <p>{@code \n}, {@code \r\n} and {@code \r} each start a new line. Any other character that the
 * font lacks is skipped and takes no room. Text looks best with round caps and a width of about a
 * ninth of its size.
 *
 * <p>A font keeps the letters that it has drawn, so hold on to it, and use it on one thread. A bad
 * setting throws and changes nothing.
 */
public final class StrokeFont {
  /** The square of a curve's length must fit in a float. */
  private static final float LARGEST = 1e10f;

  private final LinePath scratch = new LinePath();
  private float size = 12;
  private float characterSpacing = 5 / 6f;
  private float lineSpacing = 1.75f;
  private float hinting;
  private LetterCase letterCase = LetterCase.MIXED;
  private HorizontalAlign horizontal = HorizontalAlign.LEFT;
  private VerticalAlign vertical = VerticalAlign.BASELINE;
  private @Nullable Detail detail;
  private @Nullable Glyphs glyphs;

  /** Whether the font has a character. A new line is not one. */
  public static boolean has(char character) {
    return Alphabet.has(character);
  }

  /** An independent font with the same settings. */
  public StrokeFont copy() {
    return new StrokeFont()
        .size(size)
        .characterSpacing(characterSpacing)
        .lineSpacing(lineSpacing)
        .hinting(hinting)
        .detail(detail)
        .letterCase(letterCase)
        .align(horizontal)
        .align(vertical);
  }

  /** The height of a capital. */
  public float size() {
    return size;
  }

  /**
   * Sets the height of a capital, in the line's units and without the stroke's width: 12 by
   * default.
   */
  public StrokeFont size(float capitalHeight) {
    if (Require.positive("size", capitalHeight) > LARGEST) {
      throw new IllegalArgumentException(
          "size is " + capitalHeight + "; it must be " + LARGEST + " or less");
    }
    if (capitalHeight != size) {
      size = capitalHeight;
      glyphs = null;
    }
    return this;
  }

  /** Sets the step from one character to the next, in sizes: 5/6 by default. */
  public StrokeFont characterSpacing(float sizes) {
    characterSpacing = Require.positive("character spacing", sizes);
    return this;
  }

  /** Sets the step from one baseline to the next, in sizes: 1.75 by default. */
  public StrokeFont lineSpacing(float sizes) {
    lineSpacing = Require.positive("line spacing", sizes);
    return this;
  }

  /** Sets how small letters are drawn. The default is {@link LetterCase#MIXED}. */
  public StrokeFont letterCase(LetterCase newCase) {
    letterCase = requireNonNull(newCase, "letter case");
    return this;
  }

  /** Aligns each line by itself. The default is {@link HorizontalAlign#LEFT}. */
  public StrokeFont align(HorizontalAlign align) {
    horizontal = requireNonNull(align, "align");
    return this;
  }

  /** Aligns the text as a whole. The default is {@link VerticalAlign#BASELINE}. */
  public StrokeFont align(VerticalAlign align) {
    vertical = requireNonNull(align, "align");
    return this;
  }

  /**
   * Makes small text crisp where a unit is a pixel, by fitting stems, steps and the position to
   * whole pixels. A transform must then move the text by whole pixels too.
   *
   * @param strokeWidth the width in pixels that the text will be drawn with; 0, the default, fits
   *     nothing
   */
  public StrokeFont hinting(float strokeWidth) {
    if (Require.atLeast("hinting", strokeWidth, 0) != hinting) {
      hinting = strokeWidth;
      glyphs = null;
    }
    return this;
  }

  /**
   * Sets how finely each curve is cut, of which an o has four. A curve takes at most 1,000
   * segments.
   *
   * @param newDetail null, the default, stays within a 300th of the size
   */
  public StrokeFont detail(@Nullable Detail newDetail) {
    detail = newDetail;
    glyphs = null;
    return this;
  }

  /** The text as a new discrete line, positioned at the origin. */
  public LinePath path(CharSequence text) {
    return path(text, 0, 0);
  }

  /** The text as a new discrete line, positioned at a point. */
  public LinePath path(CharSequence text, float x, float y) {
    LinePath path = new LinePath().type(LineType.DISCRETE);
    layOut(text, x, y, path);
    return path;
  }

  /** Like {@link #rewrite(EditableLine, CharSequence, float, float)}, at the origin. */
  public void rewrite(EditableLine<?> line, CharSequence text) {
    rewrite(line, text, 0, 0);
  }

  /**
   * Replaces all of a line's points with a text, and makes the line discrete. It is meant for every
   * frame: it allocates only for a new character or a longer line than before, and it leaves a line
   * that already shows the text alone.
   */
  public void rewrite(EditableLine<?> line, CharSequence text, float x, float y) {
    scratch.removeRange(0, scratch.pointCount());
    layOut(text, x, y, scratch);
    line.type(LineType.DISCRETE);
    if (!samePoints(line.points(), scratch.points())) {
      line.setAll(scratch);
    }
  }

  /** The width of the longest line. All points lie within it. */
  public float width(CharSequence text) {
    int most = 0;
    for (int start = 0; start <= text.length(); start = nextLine(text, start)) {
      most = Math.max(most, columns(text, start));
    }
    return widthOf(most);
  }

  /**
   * The distance from the top of the first line's capitals to the last baseline; 0 for an empty
   * text.
   */
  public float height(CharSequence text) {
    int breaks = -1;
    for (int start = 0; start <= text.length(); start = nextLine(text, start)) {
      breaks++;
    }
    return text.length() == 0 ? 0 : fit(size) + breaks * step(lineSpacing);
  }

  /** The number of points that a text takes. */
  public long pointCount(CharSequence text) {
    long count = 0;
    for (int i = 0; i < text.length(); i++) {
      count += has(text.charAt(i)) ? glyph(text.charAt(i)).pointCount() : 0;
    }
    return count;
  }

  /**
   * The text with new lines that keep it within a width: at spaces, or inside a word that is wider
   * by itself.
   */
  public String wrap(CharSequence text, float width) {
    Require.atLeast("width", width, 0);
    StringBuilder wrapped = new StringBuilder(text.length());
    int lineStart = 0;
    int columns = 0;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      wrapped.append(character);
      if (isBreak(character)) {
        columns = 0;
        lineStart = wrapped.length();
      } else if (has(character) && ++columns > 1 && widthOf(columns) > width) {
        lineStart = breakLastLine(wrapped, lineStart);
        columns = columns(wrapped, lineStart);
      }
    }
    return wrapped.toString();
  }

  /**
   * Breaks at the last space, or else before the last character, and returns where the new line
   * starts.
   */
  private static int breakLastLine(StringBuilder text, int lineStart) {
    for (int i = text.length() - 1; i > lineStart; i--) {
      if (text.charAt(i) == ' ') {
        text.setCharAt(i, '\n');
        return i + 1;
      }
    }
    return text.insert(text.length() - 1, '\n').length() - 1;
  }

  private void layOut(CharSequence text, float x, float y, LinePath out) {
    Require.finite("the position", x, y, 0);
    // A stroke of odd width is crisp on the middle of a pixel, and one of even width between two.
    float offset = hinting > 0 && Math.max(1, Math.round(hinting)) % 2 == 1 ? 0.5f : 0;
    float firstBaseline = fit(y + rise(text)) + offset;
    int row = 0;
    for (int start = 0; start <= text.length(); start = nextLine(text, start)) {
      float left = fit(x - horizontal.share * widthOf(columns(text, start))) + offset;
      float baseline = firstBaseline - row++ * step(lineSpacing);
      int column = 0;
      for (int i = start; i < text.length() && !isBreak(text.charAt(i)); i++) {
        if (has(text.charAt(i))) {
          stamp(glyph(text.charAt(i)), left + column++ * step(characterSpacing), baseline, out);
        }
      }
    }
  }

  /** How far the first baseline lies above the position. */
  private float rise(CharSequence text) {
    return switch (vertical) {
      case BASELINE -> 0;
      case TOP -> -fit(size);
      case MIDDLE -> height(text) / 2 - fit(size);
      case BOTTOM -> height(text) - fit(size);
    };
  }

  private LinePath glyph(char character) {
    if (glyphs == null) {
      glyphs =
          new Glyphs(size, hinting > 0, detail == null ? Detail.tolerance(size / 300) : detail);
    }
    return glyphs.of(letterCase == LetterCase.UPPER ? Character.toUpperCase(character) : character);
  }

  private float widthOf(int columns) {
    return columns == 0
        ? 0
        : (columns - 1) * step(characterSpacing) + size * Alphabet.BOX_WIDTH / Alphabet.CAP_HEIGHT;
  }

  private float step(float sizes) {
    return hinting > 0 ? Math.max(1, fit(sizes * size)) : sizes * size;
  }

  private float fit(float value) {
    return hinting > 0 ? (float) Math.floor(value + 0.5) : value;
  }

  private static void stamp(LinePath glyph, float x, float y, LinePath out) {
    for (int i = 0; i < glyph.pointCount(); i++) {
      out.add(x + glyph.x(i), y + glyph.y(i));
    }
  }

  private static int columns(CharSequence text, int start) {
    int columns = 0;
    for (int i = start; i < text.length() && !isBreak(text.charAt(i)); i++) {
      columns += has(text.charAt(i)) ? 1 : 0;
    }
    return columns;
  }

  /**
   * Where the line after the one at {@code start} begins: past the text's length if there is none.
   */
  private static int nextLine(CharSequence text, int start) {
    int end = start;
    while (end < text.length() && !isBreak(text.charAt(end))) {
      end++;
    }
    boolean isPair =
        end + 1 < text.length() && text.charAt(end) == '\r' && text.charAt(end + 1) == '\n';
    return end + (isPair ? 2 : 1);
  }

  private static boolean isBreak(char character) {
    return character == '\n' || character == '\r';
  }

  private static boolean samePoints(PointList one, PointList other) {
    boolean same = one.pointCount() == other.pointCount();
    for (int i = 0; same && i < 3 * one.pointCount(); i++) {
      same = one.items()[i] == other.items()[i];
    }
    return same;
  }
}

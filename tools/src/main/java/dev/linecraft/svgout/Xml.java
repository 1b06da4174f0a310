package dev.linecraft.svgout;

import dev.linecraft.region.FillRule;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Streams SVG's elements, attributes and path data, the same in every locale. */
final class Xml {
  /** How numbers are written. */
  enum Precision {
    /** To a thousandth. */
    PICTURE,
    /** As the float that they are. */
    EXACT
  }

  private static final int POINTS_A_ROW = 8;
  private final Writer out;
  private final Precision precision;
  private final Set<String> leftOut = new TreeSet<>();
  private int ids;
  private int points;

  Xml(OutputStream stream, Precision precision) {
    out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    this.precision = precision;
  }

  /** Starts the document, whose y points up from the bottom of the page. */
  void begin(int width, int height) {
    raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")
        .open("svg")
        .set("xmlns", "http://www.w3.org/2000/svg")
        .set("width", width)
        .set("height", height)
        .set("viewBox", "0 0 " + width + " " + height)
        .enter();
    open("g").set("transform", "matrix(1 0 0 -1 0 " + height + ")").set("fill", "none").enter();
  }

  void finish(Consumer<String> warn) {
    leave("g").leave("svg");
    try {
      out.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    if (!leftOut.isEmpty()) {
      warn.accept("the SVG leaves out: " + String.join(", ", leftOut));
    }
  }

  /** Notes a kind of thing for the warning, if it is lost. */
  void leaveOut(String kind, boolean isLost) {
    if (isLost) {
      leftOut.add(kind);
    }
  }

  String newId() {
    return "d" + ++ids;
  }

  Xml open(String element) {
    points = 0;
    return raw("<").raw(element);
  }

  Xml set(String attribute, String value) {
    return raw(" ").raw(attribute).raw("=\"").raw(value).raw("\"");
  }

  Xml set(String attribute, double value) {
    return set(attribute, number(value));
  }

  /** Sets a colour in RGBA8888, with its alpha in another attribute. */
  Xml color(String attribute, String opacity, int rgba) {
    set(attribute, "#" + HexFormat.of().toHexDigits(rgba).substring(0, 6));
    return (rgba & 255) == 255 ? this : set(opacity, (rgba & 255) / 255f);
  }

  Xml fill(int rgba) {
    return color("fill", "fill-opacity", rgba);
  }

  /** Sets the attributes of a solid stroke. */
  Xml stroke(int rgba, double width, StrokeStyle style) {
    color("stroke", "stroke-opacity", rgba).set("stroke-width", width);
    if (style.cap() != Cap.BUTT) {
      set("stroke-linecap", style.cap() == Cap.ROUND ? "round" : "square");
    }
    return style.join() == Join.MITER
        ? set("stroke-miterlimit", style.miterLimit())
        : set("stroke-linejoin", style.join() == Join.ROUND ? "round" : "bevel");
  }

  /** Sets a dash pattern, whose lengths are multiplied by a scale. */
  Xml dashes(Dashes dashes, double offset, double scale) {
    StringJoiner lengths = new StringJoiner(" ");
    // Rounding would add up along the line.
    for (float length : dashes.lengths()) {
      lengths.add(exact((float) (length * scale)));
    }
    return set("stroke-dasharray", lengths.toString())
        .set(
            "stroke-dashoffset",
            (offset - Math.floor(offset / dashes.period()) * dashes.period()) * scale);
  }

  Xml fill(int rgba, FillRule rule) {
    fill(rgba);
    return rule == FillRule.EVEN_ODD ? set("fill-rule", "evenodd") : this;
  }

  Xml smooth(boolean smooth) {
    return smooth ? this : set("shape-rendering", "crispEdges");
  }

  Xml enter() {
    return raw(">\n");
  }

  Xml end() {
    return raw("/>\n");
  }

  Xml leave(String element) {
    return raw("</").raw(element).raw(">\n");
  }

  /** Starts a path's data, as its last attribute. */
  Xml data() {
    return raw(" d=\"");
  }

  Xml endData() {
    return raw("\"").end();
  }

  /** Adds a point to a path's data. */
  Xml point(boolean isFirst, double x, double y) {
    return raw(++points % POINTS_A_ROW == 0 ? "\n" : "")
        .raw(isFirst ? "M" : "L")
        .raw(number(x))
        .raw(" ")
        .raw(number(y));
  }

  Xml closePath() {
    return raw("Z");
  }

  /** Names the open group. What XML forbids becomes the replacement character. */
  void title(String name) {
    if (name.isEmpty()) {
      return;
    }
    raw("<title>");
    name.codePoints().forEach(c -> raw(escaped(c)));
    leave("title");
  }

  private static String escaped(int c) {
    if (c == '<'
        || c == '>'
        || c == '&'
        || c == '\t'
        || c == '\n'
        || c == '\r'
        || (c >= 0x7f && c < 0xa0)) {
      return "&#" + c + ";";
    }
    boolean isForbidden =
        c < ' ' || Character.getType(c) == Character.SURROGATE || c == 0xfffe || c == 0xffff;
    return Character.toString(isForbidden ? 0xfffd : c);
  }

  private String number(double value) {
    if (precision == Precision.EXACT) {
      return exact((float) value);
    }
    long thousandths = Math.round(value * 1000);
    return thousandths % 1000 == 0
        ? Long.toString(thousandths / 1000)
        : Double.toString(thousandths / 1000.0);
  }

  private static String exact(float value) {
    return value == (int) value ? Integer.toString((int) value) : Float.toString(value);
  }

  private Xml raw(String text) {
    try {
      out.write(text);
      return this;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}

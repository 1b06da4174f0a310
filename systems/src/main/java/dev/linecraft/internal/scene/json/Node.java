package dev.linecraft.internal.scene.json;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.format.CssColors;
import dev.linecraft.format.InputException;
import dev.linecraft.geometry.PointList;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value in a scene file. Reading it as the wrong kind throws an error that names its place. */
public final class Node {
  /** A map, a list, a point list, a string, a double, a boolean or null. */
  @Nullable Object content;

  private final FileHandle file;
  private final @Nullable Node parent;
  private final Object key;
  private final int line;

  private final Map<Class<?>, Object> shared;

  Node(FileHandle file, @Nullable Node parent, Object key, int line) {
    this.file = file;
    this.parent = parent;
    this.key = key;
    this.line = line;
    shared = parent == null ? new HashMap<>() : parent.shared;
  }

  /** The one object of a class that all values of the file share. */
  public <T> T shared(Class<T> type, Supplier<T> first) {
    Object known = shared.get(type);
    return type.cast(known != null ? known : shared.computeIfAbsent(type, unused -> first.get()));
  }

  public boolean isNull() {
    return content == null;
  }

  public boolean isNumber() {
    return content instanceof Double;
  }

  public boolean isText() {
    return content instanceof String;
  }

  public boolean isList() {
    return content instanceof List;
  }

  public boolean isObject() {
    return content instanceof Map;
  }

  public float number() {
    double value = as(Double.class, "a number");
    if (!Float.isFinite((float) value)) {
      throw fault(
          Double.isFinite(value) ? value + " is too large" : value + " is not a finite number");
    }
    return (float) value;
  }

  public int integer() {
    double value = as(Double.class, "a whole number");
    if (value != (int) value) {
      throw fault(value + " is not a whole number that fits in 32 bits");
    }
    return (int) value;
  }

  public boolean bool() {
    return as(Boolean.class, "true or false");
  }

  public String text() {
    return as(String.class, "text in quotes");
  }

  /** A CSS colour, or red, green, blue and alpha as four numbers from 0 to 1. */
  public Color color() {
    if (isList()) {
      float[] parts = numbers();
      if (parts.length != 4) {
        throw fault(
            "it must be a CSS colour in quotes or four numbers, as in [1, 0.5, 0, 1], and is "
                + kind());
      }
      Color color = new Color();
      color.r = parts[0];
      color.g = parts[1];
      color.b = parts[2];
      color.a = parts[3];
      return color;
    }
    return checked(() -> CssColors.parse(as(String.class, "a CSS colour in quotes")));
  }

  /** A path, relative to the scene file, with either kind of slash. */
  public FileHandle file() {
    String path = text().replace('\\', '/');
    return new File(path).isAbsolute() ? new FileHandle(path) : RelativeFiles.beside(file, path);
  }

  /** One of an enum's constants, in lower case with hyphens. */
  public <E extends Enum<?>> E choice(E[] constants) {
    List<String> names = new ArrayList<>();
    for (E constant : constants) {
      String name = spelling(constant);
      if (name.equalsIgnoreCase(text())) {
        return constant;
      }
      names.add(name);
    }
    throw fault(InputException.quote(text()) + " is not one of " + String.join(", ", names));
  }

  public Vector3 vector(float defaultZ) {
    if (!isList() || items().size() < 2 || items().size() > 3) {
      throw fault("it must be two or three numbers, as in [1, 2] or [1, 2, 3], and is " + kind());
    }
    float[] numbers = numbers();
    return new Vector3(numbers[0], numbers[1], numbers.length == 3 ? numbers[2] : defaultZ);
  }

  public float[] numbers() {
    List<Node> items = items();
    float[] numbers = new float[items.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = items.get(i).number();
    }
    return numbers;
  }

  /** A list of numbers, or one that stands for a list of one. */
  public float[] oneOrMoreNumbers() {
    return isNumber() ? new float[] {number()} : numbers();
  }

  public int[] integers() {
    return items().stream().mapToInt(Node::integer).toArray();
  }

  public PointList points() {
    if (isList()) {
      PointList points = new PointList();
      items().forEach(item -> points.add(item.vector(0)));
      return points;
    }
    return as(PointList.class, "a list of points, as in [[0, 0], [1, 2]]");
  }

  @SuppressWarnings("unchecked") // JsonTree makes no other list.
  public List<Node> items() {
    return as(List.class, "a list in square brackets");
  }

  /** The items of a list, or else this value alone. */
  public List<Node> oneOrMore() {
    return isList() ? items() : Collections.singletonList(this);
  }

  @SuppressWarnings("unchecked") // JsonTree makes no other map.
  public Map<String, Node> members() {
    return as(Map.class, "an object in braces");
  }

  /** Another member of the object that this value is in. */
  public @Nullable Node sibling(String name) {
    return requireNonNull(parent).members().get(name);
  }

  /** Refuses an object that has both of two keys. */
  public void either(String one, String other) {
    if (members().containsKey(one) && members().containsKey(other)) {
      throw fault("it has both \"" + one + "\" and \"" + other + "\"; give one of them");
    }
  }

  /** Refuses an object's unknown keys, or only tells of them if there is someone to warn. */
  public void allowOnly(Set<String> known, @Nullable Consumer<String> warn) {
    members()
        .forEach(
            (name, value) -> {
              if (!known.contains(name)) {
                InputException unknown =
                    value.fault(
                        "unknown key " + InputException.quote(name) + Spelling.hint(name, known));
                if (warn == null) {
                  throw unknown;
                }
                warn.accept(String.valueOf(unknown.getMessage()));
              }
            });
  }

  /** Reads the file at this path. An error names both files. */
  public <T> T load(Function<FileHandle, T> reader) {
    FileHandle named = file();
    try {
      return reader.apply(named);
    } catch (InputException inner) {
      throw fault(String.valueOf(inner.getMessage()));
    }
  }

  /** Like {@link #checked}, for an action with no result. */
  public void check(Runnable action) {
    checked(
        () -> {
          action.run();
          return this;
        });
  }

  /** Runs an action, and turns its complaint about an argument into an error at this place. */
  public <T> T checked(Supplier<T> action) {
    try {
      return action.get();
    } catch (IllegalArgumentException | IndexOutOfBoundsException complaint) {
      throw fault(String.valueOf(complaint.getMessage()));
    }
  }

  /** An error to throw, which names the file, the line and the path to this value. */
  public InputException fault(String cause) {
    return new InputException(
        file, "line " + line + (parent == null ? "" : ", at " + path()), cause);
  }

  private String path() {
    String above = parent == null ? "" : parent.path();
    if (key instanceof Integer) {
      return above + "[" + key + "]";
    }
    return (above.isEmpty() ? "" : above + ".") + key.toString().replaceAll("\\p{Cntrl}", "?");
  }

  private <T> T as(Class<T> type, String wanted) {
    if (!type.isInstance(content)) {
      throw fault("it must be " + wanted + ", and is " + kind());
    }
    return type.cast(requireNonNull(content));
  }

  private String kind() {
    if (content instanceof List<?> list) {
      return "a list of " + list.size();
    }
    if (content instanceof String text) {
      return InputException.quote(text);
    }
    return isObject()
        ? "an object"
        : content instanceof PointList ? "a list" : String.valueOf(content);
  }

  /** A finite number, with all the digits of a double. */
  public double preciseNumber() {
    double value = as(Double.class, "a number");
    if (!Double.isFinite(value)) {
      throw fault(value + " is not a finite number");
    }
    return value;
  }

  /**
   * A whole number of 64 bits. Beyond 2^53, where JSON's numbers lose digits, it stands in quotes.
   */
  public long longInteger() {
    if (isText()) {
      return checked(() -> Long.parseLong(text()));
    }
    double value = as(Double.class, "a whole number");
    if (value != Math.rint(value) || Math.abs(value) > 0x1p53) {
      throw fault(value + " is not a whole number up to 2^53; put a larger one in quotes");
    }
    return (long) value;
  }

  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The file that it stands in. */
  public FileHandle origin() {
    return file;
  }
}

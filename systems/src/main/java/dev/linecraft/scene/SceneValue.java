package dev.linecraft.scene;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.format.CssColors;
import dev.linecraft.format.InputException;
import dev.linecraft.geometry.PointList;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value in a scene file. Reading it as the wrong kind throws an error that names its place. */
public final class SceneValue {
  /** A map, a list, a point list, a string, a double, a boolean or null. */
  @Nullable Object content;

  private final FileHandle file;
  private final @Nullable SceneValue parent;
  private final Object key;
  private final int line;

  /** The values that were read as references, to be checked when all entities are known. */
  final List<SceneValue> references;

  final PointTally tally;

  SceneValue(FileHandle file, @Nullable SceneValue parent, Object key, int line) {
    this.file = file;
    this.parent = parent;
    this.key = key;
    this.line = line;
    references = parent == null ? new ArrayList<>() : parent.references;
    tally = parent == null ? new PointTally() : parent.tally;
  }

  /** Whether {@link #number} would accept its kind. */
  public boolean isNumber() {
    return content instanceof Double;
  }

  /** Whether it is in quotes. */
  public boolean isText() {
    return content instanceof String;
  }

  /** Whether {@link #items} would accept it. */
  public boolean isList() {
    return content instanceof List;
  }

  /** Whether {@link #fields} would accept it. */
  public boolean isObject() {
    return content instanceof Map;
  }

  /** A finite number. */
  public float number() {
    double value = as(Double.class, "a number");
    if (!Float.isFinite((float) value)) {
      throw fault(
          Double.isFinite(value) ? value + " is too large" : value + " is not a finite number");
    }
    return (float) value;
  }

  /** A whole number that fits in 32 bits. */
  public int integer() {
    double value = as(Double.class, "a whole number");
    if (value != (int) value) {
      throw fault(value + " is not a whole number that fits in 32 bits");
    }
    return (int) value;
  }

  /** True or false. */
  public boolean bool() {
    return as(Boolean.class, "true or false");
  }

  /** Text in quotes. */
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
  public <E extends Enum<E>> E choice(Class<E> type) {
    return choice(type.getEnumConstants());
  }

  <E extends Enum<?>> E choice(E[] constants) {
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

  /** Two or three numbers. */
  public Vector3 vector(float defaultZ) {
    if (!isList() || items().size() < 2 || items().size() > 3) {
      throw fault("it must be two or three numbers, as in [1, 2] or [1, 2, 3], and is " + kind());
    }
    float[] numbers = numbers();
    return new Vector3(numbers[0], numbers[1], numbers.length == 3 ? numbers[2] : defaultZ);
  }

  /** A list of finite numbers. */
  public float[] numbers() {
    List<SceneValue> items = items();
    float[] numbers = new float[items.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = items.get(i).number();
    }
    return numbers;
  }

  /** A list of points of two or three numbers each. */
  public PointList points() {
    if (isList()) {
      PointList points = new PointList();
      items().forEach(item -> points.add(item.vector(0)));
      return points;
    }
    return as(PointList.class, "a list of points, as in [[0, 0], [1, 2]]");
  }

  /** The values in a list. */
  @SuppressWarnings("unchecked") // JsonTree makes no other list.
  public List<SceneValue> items() {
    return as(List.class, "a list in square brackets");
  }

  /** The members of an object. */
  @SuppressWarnings("unchecked") // JsonTree makes no other map.
  public SceneFields fields() {
    return new SceneFields(this, as(Map.class, "an object in braces"));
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

  /**
   * The name or the {@code id} of an entity of the same file. One that is not there fails the
   * reading.
   */
  public SceneReference entity() {
    String label = text();
    references.add(this);
    return instance -> instance.referredTo(label);
  }

  static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The file that it stands in. */
  FileHandle origin() {
    return file;
  }
}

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
final class SceneValue {
  /** A map, a list, a point list, a string, a double, a boolean or null. */
  @Nullable Object content;

  private final FileHandle file;
  private final @Nullable SceneValue parent;
  private final Object key;
  private final int line;

  SceneValue(FileHandle file, @Nullable SceneValue parent, Object key, int line) {
    this.file = file;
    this.parent = parent;
    this.key = key;
    this.line = line;
  }

  boolean isNumber() {
    return content instanceof Double;
  }

  boolean isText() {
    return content instanceof String;
  }

  boolean isList() {
    return content instanceof List;
  }

  boolean isObject() {
    return content instanceof Map;
  }

  float number() {
    double value = as(Double.class, "a number");
    if (!Float.isFinite((float) value)) {
      throw fault(
          Double.isFinite(value) ? value + " is too large" : value + " is not a finite number");
    }
    return (float) value;
  }

  int integer() {
    double value = as(Double.class, "a whole number");
    if (value != (int) value) {
      throw fault(value + " is not a whole number that fits in 32 bits");
    }
    return (int) value;
  }

  boolean bool() {
    return as(Boolean.class, "true or false");
  }

  String text() {
    return as(String.class, "text in quotes");
  }

  Color color() {
    return checked(() -> CssColors.parse(as(String.class, "a CSS colour in quotes")));
  }

  /** A path, relative to the scene file, with either kind of slash. */
  FileHandle file() {
    String path = text().replace('\\', '/');
    return new File(path).isAbsolute() ? new FileHandle(path) : file.sibling(path);
  }

  /** One of an enum's constants, in lower case with hyphens. */
  <E extends Enum<E>> E choice(Class<E> type) {
    List<String> names = new ArrayList<>();
    for (E constant : type.getEnumConstants()) {
      String name = constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
      if (name.equalsIgnoreCase(text())) {
        return constant;
      }
      names.add(name);
    }
    throw fault(InputException.quote(text()) + " is not one of " + String.join(", ", names));
  }

  /** Two or three numbers. */
  Vector3 vector(float defaultZ) {
    if (!isList() || items().size() < 2 || items().size() > 3) {
      throw fault("it must be two or three numbers, as in [1, 2] or [1, 2, 3], and is " + kind());
    }
    float[] numbers = numbers();
    return new Vector3(numbers[0], numbers[1], numbers.length == 3 ? numbers[2] : defaultZ);
  }

  float[] numbers() {
    List<SceneValue> items = items();
    float[] numbers = new float[items.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = items.get(i).number();
    }
    return numbers;
  }

  PointList points() {
    return as(PointList.class, "a list of points, as in [[0, 0], [1, 2]]");
  }

  @SuppressWarnings("unchecked") // JsonTree makes no other list.
  List<SceneValue> items() {
    return as(List.class, "a list in square brackets");
  }

  @SuppressWarnings("unchecked") // JsonTree makes no other map.
  SceneFields fields() {
    return new SceneFields(this, as(Map.class, "an object in braces"));
  }

  /** Runs an action, and turns its complaint about an argument into an error at this place. */
  <T> T checked(Supplier<T> action) {
    try {
      return action.get();
    } catch (IllegalArgumentException | IndexOutOfBoundsException complaint) {
      throw fault(String.valueOf(complaint.getMessage()));
    }
  }

  InputException fault(String cause) {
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
}

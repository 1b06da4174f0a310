package dev.linecraft.internal.scene.json;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.linecraft.geometry.PointList;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lays out JSON: what fits on a line stays on one, and lists of numbers or points fill their lines.
 */
public final class JsonText {
  /** Stands for JSON's null. */
  public static final Object NULL = new Null();

  private static final int WIDTH = 100;
  private final StringBuilder text = new StringBuilder();
  private int lineStart;

  private JsonText() {}

  /** The text of maps, lists, what {@link #plain} gives, and suppliers of those. */
  public static String of(Object root) {
    JsonText json = new JsonText();
    json.block(root, "");
    return json.text.append('\n').toString();
  }

  /** A copy of a value in the few kinds that are laid out. */
  public static Object plain(Object value) {
    if (value instanceof Float || value instanceof Double) {
      if (!Double.isFinite(((Number) value).doubleValue())) {
        throw new IllegalArgumentException(value + " is not a finite number");
      }
      return value;
    }
    if (value instanceof Long whole) {
      return whole > 1L << 53 || whole < -(1L << 53) ? whole.toString() : whole;
    }
    if (value == NULL
        || value instanceof Number
        || value instanceof Boolean
        || value instanceof String) {
      return value;
    }
    if (value instanceof Enum<?> constant) {
      return Node.spelling(constant);
    }
    if (value instanceof Color color) {
      return color(color);
    }
    if (value instanceof Vector2 v) {
      return plain(new float[] {v.x, v.y});
    }
    if (value instanceof Vector3 v) {
      return plain(new float[] {v.x, v.y, v.z});
    }
    if (value instanceof PointList points) {
      return points(points.copy());
    }
    List<Object> list = new ArrayList<>();
    if (value instanceof float[] numbers) {
      for (float number : numbers) {
        list.add(plain(number));
      }
    } else if (value instanceof int[] numbers) {
      Arrays.stream(numbers).forEach(list::add);
    } else {
      throw new IllegalArgumentException(
          "a " + value.getClass().getName() + " cannot be written; write its parts");
    }
    return list;
  }

  /** Whether two values would be written alike. */
  public static boolean isSame(@Nullable Object one, @Nullable Object other) {
    if (one instanceof Color && other instanceof Color) {
      // Color.equals compares only eight bits a part.
      return plain(one).equals(plain(other));
    }
    if ((one instanceof Float || one instanceof Double) && other instanceof Number number) {
      return Double.compare(((Number) one).doubleValue(), number.doubleValue()) == 0;
    }
    return Objects.deepEquals(one, other);
  }

  /** Two numbers, or three if z is not 0. */
  public static float[] point(float x, float y, float z) {
    return Float.compare(z, 0) == 0 ? new float[] {x, y} : new float[] {x, y, z};
  }

  /** A view, since there may be millions. */
  private static List<Object> points(PointList points) {
    return new AbstractList<>() {
      @Override
      public Object get(int i) {
        return plain(point(points.x(i), points.y(i), points.z(i)));
      }

      @Override
      public int size() {
        return points.pointCount();
      }
    };
  }

  private static Object color(Color color) {
    float[] parts = {color.r, color.g, color.b, color.a};
    StringBuilder hex = new StringBuilder("#");
    for (float part : parts) {
      int level = Math.round(part * 255);
      if (level < 0 || level > 255 || level / 255f != part) {
        return plain(parts);
      }
      hex.append(Character.forDigit(level / 16, 16)).append(Character.forDigit(level % 16, 16));
    }
    return hex.substring(0, color.a == 1 ? 7 : 9);
  }

  private void block(Object given, String indent) {
    Object value = content(given);
    int start = text.length();
    boolean isOpen =
        (value instanceof Map || value instanceof List)
            && (indent.isEmpty() || !inline(value, lineStart + WIDTH - 1));
    if (!isOpen) {
      if (text.length() == start) {
        inline(value, Integer.MAX_VALUE);
      }
      return;
    }
    text.setLength(start);
    String inner = indent + "  ";
    if (value instanceof Map<?, ?> members) {
      text.append('{');
      members.forEach(
          (key, member) -> {
            text.append(text.length() > start + 1 ? "," : "");
            newLine(inner);
            quote(key.toString());
            text.append(": ");
            block(member, inner);
          });
      newLine(indent);
      text.append('}');
    } else {
      text.append('[');
      items((List<?>) value, inner);
      newLine(indent);
      text.append(']');
    }
  }

  private void items(List<?> items, String indent) {
    boolean isFirst = true;
    for (Object item : items) {
      text.append(isFirst ? "" : ",");
      int end = text.length();
      if (isFirst || content(item) instanceof Map || !append(" ", item, lineStart + WIDTH - 1)) {
        text.setLength(end);
        newLine(indent);
        block(item, indent);
      }
      isFirst = false;
    }
  }

  private boolean append(String before, Object value, int limit) {
    text.append(before);
    return inline(value, limit);
  }

  /** Writes a value on one line, and gives up once the text is longer than a limit. */
  private boolean inline(Object given, int limit) {
    Object value = content(given);
    String gap = "";
    if (value instanceof Map<?, ?> members) {
      text.append('{');
      for (Map.Entry<?, ?> member : members.entrySet()) {
        text.append(gap);
        quote(member.getKey().toString());
        gap = ", ";
        if (!append(": ", member.getValue(), limit)) {
          return false;
        }
      }
      text.append('}');
    } else if (value instanceof List<?> items) {
      text.append('[');
      for (Object item : items) {
        if (!append(gap, item, limit)) {
          return false;
        }
        gap = ", ";
      }
      text.append(']');
    } else if (value instanceof String string) {
      quote(string);
    } else {
      text.append(literal(value));
    }
    return text.length() <= limit;
  }

  private static String literal(Object value) {
    String digits = value.toString();
    // A float is read by way of a double, and rounding twice can miss it by one step.
    if (value instanceof Float number && (float) Double.parseDouble(digits) != number) {
      digits = Double.toString(number.doubleValue());
    }
    return digits.endsWith(".0") && !digits.equals("-0.0")
        ? digits.substring(0, digits.length() - 2)
        : digits;
  }

  private static Object content(Object value) {
    return value instanceof Supplier<?> later ? content(later.get()) : value;
  }

  private void quote(String string) {
    JsonStringEncoder.getInstance().quoteAsString(string, text.append('"'));
    text.append('"');
  }

  private void newLine(String indent) {
    lineStart = text.append('\n').length();
    text.append(indent);
  }

  private record Null() {
    @Override
    public String toString() {
      return "null";
    }
  }
}

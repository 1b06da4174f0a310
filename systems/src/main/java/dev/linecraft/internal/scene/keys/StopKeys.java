package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.COLOR;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBERS;
import static dev.linecraft.internal.scene.declare.SceneValues.anyOf;
import static dev.linecraft.internal.scene.declare.SceneValues.listOf;
import static dev.linecraft.internal.scene.declare.SceneValues.pairOf;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.FloatArray;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.JsonText;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.WidthCurve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Declares gradients and width curves: lists of values, which are spread evenly, or of pairs of a
 * fraction and a value.
 */
final class StopKeys {
  static final ValueType<ColorGradient> GRADIENT =
      anyOf(listOf(COLOR), listOf(pairOf(NUMBER, COLOR)))
          .readBy(StopKeys::gradient)
          .writtenAs(
              (g, out) -> stops(g.stopCount(), g::fraction, i -> g.getColor(i, new Color())));

  static final ValueType<WidthCurve> CURVE =
      anyOf(NUMBERS, listOf(NUMBERS.sized(2, 2)))
          .named("curve")
          .readBy(StopKeys::curve)
          .writtenAs((curve, out) -> stops(curve.stopCount(), curve::fraction, curve::value));

  private StopKeys() {}

  private static ColorGradient gradient(Node list) {
    Color[] colors = values(list).stream().map(Node::color).toArray(Color[]::new);
    return hasPairs(list) ? ColorGradient.of(fractions(list), colors) : ColorGradient.of(colors);
  }

  private static WidthCurve curve(Node list) {
    float[] factors = numbers(values(list));
    return hasPairs(list) ? WidthCurve.of(fractions(list), factors) : WidthCurve.of(factors);
  }

  private static boolean hasPairs(Node list) {
    return list.items().stream().anyMatch(Node::isList);
  }

  private static List<Node> values(Node list) {
    return hasPairs(list) ? column(list, 1) : list.items();
  }

  private static float[] fractions(Node list) {
    return numbers(column(list, 0));
  }

  private static List<Node> column(Node list, int index) {
    List<Node> column = new ArrayList<>();
    for (Node stop : list.items()) {
      if (!stop.isList() || stop.items().size() != 2) {
        throw stop.fault(
            "it must be a pair, [fraction, value], since either all stops are or none is");
      }
      column.add(stop.items().get(index));
    }
    return column;
  }

  private static float[] numbers(List<Node> values) {
    FloatArray numbers = new FloatArray();
    values.forEach(value -> numbers.add(value.number()));
    return numbers.toArray();
  }

  /** Plain values if they are evenly spread, and otherwise pairs. */
  private static List<Object> stops(
      int count, IntFunction<Float> fractionAt, IntFunction<Object> valueAt) {
    WidthCurve even = WidthCurve.of(new float[count]);
    List<Object> values = new ArrayList<>();
    List<Object> pairs = new ArrayList<>();
    boolean isEven = true;
    for (int i = 0; i < count; i++) {
      Object value = valueAt.apply(i);
      values.add(value);
      pairs.add(Arrays.asList(fractionAt.apply(i), value));
      // A colour of four numbers would be taken for a pair.
      isEven &= fractionAt.apply(i) == even.fraction(i) && !(JsonText.plain(value) instanceof List);
    }
    return isEven ? values : pairs;
  }
}

package dev.linecraft.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.FloatArray;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.WidthCurve;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads gradients and width curves: lists of values, which are spread evenly, or of pairs of a
 * fraction and a value.
 */
final class StopKeys {
  private StopKeys() {}

  static ColorGradient gradient(SceneValue list) {
    Color[] colors = values(list).stream().map(SceneValue::color).toArray(Color[]::new);
    return hasPairs(list) ? ColorGradient.of(fractions(list), colors) : ColorGradient.of(colors);
  }

  static WidthCurve curve(SceneValue list) {
    float[] factors = numbers(values(list));
    return hasPairs(list) ? WidthCurve.of(fractions(list), factors) : WidthCurve.of(factors);
  }

  private static boolean hasPairs(SceneValue list) {
    return list.items().stream().anyMatch(SceneValue::isList);
  }

  private static List<SceneValue> values(SceneValue list) {
    return hasPairs(list) ? column(list, 1) : list.items();
  }

  private static float[] fractions(SceneValue list) {
    return numbers(column(list, 0));
  }

  private static List<SceneValue> column(SceneValue list, int index) {
    List<SceneValue> column = new ArrayList<>();
    for (SceneValue stop : list.items()) {
      if (!stop.isList() || stop.items().size() != 2) {
        throw stop.fault(
            "it must be a pair, [fraction, value], since either all stops are or none is");
      }
      column.add(stop.items().get(index));
    }
    return column;
  }

  private static float[] numbers(List<SceneValue> values) {
    FloatArray numbers = new FloatArray();
    values.forEach(value -> numbers.add(value.number()));
    return numbers.toArray();
  }
}

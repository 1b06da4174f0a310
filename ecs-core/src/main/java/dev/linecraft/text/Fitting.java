package dev.linecraft.text;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Takes an {@link Outline} to a size. With hinting it also stretches it a little, so that its outer
 * stems and its level strokes lie on whole coordinates.
 */
final class Fitting {
  /** Stems closer than this, in the alphabet's units, are fitted as one. */
  private static final float LEAST_GAP = 1.5f;

  /** A near tie is rounded down, which leaves room between letters and under the dot of an i. */
  private static final float NUDGE = 0.1f;

  private final float scale;
  private final Axis across = new Axis();
  private final Axis upward = new Axis();

  Fitting(Outline outline, float size, boolean hinted) {
    scale = size / Alphabet.CAP_HEIGHT;
    if (!hinted) {
      return;
    }
    FloatArray stems = new FloatArray();
    FloatArray levels = new FloatArray();
    for (List<Vector2[]> stroke : outline.strokes) {
      for (Vector2[] piece : stroke) {
        note(piece[0], piece[1], stems, levels);
        note(piece[piece.length - 1], piece[piece.length - 2], stems, levels);
      }
    }
    for (Vector2 dot : outline.dots) {
      stems.add(dot.x);
      levels.add(dot.y);
    }
    fitStems(stems);
    fitLevels(levels, Math.round(size));
  }

  /** Where a point of the outline goes. */
  Vector3 place(Vector2 point) {
    return new Vector3(across.map(point.x), upward.map(point.y), 0);
  }

  /**
   * Where a hinted dot goes that has no stem to line up with. It is a pixel wider than a stem, so
   * half a pixel off.
   */
  Vector3 placeStop(Vector2 dot) {
    return new Vector3(across.map(dot.x) - 0.5f, (float) Math.floor(dot.y * scale) + 0.5f, 0);
  }

  private static void note(Vector2 end, Vector2 next, FloatArray stems, FloatArray levels) {
    if (end.dst(next) < 1) {
      return;
    }
    if (end.x == next.x) {
      stems.add(end.x);
    } else if (end.y == next.y) {
      levels.add(end.y);
    }
  }

  /**
   * The distance between the outer stems is rounded as a whole, so that like letters stay alike.
   */
  private void fitStems(FloatArray stems) {
    if (stems.isEmpty()) {
      return;
    }
    stems.sort();
    float left = stems.first();
    float right = stems.peek();
    float middle = (left + right) / 2;
    if (right - left < LEAST_GAP) {
      across.pin(left, Math.round(left * scale));
      return;
    }
    int step = stems.contains(middle) ? 2 : 1;
    int width = step * Math.max(1, Math.round((right - left) * scale / step - NUDGE));
    int start = Math.round(middle * scale - width / 2f);
    across.pin(left, start);
    across.pin(right, start + width);
  }

  private void fitLevels(FloatArray levels, int capitalHeight) {
    // Every letter has these, so a line of text is level.
    upward.pin(0, 0);
    upward.pin(Alphabet.X_HEIGHT, Math.round(Alphabet.X_HEIGHT * scale - NUDGE));
    upward.pin(Alphabet.CAP_HEIGHT, capitalHeight);
    for (int i = 0; i < levels.size; i++) {
      float level = levels.get(i);
      upward.pin(level, Math.round(upward.map(level)));
    }
  }

  /** A rising function that is straight between its pins, and has the plain scale outside them. */
  private final class Axis {
    private final TreeMap<Float, Float> pins = new TreeMap<>();

    void pin(float from, float to) {
      pins.putIfAbsent(from, to);
    }

    float map(float value) {
      Map.Entry<Float, Float> below = pins.floorEntry(value);
      Map.Entry<Float, Float> above = pins.higherEntry(value);
      if (below != null && above != null) {
        return MathUtils.map(
            below.getKey(), above.getKey(), below.getValue(), above.getValue(), value);
      }
      Map.Entry<Float, Float> nearest = below == null ? above : below;
      return nearest == null
          ? value * scale
          : nearest.getValue() + (value - nearest.getKey()) * scale;
    }
  }
}

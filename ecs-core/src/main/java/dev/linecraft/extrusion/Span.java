package dev.linecraft.extrusion;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.style.Join;
import org.jspecify.annotations.Nullable;

/** A straight stretch of a line, along which width, colour and texture change evenly. */
final class Span {
  final End start = new End();
  final End end = new End();
  final Vector3 direction = new Vector3();

  /** Whether it carries on from the span before. */
  boolean joined;

  /** The shape of the corner at its end, if there is one. */
  @Nullable Join join;

  /** How far a tube's normals lean forwards because it narrows, in radians. */
  float lean() {
    return (float) Math.atan2(start.radius - end.radius, start.place.dst(end.place));
  }

  /** The line's look at one place. */
  static final class End {
    final Vector3 place = new Vector3();
    final Color color = new Color();
    float radius;
    float u;
    double distance;

    boolean looksLike(End other) {
      return radius == other.radius && u == other.u && color.equals(other.color);
    }
  }
}

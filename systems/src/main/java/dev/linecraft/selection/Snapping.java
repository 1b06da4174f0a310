package dev.linecraft.selection;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.Require;

/** Corrects where a drag would put something. */
@FunctionalInterface
public interface Snapping {
  /** Leaves every position as it is. */
  Snapping NONE = (drag, position) -> {};

  /**
   * Changes a position in place: that of the dragged point, or of the grabbed entity's origin, with
   * all transforms applied. The other entities keep their distance from it.
   */
  void snap(Drag drag, Vector3 position);

  /** Rounds x and y to multiples of a step. */
  static Snapping grid(float step) {
    Require.positive("the grid's step", step);
    return (drag, position) ->
        position.set(
            (float) Math.rint(position.x / step) * step,
            (float) Math.rint(position.y / step) * step,
            position.z);
  }
}

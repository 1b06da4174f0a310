package dev.linecraft.shape;

import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.LinePath;

/** Smooth lines through or towards given points, in 2D or 3D. */
public final class Curves {
  private Curves() {}

  /** An open spline through waypoints, with no cusp however unevenly they are spaced. */
  public static LinePath through(EditablePoints<?> waypoints) {
    return through(waypoints, Detail.DEFAULT);
  }

  /** Like {@link #through(EditablePoints)}. It needs at least a segment between two waypoints. */
  public static LinePath through(EditablePoints<?> waypoints, Detail detail) {
    return Spline.through(waypoints, false, detail);
  }

  /** A closed spline through waypoints, with no cusp however unevenly they are spaced. */
  public static LinePath loopThrough(EditablePoints<?> waypoints) {
    return loopThrough(waypoints, Detail.DEFAULT);
  }

  /** Like {@link #loopThrough(EditablePoints)}. It needs at least a segment for each waypoint. */
  public static LinePath loopThrough(EditablePoints<?> waypoints, Detail detail) {
    return Spline.through(waypoints, true, detail);
  }
}

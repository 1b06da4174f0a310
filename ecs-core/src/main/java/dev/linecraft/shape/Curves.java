package dev.linecraft.shape;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.LinePath;
import java.util.ArrayList;
import java.util.List;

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

  /**
   * Cubic Bézier curves, from a start and then, for each curve, two control points and an end: 4,
   * 7, 10 or more points.
   */
  public static LinePath bezier(EditablePoints<?> controls) {
    return bezier(controls, Detail.DEFAULT);
  }

  /** Like {@link #bezier(EditablePoints)}. It needs at least a segment for each curve. */
  public static LinePath bezier(EditablePoints<?> controls, Detail detail) {
    int count = controls.pointCount();
    if (count < 4 || count % 3 != 1) {
      throw new IllegalArgumentException(
          "there are "
              + count
              + " points; Bézier curves need 4, and 3 more for each further curve");
    }
    List<Cubic> spans = new ArrayList<>();
    for (int i = 0; i < count - 1; i += 3) {
      spans.add(
          new Cubic(
              controls.point(i, new Vector3()),
              controls.point(i + 1, new Vector3()),
              controls.point(i + 2, new Vector3()),
              controls.point(i + 3, new Vector3())));
    }
    return Cubic.flatten("this Bézier curve", spans, false, detail);
  }
}

package dev.linecraft.geometry;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.Require;

/** Places the XY plane in space. */
final class Planes {
  private Planes() {}

  /** The rotation that takes z to a normal and leaves x level. */
  static Affine3 facing(Vector3 normal) {
    Require.finite("the normal", normal.x, normal.y, normal.z);
    double level = Math.hypot(normal.x, normal.z);
    double length = Math.hypot(level, normal.y);
    if (length == 0) {
      throw new IllegalArgumentException("the normal is (0, 0, 0); it must have a direction");
    }
    Vector3 z =
        new Vector3(
            (float) (normal.x / length), (float) (normal.y / length), (float) (normal.z / length));
    Vector3 x =
        level < 1e-6 * length
            ? new Vector3(1, 0, 0)
            : new Vector3((float) (normal.z / level), 0, (float) (-normal.x / level));
    Vector3 y = new Vector3(z).crs(x);
    Affine3 matrix = new Affine3();
    float[] rows = {x.x, y.x, z.x, 0, x.y, y.y, z.y, 0, x.z, y.z, z.z, 0};
    System.arraycopy(rows, 0, matrix.val, 0, rows.length);
    return matrix;
  }
}

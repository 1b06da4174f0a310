package dev.linecraft.waypoint;

import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Rotations;

/**
 * A rotation that trails a target with exponential damping. The equation is solved in closed form,
 * so the result does not depend on how the time is divided.
 */
@Internal
public final class Attitude {
  private final Quaternion rotation = new Quaternion();
  private final Quaternion target = new Quaternion();
  private final Quaternion earlier = new Quaternion();
  private final Vector3 x = new Vector3();
  private final Vector3 y = new Vector3();
  private final Vector3 z = new Vector3();

  /** Writes the rotation to {@code out} and returns that. */
  public Quaternion get(Quaternion out) {
    return out.set(rotation);
  }

  /** Comes to rest at a rotation. */
  public void set(Quaternion unit) {
    rotation.set(unit);
    target.set(unit);
  }

  /**
   * Lets time pass in which the target turns evenly, until its x axis is forward and its z axis as
   * near to up as can be. It stays as it is if forward is zero.
   *
   * @param damping the time constant in seconds; 0 turns at once
   */
  public void follow(Vector3 forward, Vector3 up, double seconds, double damping) {
    earlier.set(target);
    if (unit(x.set(forward))) {
      // Straight up or down, any side would do, and the one that it had makes no sudden roll.
      if (!unit(y.set(up)) || y.crs(x).len2() < 1e-10f) {
        Rotations.apply(target, y.set(Vector3.Y));
      }
      if (z.set(x).crs(y).len2() < 1e-10f) {
        Rotations.apply(target, z.set(Vector3.Z));
      }
      y.set(z.nor()).crs(x);
      target.setFromAxes(x.x, y.x, z.x, x.y, y.y, z.y, x.z, y.z, z.z).nor();
    }
    if (damping == 0) {
      rotation.set(target);
    } else if (seconds > 0) {
      double constants = seconds / damping;
      double share = -Math.expm1(-constants);
      // Trailing this fixed mix of the two targets ends where trailing the turning one does.
      slerp(earlier, target, constants < 1e-6 ? 0.5 : 1 / share - 1 / constants);
      slerp(rotation, earlier, share);
    }
  }

  private static boolean unit(Vector3 vector) {
    float largest = Math.max(Math.abs(vector.x), Math.max(Math.abs(vector.y), Math.abs(vector.z)));
    if (largest > 0) {
      vector.set(vector.x / largest, vector.y / largest, vector.z / largest).nor();
    }
    return largest > 0;
  }

  /** libGDX's own is linear for turns under 52 degrees, which would depend on the step. */
  private static void slerp(Quaternion from, Quaternion to, double share) {
    double sign = from.dot(to) < 0 ? -1 : 1;
    double dx = sign * to.x - from.x;
    double dy = sign * to.y - from.y;
    double dz = sign * to.z - from.z;
    double dw = sign * to.w - from.w;
    double angle = 2 * Math.asin(Math.sqrt(dx * dx + dy * dy + dz * dz + dw * dw) / 2);
    if (angle > 0) {
      double a = Math.sin((1 - share) * angle) / Math.sin(angle);
      double b = sign * Math.sin(share * angle) / Math.sin(angle);
      from.set(
              (float) (a * from.x + b * to.x),
              (float) (a * from.y + b * to.y),
              (float) (a * from.z + b * to.z),
              (float) (a * from.w + b * to.w))
          .nor();
    }
  }
}

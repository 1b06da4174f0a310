package dev.linecraft.internal;

import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;

/**
 * Turns vectors. libGDX's {@code Quaternion.transform} works in static fields, so two worlds on two
 * threads cannot use it.
 */
public final class Rotations {
  private Rotations() {}

  /** Turns a vector in place by a unit quaternion, and returns it. */
  public static Vector3 apply(Quaternion turn, Vector3 vector) {
    double x = 2 * ((double) turn.y * vector.z - (double) turn.z * vector.y);
    double y = 2 * ((double) turn.z * vector.x - (double) turn.x * vector.z);
    double z = 2 * ((double) turn.x * vector.y - (double) turn.y * vector.x);
    return vector.set(
        (float) (vector.x + turn.w * x + turn.y * z - turn.z * y),
        (float) (vector.y + turn.w * y + turn.z * x - turn.x * z),
        (float) (vector.z + turn.w * z + turn.x * y - turn.y * x));
  }
}

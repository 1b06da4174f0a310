package dev.linecraft.internal;

import com.badlogic.gdx.math.Vector3;

/**
 * A vector in doubles, in which products of floats neither overflow nor vanish, and a small step
 * far from the origin is not lost.
 */
public final class Vector3d {
  public double x;
  public double y;
  public double z;

  /** Sets the parts. */
  public Vector3d set(double newX, double newY, double newZ) {
    x = newX;
    y = newY;
    z = newZ;
    return this;
  }

  /** Copies another vector. */
  public Vector3d set(Vector3d v) {
    return set(v.x, v.y, v.z);
  }

  /** Copies a vector of floats. */
  public Vector3d set(Vector3 v) {
    return set(v.x, v.y, v.z);
  }

  /** Becomes the step from one point to another. */
  public Vector3d between(Vector3 from, Vector3 to) {
    return set((double) to.x - from.x, (double) to.y - from.y, (double) to.z - from.z);
  }

  /** Adds a multiple of another vector. */
  public Vector3d mulAdd(Vector3d v, double factor) {
    return set(x + v.x * factor, y + v.y * factor, z + v.z * factor);
  }

  /** Multiplies each part. */
  public Vector3d scl(double factor) {
    return set(x * factor, y * factor, z * factor);
  }

  /** Becomes its cross product with another vector. */
  public Vector3d crs(Vector3d v) {
    return set(y * v.z - z * v.y, z * v.x - x * v.z, x * v.y - y * v.x);
  }

  /** Takes a length of 1. It must not be zero. */
  public Vector3d nor() {
    double length = len();
    return set(x / length, y / length, z / length);
  }

  /** The dot product. */
  public double dot(Vector3d v) {
    return x * v.x + y * v.y + z * v.z;
  }

  /** The length. */
  public double len() {
    return Math.sqrt(dot(this));
  }

  /** Rounds to floats, which may overflow, into {@code out} and returns that. */
  public Vector3 get(Vector3 out) {
    return out.set((float) x, (float) y, (float) z);
  }

  /** Like {@link #get}, with the largest float where a part is beyond that. */
  public Vector3 getClamped(Vector3 out) {
    return out.set(narrow(x), narrow(y), narrow(z));
  }

  private static float narrow(double value) {
    return (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, value));
  }
}

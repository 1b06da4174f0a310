package dev.linecraft.survey;

import com.badlogic.gdx.math.Vector3;

/** A vector in doubles, in which products of floats neither overflow nor vanish. */
final class Vector3d {
  double x;
  double y;
  double z;

  Vector3d set(double newX, double newY, double newZ) {
    x = newX;
    y = newY;
    z = newZ;
    return this;
  }

  Vector3d set(Vector3d v) {
    return set(v.x, v.y, v.z);
  }

  Vector3d set(Vector3 v) {
    return set(v.x, v.y, v.z);
  }

  Vector3d between(Vector3 from, Vector3 to) {
    return set((double) to.x - from.x, (double) to.y - from.y, (double) to.z - from.z);
  }

  Vector3d mulAdd(Vector3d v, double factor) {
    return set(x + v.x * factor, y + v.y * factor, z + v.z * factor);
  }

  Vector3d scl(double factor) {
    return set(x * factor, y * factor, z * factor);
  }

  Vector3d crs(Vector3d v) {
    return set(y * v.z - z * v.y, z * v.x - x * v.z, x * v.y - y * v.x);
  }

  double dot(Vector3d v) {
    return x * v.x + y * v.y + z * v.z;
  }

  double len() {
    return Math.sqrt(dot(this));
  }

  /** Rounds to floats, and to the largest float where a part is beyond that. */
  Vector3 get(Vector3 out) {
    return out.set(narrow(x), narrow(y), narrow(z));
  }

  private static float narrow(double value) {
    return (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, value));
  }
}

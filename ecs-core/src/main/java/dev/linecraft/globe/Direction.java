package dev.linecraft.globe;

/**
 * A unit vector from a sphere's centre, in doubles: floats would place it to a metre on the Earth.
 */
final class Direction {
  double x;
  double y;
  double z = 1;

  Direction set(Direction other) {
    x = other.x;
    y = other.y;
    z = other.z;
    return this;
  }

  Direction setPlace(double latitude, double longitude) {
    double ring = Degrees.cos(latitude);
    x = ring * Degrees.sin(longitude);
    y = Degrees.sin(latitude);
    z = ring * Degrees.cos(longitude);
    return this;
  }

  /** Returns whether the vector is long enough to have a direction; if not, nothing changes. */
  boolean aim(double alongX, double alongY, double alongZ) {
    double length = Math.sqrt(alongX * alongX + alongY * alongY + alongZ * alongZ);
    if (length < 1e-15) {
      return false;
    }
    x = alongX / length;
    y = alongY / length;
    z = alongZ / length;
    return true;
  }

  double dot(Direction other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /**
   * The square of the chord, which keeps its digits for near places as the dot product does not.
   */
  double chord2(Direction other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return dx * dx + dy * dy + dz * dz;
  }
}

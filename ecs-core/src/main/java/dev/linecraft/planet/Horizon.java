package dev.linecraft.planet;

import com.badlogic.gdx.math.Vector3;

/**
 * What the ball under a planet's relief hides from an eye. An eye inside the ball has no horizon.
 */
final class Horizon {
  private final Vector3 eye = new Vector3();
  private double radius;
  private double distance;

  /** The length of a tangent from the eye to the ball. */
  private double reach;

  /** The angle from the eye, at the centre, past which even the highest ground is hidden. */
  private double furthest;

  private boolean isSet;

  void set(QuadSphere sphere, Vector3 newEye) {
    eye.set(newEye);
    radius = sphere.radius();
    distance = QuadSphere.length(eye.x, eye.y, eye.z);
    isSet = distance >= radius;
    reach = Math.sqrt(distance * distance - radius * radius);
    furthest = Math.acos(radius / distance) + Math.acos(radius / (radius + sphere.reliefHeight()));
  }

  /** Whether all ground is hidden within an angle, in radians, of a point. */
  boolean hides(Vector3 point, double angle) {
    if (!isSet) {
      return false;
    }
    double x = (double) point.y * eye.z - (double) point.z * eye.y;
    double y = (double) point.z * eye.x - (double) point.x * eye.z;
    double z = (double) point.x * eye.y - (double) point.y * eye.x;
    return Math.atan2(QuadSphere.length(x, y, z), dot(point)) > furthest + angle;
  }

  /**
   * Positive for a point in sight and negative for a hidden one, given its distance from the
   * centre.
   */
  double clearance(Vector3 point, double ground) {
    return isSet
        ? dot(point) - radius * radius + reach * Math.sqrt(ground * ground - radius * radius)
        : 1;
  }

  private double dot(Vector3 point) {
    return (double) point.x * eye.x + (double) point.y * eye.y + (double) point.z * eye.z;
  }
}

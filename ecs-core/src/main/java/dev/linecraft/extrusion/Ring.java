package dev.linecraft.extrusion;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;

/** A cut across the line: where its vertices lie and which way they face. */
final class Ring {
  final Vector3 centre = new Vector3();

  /** With {@link #up}, the plane of the cut is square to this. */
  final Vector3 forward = new Vector3();

  /** A ribbon's facing, or where a tube's seam is. */
  final Vector3 up = new Vector3();

  /** The true direction of the line, which for a ribbon may rise out of its plane. */
  final Vector3 course = new Vector3();

  /** What the corner here turns about. */
  final Vector3 axis = new Vector3();

  final Color color = new Color();
  float radius;
  float u;

  /** What the cut is widened by towards the outside of a corner, as a miter is. */
  float stretch = 1;

  /**
   * Radians by which the normals are turned about the axis, back to the side of a crease that they
   * belong to.
   */
  float crease;

  /** Radians by which a tube's normals lean forwards. */
  float lean;

  /** Radians by which a tube's vertices are turned about the line. */
  float roll;

  /**
   * Turns a vector about a unit axis. {@code Vector3.rotate} goes through shared scratch objects.
   */
  static Vector3 rotate(Vector3 v, Vector3 axis, double radians) {
    float cos = (float) Math.cos(radians);
    float sin = (float) Math.sin(radians);
    float along = axis.dot(v) * (1 - cos);
    return v.set(
        v.x * cos + (axis.y * v.z - axis.z * v.y) * sin + axis.x * along,
        v.y * cos + (axis.z * v.x - axis.x * v.z) * sin + axis.y * along,
        v.z * cos + (axis.x * v.y - axis.y * v.x) * sin + axis.z * along);
  }

  /**
   * Makes a vector a unit long and square to a unit normal; any such vector, if it lies along the
   * normal.
   */
  static Vector3 squareTo(Vector3 v, Vector3 normal) {
    if (v.mulAdd(normal, -v.dot(normal)).len2() < 1e-8f) {
      v.set(Math.abs(normal.z) < 0.9f ? Vector3.Z : Vector3.X);
    }
    // Once more, for what rounding left of a vector that was nearly along the normal.
    return v.nor().mulAdd(normal, -v.dot(normal)).nor();
  }

  void turn(double radians) {
    squareTo(rotate(up, axis, radians), rotate(forward, axis, radians).nor());
  }
}

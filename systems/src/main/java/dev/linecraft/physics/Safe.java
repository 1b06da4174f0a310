package dev.linecraft.physics;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.MassData;

/** Keeps numbers where Box2D's float arithmetic stays finite. Its assertions abort the process. */
final class Safe {
  private static final double GREATEST = 1e6;

  /** The metres that Box2D lets a body move in a step. */
  static final double STEP_LENGTH = 2;

  /** The radians that Box2D lets a body turn in a step. */
  static final double STEP_TURN = Math.PI / 2;

  private Safe() {}

  /** A speed, an acceleration or a factor. */
  static float rate(double value) {
    return within(value, GREATEST);
  }

  /** A coordinate in metres. */
  static float place(double value) {
    return within(value, 2e9);
  }

  static float within(double value, double limit) {
    return Double.isNaN(value) ? 0 : (float) Math.max(-limit, Math.min(limit, value));
  }

  /**
   * Whether Box2D can weigh a fixture, together with any others that pass. It sums in floats about
   * the body's origin, and asserts that an area and an inertia are left.
   */
  static boolean isWeighable(double area, double reach, Vector2 center) {
    return area >= 1e-6 + 1e-5 * reach * reach + 2e-4 * center.len2();
  }

  /** The greatest and least masses are those that Box2D can still work with. */
  static float mass(double kilograms) {
    return (float) Math.max(1e-6, Math.min(kilograms, 1e9));
  }

  /** The inertia about a body's origin of a mass with a gyration about its centre. */
  static float inertia(MassData data, double gyration) {
    // Box2D subtracts the centre's share again in floats, and something must be left.
    double offset = data.center.len2();
    return (float) (data.mass * (Math.max(gyration, Math.max(1e-5, 2e-6 * offset)) + offset));
  }
}

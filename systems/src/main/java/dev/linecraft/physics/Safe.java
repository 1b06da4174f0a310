package dev.linecraft.physics;

import com.badlogic.gdx.physics.box2d.MassData;
import dev.linecraft.internal.collision.Inertia;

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

  /** The mass of a shape. One with no area or no density weighs a kilogram, as in Box2D. */
  static MassData mass(Inertia shape, float density) {
    MassData data = new MassData();
    double mass = shape.area() * density;
    data.mass = mass > 0 ? (float) Math.max(1e-6, Math.min(mass, 1e9)) : 1;
    data.center.set((float) shape.x(), (float) shape.y());
    // Box2D subtracts the centre's share again in floats, and something must be left.
    double offset = data.center.len2();
    double least = Math.max(1e-5, 2e-6 * offset);
    data.I =
        (float) (data.mass * (Math.max(shape.area() > 0 ? shape.gyration() : 1, least) + offset));
    return data;
  }
}

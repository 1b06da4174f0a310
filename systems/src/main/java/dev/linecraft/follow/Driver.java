package dev.linecraft.follow;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.waypoint.Attitude;
import dev.linecraft.waypoint.Steering;

/** What one follower keeps between steps if it faces or steers. Plain riders have none. */
final class Driver {
  final Attitude attitude = new Attitude();
  final Steering steering = new Steering();

  /** Where it was left or, for a dynamic body, sent. */
  final Vector3 expected = new Vector3();

  /** The velocity that a dynamic body was last meant to have. */
  final Vector2 intended = new Vector2();

  /** Grows while a dynamic body is held up, in seconds, and falls again when it is not. */
  float blocked;

  boolean isFacing;
  boolean isSteering;

  /** Whether it was given a heading, which its attitude has yet to aim at. */
  boolean isResumed;
}

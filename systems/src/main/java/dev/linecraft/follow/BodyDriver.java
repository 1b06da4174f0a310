package dev.linecraft.follow;

import com.artemis.ComponentMapper;
import com.artemis.World;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Line;
import dev.linecraft.component.RigidBody;
import dev.linecraft.component.Transform;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.internal.Rotations;
import dev.linecraft.physics.ColliderSystem;
import dev.linecraft.physics.PhysicsSystem;
import dev.linecraft.waypoint.Attitude;
import org.jspecify.annotations.Nullable;

/** Turns a planned move into the velocity of a dynamic body, and leaves the rest to Box2D. */
final class BodyDriver {
  /** The default acceleration, in speeds a second. */
  private static final float RECOVERY = 4;

  /** The share of a wrong angle that is turned off in a second. */
  private static final float STRAIGHTENING = 10;

  /**
   * A body that is held up for this many seconds starts to veer right. Two that meet head on would
   * otherwise push for ever.
   */
  private static final float PATIENCE = 0.2f;

  private static final float VEER_DEGREES_PER_SECOND = 240;
  private static final float MOST_VEER = 80;

  private final PhysicsSystem physics;
  private final ColliderSystem colliders;
  private final ComponentMapper<RigidBody> bodies;
  private final ComponentMapper<Line> lines;
  private final Vector2 velocity = new Vector2();
  private final Vector2 wanted = new Vector2();
  private final Vector2 fall = new Vector2();
  private final Vector3 vector = new Vector3();
  private final Quaternion rotation = new Quaternion();

  BodyDriver(World world, PhysicsSystem physics) {
    this.physics = physics;
    colliders = world.getSystem(ColliderSystem.class);
    bodies = world.getMapper(RigidBody.class);
    lines = world.getMapper(Line.class);
  }

  /** Makes the moves that follow in this step push bodies, and not those so far. */
  void place() {
    colliders.place();
  }

  /** The entity's body, if it is dynamic. */
  @Nullable RigidBody bodyOf(int entity) {
    RigidBody body = bodies.get(entity);
    return body != null && body.isDynamic() ? body : null;
  }

  /**
   * Notes whether the body is getting on, and returns the share of the last move that it fell short
   * by.
   */
  float check(RigidBody body, Driver driver, float seconds) {
    float square = driver.intended.len2();
    body.getVelocity(velocity);
    boolean isHeld = velocity.dot(driver.intended) < square / 2 && velocity.len2() < square * 0.8f;
    driver.blocked =
        MathUtils.clamp(
            driver.blocked + (isHeld ? seconds : -seconds),
            0,
            PATIENCE + MOST_VEER / VEER_DEGREES_PER_SECOND);
    return square == 0 ? 0 : 1 - velocity.len() / (float) Math.sqrt(square);
  }

  /**
   * How far the body reaches from its origin. Two that jostle for one point get no nearer to it
   * than that.
   */
  float size(int entity, RigidBody body, Transform transform) {
    float size = body.radius();
    Line line = lines.get(entity);
    for (int i = 0; body.radius() == 0 && line != null && i < line.pointCount(); i++) {
      size = Math.max(size, transform.worldMatrix().applyToDirection(line.point(i, vector)).len());
    }
    return size;
  }

  /** Sends the body from where it is to {@link Driver#expected}. */
  void send(RigidBody body, Driver driver, WaypointFollower follower, Vector3 from, float seconds) {
    wanted.set(driver.expected.x - from.x, driver.expected.y - from.y).scl(1 / seconds);
    float acceleration =
        follower.acceleration > 0 ? follower.acceleration : RECOVERY * Math.abs(follower.speed);
    // Its own turns, starts and stops are free. One that stands gives way to one that is coming.
    float allowed =
        wanted.dst(driver.intended) + acceleration * seconds * (wanted.isZero() ? 0.5f : 1);
    driver.intended.set(wanted);
    wanted.rotateDeg(-Math.max(0, driver.blocked - PATIENCE) * VEER_DEGREES_PER_SECOND);
    body.getVelocity(velocity);

    velocity.add(wanted.sub(velocity).limit(allowed));
    velocity.mulAdd(physics.getGravity(fall), -body.gravityScale() * seconds);
    body.velocity(velocity.x, velocity.y);
  }

  /** The degrees about z of where an attitude points. */
  float angleOf(Attitude attitude) {
    return degrees(Rotations.apply(attitude.get(rotation), vector.set(Vector3.X)));
  }

  /** Spins the body with its attitude, which was at some angle before this step. */
  void turn(RigidBody body, Driver driver, Transform transform, float before, float seconds) {
    float wrong =
        wrapped(before - degrees(transform.worldMatrix().applyToDirection(vector.set(Vector3.X))));
    body.angularVelocity(
        wrapped(angleOf(driver.attitude) - before) / seconds
            + wrong * Math.min(STRAIGHTENING, 1 / seconds));
  }

  private static float degrees(Vector3 direction) {
    return (float) Math.toDegrees(Math.atan2(direction.y, direction.x));
  }

  private static float wrapped(float degrees) {
    return degrees - 360 * Math.round(degrees / 360);
  }
}

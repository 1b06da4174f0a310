package dev.linecraft.physics;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.World;
import dev.linecraft.component.BodyKind;
import dev.linecraft.internal.collision.BodyFrame;
import org.jspecify.annotations.Nullable;

/** One end of a joint: the Box2D body that it holds, and how the entity's coordinates lie on it. */
final class JointEnd {
  /** Box2D's solver overflows on a longer lever, in metres. */
  private static final double LONGEST_LEVER = 1e4;

  /** The entity's, or null for the world. */
  private @Nullable Actor actor;

  private final World box2d;
  private final double unitsPerMeter;

  /** From the entity's coordinates to metres on the body: the x axis, the y axis and the origin. */
  private final double[] map = new double[6];

  private @Nullable Body body;

  /** Takes the place of the world, or of a sensor that only Box2D takes to be dynamic. */
  private @Nullable Body standIn;

  private boolean isDynamic;
  private boolean isChanged;

  /** A digest of where the game last put the body. Box2D wakes nothing when that changes. */
  private double pose;

  JointEnd(World box2d, double unitsPerMeter) {
    this.box2d = box2d;
    this.unitsPerMeter = unitsPerMeter;
  }

  /** Follows an entity, or the world, into a step. Returns whether it was edited since the last. */
  boolean follow(@Nullable Actor now) {
    isChanged = now != actor;
    actor = now;
    Body before = body;
    boolean wasDynamic = isDynamic;
    isDynamic = now != null && now.kind == BodyKind.DYNAMIC;
    if (now == null) {
      body = standIn();
      lay(0, 1 / unitsPerMeter, 0);
      lay(2, 0, 1 / unitsPerMeter);
    } else {
      boolean isSensor = !isDynamic && now.body.getType() == BodyDef.BodyType.DynamicBody;
      body = isSensor ? shadow(now.body) : now.body;
      BodyFrame built = now.solid.built;
      lay(0, built.axis(0), built.axis(1));
      lay(2, built.axis(2), built.axis(3));
      lay(4, built.origin(0), built.origin(1));
      BodyFrame frame = now.root.solid.frame;
      double newPose = frame.x() + Math.E * frame.y() + Math.PI * frame.angle();
      isChanged |= newPose != pose;
      pose = newPose;
    }
    return isChanged || body != before || isDynamic != wasDynamic;
  }

  Body body() {
    return requireNonNull(body);
  }

  boolean isDynamic() {
    return isDynamic;
  }

  boolean isMirrored() {
    return map[0] * map[3] < map[1] * map[2];
  }

  /** Changes a point in the entity's coordinates to metres on the body. */
  Vector2 toBody(Vector2 point) {
    double most = isDynamic ? LONGEST_LEVER : 1e9;
    return point.set(
        Safe.within(map[0] * point.x + map[2] * point.y + map[4], most),
        Safe.within(map[1] * point.x + map[3] * point.y + map[5], most));
  }

  /** Undoes {@link #toBody}. An entity that is scaled to nothing has only its origin. */
  Vector2 toEntity(Vector2 point) {
    double x = point.x - map[4];
    double y = point.y - map[5];
    double det = map[0] * map[3] - map[1] * map[2];
    return point.set(
        Safe.within((map[3] * x - map[2] * y) / det, Float.MAX_VALUE),
        Safe.within((map[0] * y - map[1] * x) / det, Float.MAX_VALUE));
  }

  /** The radians on the body of a direction in the entity's coordinates. */
  double angleOf(Vector2 direction) {
    return Math.atan2(
        map[1] * direction.x + map[3] * direction.y, map[0] * direction.x + map[2] * direction.y);
  }

  /** The radians from the world's x axis to the entity's. */
  double angle() {
    return body().getAngle() + twist();
  }

  /** The radians from the body's x axis to the entity's. */
  double twist() {
    return map[1] == 0 && map[0] >= 0 ? 0 : Math.atan2(map[1], map[0]);
  }

  double mass() {
    return isDynamic ? body().getMass() : 0;
  }

  /** One over the body's inertia about its centre of mass; 0 if it cannot be turned. */
  double turnability() {
    return turnability(body().getLocalCenter());
  }

  /** One over the body's inertia about a point of it; 0 if it cannot be turned. */
  double turnability(Vector2 pivot) {
    if (!isDynamic || body().isFixedRotation()) {
      return 0;
    }
    Vector2 center = body().getLocalCenter();
    double inertia = body().getInertia() + mass() * (center.dst2(pivot) - center.len2());
    return inertia > 0 ? 1 / inertia : 0;
  }

  void wake() {
    if (isDynamic) {
      body().setAwake(true);
    }
  }

  /** Frees what it made in Box2D, with any joint on that. */
  void release() {
    if (standIn != null) {
      box2d.destroyBody(standIn);
    }
    standIn = null;
    body = null;
  }

  private void lay(int index, double x, double y) {
    double safeX = Double.isFinite(x) ? x : 0;
    double safeY = Double.isFinite(y) ? y : 0;
    isChanged |= map[index] != safeX || map[index + 1] != safeY;
    map[index] = safeX;
    map[index + 1] = safeY;
  }

  private Body shadow(Body sensor) {
    Body shadow = standIn();
    shadow.setType(BodyDef.BodyType.KinematicBody);
    shadow.setTransform(sensor.getPosition(), sensor.getAngle());
    shadow.setLinearVelocity(sensor.getLinearVelocity());
    shadow.setAngularVelocity(sensor.getAngularVelocity());
    return shadow;
  }

  private Body standIn() {
    if (standIn == null) {
      standIn = box2d.createBody(new BodyDef());
    }
    return standIn;
  }
}

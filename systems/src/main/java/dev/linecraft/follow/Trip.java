package dev.linecraft.follow;

import static java.util.Objects.requireNonNull;

import com.artemis.ComponentMapper;
import com.artemis.World;
import com.artemis.utils.Bag;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.RigidBody;
import dev.linecraft.component.Transform;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.Rotations;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.waypoint.Attitude;
import dev.linecraft.waypoint.Course;
import dev.linecraft.waypoint.Facing;
import dev.linecraft.waypoint.PathCursor;
import dev.linecraft.waypoint.PathEntry;
import dev.linecraft.waypoint.PathMode;
import dev.linecraft.waypoint.Steering;
import org.jspecify.annotations.Nullable;

/** Moves one follower at a time through a step, whatever it has to do in it. */
final class Trip implements Course {
  private final Events events;
  private final ComponentMapper<WaypointFollower> followers;
  private final ComponentMapper<Transform> transforms;
  private final Bag<@Nullable Track> ridden;
  private final @Nullable BodyDriver bodies;
  private final Bag<@Nullable Driver> drivers = new Bag<>();
  private final Vector3 position = new Vector3();
  private final Vector3 forward = new Vector3();
  private final Vector3 up = new Vector3();
  private final Vector3 current = new Vector3();
  private final Quaternion rotation = new Quaternion();
  private final Quaternion oldRotation = new Quaternion();
  private final Affine3 inverse = new Affine3();
  private final Attitude inParent = new Attitude();

  // The follower's parts are looked up, not kept. Under G1 each store of a reference here would
  // cost a memory fence, in the midst of the step's loop.
  private int entity;
  private @Nullable Driver driver;
  private @Nullable RigidBody body;

  /** The seconds of this move that the attitude has yet to be given. */
  private double unspent;

  Trip(World world, Bag<@Nullable Track> ridden, @Nullable BodyDriver bodies) {
    events = world.getSystem(Events.class);
    followers = world.getMapper(WaypointFollower.class);
    transforms = world.getMapper(Transform.class);
    this.ridden = ridden;
    this.bodies = bodies;
  }

  void forget(int gone) {
    if (gone < drivers.size()) {
      drivers.set(gone, null);
    }
  }

  /** Turns to a follower, which must have a transform and a track. */
  Trip of(int newEntity) {
    entity = newEntity;
    WaypointFollower follower = follower();
    Require.finite("WaypointFollower.speed", follower.speed);
    Require.atLeast("WaypointFollower.turnRate", follower.turnRate, 0);
    Require.atLeast("WaypointFollower.pause", follower.pause, 0);
    body = bodies == null ? null : bodies.bodyOf(entity);
    driver = entity < drivers.size() ? drivers.get(entity) : null;
    if (driver == null && (follower.facing != null || steers())) {
      driver = new Driver();
      drivers.set(entity, driver);
    }
    return this;
  }

  /**
   * Puts the follower at its start, or aims it there.
   *
   * @param isTrail whether the line is a trail, whose tail lingers unseen before its draw range
   */
  void start(boolean isTrail) {
    double unseen = isTrail && follower().speed >= 0 ? path().drawStartDistance() : 0;
    PathCursor cursor = follower().cursor;
    cursor.start(
        this,
        follower().speed,
        unseen + Require.finite("WaypointFollower.offset", follower().offset));
    if (driver != null) {
      driver.isFacing = false;
      driver.isSteering = false;
    }
    if (follower().entry == PathEntry.TRAVEL) {
      leavePath();
      return;
    }
    transform().getPosition(current);
    place(inWorld(cursor.position(position)));
    if (driver != null) {
      driver.steering.turnTo(firstDirection());
      driver.isSteering = steers();
      driver.steering.moveTo(transform().getWorldPosition(driver.expected));
      Facing facing = follower().facing;
      if (facing != null) {
        startFacing(driver);
        driver.attitude.follow(firstDirection(), upOf(facing), 0, 0);
        face(driver);
      }
    }
    // One that was already shown at its start glides through its first step.
    if (!transform().getPosition(position).equals(current)) {
      transform().jump();
    }
  }

  /** Moves the follower on. With no seconds, a rider is only put where its place now is. */
  void move(double seconds) {
    WaypointFollower follower = follower();
    PathCursor cursor = follower.cursor;
    unspent = seconds;
    if (driver != null && follower.facing == null) {
      driver.isFacing = false;
    } else if (driver != null && !driver.isFacing) {
      startFacing(driver);
    }
    if (driver != null && steers()) {
      if (seconds > 0) {
        steer(driver, seconds);
      }
      return;
    }
    if (driver != null && driver.isSteering) {
      driver.isSteering = false;
      leavePath();
    }
    follower.travelled += cursor.advance(this, follower.speed, seconds);
    place(inWorld(cursor.position(position)));
    if (driver != null && driver.isFacing) {
      elapsed(Math.max(0, unspent));
      face(driver);
    }
    if (cursor.hasJumped()) {
      transform().jump();
    }
  }

  @Override
  public LinePath path() {
    return track().path;
  }

  @Override
  public @Nullable Affine3 matrix() {
    return track().matrix;
  }

  @Override
  public PathMode mode() {
    return follower().mode;
  }

  @Override
  public double pauseAt(int point) {
    WaypointFollower follower = follower();
    return Require.atLeast(
        "a value in WaypointFollower.pauses",
        follower.pauses == null ? follower.pause : follower.pauses.get(point, follower.pause),
        0);
  }

  @Override
  public void waypoint(int point) {
    events.post(EventType.WAYPOINT, entity, track().entity, point);
  }

  @Override
  public void lap() {
    events.post(EventType.LAP, entity, track().entity, -1);
  }

  @Override
  public void arrived() {
    events.post(EventType.ARRIVED, entity, track().entity, -1);
  }

  @Override
  public void elapsed(double seconds) {
    Facing facing = driver == null ? null : follower().facing;
    if (facing != null && driver != null) {
      if (driver.isSteering) {
        driver.steering.direction(forward);
      } else {
        directionInWorld(follower().cursor.direction(forward));
      }
      driver.attitude.follow(forward, upOf(facing), seconds, facing.damping());
      unspent -= seconds;
    }
  }

  private WaypointFollower follower() {
    return followers.get(entity);
  }

  private Transform transform() {
    return transforms.get(entity);
  }

  private Track track() {
    return requireNonNull(ridden.get(entity));
  }

  private boolean steers() {
    return follower().turnRate > 0 || body != null;
  }

  private void steer(Driver state, double seconds) {
    Steering steering = state.steering;
    transform().getWorldPosition(current);
    if (!state.isSteering) {
      steering.turnTo(transform().worldMatrix().applyToDirection(forward.set(Vector3.X)));
    }
    if (!state.isSteering || !current.equals(state.expected)) {
      steering.moveTo(current);
    }
    state.isSteering = true;
    steering.turnRate = follower().turnRate > 0 ? follower().turnRate : Float.POSITIVE_INFINITY;
    steering.arrivalRadius =
        Require.atLeast("WaypointFollower.arrivalRadius", follower().arrivalRadius, 0);
    Facing facing = follower().facing;
    steering.up.set(facing == null ? Vector3.Z : upOf(facing));
    if (bodies != null && body != null) {
      drive(bodies, body, state, (float) seconds);
      return;
    }
    advance(steering, seconds);
    place(steering.position(position));
    transform().getWorldPosition(state.expected);
    if (state.isFacing) {
      face(state);
    }
  }

  private void drive(BodyDriver physics, RigidBody dynamic, Driver state, float seconds) {
    Require.atLeast("WaypointFollower.acceleration", follower().acceleration, 0);
    follower().travelled -= physics.check(dynamic, state, seconds) * state.intended.len() * seconds;
    if (state.blocked > 0) {
      state.steering.arrivalRadius += 1.5f * physics.size(entity, dynamic, transform());
    }
    float angle = physics.angleOf(state.attitude);
    advance(state.steering, seconds);
    state.steering.position(state.expected);
    physics.send(dynamic, state, follower(), current, seconds);
    if (state.isFacing) {
      physics.turn(dynamic, state, transform(), angle, seconds);
    }
    // Box2D has no z, and a point off its plane could never be reached.
    if (state.expected.z != current.z) {
      place(position.set(current.x, current.y, state.expected.z));
    }
  }

  private void advance(Steering steering, double seconds) {
    follower().travelled += steering.advance(follower().cursor, this, follower().speed, seconds);
    elapsed(Math.max(0, unspent));
  }

  /** The way that the path leaves the cursor's place, past any repeated points. */
  private Vector3 firstDirection() {
    PathCursor cursor = follower().cursor;
    int way = (follower().speed < 0) == cursor.isReturning() ? 1 : -1;
    forward.setZero();
    for (int i = cursor.segment();
        i >= 0 && i < path().segmentCount() && forward.isZero();
        i += way) {
      path().directionOf(i, forward).scl(way);
    }
    return directionInWorld(forward);
  }

  private void startFacing(Driver state) {
    transform().worldMatrix().decompose(rotation, forward);
    state.attitude.set(rotation);
    state.isFacing = true;
    if (state.isResumed) {
      elapsed(0);
    }
    state.isResumed = false;
  }

  /** Tells the cursor where the follower really is. */
  private void leavePath() {
    transform().getWorldPosition(position);
    Affine3 matrix = track().matrix;
    if (matrix == null || inverse.setToInverse(matrix)) {
      follower().cursor.leaveAt(matrix == null ? position : inverse.applyTo(position));
    }
  }

  private Vector3 upOf(Facing facing) {
    return directionInWorld(facing.upAt(path(), follower().cursor, up));
  }

  private Vector3 inWorld(Vector3 point) {
    Affine3 matrix = matrix();
    return matrix == null ? point : matrix.applyTo(point);
  }

  private Vector3 directionInWorld(Vector3 direction) {
    Affine3 matrix = matrix();
    return matrix == null ? direction : matrix.applyToDirection(direction);
  }

  /**
   * A follower that stands leaves its transform alone, so that nothing else takes it to have
   * changed.
   */
  private void place(Vector3 inWorld) {
    Transform parent = transform().parent();
    if (parent != null && !inverse.setToInverse(parent.worldMatrix())) {
      return;
    }
    Vector3 local = parent == null ? inWorld : inverse.applyTo(inWorld);
    if (!transform().getPosition(up).equals(local)) {
      transform().position(local);
    }
  }

  private void face(Driver state) {
    state.attitude.get(rotation);
    Transform parent = transform().parent();
    if (parent != null && inverse.setToInverse(parent.worldMatrix())) {
      inParent.follow(
          inverse.applyToDirection(Rotations.apply(rotation, forward.set(Vector3.X))),
          inverse.applyToDirection(Rotations.apply(rotation, up.set(Vector3.Z))),
          0,
          0);
      inParent.get(rotation);
    }
    transform().getRotation(oldRotation);
    float change =
        Math.abs(rotation.x - oldRotation.x)
            + Math.abs(rotation.y - oldRotation.y)
            + Math.abs(rotation.z - oldRotation.z)
            + Math.abs(rotation.w - oldRotation.w);
    if (change > 1e-6f) {
      transform().rotation(rotation);
    }
  }

  @Nullable Vector3 heading(int of, Vector3 out) {
    Driver state = of < drivers.size() ? drivers.get(of) : null;
    return state == null || !state.isSteering ? null : state.steering.direction(out);
  }

  void turnTo(int of, Vector3 direction) {
    Driver state = new Driver();
    state.steering.turnTo(direction);
    state.isSteering = true;
    state.isResumed = true;
    drivers.set(of, state);
  }
}

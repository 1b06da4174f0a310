package dev.linecraft.follow;

import com.artemis.Aspect;
import com.artemis.BaseEntitySystem;
import com.artemis.ComponentMapper;
import com.artemis.annotations.All;
import com.artemis.annotations.Wire;
import com.artemis.utils.Bag;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntMap;
import dev.linecraft.component.Line;
import dev.linecraft.component.RigidBody;
import dev.linecraft.component.Trail;
import dev.linecraft.component.Transform;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.internal.Failures;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.entity.EntityQueue;
import dev.linecraft.internal.entity.Headcount;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.loop.EntityFaults;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.loop.FrameEnd;
import dev.linecraft.loop.Idling;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.loop.StepClock;
import dev.linecraft.physics.PhysicsSystem;
import dev.linecraft.waypoint.PathEntry;
import org.jspecify.annotations.Nullable;

/** Moves each {@link WaypointFollower} along its path. */
@All(WaypointFollower.class)
@RunsIn({Phase.SIMULATE, Phase.PREPARE})
public final class WaypointSystem extends BaseEntitySystem implements FrameEnd, Idling {

  /** By the path's entity. */
  private final IntMap<Track> tracks = new IntMap<>();

  private final Array<Track> openTracks = new Array<>(false, 16);
  private final EntityQueue newcomers = new EntityQueue();
  private final EntityQueue lostPaths = new EntityQueue();

  private final Vector3 position = new Vector3();

  /** The track that each follower was last started on. */
  private final Bag<@Nullable Track> ridden = new Bag<>();

  private Trip trip;
  private EntityFaults faults;
  private Headcount headcount;
  private @Nullable BodyDriver bodies;
  @Wire private ComponentMapper<WaypointFollower> followers;
  @Wire private ComponentMapper<Transform> transforms;
  @Wire private ComponentMapper<Line> lines;
  @Wire private ComponentMapper<RigidBody> rigids;
  @Wire private ComponentMapper<Trail> trails;
  @Wire private StepClock clock;
  @Wire private EntityRegistry registry;

  /**
   * The direction in the world that a follower is steering in, written to {@code out}; null if it
   * is not steering.
   */
  public @Nullable Vector3 getHeading(int entity, Vector3 out) {
    return trip.heading(entity, out);
  }

  /** Points a steering follower that has started in a direction in the world. */
  public void heading(int entity, Vector3 direction) {
    Require.positive("the length of the heading", direction.len());
    trip.turnTo(registry.requireAlive(entity), direction);
  }

  @Override
  protected void initialize() {
    PhysicsSystem physics = world.getSystem(PhysicsSystem.class);
    bodies = physics == null ? null : new BodyDriver(world, physics);
    trip = new Trip(world, ridden, bodies);
    faults = new EntityFaults(world);
    headcount = new Headcount(world, this);
    Subscriptions.onRemoved(world, Aspect.all(), lostPaths::add);
    Subscriptions.onRemoved(world, Aspect.all(Line.class), lostPaths::add);
  }

  /**
   * Entity ids are used again, and a follower's must not come to mean another path. Any of them may
   * have just been given this one.
   */
  @Override
  public void endFrame() {
    IntBag entities = lostPaths.size() == 0 || headcount.isZero() ? null : getEntityIds();
    for (int i = 0; entities != null && i < entities.size(); i++) {
      WaypointFollower follower = followers.get(entities.get(i));
      if (follower.path >= 0 && lostPaths.contains(follower.path)) {
        follower.path = -1;
      }
    }
    lostPaths.clear();
  }

  @Override
  public boolean isIdle() {
    return headcount.isZero() && openTracks.isEmpty() && newcomers.size() == 0;
  }

  @Override
  protected void inserted(int entity) {
    if (entity >= ridden.size()) {
      ridden.set(entity, null);
    }
    newcomers.add(entity);
  }

  @Override
  protected void removed(int entity) {
    if (entity < ridden.size()) {
      ride(entity, null);
    }

    trip.forget(entity);
  }

  @Override
  protected void processSystem() {
    if (!clock.isStepping()) {
      showNewcomers();
      return;
    }
    placeColliders();
    refreshTracks();
    int[] entities = getEntityIds().getData();
    int count = getEntityIds().size();
    double seconds = clock.stepSeconds();
    for (int i = cruiseFrom(0, entities, count);
        i < count;
        i = cruiseFrom(i + 1, entities, count)) {
      move(entities[i], seconds);
    }
    boolean anyMoved = false;
    for (int i = 0; i < openTracks.size; i++) {
      openTracks.get(i).edits.clear();
      anyMoved |= openTracks.get(i).isMoved;
    }
    if (anyMoved) {
      catchUp(entities, count);
    }
  }

  /**
   * Moves followers in turn up to the first that cannot cruise, and returns its place. A loop that
   * makes no call to {@link #move} is compiled more tightly.
   */
  private int cruiseFrom(int first, int[] entities, int count) {
    double seconds = clock.stepSeconds();
    int i = first;
    while (i < count && cruise(entities[i], seconds)) {
      i++;
    }
    return i;
  }

  /** The common case, kept short: a plain rider that stays within its segment. */
  private boolean cruise(int entity, double seconds) {
    WaypointFollower follower = followers.get(entity);
    Track track = ridden.get(entity);
    Transform transform = transforms.get(entity);
    if (track == null || !track.isSteady || track.entity != follower.path || transform == null) {
      return false;
    }
    double distance = follower.speed * seconds;
    boolean isPlain =
        follower.facing == null
            && follower.turnRate == 0
            && transform.parent() == null
            && (bodies == null || !rigids.has(entity));
    if (!isPlain || !follower.cursor.cruise(distance)) {
      return false;
    }
    follower.travelled += Math.abs(distance);
    follower.cursor.position(position);
    transform.position(track.matrix == null ? position : track.matrix.applyTo(position));
    return true;
  }

  /** One follower with a bad value must not hold up the others. */
  private void move(int entity, double seconds) {
    try {
      advance(entity, seconds);
    } catch (IllegalArgumentException failure) {
      faults.report(entity, failure);
    } catch (RuntimeException failure) {
      Failures.report(failure);
    }
  }

  private void advance(int entity, double seconds) {
    WaypointFollower follower = followers.get(entity);
    Track track = trackOf(entity, follower);
    if (track == null) {
      return;
    }
    boolean starts = !follower.cursor.hasStarted();
    if (!starts && track.edits.any()) {
      track.edits.applyTo(follower.cursor);
    }
    Transform transform = transforms.create(entity);
    if (track.path.pointCount() > 0 && !track.movesWith(transform)) {
      trip.of(entity);
      if (starts) {
        trip.start(trails.has(track.entity));
        placeColliders();
      }
      trip.move(seconds);
    }
  }

  private void placeColliders() {
    if (bodies != null) {
      bodies.place();
    }
  }

  /** Keeps riders on a path that is itself a follower, whichever of them moved first. */
  private void catchUp(int[] entities, int count) {
    refreshTracks();
    for (int i = 0; i < count; i++) {
      Track track = ridden.get(entities[i]);
      if (track != null && !track.isSteady) {
        move(entities[i], 0);
      }
    }
  }

  /** A new follower is drawn on its path even before its first step, in which it starts again. */
  private void showNewcomers() {

    for (int i = 0; i < newcomers.size(); i++) {
      int entity = newcomers.get(i);
      // A deleted entity keeps its components until the frame ends.
      WaypointFollower follower = registry.isAlive(entity) ? followers.get(entity) : null;
      if (follower == null || follower.entry != PathEntry.JUMP || follower.cursor.hasStarted()) {
        continue;
      }
      closeIfLost(tracks.get(follower.path));
      Track track = trackOf(entity, follower);
      if (track != null
          && track.path.pointCount() > 0
          && !track.movesWith(transforms.create(entity))) {
        track.refresh(transforms.get(track.entity));
        // The step has yet to hear of any move.
        track.isMoved = true;
        try {
          trip.of(entity).start(trails.has(track.entity));
        } catch (IllegalArgumentException failure) {
          faults.report(entity, failure);
        }
        follower.cursor.reset();
      }
    }
    newcomers.clear();
  }

  private @Nullable Track trackOf(int entity, WaypointFollower follower) {
    Track track = ridden.get(entity);
    if (track == null || track.entity != follower.path || track.isClosed) {
      track = follower.path == entity ? null : open(follower.path);
      ride(entity, track);

      follower.cursor.attach(track == null ? null : track.path);
    }
    return track;
  }

  private @Nullable Track open(int path) {
    Track track = tracks.get(path);
    if (track == null && path >= 0 && registry.isAlive(path) && lines.has(path)) {
      track = new Track(path, lines.get(path));
      track.refresh(transforms.get(path));
      tracks.put(path, track);
      openTracks.add(track);
    }
    return track;
  }

  private void ride(int entity, @Nullable Track track) {
    Track before = ridden.get(entity);
    if (before != null) {
      before.followers--;
    }
    if (track != null) {
      track.followers++;
    }
    ridden.set(entity, track);
  }

  private void refreshTracks() {
    for (int i = openTracks.size - 1; i >= 0; i--) {
      Track track = openTracks.get(i);
      closeIfLost(track);
      if (track.isClosed) {
        openTracks.removeIndex(i);
      } else {
        track.refresh(transforms.get(track.entity));
      }
    }
  }

  private void closeIfLost(@Nullable Track track) {
    if (track != null
        && !track.isClosed
        && (track.followers == 0 || lines.get(track.entity) != track.line)) {
      track.close();
      tracks.remove(track.entity);
    }
  }
}

package dev.linecraft.follow;

import com.artemis.Aspect;
import com.artemis.BaseEntitySystem;
import com.artemis.ComponentMapper;
import com.artemis.annotations.All;
import com.artemis.annotations.Wire;
import com.artemis.utils.Bag;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Line;
import dev.linecraft.component.Transform;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.PathCursor;
import dev.linecraft.internal.Require;
import dev.linecraft.loop.EntityQueue;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.loop.FrameEnd;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.loop.StepClock;
import dev.linecraft.loop.Subscriptions;
import org.jspecify.annotations.Nullable;

/** Moves each {@link WaypointFollower} along its path. */
@All(WaypointFollower.class)
@RunsIn({Phase.SIMULATE, Phase.PREPARE})
public final class WaypointSystem extends BaseEntitySystem implements FrameEnd {
  /** The path that each follower was last started on. */
  private final Bag<@Nullable Line> started = new Bag<>();

  private final EntityQueue newcomers = new EntityQueue();

  private final EntityQueue lostPaths = new EntityQueue();
  private final Announcer announcer = new Announcer();
  private final Vector3 position = new Vector3();
  private final Affine3 toParent = new Affine3();

  @Wire private ComponentMapper<WaypointFollower> followers;
  @Wire private ComponentMapper<Transform> transforms;
  @Wire private ComponentMapper<Line> lines;
  @Wire private StepClock clock;
  @Wire private Events events;
  @Wire private EntityRegistry registry;

  @Override
  protected void initialize() {
    Subscriptions.onRemoved(world, Aspect.all(), lostPaths::add);
    Subscriptions.onRemoved(world, Aspect.all(Line.class), lostPaths::add);
  }

  @Override
  public void endFrame() {
    forgetLostPaths(getEntityIds());
  }

  @Override
  protected void inserted(int entity) {
    started.set(entity, null);
    newcomers.add(entity);
  }

  @Override
  protected void removed(int entity) {
    started.set(entity, null);
  }

  @Override
  protected void processSystem() {
    IntBag entities = getEntityIds();
    if (clock.isStepping()) {
      for (int i = 0; i < entities.size(); i++) {
        move(entities.get(i), clock.stepSeconds());
      }
      return;
    }
    // A new follower is drawn on its path even before its first step.
    for (int i = 0; i < newcomers.size(); i++) {
      if (followers.has(newcomers.get(i))) {
        move(newcomers.get(i), 0);
      }
    }
    newcomers.clear();
  }

  private void move(int entity, double seconds) {
    WaypointFollower follower = followers.get(entity);
    Line line =
        follower.path >= 0 && registry.isAlive(follower.path) ? lines.get(follower.path) : null;
    if (line == null || line.pointCount() == 0 || follower.path == entity) {
      return;
    }
    Require.finite("a follower's speed", follower.speed);
    Transform transform = transforms.create(entity);
    Transform pathTransform = transforms.get(follower.path);
    Affine3 matrix = pathTransform == null ? null : pathTransform.world();
    PathCursor cursor = follower.cursor;
    boolean starts = started.get(entity) != line;
    if (starts) {
      started.set(entity, line);
      cursor.rewind(line.path(), follower.speed < 0);
    }
    announcer.entity = entity;
    announcer.path = follower.path;
    follower.travelled +=
        cursor.advance(line.path(), matrix, follower.speed * seconds, follower.mode, announcer);
    cursor.position(line.path(), position);
    place(transform, matrix == null ? position : matrix.applyTo(position));
    if (starts || cursor.hasJumped()) {
      transform.jump();
    }
  }

  private void place(Transform transform, Vector3 worldPosition) {
    Transform parent = transform.parent();
    if (parent == null) {
      transform.position(worldPosition);
    } else if (toParent.setToInverse(parent.world())) {
      transform.position(toParent.applyTo(worldPosition));
    }
  }

  /** Entity ids are used again, and a follower's must not come to mean another path. */
  private void forgetLostPaths(IntBag entities) {
    for (int i = 0; lostPaths.size() > 0 && i < entities.size(); i++) {
      WaypointFollower follower = followers.get(entities.get(i));
      if (follower.path >= 0 && lostPaths.contains(follower.path)) {
        follower.path = -1;
      }
    }
    lostPaths.clear();
  }

  private final class Announcer implements PathCursor.Listener {
    int entity;
    int path;

    @Override
    public boolean waypoint(int point) {
      events.post(EventType.WAYPOINT, entity, path, point);
      return true;
    }

    @Override
    public void lap() {
      events.post(EventType.LAP, entity, path, -1);
    }

    @Override
    public void arrived() {
      events.post(EventType.ARRIVED, entity, path, -1);
    }
  }
}

package dev.linecraft.globe.system;

import static java.util.Objects.requireNonNull;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.ComponentMapper;
import com.artemis.EntitySubscription;
import com.artemis.annotations.Wire;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Bits;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntMap;
import dev.linecraft.component.Line;
import dev.linecraft.component.Transform;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.globe.Disc;
import dev.linecraft.globe.Sweep;
import dev.linecraft.globe.component.Globe;
import dev.linecraft.globe.component.Marker;
import dev.linecraft.globe.component.Zone;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.loop.StepClock;
import dev.linecraft.waypoint.PathEntry;
import org.jspecify.annotations.Nullable;

/**
 * Tells of each marker that enters or leaves a zone, along the whole way that it took in the step.
 */
@RunsIn(Phase.SIMULATE)
final class ZoneSystem extends BaseSystem {

  private final IntMap<Area> areas = new IntMap<>();
  private final IntMap<Visitor> visitors = new IntMap<>();

  /** The values of {@link #areas}, in a fixed order. */
  private final Array<Area> ordered = new Array<>();

  private final Retrace retrace = new Retrace();
  private final FloatArray shares = new FloatArray();
  private final Array<Area> crossed = new Array<>();
  private final Affine3 toGlobe = new Affine3();
  private final Affine3 inverse = new Affine3();
  private final Affine3 identity = new Affine3();
  private final Vector3 point = new Vector3();
  private final Vector3 now = new Vector3();
  private EntitySubscription zoned;
  private EntitySubscription marked;
  @Wire private ComponentMapper<Marker> markers;
  @Wire private ComponentMapper<Zone> zones;
  @Wire private ComponentMapper<Transform> transforms;
  @Wire private ComponentMapper<WaypointFollower> followers;
  @Wire private ComponentMapper<Line> lines;
  @Wire private GlobeSystem layout;
  @Wire private Events events;
  @Wire private StepClock clock;

  /** A zone, and the markers in it. */
  private static final class Area {
    final int entity;
    final Disc disc = new Disc();
    final Bits inside = new Bits();
    @Nullable Globe globe;
    int count;

    Area(int entity) {
      this.entity = entity;
    }
  }

  /** A marker as it was after the last step. */
  private static final class Visitor {
    final int entity;
    final Sweep sweep = new Sweep();
    final Vector3 position = new Vector3();
    @Nullable Globe globe;
    double travelled;
    int jumps;

    Visitor(int entity) {
      this.entity = entity;
    }
  }

  boolean isInside(int marker, int zone) {
    Area area = areas.get(zone);
    return area != null && marker >= 0 && area.inside.get(marker);
  }

  int countInside(int zone) {
    Area area = areas.get(zone);
    return area == null ? 0 : area.count;
  }

  @Override
  protected void initialize() {
    zoned = world.getAspectSubscriptionManager().get(Aspect.all(Zone.class));
    marked = world.getAspectSubscriptionManager().get(Aspect.all(Marker.class));
    Subscriptions.onRemoved(world, Aspect.all(Zone.class), this::forgetZone);
    Subscriptions.onRemoved(world, Aspect.all(Marker.class), this::forgetMarker);
  }

  @Override
  protected void processSystem() {
    IntBag entities = zoned.getEntities();
    for (int i = 0; i < entities.size(); i++) {
      refresh(entities.get(i));
    }
    entities = marked.getEntities();
    for (int i = 0; i < entities.size(); i++) {
      track(entities.get(i));
    }
  }

  private void refresh(int entity) {
    Area area = areas.get(entity);
    if (area == null) {
      area = new Area(entity);
      areas.put(entity, area);
      ordered.add(area);
    }
    Globe globe = layout.globeOf(entity);
    area.globe = globe;
    if (globe != null) {
      area.disc.set(zones.get(entity).center(), zones.get(entity).angleOn(globe));
    }
  }

  private void track(int entity) {
    Visitor visitor = visitors.get(entity);
    if (visitor == null) {
      visitor = new Visitor(entity);
      visitors.put(entity, visitor);
    }
    Globe globe = layout.globeOf(entity);
    boolean isNew = globe != visitor.globe;
    visitor.globe = globe;
    if (globe == null) {
      cross(visitor);
      return;
    }
    layout.layOut(entity, globe);
    Transform transform = transforms.get(entity);
    transform.getPosition(now);
    boolean hasJumped = isNew || transform.jumps() != visitor.jumps;
    if (retrace(visitor, transform)) {
      replay(visitor, isNew);
      hasJumped = false;
    }
    Marker marker = markers.get(entity);
    visitor.sweep.to(marker.latitude(), marker.longitude());
    if (hasJumped) {
      visitor.sweep.jump();
    }
    cross(visitor);
    visitor.position.set(now);
    visitor.jumps = transform.jumps();
  }

  /** Returns whether the marker rode a line in this step, and if so finds its way. */
  private boolean retrace(Visitor visitor, Transform transform) {
    WaypointFollower follower = followers.get(visitor.entity);
    double before = visitor.travelled;
    visitor.travelled = follower == null ? 0 : follower.travelled;
    if (follower == null
        || follower.path < 0
        || follower.travelled == before
        || ordered.isEmpty()) {
      return false;
    }
    Line line = lines.get(follower.path);
    Transform path = transforms.get(follower.path);
    Transform globe = requireNonNull(transform.parent());
    if (line == null
        || line.segmentCount() == 0
        || follower.turnRate > 0
        || !inverse.setToInverse(globe.worldMatrix())) {
      return false;
    }
    Affine3 matrix = path == null ? identity : path.worldMatrix();
    toGlobe.setToProduct(inverse, matrix);
    double distance =
        follower.travelled > before ? follower.travelled - before : follower.travelled;
    retrace.walk(
        follower,
        line.path(),
        matrix,
        Math.min(distance, Math.abs(follower.speed) * clock.stepSeconds()));
    // One that travels to its path or over its gaps may not have been on it.
    return follower.entry == PathEntry.JUMP || beganWhereItWas(visitor);
  }

  private boolean beganWhereItWas(Visitor visitor) {
    return passed(retrace.points.pointCount() - 1).dst(visitor.position)
        <= GlobeSystem.SAME * now.len();
  }

  private Vector3 passed(int index) {
    return toGlobe.applyTo(retrace.points.point(index, point));
  }

  /** Sweeps all of the retraced way but its last leg. */
  private void replay(Visitor visitor, boolean isNew) {
    int first = retrace.points.pointCount() - 1;
    if (isNew || !beganWhereItWas(visitor)) {
      visitor.sweep.to(passed(first)).jump();
      cross(visitor);
    }
    for (int i = first - 1; i >= 0; i--) {
      visitor.sweep.to(passed(i));
      if (retrace.jumps.get(i + 1)) {
        visitor.sweep.jump();
      }
      cross(visitor);
    }
  }

  /** Tells of the rims that the latest leg crossed, in the order in which it met them. */
  private void cross(Visitor visitor) {
    shares.clear();
    crossed.clear();
    for (int i = 0; i < ordered.size; i++) {
      Area area = ordered.get(i);
      boolean wasInside = area.inside.get(visitor.entity);
      if (area.globe != null && area.globe == visitor.globe) {
        visitor.sweep.crossings(area.disc, wasInside, shares);
      } else if (wasInside) {
        shares.add(0);
      }
      while (crossed.size < shares.size) {
        crossed.add(area);
      }
    }
    while (crossed.notEmpty()) {
      int next = 0;
      for (int i = 1; i < shares.size; i++) {
        next = shares.get(i) < shares.get(next) ? i : next;
      }
      shares.removeIndex(next);
      toggle(crossed.removeIndex(next), visitor.entity);
    }
  }

  private void toggle(Area area, int marker) {
    area.inside.flip(marker);
    boolean isInside = area.inside.get(marker);
    area.count += isInside ? 1 : -1;
    events.post(isInside ? EventType.ZONE_ENTER : EventType.ZONE_EXIT, marker, area.entity, -1);
  }

  private void forgetZone(int entity) {
    Area area = areas.remove(entity);
    if (area == null) {
      return;
    }
    ordered.removeValue(area, true);
    for (int marker = area.inside.nextSetBit(0);
        marker >= 0;
        marker = area.inside.nextSetBit(marker + 1)) {
      toggle(area, marker);
    }
  }

  private void forgetMarker(int entity) {
    Visitor visitor = visitors.remove(entity);
    if (visitor != null) {
      visitor.globe = null;
      cross(visitor);
    }
  }
}

package dev.linecraft.globe.system;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.ComponentMapper;
import com.artemis.EntitySubscription;
import com.artemis.annotations.Wire;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntMap;
import dev.linecraft.component.Line;
import dev.linecraft.component.Transform;
import dev.linecraft.globe.GlobeShapes;
import dev.linecraft.globe.component.Globe;
import dev.linecraft.globe.component.GlobeRoute;
import dev.linecraft.globe.component.Marker;
import dev.linecraft.globe.component.Zone;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.loop.StepClock;
import org.jspecify.annotations.Nullable;

/** Spins globes, and lays out the markers, routes and zones that changed. */
@RunsIn({Phase.SIMULATE, Phase.PREPARE})
final class GlobeSystem extends BaseSystem {
  /** Positions this share of the radius apart differ by rounding alone. */
  static final float SAME = 1e-5f;

  private final IntMap<Laid> laid = new IntMap<>();
  private final Quaternion rotation = new Quaternion();
  private final Quaternion turn = new Quaternion();
  private final Vector3 position = new Vector3();
  private EntitySubscription spheres;
  private EntitySubscription parts;
  @Wire private ComponentMapper<Globe> globes;
  @Wire private ComponentMapper<Marker> markers;
  @Wire private ComponentMapper<GlobeRoute> routes;
  @Wire private ComponentMapper<Zone> zones;
  @Wire private ComponentMapper<Transform> transforms;
  @Wire private ComponentMapper<Line> lines;
  @Wire private StepClock clock;
  @Wire private EntityRegistry registry;

  /** What an entity was last laid out from. */
  private static final class Laid {
    final Vector3 position = new Vector3();
    float radius;
    double trueRadius;
    int marker;
    int route = -1;
    int zone = -1;
  }

  @Override
  protected void initialize() {
    spheres = world.getAspectSubscriptionManager().get(Aspect.all(Globe.class, Transform.class));
    parts =
        world
            .getAspectSubscriptionManager()
            .get(Aspect.all(Transform.class).one(Marker.class, GlobeRoute.class, Zone.class));
    Subscriptions.onRemoved(world, Aspect.all(), laid::remove);
    Subscriptions.onRemoved(world, Aspect.all(Marker.class), laid::remove);
    Subscriptions.onRemoved(world, Aspect.all(GlobeRoute.class), laid::remove);
    Subscriptions.onRemoved(world, Aspect.all(Zone.class, Line.class), laid::remove);
  }

  @Override
  protected void processSystem() {
    IntBag all = spheres.getEntities();
    for (int i = 0; clock.isStepping() && i < all.size(); i++) {
      float spin = globes.get(all.get(i)).spin();
      if (spin != 0) {
        Transform transform = transforms.get(all.get(i));
        double half = Math.toRadians(spin * clock.stepSeconds()) / 2;
        transform.rotation(
            transform
                .getRotation(rotation)
                .mul(turn.set(0, (float) Math.sin(half), 0, (float) Math.cos(half))));
      }
    }
    IntBag entities = parts.getEntities();
    for (int i = 0; i < entities.size(); i++) {
      Globe globe = globeOf(entities.get(i));
      if (globe != null) {
        layOut(entities.get(i), globe);
      }
    }
  }

  /** The globe of an entity's parent, if any. */
  @Nullable Globe globeOf(int entity) {
    Transform parent = parentOf(entity);
    IntBag all = spheres.getEntities();
    for (int i = 0; parent != null && i < all.size(); i++) {
      if (transforms.get(all.get(i)) == parent) {
        return globes.get(all.get(i));
      }
    }
    return null;
  }

  /** Like {@link #globeOf}, but searches every entity for one that is too new to be announced. */
  @Nullable Globe findGlobeOf(int entity) {
    Transform parent = parentOf(entity);
    Globe globe = globeOf(entity);
    for (int id = 0; globe == null && parent != null && id < registry.idLimit(); id++) {
      if (transforms.get(id) == parent) {
        globe = globes.get(id);
      }
    }
    return globe;
  }

  private @Nullable Transform parentOf(int entity) {
    Transform own = entity < 0 ? null : transforms.get(entity);
    return own == null ? null : own.parent();
  }

  void layOut(int entity, Globe globe) {
    Laid last = laid.get(entity);
    if (last == null) {
      last = new Laid();
      laid.put(entity, last);
    }
    boolean isResized = last.radius != 0 && last.radius != globe.radius();
    GlobeRoute route = routes.get(entity);
    if (route != null && (isResized || route.version() != last.route)) {
      lines
          .create(entity)
          .setAll(GlobeShapes.route(globe.radius(), route.from(), route.to(), route.height()));
      last.route = route.version();
    }
    Zone zone = zones.get(entity);
    if (zone != null
        && lines.has(entity)
        && (isResized || zone.version() != last.zone || last.trueRadius != globe.trueRadius())) {
      lines
          .get(entity)
          .setAll(GlobeShapes.circle(globe.radius(), zone.center(), zone.angleOn(globe)))
          .closed(true);
      last.zone = zone.version();
    }
    Marker marker = markers.get(entity);
    if (marker != null) {
      Transform transform = transforms.get(entity);
      if (isResized || marker.version() != last.marker) {
        stand(marker, transform, globe, last.radius == 0);
      } else if (!transform.getPosition(position).equals(last.position) && !position.isZero()) {
        read(marker, globe);
      }
      last.marker = marker.version();
      transform.getPosition(last.position);
    }
    last.radius = globe.radius();
    last.trueRadius = globe.trueRadius();
  }

  /**
   * A new marker that is at its place already, as one from a saved scene is, keeps its rotation.
   */
  private void stand(Marker marker, Transform transform, Globe globe, boolean isNew) {
    double north = Math.toRadians(marker.latitude());
    double east = Math.toRadians(marker.longitude());
    double radius = Math.max(0, (double) globe.radius() + marker.altitude());
    double ring = radius * Math.cos(north);
    float x = (float) (ring * Math.sin(east));
    float y = (float) (radius * Math.sin(north));
    float z = (float) (ring * Math.cos(east));
    if (!isNew || transform.getPosition(position).dst(x, y, z) >= SAME * radius) {
      transform.rotation((float) -marker.latitude(), (float) marker.longitude(), 0);
      transform.position(x, y, z);
    }
  }

  private void read(Marker marker, Globe globe) {
    double ring = Math.hypot(position.x, position.z);
    marker
        .place(
            Math.toDegrees(Math.atan2(position.y, ring)),
            Math.toDegrees(Math.atan2(position.x, position.z)))
        .altitude((float) (Math.hypot(ring, position.y) - globe.radius()));
  }
}

package dev.linecraft.visibility;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.ComponentMapper;
import com.artemis.annotations.Wire;
import com.artemis.utils.Bag;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Bits;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.Line;
import dev.linecraft.component.Placement;
import dev.linecraft.component.Points;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.entity.EntityQueue;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.loop.ComponentTracker;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.loop.Idling;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.placement.VisibilityMode;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.transform.TransformSystem;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Says whether an entity is in view of any camera, and posts {@link EventType#VIEW_ENTER} and
 * {@link EventType#VIEW_EXIT}. The renderer culls by the same bounds, for each camera. This system
 * does no work until it is asked or listened to, and then tests only what changed, or everything if
 * a camera moved.
 */
@RunsIn(Phase.PREPARE)
public final class VisibilitySystem extends BaseSystem implements Idling {
  private final Bag<@Nullable Extent> extents = new Bag<>();
  private final Array<ComponentTracker<?>> trackers = new Array<>();
  private final EntityQueue changed = new EntityQueue();
  private final Views views = new Views();
  private final Bits inView = new Bits();
  private final Bounds box = new Bounds();
  private final Affine3 matrix = new Affine3();

  @Wire private ComponentMapper<Placement> placements;

  @Wire private AutoDrawSystem shown;
  @Wire private TransformSystem transforms;
  @Wire private CameraSystem cameras;
  @Wire private EntityRegistry registry;
  @Wire private Events events;
  private int testedViews = -1;
  private long tests;

  /**
   * Whether an entity's line or dots are active, and within the view and the layers of some camera,
   * by their bounds.
   */
  public boolean isVisible(int entity) {
    views.update(cameras);
    return test(registry.requireAlive(entity));
  }

  /** Whether an entity's last event was {@link EventType#VIEW_ENTER}. */
  @Internal
  public boolean hasEntered(int entity) {
    return inView.get(entity);
  }

  /** Takes {@link #hasEntered} from a save, so that the entity's next event is its exit. */
  @Internal
  public void resumeInView(int entity) {
    inView.set(entity);
    changed.add(entity);
  }

  /** The number of times that bounds have been tested against the cameras. */
  @Internal
  public long tests() {
    return tests;
  }

  @Override
  public boolean isIdle() {
    return !events.isHeard(EventType.VIEW_ENTER) && !events.isHeard(EventType.VIEW_EXIT);
  }

  @Override
  protected void initialize() {
    Subscriptions.onRemoved(world, Aspect.all(), this::forget);
  }

  @Override
  protected void processSystem() {

    if (trackers.isEmpty()) {
      startTracking();
    }
    for (int i = 0; i < trackers.size; i++) {
      trackers.get(i).sweep();
    }
    views.update(cameras);
    boolean all = testedViews != views.version();
    testedViews = views.version();
    for (int i = 0; i < (all ? registry.idLimit() : changed.size()); i++) {
      report(all ? i : changed.get(i));
    }
    changed.clear();
  }

  private void startTracking() {
    IntConsumer note = changed::add;
    shown.onChange(note);
    trackers.add(
        ComponentTracker.ofEdits(world, Line.class, line -> line.points().changes(), note));
    trackers.add(
        ComponentTracker.ofEdits(world, Points.class, dots -> dots.points().changes(), note));
    trackers.add(
        ComponentTracker.ofEdits(world, Stroke.class, stroke -> stroke.style().changes(), note));
    trackers.add(ComponentTracker.ofEdits(world, Placement.class, Placement::changes, note));
    trackers.add(
        ComponentTracker.ofEdits(
            world,
            Transform.class,
            Transform::changes,
            entity -> {
              if (shown.modeOf(entity) != VisibilityMode.STATIC) {
                changed.add(entity);
              }
            }));
  }

  private void report(int entity) {
    if (registry.isAlive(entity)
        && shown.modeOf(entity) != VisibilityMode.NONE
        && test(entity) != inView.get(entity)) {
      inView.flip(entity);
      events.post(inView.get(entity) ? EventType.VIEW_ENTER : EventType.VIEW_EXIT, entity, -1, -1);
    }
  }

  private boolean test(int entity) {
    LinePath line = shown.shownLine(entity);
    PointList dots = shown.shownDots(entity);
    Placement placement = placements.get(entity);
    if ((line == null && dots == null) || (placement != null && !placement.isActive())) {
      return false;
    }
    VisibilityMode mode = shown.modeOf(entity);
    if (mode == VisibilityMode.ALWAYS || mode == VisibilityMode.NONE) {
      return true;
    }
    Extent extent = entity < extents.size() ? extents.get(entity) : null;
    if (extent == null) {
      extent = new Extent();
      extents.set(entity, extent);
    }
    tests++;
    transforms.drawnMatrix(entity, matrix);
    StrokeStyle style = shown.shownStyle(entity);
    int layer = placement == null ? 0 : placement.layer();
    return (line != null
            && views.see(
                box.set(extent.line.of(line.points()), matrix), line.space(), style, layer))
        || (dots != null
            && views.see(box.set(extent.dots.of(dots), matrix), dots.space(), style, layer));
  }

  private void forget(int entity) {
    inView.clear(entity);
    Extent extent = entity < extents.size() ? extents.get(entity) : null;
    if (extent != null) {
      extent.line.of(null);
      extent.dots.of(null);
      extents.set(entity, null);
    }
  }

  /** An entity's bounds in its own coordinates. */
  private static final class Extent {
    final PointBounds line = new PointBounds();
    final PointBounds dots = new PointBounds();
  }
}

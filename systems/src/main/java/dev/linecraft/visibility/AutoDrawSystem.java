package dev.linecraft.visibility;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.ComponentMapper;
import com.artemis.EntitySubscription;
import com.artemis.annotations.Wire;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntMap;
import dev.linecraft.component.AutoDraw;
import dev.linecraft.component.Line;
import dev.linecraft.component.Points;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Visibility;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.entity.EntityQueue;
import dev.linecraft.internal.entity.Headcount;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.loop.ComponentTracker;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.placement.VisibilityMode;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.transform.TransformSystem;
import java.util.Collections;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Knows what each entity shows. That is its live points, stroke and transform, unless it has been
 * stopped, when it is a copy of them that changes only on request. The camera is followed either
 * way.
 */
@RunsIn(Phase.PREPARE)
public final class AutoDrawSystem extends BaseSystem {
  private final IntMap<Snapshot> snapshots = new IntMap<>();
  private final Array<IntConsumer> listeners = new Array<>();
  private final EntityQueue remoded = new EntityQueue();
  private final StrokeStyle defaultStyle = new StrokeStyle();

  @Wire private ComponentMapper<AutoDraw> switches;
  @Wire private ComponentMapper<Line> lines;
  @Wire private ComponentMapper<Points> dots;
  @Wire private ComponentMapper<Stroke> strokes;
  @Wire private TransformSystem transforms;
  @Wire private EntityRegistry registry;
  private EntitySubscription switched;
  private Headcount switchCount;
  private ComponentTracker<Visibility> visibilities;

  /** Keeps an entity's picture as it is now, until {@link #draw} or {@link #start}. */
  public void stop(int entity) {
    switches.create(registry.requireAlive(entity)).running = false;
    if (!snapshots.containsKey(entity)) {
      take(entity);
    }
  }

  /** Shows a stopped entity as it is now. It stays stopped. */
  public void draw(int entity) {
    if (snapshots.containsKey(registry.requireAlive(entity))) {
      take(entity);
    }
  }

  /** Lets an entity follow every edit again. */
  public void start(int entity) {
    switches.remove(registry.requireAlive(entity));
    drop(entity);
  }

  /** The line that an entity shows, if any. Do not edit it. */
  @Internal
  public @Nullable LinePath shownLine(int entity) {
    Snapshot snapshot = snapshots.get(entity);
    Line line = lines.get(entity);
    return line == null ? null : snapshot == null ? line.path() : snapshot.line;
  }

  /** The dots that an entity shows, if any. Do not edit them. */
  @Internal
  public @Nullable PointList shownDots(int entity) {
    Snapshot snapshot = snapshots.get(entity);
    Points points = dots.get(entity);
    return points == null ? null : snapshot == null ? points.points() : snapshot.dots;
  }

  /** The style that an entity shows. Do not edit it. */
  @Internal
  public StrokeStyle shownStyle(int entity) {
    Snapshot snapshot = snapshots.get(entity);
    return snapshot == null ? liveStyle(entity) : snapshot.style;
  }

  /** An entity's visibility mode. */
  @Internal
  public VisibilityMode modeOf(int entity) {
    Visibility visibility = visibilities.get(entity);
    return visibility == null ? VisibilityMode.DYNAMIC : visibility.mode();
  }

  /** Names each entity that is stopped, drawn, started or given another visibility mode. */
  @Internal
  public void onChange(IntConsumer listener) {
    listeners.add(listener);
  }

  @Override
  protected void initialize() {
    switched =
        world.getAspectSubscriptionManager().get(Aspect.all(Collections.singleton(AutoDraw.class)));
    Subscriptions.onRemoved(world, Aspect.all(Collections.singleton(AutoDraw.class)), this::drop);
    Subscriptions.onRemoved(world, Aspect.all(), this::drop);
    switchCount = new Headcount(world, switched.getAspectBuilder());
    visibilities =
        ComponentTracker.ofEdits(world, Visibility.class, Visibility::changes, remoded::add);
  }

  @Override
  protected void processSystem() {
    visibilities.sweep();
    if (!switchCount.isZero()) {
      readSwitches();
    }
    for (int i = 0; i < remoded.size(); i++) {
      int entity = remoded.get(i);
      if (modeOf(entity) == VisibilityMode.STATIC && !snapshots.containsKey(entity)) {
        transforms.hold(entity);
      } else if (!snapshots.containsKey(entity)) {
        transforms.release(entity);
      }
      announce(entity);
    }
    remoded.clear();
  }

  private void readSwitches() {
    IntBag entities = switched.getEntities();
    for (int i = 0; i < entities.size(); i++) {
      int entity = entities.get(i);
      if (switches.get(entity).running) {
        drop(entity);
      } else {
        stop(entity);
      }
    }
  }

  private StrokeStyle liveStyle(int entity) {
    return strokes.has(entity) ? strokes.get(entity).style() : defaultStyle;
  }

  private void take(int entity) {
    if (!snapshots.containsKey(entity)) {
      snapshots.put(entity, new Snapshot());
    }
    snapshots.get(entity).take(lines.get(entity), dots.get(entity), liveStyle(entity));
    transforms.hold(entity);
    announce(entity);
  }

  private void drop(int entity) {
    if (snapshots.remove(entity) != null) {
      transforms.release(entity);
      remoded.add(entity);
      announce(entity);
    }
  }

  private void announce(int entity) {
    for (int i = 0; i < listeners.size; i++) {
      listeners.get(i).accept(entity);
    }
  }

  /** What a stopped entity shows. */
  private static final class Snapshot implements StrokeStyle.Subject {
    final LinePath line = new LinePath();
    final PointList dots = new PointList();
    final StrokeStyle style = new StrokeStyle();

    void take(@Nullable Line liveLine, @Nullable Points liveDots, StrokeStyle liveStyle) {
      if (liveLine != null) {
        line.set(liveLine);
      }
      if (liveDots != null) {
        dots.set(liveDots);
      }
      style.subject(null);
      style.style(liveStyle).subject(this);
    }

    @Override
    public int segmentCount() {
      return line.pointCount() > 0 ? line.segmentCount() : dots.pointCount();
    }

    @Override
    public boolean isClosed() {
      return line.isClosed();
    }
  }
}

package dev.linecraft.selection;

import static java.util.Objects.requireNonNull;

import com.artemis.Aspect;
import com.artemis.Component;
import com.artemis.ComponentMapper;
import com.artemis.World;
import com.artemis.utils.Bag;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.component.Fill;
import dev.linecraft.component.Line;
import dev.linecraft.component.Lit;
import dev.linecraft.component.Placement;
import dev.linecraft.component.Points;
import dev.linecraft.component.Selectable;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.entity.EntityQueue;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.internal.spatial.BoxFilter;
import dev.linecraft.internal.spatial.BoxTree;
import dev.linecraft.loop.ComponentTracker;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.loop.StepClock;
import dev.linecraft.picking.Figure;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.transform.TransformSystem;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A tree of the selectable entities for each space. Edits are queued, and taken in by the next
 * query.
 */
final class EntityIndex {
  private final World world;
  private final EntityRegistry registry;
  private final StepClock clock;
  private final TransformSystem motions;
  private final Map<Space, BoxTree<Target>> trees = new EnumMap<>(Space.class);
  private final Bag<@Nullable Entry> entries = new Bag<>();
  private final Array<ComponentTracker<?>> trackers = new Array<>();
  private final EntityQueue stale = new EntityQueue();

  /** Drawn between two steps, so that they move without an edit. */
  private final EntityQueue gliding = new EntityQueue();

  private final ComponentMapper<Selectable> selectables;
  private final ComponentMapper<Line> lines;
  private final ComponentMapper<Points> points;
  private final ComponentMapper<Stroke> strokes;
  private final ComponentMapper<Fill> fills;
  private final ComponentMapper<Placement> placements;
  private final ComponentMapper<Transform> transforms;
  private final ComponentMapper<Lit> lits;
  private final StrokeStyle defaultStyle = new StrokeStyle();
  private final Placement defaultPlacement = new Placement();
  private final Affine3 matrix = new Affine3();
  private final Bounds bounds = new Bounds();
  private final Color color = new Color();
  private double moment = Double.NaN;

  /** An entity that is kept although it need not be selectable, or -1. */
  private int guest = -1;

  /** No figure's corners reach farther, in its half widths. */
  float cornerFactor;

  EntityIndex(World world) {
    this.world = world;
    registry = world.getSystem(EntityRegistry.class);
    clock = world.getSystem(StepClock.class);
    motions = world.getSystem(TransformSystem.class);
    for (Space space : Space.values()) {
      trees.put(space, new BoxTree<>());
    }
    selectables = world.getMapper(Selectable.class);
    lines = track(Line.class);
    points = track(Points.class);
    strokes = track(Stroke.class);
    fills = track(Fill.class);
    placements = track(Placement.class);
    transforms = track(Transform.class);
    lits = track(Lit.class);
    track(Selectable.class);
    Subscriptions.onRemoved(world, Aspect.all(), this::drop);
    // The trackers have not heard of the entities that were made in this turn.
    for (int entity = 0; entity < registry.idLimit(); entity++) {
      if (registry.isAlive(entity)) {
        touch(entity);
      }
    }
  }

  /** Call it once a frame. */
  void sweep() {
    moment = Double.NaN;
    for (int i = 0; i < trackers.size; i++) {
      trackers.get(i).sweep();
    }
  }

  void touch(int entity) {
    if (entryOf(entity) != null || selectables.has(entity)) {
      stale.add(entity);
    }
  }

  /** Takes in every edit so far. */
  void update() {
    double now = clock.steps() + (double) clock.alpha();
    if (now != moment) {
      moment = now;
      for (int i = 0; i < gliding.size(); i++) {
        stale.add(gliding.get(i));
      }
      gliding.clear();
    }
    for (int i = 0; i < stale.size(); i++) {
      read(stale.get(i));
    }
    stale.clear();
  }

  void query(Space space, BoxFilter filter, Consumer<Target> action) {
    treeOf(space).query(filter, action);
  }

  boolean isEmpty(Space space) {
    return treeOf(space).size() == 0;
  }

  /** Whether a query may find an entity. Its component can go, or be switched off, unannounced. */
  boolean isEnabled(int entity) {
    Selectable selectable = selectables.get(entity);
    return selectable != null && selectable.enabled;
  }

  /** The up-to-date entry of any living entity. */
  Entry obtain(int entity) {
    int before = guest;
    guest = entity;
    if (before >= 0 && before != entity) {
      stale.add(before);
    }
    stale.add(entity);
    update();
    return requireNonNull(entryOf(entity));
  }

  @Nullable Entry entryOf(int entity) {
    return entity < entries.size() ? entries.get(entity) : null;
  }

  private <C extends Component> ComponentMapper<C> track(Class<C> type) {
    trackers.add(new ComponentTracker<>(world, type, (entity, before, now) -> touch(entity)));
    return world.getMapper(type);
  }

  private void read(int entity) {
    if (!registry.isAlive(entity) || !(selectables.has(entity) || entity == guest)) {
      drop(entity);
      return;
    }
    Entry entry = entryOf(entity);
    if (entry == null) {
      entry = listen(entity);
      entries.set(entity, entry);
    }
    Line line = lines.get(entity);
    Points dots = points.get(entity);
    Fill fill = fills.get(entity);
    Placement placement = placements.getSafe(entity, defaultPlacement);
    entry.watch(strokes.get(entity), fill, placements.get(entity), transforms.get(entity));
    entry.isShown = placement.isActive() && placement.opacity() > 0;
    entry.line = keepIfSame(entry.line, line);
    entry.dots = keepIfSame(entry.dots, dots);
    findMatrix(entity);
    if (line != null) {
      entry.line =
          entry.line == null
              ? new Target(entity, new Figure(line, defaultStyle), entry.onEdit)
              : entry.line;
      entry
          .line
          .figure
          .fill(fill != null && fill.getColor(color).a > 0 ? fill.rule() : null)
          .lit(lits.has(entity));
      place(entry.line, placement, 0, entry.isShown);
    }
    if (dots != null) {
      entry.dots =
          entry.dots == null
              ? new Target(entity, new Figure(dots.points(), defaultStyle), entry.onEdit)
              : entry.dots;
      place(entry.dots, placement, 1, entry.isShown);
    }
  }

  private Entry listen(int entity) {
    return new Entry((from, to) -> stale.add(entity));
  }

  private void findMatrix(int entity) {
    Transform transform = transforms.get(entity);
    if (transform == null) {
      matrix.idt();
      return;
    }
    // A transform that was added in this turn is not known to the system yet.
    if (motions.drawnMatrix(entity, matrix).isIdt()) {
      matrix.set(transform.worldMatrix());
    }
    if (clock.isStepping() || !Arrays.equals(matrix.val, transform.worldMatrix().val)) {
      gliding.add(entity);
    }
  }

  private void place(Target target, Placement placement, int part, boolean isShown) {
    Stroke stroke = strokes.get(target.entity);
    Figure figure = target.figure;
    figure
        .style(stroke == null ? defaultStyle : stroke.style())
        .transform(matrix)
        .mask(placement.mask())
        .depth(placement.depth(), placement.depthBias())
        .bounds(bounds);
    target.layer = placement.layer();
    target.level = ((long) target.layer << 32) + placement.order();
    target.sequence = 2 * registry.rankOf(target.entity) + part;
    target.pixelReach = figure.pixelReach();
    target.worldReach = figure.worldReach();
    target.isStrokeAlone = figure.isStrokeAlone();
    cornerFactor = Math.max(cornerFactor, figure.cornerFactor());
    boolean isFound = isShown && !bounds.isEmpty() && Float.isFinite(bounds.diagonal());
    if (!isFound || target.space != figure.points().space()) {
      unplant(target);
      target.space = figure.points().space();
    }
    if (target.node != null) {
      treeOf(target.space).move(target.node, bounds, target.pixelReach, target.worldReach);
    } else if (isFound) {
      target.node =
          treeOf(target.space).insert(target, bounds, target.pixelReach, target.worldReach);
    }
  }

  private void drop(int entity) {
    Entry entry = entryOf(entity);
    guest = guest == entity ? -1 : guest;
    if (entry != null) {
      entry.watch(null, null, null, null);
      keepIfSame(entry.line, null);
      keepIfSame(entry.dots, null);
      entries.set(entity, null);
    }
  }

  private @Nullable Target keepIfSame(@Nullable Target target, @Nullable EditablePoints<?> source) {
    if (target != null && (source == null || source.points() != target.figure.points())) {
      unplant(target);
      target.edits.cancel();
      target.figure.dispose();
      return null;
    }
    return target;
  }

  private void unplant(Target target) {
    if (target.node != null) {
      treeOf(target.space).remove(target.node);
      target.node = null;
    }
  }

  private BoxTree<Target> treeOf(Space space) {
    return requireNonNull(trees.get(space));
  }
}

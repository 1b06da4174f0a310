package dev.linecraft;

import static java.util.Objects.requireNonNull;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.Component;
import com.artemis.ComponentMapper;
import com.artemis.World;
import com.artemis.annotations.Wire;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Fill;
import dev.linecraft.component.Line;
import dev.linecraft.component.Name;
import dev.linecraft.component.Placement;
import dev.linecraft.component.Points;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Transform;
import dev.linecraft.draw.RenderSystem;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.loop.Lifecycle;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.render.DebugLines;
import dev.linecraft.selection.SelectionSystem;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.EndCaps;
import org.jspecify.annotations.Nullable;

/**
 * The entry point: makes entities, and finds their components.
 *
 * <pre>{@code
 * Lines lines = world.getSystem(Lines.class);
 * int track = lines.create(Shapes.circle(100)).width(6).color(Color.ORANGE).id();
 * lines.createPoints(PointList.of2D(0, 0)).width(12).follow(track, 120, PathMode.LOOP);
 * }</pre>
 */
@RunsIn({})
public final class Lines extends BaseSystem {
  private final EndCaps endCaps = new EndCaps(this::replaceEndCap);
  private final DebugLines undrawn = new DebugLines();
  @Wire private EntityRegistry registry;
  @Wire private Lifecycle lifecycle;
  @Wire private SelectionSystem selection;

  /** Makes an entity with no components. It draws over those made before it. */
  public LineBuilder create() {
    lifecycle.requireOpen();
    return new LineBuilder(this, registry, world.create());
  }

  /** Makes an entity with a {@link Line} that is a copy of a path. */
  public LineBuilder create(EditableLine<?> path) {
    requireNonNull(path, "path");
    return create().line(path);
  }

  /** Makes an entity with {@link Points} that are a copy of a list. */
  public LineBuilder createPoints(EditablePoints<?> points) {
    requireNonNull(points, "points");
    return create().points(points);
  }

  /** Makes a line between two points that is deleted after some seconds. */
  public LineBuilder timedLine(Vector3 from, Vector3 to, float seconds) {
    Require.atLeast("the lifetime", seconds, 0);
    return create(new LinePath().add(from).add(to)).lifetime(seconds);
  }

  /** Makes a line between two points that is deleted after some seconds. */
  public LineBuilder timedLine(Vector2 from, Vector2 to, float seconds) {
    return timedLine(new Vector3(from, 0), new Vector3(to, 0), seconds);
  }

  /** Makes a line from a point along a vector, and as long, that is deleted after some seconds. */
  public LineBuilder timedRay(Vector3 from, Vector3 vector, float seconds) {
    return timedLine(from, from.cpy().add(vector), seconds);
  }

  /** Makes a line from a point along a vector, and as long, that is deleted after some seconds. */
  public LineBuilder timedRay(Vector2 from, Vector2 vector, float seconds) {
    return timedLine(from, from.cpy().add(vector), seconds);
  }

  /** Goes on building an existing entity. */
  public LineBuilder edit(int entity) {
    return new LineBuilder(this, registry, requireAlive(entity));
  }

  /** The entity's line, which it must have. */
  public Line line(int entity) {
    return get(entity, Line.class);
  }

  /** The entity's dots, which it must have. */
  public Points points(int entity) {
    return get(entity, Points.class);
  }

  /** The entity's stroke. One is added if it has none. */
  public Stroke stroke(int entity) {
    return bind(entity, obtain(entity, Stroke.class));
  }

  /** The entity's fill. One is added if it has none. */
  public Fill fill(int entity) {
    return obtain(entity, Fill.class);
  }

  /** The entity's placement. One is added if it has none. */
  public Placement placement(int entity) {
    return obtain(entity, Placement.class);
  }

  /** The entity's transform. One is added if it has none. */
  public Transform transform(int entity) {
    return obtain(entity, Transform.class);
  }

  /** Whether an entity has a component. It is false for a deleted entity, and for -1. */
  public boolean has(int entity, Class<? extends Component> type) {
    return isAlive(entity) && world.getMapper(type).has(entity);
  }

  /** A component that the entity must have; {@link #has} tells whether it does. */
  public <C extends Component> C get(int entity, Class<C> type) {
    ComponentMapper<C> mapper = world.getMapper(type);
    if (!mapper.has(requireAlive(entity))) {
      throw new IllegalArgumentException("entity " + entity + " has no " + type.getSimpleName());
    }
    return mapper.get(entity);
  }

  /** A component of the entity, which is added if it is not there. */
  public <C extends Component> C obtain(int entity, Class<C> type) {
    ComponentMapper<C> mapper = world.getMapper(type);
    if (mapper.has(requireAlive(entity))) {
      return mapper.create(entity);
    }
    selection.refresh(entity);
    C component = mapper.create(entity);
    registry.recheck(entity, type);
    registry.stamp(entity);
    return component;
  }

  /** Whether an id is that of an entity which has not been deleted. */
  public boolean isAlive(int entity) {
    return registry.isAlive(entity);
  }

  /**
   * Whether an entity is gone, or has been given to {@code world.delete}. That takes effect only
   * after the current system or batch of events, and until then {@link #isAlive} is true too.
   */
  public boolean isDeleted(int entity) {
    return registry.isDeleted(entity);
  }

  /**
   * The first entity to have been made of those with a {@link Name}, or -1. It looks at every
   * entity.
   */
  public int find(String name) {
    lifecycle.requireOpen();
    ComponentMapper<Name> names = world.getMapper(Name.class);
    int found = -1;
    for (int entity = 0; entity < registry.idLimit(); entity++) {
      Name own = isAlive(entity) ? names.get(entity) : null;
      if (own != null
          && name.equals(own.value)
          && (found < 0 || registry.rankOf(entity) < registry.rankOf(found))) {
        found = entity;
      }
    }
    return found;
  }

  /** The world's named end caps. */
  public EndCaps endCaps() {
    lifecycle.requireOpen();
    return endCaps;
  }

  /** Lines that last one frame. Without rendering they do nothing. */
  public DebugLines debug() {
    lifecycle.requireOpen();
    RenderSystem drawing = world.getSystem(RenderSystem.class);
    return drawing == null ? undrawn : drawing.renderer().debug();
  }

  @Override
  protected void initialize() {
    ComponentMapper<Stroke> strokes = world.getMapper(Stroke.class);
    Subscriptions.onInserted(
        world,
        Aspect.all(Stroke.class),
        entity -> {
          if (strokes.has(entity)) {
            bind(entity, strokes.get(entity));
          }
        });
  }

  @Override
  protected void processSystem() {}

  World world() {
    return world;
  }

  private Stroke bind(int entity, Stroke stroke) {
    if (!(stroke.style().subject() instanceof EntitySubject bound && bound.entity() == entity)) {
      stroke.style().subject(new EntitySubject(world, entity));
    }
    return stroke;
  }

  private void replaceEndCap(EndCap before, @Nullable EndCap now) {
    ComponentMapper<Stroke> strokes = world.getMapper(Stroke.class);
    for (int entity = 0; entity < registry.idLimit(); entity++) {
      Stroke stroke = isAlive(entity) ? strokes.get(entity) : null;
      if (stroke != null && stroke.endCap() == before) {
        stroke.endCap(now);
      }
    }
  }

  private int requireAlive(int entity) {
    if (!isAlive(entity)) {
      throw new IllegalArgumentException(
          "entity " + entity + " does not exist, or has been deleted");
    }
    return entity;
  }
}

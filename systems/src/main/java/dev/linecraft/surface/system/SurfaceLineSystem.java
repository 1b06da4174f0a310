package dev.linecraft.surface.system;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.ComponentMapper;
import com.artemis.EntitySubscription;
import com.artemis.annotations.Wire;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.math.Plane;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntMap;
import com.badlogic.gdx.utils.IntSet;
import dev.linecraft.component.Line;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.loop.FrameEnd;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.surface.Ground;
import dev.linecraft.surface.SurfaceCutter;
import dev.linecraft.surface.SurfacePoint;
import dev.linecraft.surface.component.Drape;
import dev.linecraft.surface.component.Section;
import dev.linecraft.surface.component.ShortestPath;
import dev.linecraft.surface.component.Surface;
import dev.linecraft.surface.component.SurfaceLine;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays drapes, shortest paths and sections again when what they are made from has changed. */
@RunsIn({Phase.SIMULATE, Phase.PREPARE})
final class SurfaceLineSystem extends BaseSystem implements FrameEnd {
  private final IntSet deleted = new IntSet();
  private final IntMap<Laid> laid = new IntMap<>();
  private final IntArray inputs = new IntArray();
  private final Relation relation = new Relation();
  private final LinePath shape = new LinePath();
  private final List<LinePath> shapes = Collections.singletonList(shape);
  private final LinePath result = new LinePath();
  private final SurfacePoint start = new SurfacePoint();
  private final SurfacePoint end = new SurfacePoint();
  private final Vector3 point = new Vector3();
  private final Vector3 other = new Vector3();
  private final Plane plane = new Plane();
  @Wire private ComponentMapper<Surface> surfaces;
  @Wire private ComponentMapper<Drape> drapes;
  @Wire private ComponentMapper<ShortestPath> paths;
  @Wire private ComponentMapper<Section> sections;
  @Wire private ComponentMapper<Transform> transforms;
  @Wire private ComponentMapper<Line> lines;
  private EntitySubscription members;

  /** What a line was last made from. */
  private static final class Laid {
    final IntArray inputs = new IntArray();
    @Nullable Ground ground;
    @Nullable SurfaceLine owner;
    @Nullable SurfaceCutter cutter;
    int version;
  }

  @Override
  protected void initialize() {
    members =
        world
            .getAspectSubscriptionManager()
            .get(Aspect.one(Drape.class, ShortestPath.class, Section.class));
    Subscriptions.onRemoved(world, Aspect.all(), deleted::add);
    Subscriptions.onRemoved(
        world, Aspect.one(Drape.class, ShortestPath.class, Section.class), laid::remove);
  }

  @Override
  protected void processSystem() {
    IntBag entities = members.getEntities();
    for (int i = 0; i < entities.size(); i++) {
      lay(entities.get(i));
    }
  }

  @Override
  public void endFrame() {
    IntBag entities = members.getEntities();
    for (int i = 0; i < entities.size() && deleted.notEmpty(); i++) {
      forgetDeleted(entities.get(i));
    }
    deleted.clear();
  }

  /** The component that writes an entity's line, if any. */
  @Nullable SurfaceLine writerOf(int entity) {
    return entity < 0
        ? null
        : drapes.has(entity)
            ? drapes.get(entity)
            : paths.has(entity) ? paths.get(entity) : sections.get(entity);
  }

  void lay(int entity) {
    SurfaceLine writer = writerOf(entity);
    inputs.clear();
    if (writer instanceof Drape drape) {
      layDrape(entity, drape);
    } else if (writer instanceof ShortestPath path) {
      layPath(entity, path);
    } else if (writer instanceof Section section) {
      laySection(entity, section);
    }
  }

  private void layDrape(int entity, Drape drape) {
    Ground ground = drape.ground;
    Line source = drape.source < 0 || drape.source == entity ? null : lines.get(drape.source);
    if (ground == null || source == null || !relate(drape.source, entity)) {
      empty(entity, drape);
      return;
    }
    inputs.add(System.identityHashCode(source), source.points().version());
    if (hasChanged(entity, drape, ground)) {
      ground.drape(
          shape.set(source).transform(relation.matrix), drape.offset(), result, drape.normals());
      draw(entity);
    }
  }

  private void layPath(int entity, ShortestPath path) {
    Surface surface = path.surface < 0 ? null : surfaces.get(path.surface);
    if (surface == null || !locate(path.from, entity, point) || !locate(path.to, entity, other)) {
      path.length = Double.POSITIVE_INFINITY;
      empty(entity, path);
      return;
    }
    if (hasChanged(entity, path, surface)) {
      shape.resize(0);
      boolean exists =
          surface.shape().nearest(point, start)
              && surface.shape().nearest(other, end)
              && surface.draping().geodesics().find(start, end, shape);
      path.length = exists ? shape.distanceTo(shape.segmentCount()) : Double.POSITIVE_INFINITY;
      surface.draping().lift(shapes, path.offset(), result, path.normals());
      draw(entity);
    }
  }

  private void laySection(int entity, Section section) {
    Surface surface = section.surface < 0 ? null : surfaces.get(section.surface);
    if (surface == null || !relate(section.plane, entity) || !placePlane()) {
      section.pieces = Collections.emptyList();
      empty(entity, section);
      return;
    }
    if (hasChanged(entity, section, surface)) {
      Laid last = laid.get(entity);
      if (last.cutter == null) {
        last.cutter = new SurfaceCutter(surface.shape());
      }
      section.pieces = last.cutter.cut(plane);
      surface.draping().lift(section.pieces, section.offset(), result, section.normals());
      draw(entity);
    }
  }

  private boolean placePlane() {
    relation
        .matrix
        .applyToDirection(point.set(Vector3.X))
        .nor()
        .crs(relation.matrix.applyToDirection(other.set(Vector3.Y)).nor());
    plane.set(relation.matrix.getTranslation(other), point);
    return !point.isZero();
  }

  private boolean locate(int input, int entity, Vector3 out) {
    boolean isPlaced = relate(input, entity);
    relation.matrix.getTranslation(out);
    return isPlaced;
  }

  /** Finds how an input is placed in an entity's coordinates, and notes that among the inputs. */
  private boolean relate(int input, int entity) {
    if (input < 0 || !relation.set(transforms.get(input), transforms.get(entity))) {
      return false;
    }
    for (float value : relation.matrix.val) {
      inputs.add(Float.floatToIntBits(value));
    }
    return true;
  }

  private boolean hasChanged(int entity, SurfaceLine owner, Ground ground) {
    Laid last = laid.get(entity);
    inputs.add(Float.floatToIntBits(owner.offset()));
    if (last == null
        || !owner.equals(last.owner)
        || !ground.equals(last.ground)
        || last.version != ground.version()) {
      last = new Laid();
      last.owner = owner;
      last.ground = ground;
      last.version = ground.version();
      laid.put(entity, last);
    }
    if (last.inputs.equals(inputs)) {
      return false;
    }
    last.inputs.clear();
    last.inputs.addAll(inputs);
    return true;
  }

  private void empty(int entity, SurfaceLine owner) {
    laid.remove(entity);
    if (lines.create(entity).pointCount() > 0) {
      lines.get(entity).resize(0);
      owner.normals().resize(0);
    }
  }

  /** Leaves the line's draw range alone. */
  private void draw(int entity) {
    lines.create(entity).setAll(result).type(result.type()).closed(result.isClosed());
  }

  private void forgetDeleted(int entity) {
    SurfaceLine writer = writerOf(entity);
    if (writer instanceof Drape drape) {
      drape.source = kept(drape.source);
    } else if (writer instanceof ShortestPath path) {
      path.surface = kept(path.surface);
      path.from = kept(path.from);
      path.to = kept(path.to);
    } else if (writer instanceof Section section) {
      section.surface = kept(section.surface);
      section.plane = kept(section.plane);
    }
  }

  private int kept(int entity) {
    return deleted.contains(entity) ? -1 : entity;
  }
}

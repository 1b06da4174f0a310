package dev.linecraft.surface.system;

import static java.util.Objects.requireNonNull;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.ComponentMapper;
import com.artemis.annotations.Wire;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.collision.Ray;
import dev.linecraft.LineBuilder;
import dev.linecraft.Lines;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.Require;
import dev.linecraft.surface.Ground;
import dev.linecraft.surface.MeshCombiner;
import dev.linecraft.surface.SurfacePoint;
import dev.linecraft.surface.TriangleRings;
import dev.linecraft.surface.TriangleSurface;
import dev.linecraft.surface.component.Drape;
import dev.linecraft.surface.component.Highlight;
import dev.linecraft.surface.component.Section;
import dev.linecraft.surface.component.ShortestPath;
import dev.linecraft.surface.component.Surface;
import dev.linecraft.surface.component.SurfaceLine;

/**
 * The entry point for lines on meshes. Each line is a child of its surface, moves with it and is
 * deleted with it. The builder is returned, to go on with a style.
 */
public final class Surfaces extends BaseSystem {
  private final Relation relation = new Relation();
  private final Ray local = new Ray();
  @Wire private Lines lines;
  @Wire private SurfaceLineSystem layout;
  @Wire private ComponentMapper<Transform> transforms;
  @Wire private ComponentMapper<Surface> surfaces;

  /**
   * The greatest id made here. A subscription misses the surfaces made since the last system ran.
   */
  private int highest = -1;

  Surfaces() {}

  /** Makes an entity with a {@link Surface} and a transform. It has nothing to draw yet. */
  public LineBuilder create(TriangleSurface shape) {
    requireNonNull(shape, "shape");
    LineBuilder made = lines.create().at(0, 0, 0);
    lines.obtain(made.id(), Surface.class).shape(shape);
    highest = Math.max(highest, made.id());
    return made;
  }

  /** Like {@link #create(TriangleSurface)} for an OBJ file, whose path a saved scene keeps. */
  public LineBuilder create(FileHandle mesh) {
    return create(MeshFiles.load(mesh));
  }

  /** Makes a {@link Drape} of an entity's line on a surface, lifted along the normal. */
  public LineBuilder drape(int surface, int source, float offset) {
    return drape(surface, lines.get(surface, Surface.class), source, offset);
  }

  /**
   * Makes a {@link Drape} on any ground, such as a height map, which is in the coordinates of the
   * entity {@code parent}.
   */
  public LineBuilder drape(int parent, Ground ground, int source, float offset) {
    requireNonNull(ground, "ground");
    lines.line(source);
    Drape drape = new Drape();
    drape.ground = ground;
    drape.source = source;
    return lay(parent, drape.offset(offset));
  }

  /** Makes the {@link ShortestPath} between two entities, lifted along the normal. */
  public LineBuilder shortestPath(int surface, int from, int to, float offset) {
    lines.get(surface, Surface.class);
    lines.transform(from);
    lines.transform(to);
    ShortestPath path = new ShortestPath();
    path.surface = surface;
    path.from = from;
    path.to = to;
    return lay(surface, path.offset(offset));
  }

  /** Makes the {@link Section} by an entity's XY plane, lifted along the surface's normal. */
  public LineBuilder section(int surface, int plane, float offset) {
    lines.get(surface, Surface.class);
    lines.transform(plane);
    Section section = new Section();
    section.surface = surface;
    section.plane = plane;
    return lay(surface, section.offset(offset));
  }

  /**
   * Makes a {@link Highlight} of a triangle and some rings of those that share a vertex with it.
   * Each is lit for some seconds.
   */
  public LineBuilder highlight(int surface, int triangle, int rings, float seconds) {
    Require.positive("the seconds", seconds);
    TriangleRings found =
        new TriangleRings(
            lines.get(surface, Surface.class).shape(),
            triangle,
            rings,
            TriangleRings.Sharing.VERTEX);
    LineBuilder made = lines.create(found.edges(0, 1, new LinePath())).parent(surface);
    Highlight highlight = lines.obtain(made.id(), Highlight.class);
    highlight.rings = found;
    highlight.seconds = seconds;
    return made;
  }

  /**
   * Finds where a ray in the world first meets a surface, in the surface's coordinates. Returns
   * whether it does.
   */
  public boolean pick(int surface, Ray ray, SurfacePoint out) {
    TriangleSurface shape = lines.get(surface, Surface.class).shape();
    if (!relation.set(null, transforms.get(surface))) {
      return false;
    }
    relation.matrix.applyTo(local.origin.set(ray.origin));
    relation.matrix.applyToDirection(local.direction.set(ray.direction)).nor();
    return shape.pick(local, out);
  }

  /**
   * A new surface of those of an entity and all below it, placed by their transforms, in that
   * entity's coordinates.
   */
  public TriangleSurface combine(int root) {
    Transform top = lines.transform(root);
    MeshCombiner combiner = new MeshCombiner();
    int last = lastSurface();
    for (int entity = 0; entity <= last; entity++) {
      Transform transform = transforms.get(entity);
      if (surfaces.has(entity)
          && lines.isAlive(entity)
          && Relation.isWithin(transform, top)
          && relation.set(transform, top)) {
        combiner.add(surfaces.get(entity).shape(), relation.matrix);
      }
    }
    return combiner.toSurface();
  }

  @Override
  protected void processSystem() {}

  /** No entity with a surface has a greater id. */
  int lastSurface() {
    IntBag entities =
        world.getAspectSubscriptionManager().get(Aspect.all(Surface.class)).getEntities();
    int last = highest;
    for (int i = 0; i < entities.size(); i++) {
      last = Math.max(last, entities.get(i));
    }
    return last;
  }

  private LineBuilder lay(int parent, SurfaceLine component) {
    lines.transform(parent);
    LineBuilder made = lines.create(new LinePath()).parent(parent);
    world.edit(made.id()).add(component);
    layout.lay(made.id());
    return made;
  }
}

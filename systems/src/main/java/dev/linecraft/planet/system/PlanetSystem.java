package dev.linecraft.planet.system;

import com.artemis.Aspect;
import com.artemis.ComponentMapper;
import com.artemis.annotations.Wire;
import com.artemis.systems.IteratingSystem;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import com.badlogic.gdx.utils.IntMap;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.Line;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.loop.Lifecycle;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.planet.QuadLines;
import dev.linecraft.planet.QuadSphere;
import dev.linecraft.planet.Quads;
import dev.linecraft.planet.component.Planet;

/**
 * Refines each {@link Planet} for the main camera and writes its {@link Line}, when either has
 * changed. It needs no GL. It has normal priority, so a system that reads the result takes a lower
 * one.
 */
@RunsIn(Phase.PREPARE)
public final class PlanetSystem extends IteratingSystem {
  /** How far off an orthographic camera's horizon is seen from, in radii. */
  private static final float FAR_AWAY = 1e6f;

  private final IntMap<Drawn> drawn = new IntMap<>();
  private final Affine3 toLocal = new Affine3();
  private final Vector3 eye = new Vector3();
  private final Vector3 lookout = new Vector3();
  private final Ray localRay = new Ray();
  @Wire private ComponentMapper<Planet> planets;
  @Wire private ComponentMapper<Line> lines;
  @Wire private ComponentMapper<Transform> transforms;
  @Wire private CameraSystem cameras;
  @Wire private Lifecycle lifecycle;

  /** Made by the {@link PlanetPlugin}. */
  PlanetSystem() {
    super(Aspect.all(Planet.class));
  }

  /**
   * The leaf of an entity's planet where a ray in the world first meets the ground, or {@link
   * Quads#NONE}.
   *
   * @param out takes the point in the world, if there is one
   */
  public long pick(int entity, Ray ray, Vector3 out) {
    lifecycle.requireOpen();
    if (entity < 0 || !planets.has(entity)) {
      throw new IllegalArgumentException("entity " + entity + " has no Planet; give it one first");
    }
    if (!invert(entity)) {
      return Quads.NONE;
    }
    toLocal.applyTo(localRay.origin.set(ray.origin));
    toLocal.applyToDirection(localRay.direction.set(ray.direction));
    long leaf = planets.get(entity).sphere().pick(localRay, out);
    if (leaf != Quads.NONE && transforms.has(entity)) {
      transforms.get(entity).worldMatrix().applyTo(out);
    }
    return leaf;
  }

  @Override
  protected void process(int entity) {
    Planet planet = planets.get(entity);
    if (planet == null || !invert(entity)) {
      return;
    }
    QuadSphere sphere = planet.sphere();
    Line line = lines.create(entity);
    Drawn last = drawn.get(entity);
    if (last == null || last.planet != planet || last.line != line) {
      last = new Drawn(planet, line);
      drawn.put(entity, last);
    }
    readCamera(planet);
    boolean edited = last.version != sphere.version();
    boolean refines = planet.refines && (edited || !last.refined || !last.eye.equals(eye));
    if (refines) {
      sphere.refine(eye);
    }
    if (refines || edited || !last.lookout.equals(lookout)) {
      last.writer.grid(lookout, line);
    }
    last.version = sphere.version();
    last.refined = planet.refines;
    last.eye.set(eye);
    last.lookout.set(lookout);
  }

  @Override
  protected void removed(int entity) {
    drawn.remove(entity);
  }

  /** False if the entity is scaled flat. */
  private boolean invert(int entity) {
    toLocal.idt();
    return !transforms.has(entity) || toLocal.setToInverse(transforms.get(entity).worldMatrix());
  }

  /**
   * Finds the eye, and the point whose horizon counts: the centre, which has none, if nothing is
   * culled.
   */
  private void readCamera(Planet planet) {
    Camera camera = cameras.camera();
    float radius = planet.sphere().radius();
    toLocal
        .applyToDirection(camera == null ? lookout.set(0, 0, -1) : lookout.set(camera.direction))
        .nor();
    if (camera == null) {
      eye.set(lookout).scl(-2 * radius);
    } else {
      toLocal.applyTo(eye.set(camera.position));
    }
    if (!planet.culls) {
      lookout.setZero();
    } else if (camera == null || camera instanceof OrthographicCamera) {
      lookout.scl(-FAR_AWAY * radius);
    } else {
      lookout.set(eye);
    }
  }

  /** What a planet's line was last written from. */
  private static final class Drawn {
    final Planet planet;
    final Line line;
    final QuadLines writer;
    final Vector3 eye = new Vector3();
    final Vector3 lookout = new Vector3();
    int version;
    boolean refined;

    Drawn(Planet planet, Line line) {
      this.planet = planet;
      this.line = line;
      writer = new QuadLines(planet.sphere());
      version = planet.sphere().version() - 1;
    }
  }
}

package dev.linecraft;

import static java.util.Objects.requireNonNull;

import com.artemis.ArtemisPlugin;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.GdxNativesLoader;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.draw.RenderSystem;
import dev.linecraft.draw.TessellationSystem;
import dev.linecraft.follow.WaypointSystem;
import dev.linecraft.internal.Require;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.loop.Events;
import dev.linecraft.loop.Lifecycle;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.PhasedInvocation;
import dev.linecraft.loop.StepClock;
import dev.linecraft.model.LitLineSystem;
import dev.linecraft.motion.BillboardSystem;
import dev.linecraft.motion.LifetimeSystem;
import dev.linecraft.motion.MorphSystem;
import dev.linecraft.motion.TrailSystem;
import dev.linecraft.motion.TweenSystem;
import dev.linecraft.physics.ColliderSystem;
import dev.linecraft.physics.JointSystem;
import dev.linecraft.physics.PhysicsSystem;
import dev.linecraft.physics.RopeSystem;
import dev.linecraft.render.LineRenderer;
import dev.linecraft.selection.SelectionSystem;
import dev.linecraft.transform.TransformSystem;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * Adds Linecraft to an artemis-odb world, and runs that world in {@link Phase phases}.
 *
 * <pre>{@code
 * World world = new World(new WorldConfigurationBuilder()
 *     .with(new LinecraftPlugin().camera(camera).rendering())
 *     .build());
 * }</pre>
 */
public final class LinecraftPlugin implements ArtemisPlugin {
  private @Nullable Camera camera;
  private @Nullable Viewport viewport;
  private boolean rendering;
  private int stepsPerSecond = 60;
  private int maxCatchUp = 8;
  private @Nullable Vector2 gravity;
  private com.badlogic.gdx.physics.box2d.@Nullable World box2d;
  private float unitsPerMeter = 1;

  /** Makes the plugin, and loads libGDX's native library, which cameras call even with no GL. */
  public LinecraftPlugin() {
    GdxNativesLoader.load();
  }

  /** Looks through a camera. Without one, a world unit is one pixel, from the bottom left. */
  public LinecraftPlugin camera(Camera newCamera) {
    camera = newCamera;
    viewport = null;
    return this;
  }

  /** Looks through a viewport's camera, and draws into its part of the screen. */
  public LinecraftPlugin viewport(Viewport newViewport) {
    viewport = newViewport;
    return this;
  }

  /** Draws the world at the end of each frame. Without this it needs no GL and no application. */
  public LinecraftPlugin rendering() {
    rendering = true;
    return this;
  }

  /**
   * Simulates colliders and bodies in a new Box2D world. Without physics, Box2D is not loaded.
   *
   * @param newGravity in world units a second squared
   */
  public LinecraftPlugin physics(Vector2 newGravity) {
    Require.finite("gravity", newGravity.x, newGravity.y, 0);
    gravity = newGravity.cpy();
    box2d = null;
    return this;
  }

  /**
   * Simulates colliders and bodies in a game's own Box2D world. Linecraft steps that world and
   * takes its contact listener's place; the game disposes of it, after the artemis world.
   */
  public LinecraftPlugin physics(com.badlogic.gdx.physics.box2d.World own) {
    box2d = requireNonNull(own, "the Box2D world");
    gravity = null;
    return this;
  }

  /**
   * Sets the world units in one of Box2D's metres, 1 by default. Moving things should be 0.1 to 10
   * metres across, so a game in pixels sets 50 or so.
   */
  public LinecraftPlugin unitsPerMeter(float units) {
    unitsPerMeter = Require.positive("units per meter", units);
    return this;
  }

  /** Sets the rate of the fixed step. The default is 60. */
  public LinecraftPlugin stepsPerSecond(int rate) {
    stepsPerSecond = Require.atLeast("steps per second", rate, 1);
    return this;
  }

  /** Sets the most steps in one frame, 8 by default. A longer frame slows the simulation down. */
  public LinecraftPlugin maxCatchUp(int steps) {
    maxCatchUp = Require.atLeast("the most steps in a frame", steps, 1);
    return this;
  }

  @Override
  public void setup(WorldConfigurationBuilder builder) {
    StepClock clock = new StepClock(1.0 / stepsPerSecond, maxCatchUp);
    Events events = new Events(clock);
    CameraSystem cameras = new CameraSystem();
    cameras.camera(camera);
    if (viewport != null) {
      cameras.viewport(viewport);
    }
    Lifecycle lifecycle = new Lifecycle();
    warnOfEarlierStrategy(builder);
    builder.register(new PhasedInvocation(clock, events, lifecycle));
    builder.with(WorldConfigurationBuilder.Priority.LOWEST, lifecycle);
    // First, so that a game's systems can use them from their own initialize().
    builder.with(
        WorldConfigurationBuilder.Priority.HIGHEST,
        clock,
        events,
        cameras,
        new EntityRegistry(),
        new Lines());
    boolean hasPhysics = gravity != null || box2d != null;
    if (hasPhysics) {
      // Before followers, which may run along a rope.
      builder.with(WorldConfigurationBuilder.Priority.LOW, new RopeSystem());
    }
    builder.with(
        WorldConfigurationBuilder.Priority.LOW,
        new LifetimeSystem(),
        new MorphSystem(),
        new TweenSystem(),
        new WaypointSystem());
    if (hasPhysics) {
      ColliderSystem colliders = new ColliderSystem(box2d, unitsPerMeter, events);
      PhysicsSystem physics = new PhysicsSystem(colliders);
      if (gravity != null) {
        physics.gravity(gravity.x, gravity.y);
      }
      builder.with(
          WorldConfigurationBuilder.Priority.LOW, colliders, physics, new JointSystem(colliders));
    }
    builder.with(
        WorldConfigurationBuilder.Priority.LOW,
        new TrailSystem(),
        new BillboardSystem(),
        new TransformSystem(rendering));
    new VisibilityPlugin().setup(builder);
    if (rendering) {
      LineRenderer renderer = new LineRenderer();
      builder.with(
          WorldConfigurationBuilder.Priority.LOW,
          new TessellationSystem(renderer),
          new LitLineSystem(),
          new RenderSystem(renderer));
    }
    builder.with(WorldConfigurationBuilder.Priority.LOW, new SelectionSystem());
  }

  /** Such a world runs well, so it is no error. The builder has no getter for its strategy. */
  private static void warnOfEarlierStrategy(WorldConfigurationBuilder builder) {
    Object earlier;
    try {
      Field field = WorldConfigurationBuilder.class.getDeclaredField("invocationStrategy");
      field.setAccessible(true);
      earlier = field.get(builder);
    } catch (ReflectiveOperationException | RuntimeException obfuscated) {
      return;
    }
    if (earlier != null) {
      System.err.println(
          "Linecraft: the invocation strategy "
              + earlier.getClass().getName()
              + " will not run, because LinecraftPlugin installs its own");
    }
  }
}

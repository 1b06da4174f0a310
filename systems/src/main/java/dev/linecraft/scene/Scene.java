package dev.linecraft.scene;

import com.artemis.BaseSystem;
import com.artemis.World;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.internal.Require;
import dev.linecraft.physics.ColliderSystem;
import dev.linecraft.physics.PhysicsSystem;
import dev.linecraft.placement.FogSettings;
import dev.linecraft.placement.Layers;
import dev.linecraft.style.EndCaps;
import dev.linecraft.visibility.BrightnessSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Entities, a camera and a picture's size and background. It can be added to a world many times.
 */
public final class Scene {
  /** The picture's width in pixels. The default is 1280. */
  public int width = 1280;

  /** The picture's height in pixels. The default is 720. */
  public int height = 720;

  /** What the picture is cleared to. The default is #101418. */
  public final Color background = Color.valueOf("101418");

  /** The camera; null makes a world unit one pixel, from the bottom left. */
  public @Nullable SceneCamera camera;

  /** Further cameras, which draw after {@link #camera} in turn. */
  public final List<SceneCamera> cameras = new ArrayList<>();

  /**
   * The end caps that a scene file names. They are the scene's own, and no world's names change.
   */
  public final EndCaps endCaps = new EndCaps();

  /** The fog, which {@link #addTo} gives to the world; null leaves the world's alone. */
  public @Nullable FogSettings fog;

  /** Whether it has colliders or bodies. */
  public boolean needsPhysics;

  /**
   * In world units a second squared; null leaves a world's alone, and {@link #configure} then takes
   * 9.81 metres a second squared, downwards.
   */
  public @Nullable Vector2 gravity;

  /** The world units in one of Box2D's metres. The default is 1. */
  public float unitsPerMeter = 1;

  /** The entities. Later ones draw over earlier ones. */
  public final List<SceneEntity> entities = new ArrayList<>();

  /**
   * Reads a scene file, a table of points or an OBJ mesh, by its extension. The last two get a
   * camera that frames them.
   *
   * @throws dev.linecraft.format.InputException if the file is missing or malformed
   */
  public static Scene read(FileHandle file) {
    return new SceneFormat().read(file);
  }

  /** Adds an entity's description. */
  public Scene add(@Nullable String name, ScenePart... parts) {
    entities.add(new SceneEntity(name, Arrays.asList(parts)));
    return this;
  }

  /** Gives a plugin the scene's physics if it needs any, and returns the plugin. */
  public LinecraftPlugin configure(LinecraftPlugin plugin) {
    if (needsPhysics) {
      plugin
          .unitsPerMeter(unitsPerMeter)
          .physics(
              gravity == null
                  ? new Vector2(0, Math.max(-9.81f * unitsPerMeter, -Float.MAX_VALUE))
                  : gravity);
    }
    return plugin;
  }

  /**
   * Makes the entities in a world that has a {@code LinecraftPlugin}, and gives it the scene's
   * {@link #fog} and {@link #gravity}, if those are set. The world keeps its own units per metre.
   *
   * @throws IllegalArgumentException if the scene needs physics and the world has none
   */
  public SceneInstance addTo(World world) {
    Lines lines = system(world, Lines.class);
    if (needsPhysics && world.getSystem(ColliderSystem.class) == null) {
      throw new IllegalArgumentException(
          "the scene has colliders or bodies, and the world has no physics; build it with scene.configure(plugin) or plugin.physics(gravity)");
    }
    SceneInstance instance = new SceneInstance(world, lines, entities);
    int[] ids = instance.entities();
    try {
      for (int i = 0; i < ids.length; i++) {
        for (ScenePart part : entities.get(i).parts()) {
          part.addTo(lines.edit(ids[i]), instance);
        }
      }
    } catch (RuntimeException failure) {
      for (int id : ids) {
        world.delete(id);
      }
      throw failure;
    }
    if (fog != null) {
      system(world, BrightnessSystem.class).settings().set(fog);
    }
    PhysicsSystem physics = world.getSystem(PhysicsSystem.class);
    if (gravity != null && physics != null) {
      physics.gravity(gravity.x, gravity.y);
    }
    return instance;
  }

  /**
   * Looks at a world through new cameras like the scene's, in place of those it had, for a picture
   * of a size in logical pixels. It needs no GL.
   */
  public void applyCameras(World world, int pictureWidth, int pictureHeight) {
    CameraSystem system = system(world, CameraSystem.class);
    Require.atLeast("the picture's width", pictureWidth, 1);
    Require.atLeast("the picture's height", pictureHeight, 1);
    if (camera == null || camera.viewport.equals(new Rectangle(0, 0, 1, 1))) {
      system.camera(camera == null ? null : camera.create(pictureWidth, pictureHeight));
    } else {
      system.viewport(new SceneViewport(camera, pictureWidth, pictureHeight));
    }
    system.size(pictureWidth, pictureHeight);
    system.layers(camera == null ? Layers.ALL : camera.layers);
    while (system.extraCount() > 0) {
      system.remove(system.extra(0));
    }
    for (SceneCamera extra : cameras) {
      system.add(new SceneViewport(extra, pictureWidth, pictureHeight), extra.layers);
    }
  }

  private static <S extends BaseSystem> S system(World world, Class<S> type) {
    S system = world.getSystem(type);
    if (system == null) {
      throw new IllegalArgumentException("the world has no LinecraftPlugin");
    }
    return system;
  }
}

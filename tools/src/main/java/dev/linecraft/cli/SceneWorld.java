package dev.linecraft.cli;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.loop.StepClock;
import dev.linecraft.scene.Scene;
import dev.linecraft.scene.SceneInstance;

/** A scene in a world of its own. */
final class SceneWorld implements AutoCloseable {
  final World world;
  final SceneInstance instance;

  /** Makes the world, with a plugin that has its other options set. */
  SceneWorld(Scene scene, LinecraftPlugin plugin) {

    world =
        new World(
            new WorldConfigurationBuilder()
                .with(scene.configure(plugin))
                .with(Formats.plugins())
                .build());
    scene.applyCameras(world, scene.width, scene.height);
    instance = scene.addTo(world);
  }

  StepClock clock() {
    return world.getSystem(StepClock.class);
  }

  @Override
  public void close() {
    world.dispose();
  }
}

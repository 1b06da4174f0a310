package dev.linecraft.bench;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.graphics.OrthographicCamera;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.camera.CameraSystem;

/** Linecraft with smooth edges, through {@code world.process()}. */
class LinecraftSubject implements Subject {
  final World world =
      new World(new WorldConfigurationBuilder().with(new LinecraftPlugin().rendering()).build());
  private final CameraSystem cameras = world.getSystem(CameraSystem.class);

  @Override
  public String name() {
    return "linecraft";
  }

  @Override
  public void frame(OrthographicCamera camera) {
    cameras.camera(camera);
    world.setDelta(1 / 60f);
    world.process();
  }

  @Override
  public void dispose() {
    world.dispose();
  }
}

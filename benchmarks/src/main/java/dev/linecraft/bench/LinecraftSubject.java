package dev.linecraft.bench;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.graphics.OrthographicCamera;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.geometry.LinePath;

/** Linecraft with its default joins and smooth edges, through {@code world.process()}. */
final class LinecraftSubject implements Subject {
  private final World world =
      new World(new WorldConfigurationBuilder().with(new LinecraftPlugin().rendering()).build());
  private final CameraSystem cameras = world.getSystem(CameraSystem.class);

  LinecraftSubject(Polylines data) {
    Lines lines = world.getSystem(Lines.class);
    for (int i = 0; i < data.points().length; i++) {
      lines.create(LinePath.of2D(data.points()[i])).width(data.width()).color(data.colors()[i]);
    }
  }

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

package dev.linecraft.support;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.scene.Scene;

/** A scene of the test resources, in a world on real GL of the scene's size. */
public final class SceneCanvas implements AutoCloseable {
  public final WorldCanvas canvas;
  public final int[] entities;

  public SceneCanvas(String name) {
    Scene scene = Scene.read(new FileHandle("src/test/resources/scenes/" + name + ".json"));
    canvas = new WorldCanvas(EachContext.profile(), scene.width, scene.height);
    canvas.before = () -> canvas.screen.clear(scene.background);
    scene.applyCameras(canvas.world, scene.width, scene.height);
    entities = scene.addTo(canvas.world).entities();
  }

  @Override
  public void close() {
    canvas.close();
  }
}

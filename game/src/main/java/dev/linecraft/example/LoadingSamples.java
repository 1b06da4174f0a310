package dev.linecraft.example;

import com.artemis.World;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.assets.AssetManager;
import dev.linecraft.assets.SceneLoader;
import dev.linecraft.scene.Scene;
import dev.linecraft.scene.SceneInstance;

/** The code of the manual's page on loading. */
final class LoadingSamples {
  private LoadingSamples() {}

  static void load(World world) {
    Scene.read(Gdx.files.internal("race.json")).addTo(world);
  }

  static void queue(AssetManager assets) {
    assets.setLoader(Scene.class, new SceneLoader(assets.getFileHandleResolver()));
    assets.load("levels/ship.json", Scene.class);
  }

  static void fleet(AssetManager assets, World world) {
    Scene ship = assets.get("levels/ship.json", Scene.class);
    for (int i = 0; i < 10; i++) {
      SceneInstance copy = ship.addTo(world);
      copy.lines().transform(copy.entity("hull")).position(40 * i, 0, 0);
    }
  }
}

package dev.linecraft.example;

import com.artemis.Component;
import com.artemis.World;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Camera;
import dev.linecraft.scene.Scene;
import dev.linecraft.scene.SceneCamera;
import dev.linecraft.scene.SceneFormat;
import dev.linecraft.scene.SceneReference;

/** The manual's samples of saving and of a game's own keys. */
final class SceneSamples {
  private SceneSamples() {}

  static void save(World world, Camera camera) {
    Scene settings = new Scene();
    settings.camera = SceneCamera.of(camera);
    new SceneFormat().save(world, settings, Gdx.files.local("saves/level.json"));
  }

  static void register(World world, FileHandle file) {
    SceneFormat format = new SceneFormat().register("health", Health.class);
    format.read(file).addTo(world);
    format.register(
        "chases",
        Chaser.class,
        value -> {
          SceneReference prey = value.entity();
          return (entity, scene) ->
              scene.lines().obtain(entity.id(), Chaser.class).prey = prey.in(scene);
        },
        (chaser, out) -> out.setEntity(chaser.prey));
  }

  /** What an entity can take before it dies. */
  public static final class Health extends Component {
    /** In hits. */
    public int left = 3;
  }

  /** Sends an entity after another. */
  public static final class Chaser extends Component {
    /** The other's id, or -1. */
    public int prey = -1;
  }
}

package dev.linecraft.cli;

import static java.util.Objects.requireNonNull;

import com.artemis.World;
import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.glutils.HdpiUtils;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.camera.CameraControls;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.format.InputException;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.scene.Scene;
import dev.linecraft.scene.SceneCamera;
import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows one file. A reload keeps the view; one that fails keeps the last good scene. */
final class Viewer extends ApplicationAdapter {
  private static final float SECONDS_BETWEEN_CHECKS = 0.25f;

  private final File file;
  private final Supplier<Scene> reader;
  private final Consumer<String> warnings;

  /** The main camera's part of the window, as the controls know it. */
  private final Viewport dragged = new ScreenViewport();

  private Scene scene;
  private SceneCamera lens = new SceneCamera();
  private @Nullable Camera camera;
  private @Nullable SceneWorld loaded;
  private @Nullable Scene lastDrawn;
  private String stamp;
  private float sinceCheck;

  Viewer(File file, Supplier<Scene> reader, Consumer<String> warnings) {
    this.file = file;
    this.reader = reader;
    this.warnings = warnings;
    stamp = stamp();
    scene = reader.get();
  }

  Scene scene() {
    return scene;
  }

  @Override
  public void create() {
    lens = scene.camera == null ? pixelCamera(scene) : scene.camera;
    camera = lens.create(Gdx.graphics.getWidth(), Gdx.graphics.getHeight());
    dragged.setCamera(camera);
    Gdx.input.setInputProcessor(new CameraControls(dragged).target(lens.lookAt).orbitAxis(lens.up));
    restart();
  }

  @Override
  public void resize(int width, int height) {
    if (camera != null && width > 0 && height > 0) {
      HdpiUtils.glViewport(0, 0, width, height);
      aim(width, height);
    }
  }

  @Override
  public void render() {
    if (Gdx.input.isKeyJustPressed(Input.Keys.ESCAPE)) {
      Gdx.app.exit();
    } else if (Gdx.input.isKeyJustPressed(Input.Keys.R)) {
      create();
    }
    sinceCheck += Gdx.graphics.getDeltaTime();
    if (sinceCheck > SECONDS_BETWEEN_CHECKS) {
      sinceCheck = 0;
      reloadIfChanged();
    }
    // A window cannot be transparent, so a translucent background lies on white, as in a browser.
    Color back = scene.background;
    ScreenUtils.clear(
        MathUtils.lerp(1, back.r, back.a),
        MathUtils.lerp(1, back.g, back.a),
        MathUtils.lerp(1, back.b, back.a),
        1,
        true);
    World world = requireNonNull(loaded).world;
    world.setDelta(Gdx.graphics.getDeltaTime());
    try {
      world.process();
      lastDrawn = scene;
    } catch (IllegalStateException | IllegalArgumentException undrawable) {
      // A shader is compiled, and so found to be wrong, only when it is drawn.
      if (lastDrawn == null || lastDrawn == scene) {
        throw undrawable;
      }
      warnings.accept(file + ": " + Failures.describe(undrawable));
      show(lastDrawn);
    }
  }

  @Override
  public void dispose() {
    if (loaded != null) {
      loaded.close();
    }
  }

  private void reloadIfChanged() {
    String now = stamp();
    if (now.equals(stamp)) {
      return;
    }
    stamp = now;
    try {
      show(reader.get());
    } catch (InputException broken) {
      warnings.accept(Failures.describe(broken));
    }
  }

  private void show(Scene next) {
    boolean keepsView = Objects.equals(describe(scene.camera), describe(next.camera));
    scene = next;
    if (keepsView) {
      restart();
    } else {
      create();
    }
  }

  private void restart() {
    dispose();
    loaded = new SceneWorld(scene, new LinecraftPlugin().rendering());
    aim(Math.max(1, Gdx.graphics.getWidth()), Math.max(1, Gdx.graphics.getHeight()));
  }

  /**
   * Lays the scene's cameras out in the window, with the one that the user moves as the main one.
   */
  private void aim(int width, int height) {
    World world = requireNonNull(loaded).world;
    Camera moved = requireNonNull(camera);
    scene.applyCameras(world, width, height);
    CameraSystem cameras = world.getSystem(CameraSystem.class);
    Viewport part = cameras.viewport();
    if (part == null) {
      lens.fit(moved, width, height);
      cameras.camera(moved);
      dragged.setScreenBounds(0, 0, width, height);
    } else {
      part.setCamera(moved);
      part.update(width, height);
      dragged.setScreenBounds(
          part.getScreenX(), part.getScreenY(), part.getScreenWidth(), part.getScreenHeight());
      HdpiUtils.glViewport(0, 0, width, height);
    }
  }

  private String stamp() {
    return file.lastModified() + " " + file.length();
  }

  private static @Nullable List<Object> describe(@Nullable SceneCamera camera) {
    return camera == null
        ? null
        : List.of(
            camera.position,
            camera.lookAt,
            camera.up,
            camera.fov,
            camera.height,
            camera.near,
            camera.far);
  }

  /** What a scene with no camera shows, as a camera that can be moved. */
  private static SceneCamera pixelCamera(Scene scene) {
    SceneCamera camera =
        SceneCamera.framing(new Bounds().include(0, 0, 0).include(scene.width, scene.height, 0));
    camera.height = scene.height;
    camera.leastAspect = (float) scene.width / scene.height;
    return camera;
  }
}

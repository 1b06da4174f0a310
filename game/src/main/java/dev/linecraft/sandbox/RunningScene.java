package dev.linecraft.sandbox;

import static java.util.Objects.requireNonNull;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.draw.RenderSystem;
import dev.linecraft.render.LineRenderer;
import org.jspecify.annotations.Nullable;

/** A scene with its world, in its part of the window. */
final class RunningScene implements Disposable {
  final SandboxScene scene;
  final Viewport viewport;

  /** The vertical field of view that the scene chose for a wide window, in degrees. */
  private final float fieldOfView;

  private @Nullable World world;

  RunningScene(SandboxScene scene) {
    this.scene = scene;
    viewport = scene.createViewport();
    fieldOfView = viewport.getCamera() instanceof PerspectiveCamera camera ? camera.fieldOfView : 0;
  }

  /**
   * Centres the scene in a rectangle of the window. In a narrow one, the view keeps its breadth.
   */
  void place(int x, int y, int width, int height) {
    viewport.update(width, height);
    viewport.setScreenPosition(x + viewport.getScreenX(), y + viewport.getScreenY());
    if (viewport.getCamera() instanceof PerspectiveCamera camera) {
      double narrowing = scene.aspect() * camera.viewportHeight / camera.viewportWidth;
      double tangent = Math.tan(Math.toRadians(fieldOfView / 2)) * Math.max(1, narrowing);
      camera.fieldOfView = (float) Math.min(120, 2 * Math.toDegrees(Math.atan(tangent)));
      camera.update();
    }
  }

  /** Builds the scene, once it has its place, and returns what takes its input. */
  InputProcessor start() {
    world =
        new World(
            new WorldConfigurationBuilder()
                .with(scene.createPlugin().viewport(viewport).rendering())
                .with(scene.plugins())
                .with(scene)
                .build());
    scene.build();
    InputProcessor presses =
        new InputAdapter() {
          @Override
          public boolean touchDown(int x, int y, int finger, int button) {
            scene.hasPress = true;
            return false;
          }
        };
    return new InputMultiplexer(presses, scene.createInput(viewport));
  }

  World world() {
    return requireNonNull(world);
  }

  LineRenderer renderer() {
    return world().getSystem(RenderSystem.class).renderer();
  }

  float stepSeconds() {
    return (float) scene.clock.stepSeconds();
  }

  void frame(float seconds) {
    scene.hasPress &= Gdx.input.isTouched();
    world().setDelta(seconds);
    world().process();
  }

  void skip(float seconds) {
    RenderSystem drawing = world().getSystem(RenderSystem.class);
    drawing.setEnabled(false);
    scene.clock.run(seconds, 60);
    drawing.setEnabled(true);
  }

  @Override
  public void dispose() {
    if (world != null) {
      world.dispose();
    }
  }
}

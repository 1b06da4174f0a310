package dev.linecraft.sandbox;

import com.artemis.BaseSystem;
import com.artemis.annotations.Wire;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.utils.viewport.ExtendViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.Lines;
import dev.linecraft.camera.CameraControls;
import dev.linecraft.loop.StepClock;

/**
 * One scene. It is a system of its own world: it makes its entities in {@link #build}, and may move
 * them in {@link #update}.
 */
@Wire
abstract class SandboxScene extends BaseSystem {
  /** The world units that are always in view, centred on the origin. */
  static final float WIDTH = 1280;

  static final float HEIGHT = 720;

  Lines lines;
  StepClock clock;

  /** What the scene shows and how to use it, in a line. */
  abstract String caption();

  abstract void build();

  /** Called once a frame, with the seconds since the scene began. */
  void update(float time) {}

  Viewport createViewport() {
    return new ExtendViewport(WIDTH, HEIGHT);
  }

  InputProcessor createInput(Viewport viewport) {
    BoundingBox limits =
        new BoundingBox(
            new Vector3(-WIDTH / 2, -HEIGHT / 2, -1), new Vector3(WIDTH / 2, HEIGHT / 2, 1));
    return new CameraControls(viewport).orbitButton(-1).limits(limits).zoomLimits(0.02f, 4);
  }

  @Override
  protected final void processSystem() {
    update((float) clock.time());
  }
}

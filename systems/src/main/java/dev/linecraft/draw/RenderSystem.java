package dev.linecraft.draw;

import com.artemis.BaseSystem;
import com.artemis.annotations.Wire;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.render.LineRenderer;

/** Draws the world's lines through its camera. It does not clear the screen. */
@RunsIn(Phase.DRAW)
public final class RenderSystem extends BaseSystem {
  private final LineRenderer renderer;

  @Wire private CameraSystem cameras;

  /** Makes the system, which disposes of the renderer with its world. */
  public RenderSystem(LineRenderer renderer) {
    this.renderer = renderer;
  }

  /** The renderer, whose {@code stats()} are those of the latest frame. */
  public LineRenderer renderer() {
    return renderer;
  }

  @Override
  protected void processSystem() {
    renderer.stats().reset();
    Viewport viewport = cameras.viewport();
    if (viewport == null) {
      renderer.draw(cameras.camera());
    } else {
      renderer.draw(viewport);
    }
  }

  @Override
  protected void dispose() {
    renderer.dispose();
  }
}

package dev.linecraft.draw;

import com.artemis.BaseSystem;
import com.artemis.annotations.Wire;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.internal.Internal;
import dev.linecraft.loop.FrameEnd;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.placement.Layers;
import dev.linecraft.render.LineRenderer;

/** Draws the world's lines through each of its cameras. It does not clear the screen. */
@RunsIn(Phase.DRAW)
public final class RenderSystem extends BaseSystem implements FrameEnd {
  private final LineRenderer renderer;

  @Wire private CameraSystem cameras;
  private boolean isCounting;

  /** Makes the system, which disposes of the renderer with its world. */
  @Internal
  public RenderSystem(LineRenderer renderer) {
    this.renderer = renderer;
  }

  /** The renderer, whose {@code stats()} are those of the latest frame. */
  public LineRenderer renderer() {
    return renderer;
  }

  /**
   * Draws a set of {@link Layers} now, through the main camera. Call it from a system in {@link
   * Phase#DRAW}, between batches of sprites, and take those layers out of {@link
   * CameraSystem#layers(int)}.
   */
  public void draw(int layers) {
    if (!isCounting) {
      renderer.stats().reset();
      isCounting = true;
    }
    Viewport viewport = cameras.viewport();
    if (viewport == null) {
      renderer.draw(cameras.camera(), layers);
    } else {
      renderer.draw(viewport, layers);
    }
  }

  @Override
  public void endFrame() {
    isCounting = false;
    renderer.debug().endFrame();
    if (!isEnabled()) {
      renderer.debug().clear();
    }
  }

  @Override
  protected void processSystem() {
    draw(cameras.layers());
    for (int i = 0; i < cameras.extraCount(); i++) {
      renderer.draw(cameras.extra(i), cameras.extraLayers(i));
    }
  }

  @Override
  protected void dispose() {
    renderer.dispose();
  }
}

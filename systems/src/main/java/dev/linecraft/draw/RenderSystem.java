package dev.linecraft.draw;

import com.artemis.BaseSystem;
import com.artemis.annotations.Wire;
import com.badlogic.gdx.math.Rectangle;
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

  private final Rectangle layout = new Rectangle();
  private final Rectangle part = new Rectangle();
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
      renderer.draw(viewport, layers, layout());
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
      renderer.draw(cameras.extra(i), cameras.extraLayers(i), layout());
    }
  }

  @Override
  protected void dispose() {
    renderer.dispose();
  }

  /** The box round all the viewports. */
  private Rectangle layout() {
    Viewport main = cameras.viewport();
    layout.set(boundsOf(main == null ? cameras.extra(0) : main));
    for (int i = 0; i < cameras.extraCount(); i++) {
      layout.merge(boundsOf(cameras.extra(i)));
    }
    return layout;
  }

  private Rectangle boundsOf(Viewport viewport) {
    return part.set(
        viewport.getScreenX(),
        viewport.getScreenY(),
        viewport.getScreenWidth(),
        viewport.getScreenHeight());
  }
}

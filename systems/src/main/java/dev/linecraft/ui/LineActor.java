package dev.linecraft.ui;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.scenes.scene2d.Actor;
import dev.linecraft.render.GlStatePolicy;
import dev.linecraft.render.LineRenderer;

/**
 * A Scene2D actor that draws a renderer's lines in its own coordinates, from its bottom left. Its
 * position, rotation, scale and alpha apply, as do those of its parents and their clipping. It does
 * not dispose of the renderer.
 */
public class LineActor extends Actor {
  private final LineRenderer renderer;
  private final Camera camera = new OrthographicCamera();
  private final Affine2 placing = new Affine2();
  private final Matrix4 local = new Matrix4();

  /** Makes an actor for a renderer, which several actors may share. */
  public LineActor(LineRenderer renderer) {
    this.renderer = renderer;
  }

  /** The renderer, to which lines are added. */
  public LineRenderer renderer() {
    return renderer;
  }

  @Override
  public void draw(com.badlogic.gdx.graphics.g2d.Batch batch, float parentAlpha) {
    batch.flush();
    placing
        .setToTrnRotScl(
            getX() + getOriginX(), getY() + getOriginY(), getRotation(), getScaleX(), getScaleY())
        .translate(-getOriginX(), -getOriginY());
    camera.projection.set(batch.getProjectionMatrix());
    camera.view.set(batch.getTransformMatrix()).mul(local.set(placing));
    float own = renderer.opacity();
    renderer.opacity(own * MathUtils.clamp(getColor().a * parentAlpha, 0, 1));
    GlStatePolicy policy = renderer.glState();
    // The batch is between its begin and its end, where it needs its own state back.
    renderer.glState(GlStatePolicy.RESTORE);
    try {
      renderer.draw(camera);
    } finally {
      renderer.opacity(own);
      renderer.glState(policy);
    }
  }
}

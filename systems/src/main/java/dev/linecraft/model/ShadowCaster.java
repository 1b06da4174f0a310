package dev.linecraft.model;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.graphics.g3d.environment.DirectionalShadowLight;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Pool;

/**
 * Lines for the depth pass of a shadow light. libGDX keeps things from shading themselves by taking
 * the depth of their backs, and a ribbon's back is its front. So here they are moved a little away
 * from the light, which moves no shadow.
 */
public final class ShadowCaster implements RenderableProvider {
  /**
   * In texels of the shadow map. It covers a surface that is tilted up to about 70 degrees from the
   * light.
   */
  private static final float BIAS = 4;

  private final RenderableProvider lines;
  private final DirectionalShadowLight light;
  private final Vector3 shift = new Vector3();

  /**
   * Wraps a {@link LineMesh}. A world has {@link LitLineSystem#shadowCaster}. Keep it from frame to
   * frame.
   */
  public ShadowCaster(RenderableProvider lines, DirectionalShadowLight light) {
    this.lines = lines;
    this.light = light;
  }

  @Override
  public void getRenderables(Array<Renderable> renderables, Pool<Renderable> pool) {
    Camera view = light.getCamera();
    float texel =
        Math.max(
            view.viewportWidth / light.getFrameBuffer().getWidth(),
            view.viewportHeight / light.getFrameBuffer().getHeight());
    shift.set(light.direction).nor().scl(BIAS * texel);
    int first = renderables.size;
    lines.getRenderables(renderables, pool);
    for (int i = first; i < renderables.size; i++) {
      renderables.get(i).worldTransform.trn(shift);
    }
  }
}

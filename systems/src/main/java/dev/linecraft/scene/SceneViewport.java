package dev.linecraft.scene;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.viewport.Viewport;

/** A scene's camera in its share of a picture. */
final class SceneViewport extends Viewport {
  private final SceneCamera lens;

  /** Makes the viewport, with no GL. */
  SceneViewport(SceneCamera lens, int width, int height) {
    this.lens = lens;
    setCamera(lens.create(width, height));
    fit(width, height);
  }

  @Override
  public void update(int width, int height, boolean centerCamera) {
    fit(width, height);
    apply();
  }

  private void fit(int width, int height) {
    // Rounding the edges, not the sizes, leaves no gap between neighbours.
    Rectangle share = lens.viewport;
    int left = Math.round(share.x * width);
    int bottom = Math.round(share.y * height);
    setScreenBounds(
        left,
        bottom,
        Math.round((share.x + share.width) * width) - left,
        Math.round((share.y + share.height) * height) - bottom);
    Camera camera = getCamera();
    lens.fit(camera, Math.max(1, getScreenWidth()), Math.max(1, getScreenHeight()));
    setWorldSize(camera.viewportWidth, camera.viewportHeight);
  }
}

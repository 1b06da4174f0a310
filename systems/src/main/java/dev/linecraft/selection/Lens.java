package dev.linecraft.selection;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.geometry.View;
import dev.linecraft.placement.Layers;
import org.jspecify.annotations.Nullable;

/** One camera's part of the window. */
final class Lens {
  final View view = new View();
  @Nullable Viewport viewport;
  int layers;

  /** Its bottom left corner in the window. */
  float left;

  float bottom;

  /** Looks through the main camera, or through another in its place. */
  void setMain(CameraSystem cameras, @Nullable Camera other) {
    view.set(cameras.view());
    placeIn(cameras.viewport(), cameras.layers());
    if (other != null) {
      view.set(other, view.width(), view.height());
      layers = Layers.ALL;
    }
  }

  /**
   * Looks through a viewport, at the layers that the world draws there, or at all if it draws none.
   */
  void set(CameraSystem cameras, Viewport newViewport) {
    if (newViewport == cameras.viewport()) {
      setMain(cameras, null);
      return;
    }
    view.set(newViewport.getCamera(), newViewport.getScreenWidth(), newViewport.getScreenHeight());
    placeIn(newViewport, Layers.ALL);
    for (int i = 0; i < cameras.extraCount(); i++) {
      layers = cameras.extra(i) == newViewport ? cameras.extraLayers(i) : layers;
    }
  }

  boolean contains(float x, float y) {
    return x >= left && y >= bottom && x <= left + view.width() && y <= bottom + view.height();
  }

  private void placeIn(@Nullable Viewport newViewport, int newLayers) {
    viewport = newViewport;
    layers = newLayers;
    left = newViewport == null ? 0 : newViewport.getScreenX();
    bottom = newViewport == null ? 0 : newViewport.getScreenY();
  }
}

package dev.linecraft.camera;

import com.artemis.BaseSystem;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.utils.viewport.Viewport;
import org.jspecify.annotations.Nullable;

/** Holds the camera that the world is seen through. */
public final class CameraSystem extends BaseSystem {
  private @Nullable Camera camera;
  private @Nullable Viewport viewport;

  /** The camera; null if a world unit is one pixel, from the bottom left. */
  public @Nullable Camera camera() {
    return viewport == null ? camera : viewport.getCamera();
  }

  /** Looks through a camera, or none, from now on. */
  public void camera(@Nullable Camera newCamera) {
    camera = newCamera;
    viewport = null;
  }

  /** The viewport, if the camera came with one. */
  public @Nullable Viewport viewport() {
    return viewport;
  }

  /** Looks through a viewport's camera from now on, and draws into its part of the screen. */
  public void viewport(Viewport newViewport) {
    viewport = newViewport;
  }

  @Override
  protected void processSystem() {}
}

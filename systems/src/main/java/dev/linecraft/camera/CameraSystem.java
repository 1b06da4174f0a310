package dev.linecraft.camera;

import static java.util.Objects.requireNonNull;

import com.artemis.BaseSystem;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.placement.Layers;
import org.jspecify.annotations.Nullable;

/**
 * Holds the main camera that the world is seen through, any further viewports, and the layers that
 * each sees.
 */
public final class CameraSystem extends BaseSystem {
  private final Array<Viewport> extras = new Array<>();
  private final IntArray extraLayers = new IntArray();
  private int layers = Layers.ALL;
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
    viewport = requireNonNull(newViewport, "viewport");
  }

  /** The set of layers that the main camera draws. */
  public int layers() {
    return layers;
  }

  /** Sets the {@link Layers} that the main camera draws. The default is all. */
  public void layers(int set) {
    layers = set;
  }

  /**
   * Also draws a set of {@link Layers} through another viewport, after those before it, as for a
   * minimap. Adding one again changes its layers.
   */
  public void add(Viewport extra, int set) {
    int index = extras.indexOf(requireNonNull(extra, "viewport"), true);
    if (index < 0) {
      extras.add(extra);
      extraLayers.add(set);
    } else {
      extraLayers.set(index, set);
    }
  }

  /** Stops drawing through a viewport that was added. */
  public void remove(Viewport extra) {
    int index = extras.indexOf(extra, true);
    if (index >= 0) {
      extras.removeIndex(index);
      extraLayers.removeIndex(index);
    }
  }

  /** The number of viewports that were added. */
  public int extraCount() {
    return extras.size;
  }

  /** One of the viewports that were added. */
  public Viewport extra(int index) {
    return extras.get(index);
  }

  /** The set of layers that one of those draws. */
  public int extraLayers(int index) {
    return extraLayers.get(index);
  }

  @Override
  protected void processSystem() {}
}

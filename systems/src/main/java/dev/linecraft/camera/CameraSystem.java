package dev.linecraft.camera;

import static java.util.Objects.requireNonNull;

import com.artemis.BaseSystem;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.Certainty;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.placement.Layers;
import org.jspecify.annotations.Nullable;

/**
 * Holds the main camera that the world is seen through, any further viewports, and the layers that
 * each sees.
 */
@RunsIn({})
public final class CameraSystem extends BaseSystem {
  private final Array<Viewport> extras = new Array<>();
  private final IntArray extraLayers = new IntArray();
  private int layers = Layers.ALL;
  private final View view = new View();
  private float width;
  private float height;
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

  /**
   * Sets the size in logical pixels of what the main camera fills, where that is not the window: a
   * frame buffer, or nothing at all in a world with no GL. A viewport gives its own size. 0 goes
   * back to the window's.
   */
  public void size(float newWidth, float newHeight) {
    Require.atLeast("the height", newHeight, 0);
    width = Require.atLeast("the width", newWidth, 0);
    height = newHeight;
  }

  /**
   * The main camera as of its last {@code update()}, for picking, culling and converting pixels. It
   * needs no GL. With no size and no window, it is as large as the camera's own viewport if that is
   * 100 units high or more, and otherwise 720 pixels high. The object is used again.
   */
  public View view() {
    if (viewport != null && viewport.getScreenHeight() > 0) {
      return view.set(camera(), viewport.getScreenWidth(), viewport.getScreenHeight());
    }
    if (width > 0 && height > 0) {
      return view.set(camera(), width, height);
    }
    if (Gdx.graphics != null && Gdx.graphics.getHeight() > 0) {
      return view.set(camera(), Gdx.graphics.getWidth(), Gdx.graphics.getHeight());
    }
    Camera main = camera();
    if (main == null || !(main.viewportHeight > 0)) {
      return view.set(main, 1280, 720);
    }
    float scale = main.viewportHeight >= 100 ? 1 : 720 / main.viewportHeight;
    return view.set(main, main.viewportWidth * scale, main.viewportHeight * scale);
  }

  /** How far {@link #view} can be relied on. */
  @Internal
  public Certainty certainty() {
    Camera main = camera();
    if (main != null && !hasScale(main)) {
      return Certainty.NONE;
    }
    boolean isSized =
        viewport != null
            ? viewport.getScreenWidth() > 0 && viewport.getScreenHeight() > 0
            : Gdx.graphics != null && Gdx.graphics.getWidth() > 0 && Gdx.graphics.getHeight() > 0;
    return isSized || (width > 0 && height > 0) ? Certainty.KNOWN : Certainty.GUESSED;
  }

  /** A camera's projection is the identity until its first update, and not finite with no size. */
  private static boolean hasScale(Camera main) {
    float[] m = main.projection.val;
    float scale = m[Matrix4.M00] * m[Matrix4.M11];
    return Float.isFinite(scale) && scale != 0 && !(scale == 1 && m[Matrix4.M22] == 1);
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

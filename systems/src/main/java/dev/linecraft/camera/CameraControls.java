package dev.linecraft.camera;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * Pans, zooms and orbits a camera with the pointer. Give it to {@code Gdx.input.setInputProcessor}.
 *
 * <p>Dragging pans, and keeps the point that was grabbed under the pointer. The wheel zooms about
 * the pointer. Dragging with the {@link #orbitButton} turns the camera about its target.
 */
public final class CameraControls extends InputAdapter {
  private static final float ZOOM_PER_NOTCH = 1.15f;
  private static final float DEGREES_PER_PIXEL = 0.3f;

  /** The camera stops this many degrees short of looking along the orbit's axis. */
  private static final float POLE_MARGIN = 1;

  private final Camera camera;
  private final @Nullable Viewport viewport;
  private final Vector3 target = new Vector3();
  private final Vector3 axis = new Vector3();
  private final Vector3 right = new Vector3();
  private final Vector3 upward = new Vector3();
  private final Vector3 grabbed = new Vector3();
  private final Vector3 shift = new Vector3();
  private @Nullable BoundingBox limits;
  private float leastZoom = 1e-4f;
  private float mostZoom = 1e4f;
  private float zoom = 1;
  private int orbitButton = Input.Buttons.RIGHT;
  private int heldButton = -1;
  private int heldPointer;
  private int lastX;
  private int lastY;

  /** Controls a camera that fills the window. */
  public CameraControls(Camera camera) {
    this(camera, null);
  }

  /** Controls the camera of a viewport. */
  public CameraControls(Viewport viewport) {
    this(viewport.getCamera(), viewport);
  }

  private CameraControls(Camera camera, @Nullable Viewport viewport) {
    this.camera = camera;
    this.viewport = viewport;
    axis.set(camera.up);
    float distance = -camera.position.dot(camera.direction);
    target
        .set(camera.position)
        .mulAdd(
            camera.direction, distance > 0 || camera instanceof OrthographicCamera ? distance : 10);
  }

  /**
   * Sets how far ahead the target is, by a point at that depth. At first it is level with the
   * world's origin. Panning moves it with the camera.
   */
  public CameraControls target(Vector3 point) {
    float distance = shift.set(point).sub(camera.position).dot(camera.direction);
    target.set(camera.position).mulAdd(camera.direction, distance);
    return this;
  }

  /** Keeps the middle of the view inside a box, or lifts the limits. */
  public CameraControls limits(@Nullable BoundingBox box) {
    limits = box == null ? null : new BoundingBox(box);
    return this;
  }

  /** Bounds how much is in view, as multiples of what is at first: 0.0001 to 10,000 by default. */
  public CameraControls zoomLimits(float least, float most) {
    if (Require.positive("the least zoom", least) > Require.finite("the most zoom", most)) {
      throw new IllegalArgumentException(
          "the least zoom is " + least + "; it must not exceed the most, " + most);
    }
    leastZoom = least;
    mostZoom = most;
    return this;
  }

  /** Sets which of {@code Input.Buttons} orbits: the right one by default, -1 for none. */
  public CameraControls orbitButton(int button) {
    orbitButton = button;
    return this;
  }

  /** Sets the axis that orbiting keeps upright. At first it is the camera's up. */
  public CameraControls orbitAxis(Vector3 up) {
    Require.positive("the axis's length", up.len());
    axis.set(up).nor();
    return this;
  }

  /** Multiplies how much is in view, and keeps what is at a pointer position in its place. */
  public void zoom(float factor, int screenX, int screenY) {
    float allowed =
        MathUtils.clamp(zoom * Require.positive("the zoom factor", factor), leastZoom, mostZoom)
            / zoom;
    zoom *= allowed;
    offsetOf(screenX, screenY, grabbed);
    if (camera instanceof OrthographicCamera flat) {
      flat.zoom *= allowed;
    } else {
      camera.position.sub(target).scl(allowed).add(target);
    }
    pan(grabbed.scl(1 - allowed));
  }

  /** Turns the camera about its target: round the axis, and then up or down. */
  public void orbit(float yawDegrees, float pitchDegrees) {
    float fromPole = MathUtils.acosDeg(MathUtils.clamp(camera.direction.dot(axis), -1, 1));
    float pitch =
        fromPole - MathUtils.clamp(fromPole - pitchDegrees, POLE_MARGIN, 180 - POLE_MARGIN);
    camera.rotateAround(target, right.set(camera.direction).crs(camera.up).nor(), pitch);
    camera.rotateAround(target, axis, yawDegrees);
    camera.update();
  }

  @Override
  public boolean touchDown(int screenX, int screenY, int pointer, int button) {
    if (heldButton >= 0) {
      return false;
    }
    heldButton = button;
    heldPointer = pointer;
    mouseMoved(screenX, screenY);
    return true;
  }

  @Override
  public boolean touchDragged(int screenX, int screenY, int pointer) {
    if (heldButton < 0 || pointer != heldPointer) {
      return false;
    }
    if (heldButton == orbitButton) {
      orbit((lastX - screenX) * DEGREES_PER_PIXEL, (lastY - screenY) * DEGREES_PER_PIXEL);
    } else {
      pan(offsetOf(lastX, lastY, grabbed).sub(offsetOf(screenX, screenY, shift)));
    }
    mouseMoved(screenX, screenY);
    return true;
  }

  @Override
  public boolean touchUp(int screenX, int screenY, int pointer, int button) {
    boolean held = button == heldButton && pointer == heldPointer;
    heldButton = held ? -1 : heldButton;
    return held;
  }

  @Override
  public boolean touchCancelled(int screenX, int screenY, int pointer, int button) {
    return touchUp(screenX, screenY, pointer, button);
  }

  @Override
  public boolean mouseMoved(int screenX, int screenY) {
    lastX = screenX;
    lastY = screenY;
    return false;
  }

  @Override
  public boolean scrolled(float amountX, float amountY) {
    zoom((float) Math.pow(ZOOM_PER_NOTCH, MathUtils.clamp(amountY, -100, 100)), lastX, lastY);
    return true;
  }

  private void pan(Vector3 by) {
    // The game may have moved the camera since the last event.
    target(target);
    shift.set(target).add(by);
    if (limits != null) {
      shift.x = MathUtils.clamp(shift.x, limits.min.x, limits.max.x);
      shift.y = MathUtils.clamp(shift.y, limits.min.y, limits.max.y);
      shift.z = MathUtils.clamp(shift.z, limits.min.z, limits.max.z);
    }
    camera.position.add(shift.x - target.x, shift.y - target.y, shift.z - target.z);
    target.set(shift);
    camera.update();
  }

  /** Where a pointer position lies from the target, on the plane that faces the camera there. */
  private Vector3 offsetOf(int screenX, int screenY, Vector3 out) {
    int windowHeight = Gdx.graphics.getHeight();
    float width = viewport == null ? Gdx.graphics.getWidth() : viewport.getScreenWidth();
    float height = viewport == null ? windowHeight : viewport.getScreenHeight();
    float x = 2 * (screenX - (viewport == null ? 0 : viewport.getScreenX())) / width - 1;
    float y =
        2 * (windowHeight - screenY - (viewport == null ? 0 : viewport.getScreenY())) / height - 1;
    float depth =
        camera instanceof OrthographicCamera
            ? 1
            : out.set(target).sub(camera.position).dot(camera.direction);
    right.set(camera.direction).crs(camera.up).nor();
    upward.set(right).crs(camera.direction).nor();
    float[] projection = camera.projection.val;
    return out.set(right)
        .scl(x * depth / projection[Matrix4.M00])
        .mulAdd(upward, y * depth / projection[Matrix4.M11]);
  }
}

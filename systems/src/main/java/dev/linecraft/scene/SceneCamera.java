package dev.linecraft.scene;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.placement.Layers;

/** The description of a camera, apart from the size of its viewport. */
public final class SceneCamera {
  private static final float FRAME_MARGIN = 1.1f;

  /** Where the camera is. The default is (0, 0, 10). */
  public final Vector3 position = new Vector3(0, 0, 10);

  /** The point that it looks at. The default is the origin. */
  public final Vector3 lookAt = new Vector3();

  /** Which way is up, roughly. The default is y. */
  public final Vector3 up = new Vector3(Vector3.Y);

  /**
   * The vertical field of view in degrees, if the camera is a perspective one. The default is 60.
   */
  public float fov = 60;

  /**
   * World units in view from bottom to top; above 0, it makes the camera orthographic. The default
   * is 0.
   */
  public float height;

  /**
   * The view is widened, where need be, to keep at least this ratio of width to height in sight.
   * The default is 0.
   */
  public float leastAspect;

  /** World units to the near plane. The default is 0.1. */
  public float near = 0.1f;

  /** World units to the far plane. The default is 1000. */
  public float far = 1000;

  /** The set of {@link Layers} that it draws. The default is all. */
  public int layers = Layers.ALL;

  /** Its part of the picture, in fractions from the bottom left. The default is the whole. */
  public final Rectangle viewport = new Rectangle(0, 0, 1, 1);

  /** A camera that has all of a box in view: face on if it is flat, or else from above a corner. */
  public static SceneCamera framing(Bounds box) {
    SceneCamera camera = new SceneCamera();
    if (!box.isEmpty()) {
      box.center(camera.lookAt);
    }
    float size = Math.max(box.diagonal(), camera.lookAt.len() * 1e-5f);
    size = size > 0 ? size : 1;
    if (box.isEmpty() || box.minZ == box.maxZ) {
      camera.height = Math.max(box.maxY - box.minY, size / 100) * FRAME_MARGIN;
      camera.leastAspect = Math.max(0, box.maxX - box.minX) * FRAME_MARGIN / camera.height;
      camera.position.set(camera.lookAt).add(0, 0, size);
    } else {
      camera.fov = 30;
      camera.leastAspect = 1;
      float distance = size / 2 / (float) Math.sin(Math.toRadians(camera.fov / 2));
      camera.position.set(0.7f, 0.35f, 0.6f).setLength(distance).add(camera.lookAt);
    }
    camera.near = size / 100;
    camera.far = size * 100;
    return camera;
  }

  /** Describes a camera as it stands. One that is not in perspective is taken as orthographic. */
  public static SceneCamera of(Camera live) {
    SceneCamera camera = new SceneCamera();
    camera.position.set(live.position);
    // A near point would lose the direction to rounding, far from the origin.
    camera.lookAt.set(live.position).mulAdd(live.direction, Math.max(1, live.position.len()));
    camera.up.set(live.up);
    camera.near = live.near;
    camera.far = live.far;
    if (live instanceof PerspectiveCamera perspective) {
      camera.fov = perspective.fieldOfView;
    } else {
      camera.height =
          live.viewportHeight * (live instanceof OrthographicCamera flat ? flat.zoom : 1);
    }
    return camera;
  }

  /** Makes the camera, for a viewport of a size. */
  public Camera create(float viewportWidth, float viewportHeight) {
    GdxNativesLoader.load();
    Camera camera = height > 0 ? new OrthographicCamera() : new PerspectiveCamera();
    camera.position.set(position);
    camera.direction.set(lookAt).sub(position).nor();
    Vector3 right = new Vector3(camera.direction).crs(up);
    if (right.isZero(1e-12f)) {
      // Looking straight along the up axis: any level direction will do.
      right.set(Math.abs(camera.direction.x) < 0.9f ? Vector3.X : Vector3.Y);
    }
    camera.up.set(right.crs(camera.direction)).nor();
    camera.near = near;
    camera.far = far;
    fit(camera, viewportWidth, viewportHeight);
    return camera;
  }

  /** Suits a camera that {@link #create} made to a viewport of another size. */
  public void fit(Camera camera, float viewportWidth, float viewportHeight) {
    float aspect = viewportWidth / viewportHeight;
    float widening = Math.max(1, leastAspect / aspect);
    camera.viewportHeight = height > 0 ? height * widening : viewportHeight;
    camera.viewportWidth = camera.viewportHeight * aspect;
    if (camera instanceof PerspectiveCamera perspective) {
      perspective.fieldOfView =
          (float) Math.toDegrees(2 * Math.atan(widening * Math.tan(Math.toRadians(fov / 2))));
    }

    camera.update();
  }
}

package dev.linecraft.scene;

import static dev.linecraft.internal.scene.declare.SceneValues.DIRECTION;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.VECTOR;
import static dev.linecraft.internal.scene.declare.SceneValues.listOf;
import static dev.linecraft.internal.scene.declare.SceneValues.notNegative;
import static dev.linecraft.internal.scene.declare.SceneValues.positive;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.scene.declare.Given;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.keys.MaskKeys;
import dev.linecraft.placement.Layers;
import java.util.stream.IntStream;

/** Declares a scene's cameras. */
final class CameraKeys {
  private static final int WIDEST = 180;

  private static final ValueType<Integer> LAYERS =
      listOf(INTEGER.atLeast(0).atMost(Layers.COUNT - 1))
          .readBy(value -> Layers.of(value.integers()))
          .writtenAs(
              (set, out) ->
                  IntStream.range(0, Layers.COUNT).filter(i -> Layers.contains(set, i)).toArray());

  private static final ValueType<Rectangle> SHARE =
      MaskKeys.RECTANGLE
          .map(CameraKeys::share)
          .writtenAs((box, out) -> new float[] {box.x, box.y, box.width, box.height});

  static final ValueType<SceneCamera> CAMERA =
      Keys.of(SceneCamera::new)
          .on("position", "Where the camera is.")
          .is(VECTOR.readBy(at -> at.vector(10)), c -> c.position, (c, at) -> c.position.set(at))
          .on("lookAt", "The point that it looks at; straight down z if left out.")
          .is(VECTOR, c -> c.lookAt, (c, at) -> c.lookAt.set(at))
          .impliedBy(CameraKeys::ahead)
          .on("up", "Which way is up, roughly.")
          .is(DIRECTION, c -> c.up, (c, up) -> c.up.set(up))
          .on("fov", "The vertical field of view in degrees.")
          .is(positive("fov").below(WIDEST), c -> c.fov, (c, fov) -> c.fov = fov)
          .savedIf(c -> !(c.height > 0))
          .on("height", "World units in view from bottom to top, which makes it orthographic.")
          .is(positive("height"), c -> c.height, (c, height) -> c.height = height)
          .savedIf(c -> c.height > 0)
          .on("leastAspect", "The ratio of width to height that stays in view.")
          .is(notNegative("leastAspect"), c -> c.leastAspect, (c, ratio) -> c.leastAspect = ratio)
          .on("near", "The distance to the near plane.")
          .is(NUMBER, c -> c.near, (c, near) -> c.near = near)
          .on("far", "The distance to the far plane.")
          .is(NUMBER, c -> c.far, (c, far) -> c.far = far)
          .on("layers", "The layers that it draws.")
          .is(LAYERS, c -> c.layers, (c, layers) -> c.layers = layers)
          .on(
              "viewport",
              "Its part of the picture: x, y, width and height in fractions from the bottom left.")
          .is(SHARE, c -> c.viewport, (c, share) -> c.viewport.set(share))
          .oneOf("fov", "height")
          .then(CameraKeys::finish)
          .type()
          .named("camera");

  private CameraKeys() {}

  private static Vector3 ahead(SceneCamera camera) {
    return camera.position.cpy().sub(0, 0, camera.position.z > 0 ? camera.position.z : 10);
  }

  private static void finish(Given<SceneCamera> given) {
    SceneCamera camera = given.model();
    if (!given.has("lookAt")) {
      camera.lookAt.set(ahead(camera));
    }
    if (camera.fov >= WIDEST) {
      throw given.value.fault("fov is " + camera.fov + "; it must be less than 180 degrees");
    }
    if (camera.far <= camera.near || (camera.height == 0 && camera.near <= 0)) {
      throw given.value.fault(
          "near is "
              + camera.near
              + " and far is "
              + camera.far
              + "; far must be beyond near, and near above 0 in perspective");
    }
    if (camera.position.dst2(camera.lookAt) == 0) {
      throw given.value.fault("the camera looks at its own position; move lookAt or position");
    }
  }

  private static Rectangle share(Rectangle share) {
    // Thirds that are written to a few places may add up to a little over 1.
    if (Math.min(share.x, share.y) < 0
        || Math.max(share.x + share.width, share.y + share.height) > 1.001f
        || share.area() == 0) {
      throw new IllegalArgumentException(
          "it is "
              + share
              + "; it must be a part of the picture, in fractions from 0 to 1, as in [0.5, 0, 0.5, 1]");
    }
    return share;
  }
}

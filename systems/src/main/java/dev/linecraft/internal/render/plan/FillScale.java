package dev.linecraft.internal.render.plan;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.internal.render.geometry.Framing;
import dev.linecraft.internal.render.model.FillItem;

/** Finds how large a flat fill is seen, which decides whether a fringe can draw it. */
final class FillScale {
  /** A fill that is squashed more than this has corners far sharper than its mesh was made for. */
  private static final float MOST_SQUASH = 4;

  /** The corners of its bounds on screen: x and y of each. */
  private final float[] corners = new float[8];

  private final Vector3 point = new Vector3();

  /**
   * The fewest real pixels that one of its units spans. It is 0 if part of it is behind the camera,
   * or it is seen too large or too squashed for GL to draw its triangles directly.
   */
  float of(FillItem fill, Framing framing) {
    float faceOn = framing.faceOnScale(fill);
    Bounds box = fill.ownBounds();
    float width = box.maxX - box.minX;
    float height = box.maxY - box.minY;
    if (faceOn > 0) {
      return (width + height) * faceOn <= StrokePlanner.CLIPPED_EXTENT ? faceOn : 0;
    }
    float nearest = Float.POSITIVE_INFINITY;
    float farthest = 0;
    for (int i = 0; i < 4; i++) {
      point.set(i % 2 == 0 ? box.minX : box.maxX, i < 2 ? box.minY : box.maxY, box.minZ);
      float w = framing.projectionOf(fill).project(fill.matrix(), point);
      if (w == 0 || !(Math.abs(point.x) + Math.abs(point.y) <= StrokePlanner.CLIPPED_EXTENT)) {
        return 0;
      }
      nearest = Math.min(nearest, w);
      farthest = Math.max(farthest, w);
      corners[2 * i] = point.x;
      corners[2 * i + 1] = point.y;
    }
    float least = Float.POSITIVE_INFINITY;
    for (int i = 0; i < 4; i++) {
      least = Math.min(least, scaleAt(i, width, height));
    }
    // Along a side, the far end is smaller than the mean.
    return least * nearest / farthest * framing.pixelScale;
  }

  /** The lesser singular value of the map that the two sides at a corner give. */
  private float scaleAt(int corner, float width, float height) {
    float ax = (corners[2 * (corner ^ 1)] - corners[2 * corner]) / width;
    float ay = (corners[2 * (corner ^ 1) + 1] - corners[2 * corner + 1]) / width;
    float bx = (corners[2 * (corner ^ 2)] - corners[2 * corner]) / height;
    float by = (corners[2 * (corner ^ 2) + 1] - corners[2 * corner + 1]) / height;
    float turning = Vector2.len(ax + by, ay - bx);
    float mirroring = Vector2.len(ax - by, ay + bx);
    float lesser = Math.abs(turning - mirroring) / 2;
    return lesser * MOST_SQUASH >= (turning + mirroring) / 2 ? lesser : 0;
  }
}

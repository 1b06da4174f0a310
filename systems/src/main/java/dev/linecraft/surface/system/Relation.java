package dev.linecraft.surface.system;

import com.badlogic.gdx.math.Matrix4;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import org.jspecify.annotations.Nullable;

/**
 * The matrix from one transform's coordinates to another's. It leaves out the parents that they
 * share, so moving those changes no digit of it.
 */
final class Relation {
  final Affine3 matrix = new Affine3();
  private final Affine3 target = new Affine3();
  private final Affine3 local = new Affine3();
  private final Affine3 product = new Affine3();
  private final Matrix4 scratch = new Matrix4();

  /** No transform stands for the world. Returns false if {@code to} is flattened. */
  boolean set(@Nullable Transform from, @Nullable Transform to) {
    Transform shared = to;
    while (shared != null && !isWithin(from, shared)) {
      shared = shared.parent();
    }
    climb(to, shared, target);
    if (!matrix.setToInverse(target)) {
      return false;
    }
    climb(from, shared, target);
    matrix.setToProduct(matrix, target);
    return true;
  }

  static boolean isWithin(@Nullable Transform below, Transform above) {
    Transform at = below;
    while (at != null && !at.equals(above)) {
      at = at.parent();
    }
    return at != null;
  }

  private void climb(@Nullable Transform from, @Nullable Transform top, Affine3 out) {
    out.idt();
    for (Transform at = from; at != null && !at.equals(top); at = at.parent()) {
      out.set(product.setToProduct(local.set(at.getMatrix(scratch)), out));
    }
  }
}

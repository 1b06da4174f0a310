package dev.linecraft.transform;

import dev.linecraft.change.Changes;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;

/** One transform's world matrix at the last two steps. */
final class Motion {
  final Transform transform;
  final Changes.Subscription edits;

  private final Affine3 previous = new Affine3();
  private final Affine3 current = new Affine3();
  private int jumps;
  private boolean isNew = true;
  private boolean isGliding;

  Motion(Transform transform, Changes.Subscription edits) {
    this.transform = transform;
    this.edits = edits;
  }

  /** Takes in a change. One made outside a step shows at once; one made in a step is blended. */
  void record(boolean inStep) {
    Affine3 world = transform.world();
    if (isNew || jumps != transform.jumps()) {
      isGliding = false;
    } else if (inStep) {
      previous.set(current);
      isGliding = true;
    } else if (isGliding) {
      for (int i = 0; i < world.val.length; i++) {
        previous.val[i] += world.val[i] - current.val[i];
      }
    }
    current.set(world);
    jumps = transform.jumps();
    isNew = false;
  }

  void rest() {
    isGliding = false;
  }

  Affine3 at(float alpha, Affine3 out) {
    return isGliding && alpha < 1
        ? out.setToBlend(previous, current, alpha)
        : out.set(transform.world());
  }
}

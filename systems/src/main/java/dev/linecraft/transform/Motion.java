package dev.linecraft.transform;

import dev.linecraft.change.ChangeListener;
import dev.linecraft.change.Changes;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.internal.entity.EntityQueue;
import org.jspecify.annotations.Nullable;

/** One transform's world matrix at the last two steps. It queues its entity when that changes. */
final class Motion implements ChangeListener {
  private final int entity;
  private final Transform transform;
  private final EntityQueue changed;
  private final Changes.Subscription edits;
  private final Matrices current;

  /** Made by the first glide: many transforms are moved only between steps, or never. */
  private @Nullable Affine3 previous;

  private int jumps;
  private boolean isNew = true;
  private boolean isGliding;

  Motion(int entity, Transform transform, EntityQueue changed, Matrices current) {
    this.current = current;
    this.entity = entity;
    this.transform = transform;
    this.changed = changed;
    edits = transform.changes().subscribe(this);
  }

  @Override
  public void changed(int from, int to) {
    changed.add(entity);
  }

  /** Takes in a change. One made outside a step shows at once; one made in a step is blended. */
  void record(boolean inStep) {
    if (isNew || jumps != transform.jumps()) {
      isGliding = false;
    } else if (inStep) {
      current.get(entity, previous());
      isGliding = true;
    } else if (isGliding) {
      shiftGlide();
    }
    current.set(entity, transform.getWorldMatrix(current.scratch));
    jumps = transform.jumps();
    isNew = false;
  }

  void rest() {
    isGliding = false;
  }

  Affine3 at(float alpha, Affine3 out) {
    if (isGliding && alpha < 1) {
      return out.setToBlend(previous(), current.get(entity, current.scratch), alpha);
    }
    return transform.getWorldMatrix(out);
  }

  void close() {
    edits.cancel();
  }

  /** Moves the glide's start by as much as its end has moved. */
  private void shiftGlide() {
    float[] start = previous().val;
    float[] end = transform.worldMatrix().val;
    float[] oldEnd = current.get(entity, current.scratch).val;
    for (int i = 0; i < start.length; i++) {
      start[i] += end[i] - oldEnd[i];
    }
  }

  private Affine3 previous() {
    if (previous == null) {
      previous = new Affine3();
    }
    return previous;
  }
}

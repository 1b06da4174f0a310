package dev.linecraft.internal.render.model;

import dev.linecraft.placement.LineMask;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps a shape for each mask that some item has. */
final class Masks {
  private final IdentityHashMap<LineMask, MaskShape> shapes = new IdentityHashMap<>();
  private final ItemSet owner;

  Masks(ItemSet owner) {
    this.owner = owner;
  }

  /** Lets go of one mask's shape, and takes hold of another's. */
  @Nullable MaskShape swap(@Nullable MaskShape old, @Nullable LineMask mask) {
    MaskShape shape = mask == null ? null : shapes.get(mask);
    if (mask != null) {
      shape = shape == null ? new MaskShape(mask, owner) : shape;
      shapes.put(mask, shape);
      shape.users++;
    }
    if (old != null && --old.users == 0) {
      shapes.remove(old.source);
      old.release();
    }
    return shape;
  }
}

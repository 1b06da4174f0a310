package dev.linecraft.render;

import dev.linecraft.change.Changes;
import dev.linecraft.placement.LineMask;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps a fill for each mask that some line has. */
final class Masks {
  private final IdentityHashMap<LineMask, Shape> shapes = new IdentityHashMap<>();
  private final LineSet owner;

  Masks(LineSet owner) {
    this.owner = owner;
  }

  /** Lets go of one mask's shape, and takes hold of another's. */
  @Nullable Shape swap(@Nullable Shape old, @Nullable LineMask mask) {
    Shape shape =
        mask == null ? null : shapes.computeIfAbsent(mask, unused -> new Shape(mask, owner));
    if (shape != null) {
      shape.users++;
    }
    if (old != null && --old.users == 0) {
      shapes.remove(old.mask);
      old.edits.cancel();
      old.fill.release();
    }
    return shape;
  }

  /** A mask as the renderer holds it. */
  static final class Shape {
    final LineMask mask;
    final RetainedFill fill;
    private final Changes.Subscription edits;
    private int users;

    private Shape(LineMask mask, LineSet owner) {
      this.mask = mask;
      fill = new RetainedFill(owner, mask.points(), rule -> mask.region()).transform(mask.matrix());
      edits = mask.changes().subscribe((from, to) -> fill.transform(mask.matrix()));
    }
  }
}

package dev.linecraft.internal.render.model;

import com.badlogic.gdx.utils.Array;
import dev.linecraft.change.Changes;
import dev.linecraft.placement.LineMask;

/** A mask as the renderer holds it: a fill that follows the mask's edits. */
public final class MaskShape {
  public final LineMask source;

  int users;

  private final ItemSet owner;
  private final Array<FillItem> fills = new Array<>(1);
  private final Changes.Subscription edits;

  MaskShape(LineMask source, ItemSet owner) {
    this.source = source;
    this.owner = owner;
    edits = source.changes().subscribe((from, to) -> moved());
  }

  /**
   * One of its equal fills, made on first need. A fill can have only one place in a plan, and a
   * plan that fills its atlas several times may need the mask in each.
   */
  public FillItem fill(int copy) {
    while (fills.size <= copy) {
      FillItem fill = new FillItem(owner, source);
      fill.transform(source.matrix());
      fill.update();
      fills.add(fill);
    }
    return fills.get(copy);
  }

  void release() {
    edits.cancel();
    while (fills.notEmpty()) {
      fills.pop().release();
    }
  }

  private void moved() {
    for (int i = 0; i < fills.size; i++) {
      fills.get(i).transform(source.matrix());
    }
  }
}

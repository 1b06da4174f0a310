package dev.linecraft.selection;

import dev.linecraft.change.ChangeListener;
import dev.linecraft.change.Changes;
import dev.linecraft.component.Fill;
import dev.linecraft.component.Placement;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Transform;
import org.jspecify.annotations.Nullable;

/** What the index keeps for one entity, and the edits that it listens to. */
final class Entry {
  @Nullable Target line;
  @Nullable Target dots;

  /** Whether the entity is drawn at all. */
  boolean isShown;

  final ChangeListener onEdit;
  private final Changes[] watched = new Changes[4];
  private final Changes.Subscription[] subscriptions = new Changes.Subscription[4];

  Entry(ChangeListener onEdit) {
    this.onEdit = onEdit;
  }

  void watch(
      @Nullable Stroke stroke,
      @Nullable Fill fill,
      @Nullable Placement placement,
      @Nullable Transform transform) {
    watch(0, stroke == null ? null : stroke.style().changes());
    watch(1, fill == null ? null : fill.changes());
    watch(2, placement == null ? null : placement.changes());
    watch(3, transform == null ? null : transform.changes());
  }

  private void watch(int slot, @Nullable Changes changes) {
    if (watched[slot] == changes) {
      return;
    }
    if (subscriptions[slot] != null) {
      subscriptions[slot].cancel();
    }
    watched[slot] = changes;
    subscriptions[slot] = changes == null ? null : changes.subscribe(onEdit);
  }
}

package dev.linecraft.terrain.system;

import com.artemis.ComponentMapper;
import com.artemis.World;
import com.artemis.utils.Bag;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.Lines;
import dev.linecraft.change.Changes;
import dev.linecraft.component.Placement;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Transform;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Numbered child entities that a system keeps for an owner, and that look like it. A child is known
 * by its transform, since ids are used again.
 */
final class Children {
  private final World world;
  private final Lines lines;
  private final ComponentMapper<Transform> transforms;
  private final int owner;
  private final Set<Transform> made;
  private final Bag<@Nullable Transform> places = new Bag<>();
  private final IntArray ids = new IntArray();
  private final List<Changes.Subscription> subscriptions = new ArrayList<>();
  private @Nullable Stroke stroke;
  private @Nullable Placement placement;
  private boolean isRestyled;

  Children(World world, int owner, Set<Transform> made) {
    this.made = made;
    this.lines = world.getSystem(Lines.class);
    this.transforms = world.getMapper(Transform.class);
    this.world = world;
    this.owner = owner;
  }

  /** Deletes all children, and makes room for a number of new ones. */
  void reset(int count) {
    for (int i = 0; i < ids.size; i++) {
      delete(i);
    }
    ids.setSize(count);
  }

  void dispose() {
    reset(0);
    unsubscribe();
  }

  /** Whether a child was made, even if something else has deleted it since. */
  boolean wasMade(int index) {
    return index < places.size() && places.get(index) != null;
  }

  /** A living child's id, or -1. */
  int find(int index) {
    return wasMade(index)
            && lines.isAlive(ids.get(index))
            && transforms.get(ids.get(index)) == places.get(index)
        ? ids.get(index)
        : -1;
  }

  int create(int index) {
    int child = lines.create().parent(owner).id();
    ids.set(index, child);
    if (wasMade(index)) {
      made.remove(places.get(index));
    }
    places.set(index, lines.transform(child));
    made.add(lines.transform(child));
    return child;
  }

  void delete(int index) {
    int child = find(index);
    if (child >= 0) {
      world.delete(child);
    }
    if (wasMade(index)) {
      made.remove(places.get(index));
    }
    places.set(index, null);
  }

  /** Whether the owner's stroke or placement has changed since the last call. */
  boolean takeRestyle() {
    Stroke ownStroke = lines.stroke(owner);
    Placement ownPlacement = lines.placement(owner);
    if (ownStroke != stroke || ownPlacement != placement) {
      unsubscribe();
      stroke = ownStroke;
      placement = ownPlacement;
      isRestyled = true;
      subscriptions.add(ownStroke.style().changes().subscribe((from, to) -> isRestyled = true));
      subscriptions.add(ownPlacement.changes().subscribe((from, to) -> isRestyled = true));
    }
    boolean result = isRestyled;
    isRestyled = false;
    return result;
  }

  /** Gives a child the owner's stroke and placement. */
  void dress(int child) {
    lines.stroke(child).style(lines.stroke(owner));
    Placement own = lines.placement(owner);
    lines
        .placement(child)
        .active(own.isActive())
        .opacity(own.opacity())
        .layer(own.layer())
        .order(own.order())
        .depth(own.depth())
        .depthBias(own.depthBias())
        .mask(own.mask());
  }

  private void unsubscribe() {
    subscriptions.forEach(Changes.Subscription::cancel);
    subscriptions.clear();
  }
}

package dev.linecraft.selection;

import dev.linecraft.change.ChangeListener;
import dev.linecraft.change.Changes;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.spatial.BoxTree;
import dev.linecraft.picking.Figure;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** An entity's line or its dots, as the index holds it. */
final class Target {
  /** The one that is drawn last comes first. */
  static final Comparator<Target> TOP_DOWN =
      (a, b) ->
          a.level == b.level
              ? Long.compare(b.sequence, a.sequence)
              : Long.compare(b.level, a.level);

  final int entity;
  final Figure figure;
  final Changes.Subscription edits;

  /** The layer in the upper half, and the order in the lower. */
  long level;

  long sequence;
  int layer;
  BoxTree.@Nullable Node<Target> node;

  /** The space whose tree holds the node. */
  Space space = Space.WORLD;

  // Copied from the figure, so that a pick can pass it by without fetching its style from memory.
  float pixelReach;
  float worldReach;
  boolean isStrokeAlone;

  Target(int entity, Figure figure, ChangeListener onEdit) {
    this.entity = entity;
    this.figure = figure;
    edits = figure.points().changes().subscribe(onEdit);
  }
}

package dev.linecraft.follow;

import dev.linecraft.change.Changes;
import dev.linecraft.component.Line;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.waypoint.PathEdits;
import org.jspecify.annotations.Nullable;

/** A line that is followed, and what has happened to it since its followers last moved. */
final class Track {
  final int entity;
  final Line line;
  final LinePath path;
  final PathEdits edits;
  int followers;
  boolean isClosed;

  /** Whether its followers may go on in this step with what they measured in the last. */
  boolean isSteady;

  /** Whether its transform has changed since {@link #refresh}. */
  boolean isMoved;

  /** Null for the identity. */
  @Nullable Affine3 matrix;

  private @Nullable Transform transform;
  private Changes.@Nullable Subscription moves;

  Track(int entity, Line line) {
    this.entity = entity;
    this.line = line;
    path = line.path();
    edits = new PathEdits(path);
  }

  /** Takes in the changes so far, given the transform that the entity has now. */
  void refresh(@Nullable Transform now) {
    if (now != transform) {
      if (moves != null) {
        moves.cancel();
      }
      transform = now;
      moves = now == null ? null : now.changes().subscribe((from, to) -> isMoved = true);
      isMoved = true;
    }
    if (isMoved) {
      matrix = now == null || now.worldMatrix().isIdt() ? null : now.worldMatrix();
    }
    isSteady = !isMoved && !edits.any();
    isMoved = false;
  }

  /** Whether moving a transform would move this line too. */
  boolean movesWith(Transform other) {
    Transform above = transform;
    while (above != null && above != other) {
      above = above.parent();
    }
    return above != null;
  }

  void close() {
    refresh(null);
    edits.cancel();
    isClosed = true;
    isSteady = false;
  }
}

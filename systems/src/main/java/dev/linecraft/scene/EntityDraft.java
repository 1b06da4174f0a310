package dev.linecraft.scene;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entity of a scene file while it is read: its parts so far, and what later keys check against.
 */
final class EntityDraft {
  final List<ScenePart> parts = new ArrayList<>();
  @Nullable String name;
  @Nullable SceneValue id;
  @Nullable LinePath line;
  @Nullable PointList points;

  /** Whether it has a position of its own, from which a follower would steer. */
  boolean isPlaced;

  /** The name of the parent, where it stands in the file. */
  @Nullable SceneValue parent;

  /** The names of the entities whose lines this one uses, where they stand in the file. */
  final List<SceneValue> usedLines = new ArrayList<>();

  long pointCount() {
    return (long) (line == null ? 0 : line.pointCount())
        + (points == null ? 0 : points.pointCount());
  }
}

package dev.linecraft.internal.scene.load;

import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.internal.scene.json.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entity of a scene file while it is read: its parts so far, and what later keys check against.
 */
public final class EntityDraft {
  public final List<Part> parts = new ArrayList<>();
  public @Nullable String name;
  public @Nullable Node id;
  public @Nullable EditableLine<?> line;
  public @Nullable EditablePoints<?> points;

  /** Whether it has a position of its own, from which a follower would steer. */
  public boolean isPlaced;

  /** The name of the parent, where it stands in the file. */
  public @Nullable Node parent;

  /** The names of the entities whose lines this one uses, where they stand in the file. */
  public final List<Node> usedLines = new ArrayList<>();

  /** The names of the entities that it has joints to, where they stand in the file. */
  public final List<Node> joinedTo = new ArrayList<>();

  /** The entity that a value belongs to. */
  public static EntityDraft of(Node value) {
    List<EntityDraft> soFar = SceneDraft.of(value).entities;
    return soFar.get(soFar.size() - 1);
  }

  /** The segments of its line, or else its dots. */
  public int segmentCount() {
    return line != null ? line.segmentCount() : points == null ? 0 : points.pointCount();
  }

  public long pointCount() {
    return (long) (line == null ? 0 : line.pointCount())
        + (points == null ? 0 : points.pointCount());
  }
}

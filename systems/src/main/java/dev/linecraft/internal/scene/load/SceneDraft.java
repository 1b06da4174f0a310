package dev.linecraft.internal.scene.load;

import dev.linecraft.format.Limits;
import dev.linecraft.internal.scene.json.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A scene file while it is read: its entities so far, and what can be checked only in total. */
public final class SceneDraft {
  public final List<EntityDraft> entities = new ArrayList<>();
  public boolean needsPhysics;

  /** The points of the entities so far. */
  public long entityPoints;

  /** The points of the masks so far. */
  public long maskPoints;

  private final List<Node> references = new ArrayList<>();
  private long madePoints;

  /** The file that a value stands in. */
  public static SceneDraft of(Node value) {
    return value.shared(SceneDraft.class, SceneDraft::new);
  }

  /** Reads an entity's name or id, which {@link #checkLinks} will look for. */
  public static Function<Instance, Integer> reference(Node value) {
    String label = value.text();
    of(value).references.add(value);
    return instance -> instance.referredTo(label);
  }

  /** Counts points that a value expands to, whether they are kept or filtered away. */
  public static void count(Node place, long points) {
    SceneDraft scene = of(place);
    scene.madePoints += Math.max(0, points);
    if (scene.madePoints > Limits.POINTS) {
      throw place.fault("the scene comes to over 10,000,000 points, which is the limit");
    }
  }

  public void checkLinks() {
    SceneLinks.check(entities, references);
  }
}

package dev.linecraft.scene;

import com.artemis.World;
import dev.linecraft.Lines;
import dev.linecraft.format.InputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The entities that one {@link Scene#addTo} made. */
public final class SceneInstance {
  private final Lines lines;
  private final int[] entities;
  private final Map<String, Integer> identified = new HashMap<>();
  private final Map<String, Integer> named = new HashMap<>();

  private final World world;

  SceneInstance(World world, Lines lines, List<SceneEntity> descriptions) {
    this.world = world;
    this.lines = lines;
    entities = new int[descriptions.size()];
    for (int i = 0; i < entities.length; i++) {
      entities[i] = lines.create().id();
      String id = descriptions.get(i).id();
      if (id != null) {
        identified.put(id, entities[i]);
      }
      String name = descriptions.get(i).name();
      if (name != null) {
        named.putIfAbsent(name, entities[i]);
        lines.edit(entities[i]).name(name);
      }
    }
  }

  /** The world that they are in. */
  public World world() {
    return world;
  }

  /** The entry point of their world. */
  public Lines lines() {
    return lines;
  }

  /** All of them, in the scene's order. */
  public int[] entities() {
    return entities.clone();
  }

  /** The first one with a name. */
  public int entity(String name) {
    Integer entity = named.get(name);
    if (entity == null) {
      throw new IllegalArgumentException(
          "the scene has no entity named "
              + InputException.quote(name)
              + Spelling.hint(name, named.keySet()));
    }
    return entity;
  }

  /** The one with an id, or else with a name. */
  int referredTo(String label) {
    Integer entity = identified.get(label);
    return entity == null ? entity(label) : entity;
  }
}

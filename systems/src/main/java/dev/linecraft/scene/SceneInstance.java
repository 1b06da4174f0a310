package dev.linecraft.scene;

import com.artemis.World;
import dev.linecraft.Lines;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.scene.load.Instance;
import java.util.List;

/** The entities that one {@link Scene#addTo} made. */
public final class SceneInstance {
  private final Instance instance;
  private final int[] entities;

  SceneInstance(World world, Lines lines, List<SceneEntity> descriptions) {
    instance = new Instance(world, lines, this);
    entities =
        descriptions.stream().mapToInt(each -> instance.create(each.name(), each.id())).toArray();
  }

  /** The world that they are in. */
  public World world() {
    return instance.world;
  }

  /** The entry point of their world. */
  public Lines lines() {
    return instance.lines;
  }

  /** All of them, in the scene's order. */
  public int[] entities() {
    return entities.clone();
  }

  /** The first one with a name. */
  public int entity(String name) {
    return instance.named(name);
  }

  /** The instance as the library's own keys use it. */
  @Internal
  public Instance unwrap() {
    return instance;
  }
}

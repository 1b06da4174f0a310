package dev.linecraft.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The description of one entity.
 *
 * @param name what it is called, if anything
 * @param id what other entities of the scene refer to it by, if not by its name; the world does not
 *     keep it
 * @param parts what it is made of
 */
public record SceneEntity(@Nullable String name, @Nullable String id, List<ScenePart> parts) {
  /** One with no id. */
  public SceneEntity(@Nullable String name, List<ScenePart> parts) {
    this(name, null, parts);
  }
}

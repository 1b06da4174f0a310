package dev.linecraft.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The description of one entity.
 *
 * @param name what it is called, if anything
 * @param parts what it is made of
 */
public record SceneEntity(@Nullable String name, List<ScenePart> parts) {}

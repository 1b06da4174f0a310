package dev.linecraft.surface.component;

import dev.linecraft.internal.saving.Unsavable;
import dev.linecraft.surface.Ground;
import org.jspecify.annotations.Nullable;

/**
 * Makes the entity's line another entity's, laid on a mesh or a terrain. It follows that line, its
 * transform and the ground's shape.
 */
public final class Drape extends SurfaceLine {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final Unsavable artemis = new Unsavable(Drape.class);

  /** What it lies on. With none, the line is empty. */
  public @Nullable Ground ground;

  /**
   * The entity whose line is draped. It becomes -1 when that is deleted, and the line is then
   * empty.
   */
  public int source = -1;
}

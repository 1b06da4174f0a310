package dev.linecraft.surface.component;

import dev.linecraft.internal.saving.Unsavable;

/**
 * Makes the entity's line the shortest path over a surface between the places nearest to two
 * entities. Each id becomes -1 when its entity is deleted.
 */
public final class ShortestPath extends SurfaceLine {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final Unsavable artemis = new Unsavable(ShortestPath.class);

  /** The entity with the {@link Surface}. */
  public int surface = -1;

  /** The entity where it starts. */
  public int from = -1;

  /** The entity where it ends. */
  public int to = -1;

  /** The length on the surface, in its units; infinite if there is no path. The system sets it. */
  public double length = Double.POSITIVE_INFINITY;

  /**
   * Whether there is a path: both ends exist, and are on parts that touch. If not, the line is
   * empty.
   */
  public boolean exists() {
    return Double.isFinite(length);
  }
}

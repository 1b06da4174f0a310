package dev.linecraft.surface.component;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.saving.Unsavable;
import java.util.Collections;
import java.util.List;

/**
 * Makes the entity's line the section of a surface by a plane: continuous if it is one piece, and
 * otherwise discrete. Each id becomes -1 when its entity is deleted, and the line is then empty.
 */
public final class Section extends SurfaceLine {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final Unsavable artemis = new Unsavable(Section.class);

  /** The entity with the {@link Surface}. */
  public int surface = -1;

  /** The entity whose transform's XY plane cuts. */
  public int plane = -1;

  /** The pieces, on the surface. The system sets them, and uses them again for the next cut. */
  public List<LinePath> pieces = Collections.emptyList();
}

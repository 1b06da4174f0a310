package dev.linecraft.surface.component;

import com.artemis.Component;
import dev.linecraft.internal.saving.Unsavable;
import dev.linecraft.surface.TriangleRings;
import org.jspecify.annotations.Nullable;

/**
 * Makes the entity's line the edges of rings of triangles, which light up in turn. The entity is
 * deleted when the last goes out.
 */
public final class Highlight extends Component {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final Unsavable artemis = new Unsavable(Highlight.class);

  /** The triangles. With none, nothing happens. */
  public @Nullable TriangleRings rings;

  /**
   * The seconds from one ring lighting up to the next; 0 lights all at once. The default is 0.1.
   */
  public float interval = 0.1f;

  /** The seconds for which each ring is lit. The default is 1. */
  public float seconds = 1;

  /** The seconds since ring 0 lit up. The system adds to it. */
  public double age;
}

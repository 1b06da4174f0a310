package dev.linecraft.planet.component;

import com.artemis.Component;
import dev.linecraft.internal.saving.Unsavable;
import dev.linecraft.planet.QuadSphere;

/**
 * Makes an entity's line the grid of a quad sphere, round the origin of its transform. The world
 * needs a {@code PlanetPlugin}.
 */
public final class Planet extends Component {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final Unsavable artemis = new Unsavable(Planet.class);

  /**
   * Whether the tree splits and merges with the main camera's distance. Turn it off to freeze the
   * tree, or to edit it yourself. The default is true.
   */
  public boolean refines = true;

  /** Whether what lies past the main camera's horizon is left out. The default is true. */
  public boolean culls = true;

  private final QuadSphere sphere = new QuadSphere();

  /** The live sphere, in the entity's own units. An edit shows in the next frame. */
  public QuadSphere sphere() {
    return sphere;
  }
}

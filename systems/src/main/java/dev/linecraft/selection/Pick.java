package dev.linecraft.selection;

import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.picking.Hit;
import org.jspecify.annotations.Nullable;

/** A place on an entity. */
public final class Pick extends Hit {
  /** The entity, or -1 if there is none. */
  public int entity = -1;

  /** The viewport that it was seen through; null for a camera that has none. */
  public @Nullable Viewport viewport;

  void clear() {
    entity = -1;
    segment = -1;
    viewport = null;
  }

  @Override
  public String toString() {
    return entity < 0 ? "nothing" : part + " " + segment + " of entity " + entity + " at " + point;
  }
}

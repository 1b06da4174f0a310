package dev.linecraft.terrain.component;

import com.artemis.Component;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.saving.Unsavable;
import dev.linecraft.terrain.HeightMap;
import dev.linecraft.terrain.Scattering;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a child entity on each site of a height map that some rules accept. As the ground is edited
 * they rise and sink with it, and come and go.
 */
public final class Scatter extends Component {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final Unsavable artemis = new Unsavable(Scatter.class);

  private final Scattering rules = new Scattering();
  private @Nullable HeightMap map;
  private @Nullable LinePath shape;
  private @Nullable IntConsumer onSpawn;
  private int version;

  /** The live rules. Changing one scatters afresh. */
  public Scattering rules() {
    return rules;
  }

  /** The map, if any. */
  public @Nullable HeightMap map() {
    return map;
  }

  /**
   * Sets the map, which lies in this entity's coordinates. With none, the default, there are no
   * children.
   */
  public Scatter map(@Nullable HeightMap newMap) {
    map = newMap;
    return changed();
  }

  /** A copy of each child's line, if they have one. */
  public @Nullable LinePath shape() {
    return shape == null ? null : shape.copy();
  }

  /**
   * Gives each child a copy of a line, with y up, drawn with this entity's stroke and placement.
   * The default is none.
   */
  public Scatter shape(@Nullable EditableLine<?> line) {
    shape = line == null ? null : new LinePath().set(line);
    return changed();
  }

  /** What hears of new children, if anything. */
  public @Nullable IntConsumer onSpawn() {
    return onSpawn;
  }

  /**
   * Hands each new child, once placed, to an action that may add components. The default is none.
   */
  public Scatter onSpawn(@Nullable IntConsumer action) {
    onSpawn = action;
    return changed();
  }

  /** A number that differs after each change of these settings or the rules. */
  @Internal
  public int version() {
    return version + rules.version();
  }

  private Scatter changed() {
    version++;
    return this;
  }
}

package dev.linecraft.terrain.component;

import static java.util.Objects.requireNonNull;

import com.artemis.Component;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.saving.Unsavable;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.terrain.HeightMap;
import org.jspecify.annotations.Nullable;

/**
 * Draws a height map, with the entity's transform, stroke and placement. Each tile is a child
 * entity, which is rebuilt only when its heights or these settings change.
 */
public final class Terrain extends Component {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final Unsavable artemis = new Unsavable(Terrain.class);

  private @Nullable HeightMap map;
  private TerrainView view = TerrainView.GRID;
  private int gridStep = 1;
  private float contourInterval = 1;
  private @Nullable ColorGradient tint;
  private float tintLow;
  private float tintHigh = 1;
  private int version;

  /** The map, if any. */
  public @Nullable HeightMap map() {
    return map;
  }

  /** Sets the map, which is shared and not copied. With none, the default, nothing is drawn. */
  public Terrain map(@Nullable HeightMap newMap) {
    map = newMap;
    return changed();
  }

  /** Which lines are drawn. */
  public TerrainView view() {
    return view;
  }

  /** Sets which lines are drawn. The default is the grid. */
  public Terrain view(TerrainView newView) {
    view = requireNonNull(newView, "view");
    return changed();
  }

  /** The cells from one line of the grid to the next. */
  public int gridStep() {
    return gridStep;
  }

  /** Sets the cells from one line of the grid to the next. The default is 1. */
  public Terrain gridStep(int cells) {
    gridStep = Require.atLeast("the grid's step", cells, 1);
    return changed();
  }

  /** The height from one contour to the next. */
  public float contourInterval() {
    return contourInterval;
  }

  /** Sets the height from one contour to the next. The default is 1. */
  public Terrain contourInterval(float height) {
    contourInterval = Require.positive("the contours' interval", height);
    return changed();
  }

  /** The colours by height, if any. */
  public @Nullable ColorGradient tint() {
    return tint;
  }

  /** The height at which the tint starts. */
  public float tintLow() {
    return tintLow;
  }

  /** The height at which the tint ends. */
  public float tintHigh() {
    return tintHigh;
  }

  /**
   * Multiplies the stroke's colour by a gradient that runs from one height up to another. The
   * default is none.
   */
  public Terrain tint(@Nullable ColorGradient gradient, float low, float high) {
    Require.positive("the tint's high less its low", high - low);
    tint = gradient;
    tintLow = low;
    tintHigh = high;
    return changed();
  }

  /** A number that differs after each change of these settings. */
  @Internal
  public int version() {
    return version;
  }

  private Terrain changed() {
    version++;
    return this;
  }
}

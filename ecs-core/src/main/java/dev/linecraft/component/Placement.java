package dev.linecraft.component;

import static java.util.Objects.requireNonNull;

import com.artemis.Component;
import dev.linecraft.change.Changes;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.saving.ArtemisFormat;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.Layers;
import dev.linecraft.placement.LineMask;
import org.jspecify.annotations.Nullable;

/**
 * Whether an entity is drawn, and where among the others. Without it an entity has the defaults.
 */
public final class Placement extends Component {
  /**
   * The default {@link #depthBias}. It holds a line clear of a surface seen at up to 76 degrees
   * from face on.
   */
  public static final float DEFAULT_BIAS = 4;

  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final ArtemisFormat artemis = ArtemisFormat.REQUIRED;

  private final transient Changes changes = new Changes();
  private boolean active = true;
  private float opacity = 1;
  private int layer;
  private int order;
  private Depth depth = Depth.OVERLAY;
  private float depthBias = DEFAULT_BIAS;
  private @Nullable LineMask mask;

  /** Whether the entity is drawn. */
  public boolean isActive() {
    return active;
  }

  /**
   * Shows the entity, which is the default, or hides it. A hidden line is still measured and
   * followed.
   */
  public Placement active(boolean shown) {
    active = shown;
    return changed();
  }

  /** What the alpha of the entity's stroke and fill is multiplied by. */
  public float opacity() {
    return opacity;
  }

  /** Fades the entity, from 1, the default, to 0. It keeps its colours, and tessellates nothing. */
  public Placement opacity(float factor) {
    opacity = Require.fraction("opacity", factor);
    return changed();
  }

  /** The layer. */
  public int layer() {
    return layer;
  }

  /** Sets the layer: from 0, the default, to 31. Higher layers draw later. */
  public Placement layer(int newLayer) {
    layer = Require.index("layer", newLayer, Layers.COUNT);
    return changed();
  }

  /** The order within the layer. */
  public int order() {
    return order;
  }

  /**
   * Sets the order within the layer, 0 by default. Greater draws later, and among equals the later
   * entity does.
   */
  public Placement order(int newOrder) {
    order = newOrder;
    return changed();
  }

  /** How the entity meets the depth buffer. */
  public Depth depth() {
    return depth;
  }

  /** Sets how the entity meets the depth buffer. The default is {@link Depth#OVERLAY}. */
  public Placement depth(Depth newDepth) {
    depth = requireNonNull(newDepth, "depth");
    return changed();
  }

  /** How much nearer the line counts in the scene. */
  public float depthBias() {
    return depthBias;
  }

  /**
   * Sets how much nearer the line counts in the scene, in its half widths, so that it does not
   * flicker on a surface.
   */
  public Placement depthBias(float bias) {
    depthBias = Require.atLeast("depth bias", bias, 0);
    return changed();
  }

  /** The mask, if any. */
  public @Nullable LineMask mask() {
    return mask;
  }

  /** Hides or reveals part of the entity with a mask, or with none. */
  public Placement mask(@Nullable LineMask newMask) {
    mask = newMask;
    return changed();
  }

  /** Announces each edit. */
  public Changes changes() {
    return changes;
  }

  private Placement changed() {
    changes.announce();
    return this;
  }
}

package dev.linecraft.globe.component;

import static java.util.Objects.requireNonNull;

import com.artemis.Component;
import dev.linecraft.globe.LatLon;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.saving.Unsavable;

/**
 * Keeps an entity's line on the shortest way between two places of the parent's {@link Globe}. A
 * bad value throws and changes nothing.
 */
public final class GlobeRoute extends Component {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final Unsavable artemis = new Unsavable(GlobeRoute.class);

  private LatLon from = new LatLon(0, 0);
  private LatLon to = from;
  private float height;
  private int version;

  /** Where it starts. */
  public LatLon from() {
    return from;
  }

  /** Where it ends. */
  public LatLon to() {
    return to;
  }

  /** Sets both ends. */
  public GlobeRoute between(LatLon start, LatLon end) {
    requireNonNull(end, "the end");
    from = requireNonNull(start, "the start");
    to = end;
    version++;
    return this;
  }

  /** How far its middle arches above the globe. */
  public float height() {
    return height;
  }

  /** Sets how far its middle arches above the globe, in the globe's own units. The default is 0. */
  public GlobeRoute height(float units) {
    height = Require.atLeast("the height", units, 0);
    version++;
    return this;
  }

  /** A number that differs after each edit. */
  @Internal
  public int version() {
    return version;
  }
}

package dev.linecraft.globe.component;

import static java.util.Objects.requireNonNull;

import com.artemis.Component;
import dev.linecraft.globe.LatLon;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.saving.Unsavable;

/**
 * A radius round a place of the parent's {@link Globe}, which tells of the markers that enter and
 * leave it. If the entity has a line, that is kept on the rim. A bad value throws and changes
 * nothing.
 */
public final class Zone extends Component {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final Unsavable artemis = new Unsavable(Zone.class);

  private LatLon center = new LatLon(0, 0);
  private double radius;
  private int version;

  /** The place in its middle. */
  public LatLon center() {
    return center;
  }

  /** Moves it at once, passing nothing on the way. */
  public Zone center(LatLon place) {
    center = requireNonNull(place, "the center");
    version++;
    return this;
  }

  /** The distance over the ground to its rim. */
  public double radius() {
    return radius;
  }

  /**
   * Sets the distance over the ground to its rim, in the unit of {@link Globe#trueRadius()}. The
   * default is 0.
   */
  public Zone radius(double distance) {
    Require.atLeast("the zone's radius", (float) distance, 0);
    radius = distance;
    version++;
    return this;
  }

  /** The degrees of great circle to its rim on a globe, at most 180. */
  @Internal
  public double angleOn(Globe globe) {
    return Math.min(180, Math.toDegrees(radius / globe.trueRadius()));
  }

  /** A number that differs after each edit. */
  @Internal
  public int version() {
    return version;
  }
}

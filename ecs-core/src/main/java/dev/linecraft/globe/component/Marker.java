package dev.linecraft.globe.component;

import com.artemis.Component;
import dev.linecraft.globe.LatLon;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;

/**
 * Keeps a place and a transform in step, on the parent's {@link Globe}. Setting the place stands
 * the entity there, with x east, y north and z up. When something else moves the entity, the place
 * follows. A bad value throws and changes nothing.
 */
public final class Marker extends Component {
  private double latitude;
  private double longitude;
  private float altitude;
  private int version;

  /** Degrees north. */
  public double latitude() {
    return latitude;
  }

  /** Degrees east, above -180 and up to 180. */
  public double longitude() {
    return longitude;
  }

  /** A new value with the place. */
  public LatLon place() {
    return new LatLon(latitude, longitude);
  }

  /** Like {@link #place(double, double)}. */
  public Marker place(LatLon place) {
    return place(place.latitude(), place.longitude());
  }

  /**
   * Moves to a place. Zones count that as a trip along the shorter arc, unless the transform is
   * told to {@code jump}.
   */
  public Marker place(double north, double east) {
    double wrapped = LatLon.wrapLongitude(east);
    latitude = LatLon.checkLatitude(north);
    longitude = wrapped;
    version++;
    return this;
  }

  /** The height above the globe. */
  public float altitude() {
    return altitude;
  }

  /**
   * Sets the height above the globe, in the globe's own units. The default is 0. Zones ignore it.
   */
  public Marker altitude(float units) {
    altitude = Require.finite("the altitude", units);
    version++;
    return this;
  }

  /** A number that differs after each edit. */
  @Internal
  public int version() {
    return version;
  }
}

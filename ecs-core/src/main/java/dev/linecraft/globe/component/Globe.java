package dev.linecraft.globe.component;

import com.artemis.Component;
import dev.linecraft.globe.LatLon;
import dev.linecraft.internal.Require;

/**
 * A sphere round an entity's origin. Its markers, routes and zones are the children of that
 * entity's transform. A bad value throws and changes nothing.
 */
public final class Globe extends Component {
  private float radius = 1;
  private double trueRadius = LatLon.EARTH_KM;
  private float spin;

  /** The radius as it is drawn. */
  public float radius() {
    return radius;
  }

  /** Sets the radius in the entity's own units. The default is 1. */
  public Globe radius(float units) {
    radius = Require.positive("the radius", units);
    return this;
  }

  /** The radius that distances are measured by. */
  public double trueRadius() {
    return trueRadius;
  }

  /**
   * Sets the radius of what the globe stands for, in the unit of zones and distances. The default
   * is the Earth's, in kilometres.
   */
  public Globe trueRadius(double distance) {
    Require.positive("the true radius", (float) distance);
    trueRadius = distance;
    return this;
  }

  /** Degrees a second, eastwards. */
  public float spin() {
    return spin;
  }

  /** Turns the entity about its own y axis, in degrees a second eastwards. The default is 0. */
  public Globe spin(float degrees) {
    spin = Require.finite("the spin", degrees);
    return this;
  }
}

package dev.linecraft.globe;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * A place on a sphere, in degrees north and east. It never changes. North is +y, longitude 0 is at
 * +z, and 90 east at +x.
 */
public final class LatLon {
  /** The Earth's mean radius in kilometres. */
  public static final double EARTH_KM = 6371.0088;

  /**
   * The sine of an angle so near to 0 or 180 degrees that rounding alone would give the bearing.
   */
  private static final double NO_BEARING = 2e-15;

  private final double latitude;
  private final double longitude;

  /** Makes a place from a latitude of -90 to 90 and any longitude, which wraps round. */
  public LatLon(double latitude, double longitude) {
    this.latitude = checkLatitude(latitude);
    this.longitude = wrapLongitude(longitude);
  }

  /** The place straight below or above a position, which must not be the sphere's centre. */
  public static LatLon of(Vector3 position) {
    Require.finite("the position", position.x, position.y, position.z);
    if (position.isZero()) {
      throw new IllegalArgumentException(
          "the position is the sphere's center; it must be off it to have a place");
    }
    return of(position.x, position.y, position.z);
  }

  private static LatLon of(double x, double y, double z) {
    return new LatLon(Degrees.atan2(y, Math.hypot(x, z)), Degrees.atan2(x + 0.0, z + 0.0));
  }

  /** Returns a latitude if it is from -90 to 90, and otherwise throws. */
  @Internal
  public static double checkLatitude(double degrees) {
    return Degrees.within("the latitude", degrees, -90, 90) + 0.0;
  }

  /** The same longitude, above -180 and up to 180. */
  @Internal
  public static double wrapLongitude(double degrees) {
    double wrapped = Math.IEEEremainder(Degrees.finite("the longitude", degrees), 360);
    return wrapped == -180 ? 180 : wrapped + 0.0;
  }

  /** Degrees north, from -90 to 90. */
  public double latitude() {
    return latitude;
  }

  /** Degrees east, above -180 and up to 180. */
  public double longitude() {
    return longitude;
  }

  /** Writes the position at a distance from the centre to {@code out} and returns that. */
  public Vector3 position(float radius, Vector3 out) {
    double ring = Require.atLeast("the radius", radius, 0) * Degrees.cos(latitude);
    return out.set(
        (float) (ring * Degrees.sin(longitude)),
        (float) (radius * Degrees.sin(latitude)),
        (float) (ring * Degrees.cos(longitude)));
  }

  /** The degrees of great circle to another place, from 0 to 180. */
  public double angleTo(LatLon other) {
    double across = longitudeTo(other);
    double up =
        Degrees.sin(latitude) * Degrees.sin(other.latitude)
            + Degrees.cos(latitude) * Degrees.cos(other.latitude) * Degrees.cos(across);
    return Degrees.atan2(Math.hypot(eastTo(other, across), northTo(other, across)), up);
  }

  /** The great-circle distance to another place on a sphere, in the unit of its radius. */
  public double distanceTo(LatLon other, double radius) {
    if (Degrees.finite("the radius", radius) < 0) {
      throw new IllegalArgumentException("the radius is " + radius + "; it must be 0 or more");
    }
    return Math.toRadians(angleTo(other)) * radius;
  }

  /**
   * The way to set out for another place, in degrees clockwise from north, from 0 to under 360. To
   * the same place or the antipode it is north, or from the north pole south. At a pole, bearings
   * are those of a place just short of it on its meridian.
   */
  public double bearingTo(LatLon other) {
    double across = longitudeTo(other);
    double east = eastTo(other, across);
    double north = northTo(other, across);
    if (Math.hypot(east, north) < NO_BEARING) {
      return latitude == 90 ? 180 : 0;
    }
    return (Degrees.atan2(east, north) + 360) % 360;
  }

  /** The place that is some degrees of great circle away, setting out on a bearing. */
  public LatLon travel(double bearing, double degrees) {
    double away = Degrees.sin(Degrees.finite("the angle", degrees));
    double up = Degrees.cos(degrees);
    double north = away * Degrees.cos(Degrees.finite("the bearing", bearing));
    LatLon fromMeridian =
        of(
            away * Degrees.sin(bearing),
            up * Degrees.sin(latitude) + north * Degrees.cos(latitude),
            up * Degrees.cos(latitude) - north * Degrees.sin(latitude));
    return new LatLon(fromMeridian.latitude, longitude + fromMeridian.longitude);
  }

  /** The place at a fraction of the shortest way to another: this at 0, and that at 1. */
  public LatLon towards(LatLon other, double fraction) {
    if (Degrees.finite("the fraction", fraction) == 0) {
      return this;
    }
    return fraction == 1 ? other : travel(bearingTo(other), fraction * angleTo(other));
  }

  /** Measured from the date line where the way crosses it, so that a short one keeps its digits. */
  private double longitudeTo(LatLon other) {
    double plain = other.longitude - longitude;
    double line = Math.copySign(180, plain);
    return Math.abs(plain) > 180 ? (other.longitude - line) - (longitude + line) : plain;
  }

  private static double eastTo(LatLon other, double across) {
    return Degrees.cos(other.latitude) * Degrees.sin(across);
  }

  /**
   * The textbook's form cancels near this place and near its antipode; one of these two does not.
   */
  private double northTo(LatLon other, double across) {
    double weight = 2 * Degrees.sin(latitude) * Degrees.cos(other.latitude);
    return Math.abs(across) <= 90
        ? Degrees.sin(other.latitude - latitude) + weight * Math.pow(Degrees.sin(across / 2), 2)
        : Degrees.sin(other.latitude + latitude) - weight * Math.pow(Degrees.cos(across / 2), 2);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LatLon place
        && latitude == place.latitude
        && longitude == place.longitude;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(latitude) + Double.hashCode(longitude);
  }

  @Override
  public String toString() {
    return "(" + latitude + ", " + longitude + ")";
  }
}

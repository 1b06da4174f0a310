package dev.linecraft.globe.system;

import static java.util.Objects.requireNonNull;

import com.artemis.BaseSystem;
import com.artemis.annotations.Wire;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import dev.linecraft.LineBuilder;
import dev.linecraft.Lines;
import dev.linecraft.component.Line;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.globe.GlobeShapes;
import dev.linecraft.globe.LatLon;
import dev.linecraft.globe.component.Globe;
import dev.linecraft.globe.component.GlobeRoute;
import dev.linecraft.globe.component.Marker;
import dev.linecraft.globe.component.Zone;
import dev.linecraft.internal.Require;
import dev.linecraft.loop.Lifecycle;
import dev.linecraft.waypoint.Facing;
import dev.linecraft.waypoint.PathMode;
import org.jspecify.annotations.Nullable;

/**
 * The entry point for globes. What it makes is a child of the globe, turns with it and is deleted
 * with it. Each call returns the builder, to go on with a shape and a style.
 */
public final class Globes extends BaseSystem {
  @Wire private Lines lines;
  @Wire private GlobeSystem layout;
  @Wire private ZoneSystem zones;
  @Wire private Lifecycle lifecycle;

  Globes() {}

  /** Makes a globe with a radius in world units. It has nothing to draw yet. */
  public LineBuilder create(float radius) {
    Require.positive("the radius", radius);
    LineBuilder made = lines.create().at(0, 0, 0);
    lines.obtain(made.id(), Globe.class).radius(radius);
    return made;
  }

  /** The entity's globe, which it must have. */
  public Globe globe(int entity) {
    return lines.get(entity, Globe.class);
  }

  /**
   * Makes parallels and meridians some degrees apart. It is a plain line, of the globe's radius
   * now.
   */
  public LineBuilder graticule(int globe, double spacing) {
    return lines.create(GlobeShapes.graticule(globe(globe).radius(), spacing)).parent(globe);
  }

  /** Makes a {@link Marker} at a place. */
  public LineBuilder marker(int globe, LatLon place) {
    requireNonNull(place, "place");
    LineBuilder made = child(globe);
    lines.obtain(made.id(), Marker.class).place(place);
    return laidOut(made, globe);
  }

  /** Makes a {@link GlobeRoute} and its line, whose middle is at a height above the globe. */
  public LineBuilder route(int globe, LatLon from, LatLon to, float height) {
    requireNonNull(from, "from");
    requireNonNull(to, "to");
    Require.atLeast("the height", height, 0);
    LineBuilder made = child(globe);
    lines.obtain(made.id(), GlobeRoute.class).between(from, to).height(height);
    return laidOut(made, globe);
  }

  /** Makes a {@link Marker} that follows a route at world units a second, with x ahead and z up. */
  public LineBuilder fly(int route, float speed, PathMode mode) {
    lines.get(route, GlobeRoute.class);
    Require.finite("speed", speed);
    requireNonNull(mode, "mode");
    Line line = lines.line(route);
    LineBuilder made =
        lines.create().follow(route, speed, mode).faceAlong(new Facing().ups(line.points()));
    lines.transform(made.id()).parent(lines.transform(route).parent());
    lines.obtain(made.id(), Marker.class);
    return made;
  }

  /**
   * Makes a {@link Zone} and the line of its rim. The radius is in the unit of {@link
   * Globe#trueRadius()}, by default kilometres.
   */
  public LineBuilder zone(int globe, LatLon center, double radius) {
    requireNonNull(center, "center");
    Require.atLeast("the zone's radius", (float) radius, 0);
    LineBuilder made = child(globe).line(new LinePath());
    lines.obtain(made.id(), Zone.class).center(center).radius(radius);
    return laidOut(made, globe);
  }

  /** A new value with the place of a marker. */
  public LatLon placeOf(int marker) {
    return lines.get(marker, Marker.class).place();
  }

  /**
   * The distance over the ground between two markers of one globe, in the unit of {@link
   * Globe#trueRadius()}.
   */
  public double distance(int marker, int other) {
    Globe globe = layout.findGlobeOf(marker);
    double degrees = placeOf(marker).angleTo(placeOf(other));
    if (globe == null || globe != layout.findGlobeOf(other)) {
      throw new IllegalArgumentException(
          "markers " + marker + " and " + other + " must be children of the same globe");
    }
    return Math.toRadians(degrees) * globe.trueRadius();
  }

  /** Whether a marker was inside a zone at the end of the last step. */
  public boolean isInside(int marker, int zone) {
    lifecycle.requireOpen();
    return zones.isInside(marker, zone);
  }

  /** The number of markers that were inside a zone at the end of the last step. */
  public int countInside(int zone) {
    lifecycle.requireOpen();
    return zones.countInside(zone);
  }

  /** The place where a ray in the world first meets a globe, or null if it misses. */
  public @Nullable LatLon pick(int globe, Ray ray) {
    float radius = globe(globe).radius();
    Affine3 inverse = new Affine3();
    if (!inverse.setToInverse(lines.transform(globe).worldMatrix())) {
      return null;
    }
    Vector3 way = inverse.applyToDirection(ray.direction.cpy()).nor();
    Vector3 point = inverse.applyTo(ray.origin.cpy());
    float ahead = -point.dot(way);
    float half = (float) Math.sqrt((double) radius * radius - point.mulAdd(way, ahead).len2());
    return ahead + half >= 0 ? LatLon.of(point.mulAdd(way, ahead >= half ? -half : half)) : null;
  }

  @Override
  protected void processSystem() {}

  private LineBuilder child(int globe) {
    globe(globe);
    return lines.create().parent(globe);
  }

  private LineBuilder laidOut(LineBuilder made, int globe) {
    layout.layOut(made.id(), globe(globe));
    return made;
  }
}

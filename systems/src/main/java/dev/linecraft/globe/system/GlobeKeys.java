package dev.linecraft.globe.system;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBERS;
import static dev.linecraft.internal.scene.declare.SceneValues.PRECISE;

import com.artemis.Entity;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Line;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.globe.LatLon;
import dev.linecraft.globe.component.Globe;
import dev.linecraft.globe.component.GlobeRoute;
import dev.linecraft.globe.component.Marker;
import dev.linecraft.globe.component.Zone;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.Instance;
import dev.linecraft.scene.SceneFormat;
import dev.linecraft.waypoint.Facing;
import dev.linecraft.waypoint.PathCursor;
import java.util.Arrays;
import java.util.List;

/** The scene keys {@code globe}, {@code marker}, {@code globeRoute} and {@code zone}. */
public final class GlobeKeys {
  private static final ValueType<LatLon> PLACE =
      NUMBERS
          .sized(2, 2)
          .readBy(GlobeKeys::place)
          .writtenAs((place, out) -> Arrays.asList(place.latitude(), place.longitude()));

  private GlobeKeys() {}

  /** Registers the keys, and returns the format. */
  public static SceneFormat addTo(SceneFormat format) {
    return format
        .declare(
            "globe",
            Globe.class,
            GlobeKeys::globe,
            "A sphere for places by latitude and longitude.")
        .declare(
            "marker", Marker.class, GlobeKeys::marker, "Puts it at a place on its parent globe.")
        .declare(
            "globeRoute",
            GlobeRoute.class,
            GlobeKeys::route,
            "Makes its line a great circle route on its parent globe.")
        .declare(
            "zone", Zone.class, GlobeKeys::zone, "Makes its line a circle on its parent globe.");
  }

  private static Keys<Globe> globe() {
    return Keys.of(Globe::new)
        .on("radius", "The radius in world units.")
        .is(NUMBER.above(0), Globe::radius, Globe::radius)
        .on(
            "trueRadius",
            "The radius that distances are measured on; by default the Earth's in km.")
        .is(PRECISE.above(0), Globe::trueRadius, Globe::trueRadius)
        .on("spin", "Degrees a second.")
        .is(NUMBER, Globe::spin, Globe::spin)
        .before(given -> (entity, instance) -> instance.lines.transform(entity.id()));
  }

  private static Keys<Marker> marker() {
    return Keys.of(Marker::new)
        .on("place", "Where it is, as latitude and longitude in degrees.")
        .is(PLACE, Marker::place, Marker::place)
        .withoutDefault()
        .savedIf(marker -> marker.version() > 0)
        .on("altitude", "Its height above the globe.")
        .is(NUMBER, Marker::altitude, Marker::altitude)
        .on("flies", "Whether its follower's up points away from the globe.")
        .gives(BOOLEAN)
        .byDefault(false)
        .savedFrom((marker, out) -> flies(out.entity()))
        .after(
            given ->
                given.get("flies", Boolean.class)
                    ? (entity, all) -> fly(given.value, entity.id(), all)
                    : (entity, all) -> {});
  }

  private static Keys<GlobeRoute> route() {
    return Keys.of(GlobeRoute::new)
        .on("from", "The start, as latitude and longitude in degrees.")
        .is(PLACE, GlobeRoute::from, (route, from) -> route.between(from, route.to()))
        .alwaysSaved()
        .on("to", "The end, as latitude and longitude in degrees.")
        .is(PLACE, GlobeRoute::to, (route, to) -> route.between(route.from(), to))
        .alwaysSaved()
        .on("height", "How high it arches.")
        .is(NUMBER.atLeast(0), GlobeRoute::height, GlobeRoute::height);
  }

  private static Keys<Zone> zone() {
    return Keys.of(Zone::new)
        .on("center", "The middle, as latitude and longitude in degrees.")
        .is(PLACE, Zone::center, Zone::center)
        .alwaysSaved()
        .on("radius", "The distance along the ground, in the unit of the globe's trueRadius.")
        .is(PRECISE.atLeast(0), Zone::radius, Zone::radius);
  }

  private static void fly(Node marker, int entity, Instance instance) {
    WaypointFollower follower =
        marker.checked(() -> instance.lines.get(entity, WaypointFollower.class));
    if (follower.path < 0) {
      throw marker.fault("a marker that flies needs a \"follower\" with a \"path\"");
    }
    PointList route = instance.lines.obtain(follower.path, Line.class).points();
    if (route.pointCount() == 0) {
      // A facing takes no empty list, and the route's own points replace this one.
      route.add(Vector3.Z);
    }
    follower.facing = (follower.facing == null ? new Facing() : follower.facing).ups(route);
  }

  private static boolean flies(Entity entity) {
    WaypointFollower follower = entity.getComponent(WaypointFollower.class);
    Line route =
        follower == null || follower.path < 0
            ? null
            : entity.getWorld().getMapper(Line.class).get(follower.path);
    return follower != null && route != null && isUpOutwards(follower, route.path());
  }

  /** Whether up is the route's own position, both at its start and where the follower is. */
  private static boolean isUpOutwards(WaypointFollower follower, LinePath route) {
    Facing facing = follower.facing;
    if (facing == null || follower.cursor.segment() >= route.segmentCount()) {
      return false;
    }
    for (PathCursor cursor : Arrays.asList(new PathCursor(), follower.cursor)) {
      Vector3 place = route.pointOn(cursor.segment(), cursor.fraction(), new Vector3());
      if (facing.upAt(route, cursor, new Vector3()).dst(place) > GlobeSystem.SAME * place.len()) {
        return false;
      }
    }
    return true;
  }

  private static LatLon place(Node value) {
    List<Node> degrees = value.items();
    if (degrees.size() != 2) {
      throw value.fault("it must be a latitude and a longitude, as in [51.5, -0.13]");
    }
    return new LatLon(degrees.get(0).preciseNumber(), degrees.get(1).preciseNumber());
  }
}

package dev.linecraft.globe.system;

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
import dev.linecraft.scene.SceneFields;
import dev.linecraft.scene.SceneFormat;
import dev.linecraft.scene.SceneInstance;
import dev.linecraft.scene.SceneOutput;
import dev.linecraft.scene.ScenePart;
import dev.linecraft.scene.SceneValue;
import dev.linecraft.waypoint.Facing;
import dev.linecraft.waypoint.PathCursor;
import java.util.Arrays;
import java.util.List;

/** The scene keys {@code globe}, {@code marker}, {@code globeRoute} and {@code zone}. */
public final class GlobeKeys {
  private static final LatLon ORIGIN = new LatLon(0, 0);

  private GlobeKeys() {}

  /** Registers the keys, and returns the format. */
  public static SceneFormat addTo(SceneFormat format) {
    return format
        .register(
            "globe",
            Globe.class,
            GlobeKeys::readGlobe,
            (globe, out) ->
                out.put("radius", globe.radius(), 1)
                    .put("trueRadius", globe.trueRadius(), LatLon.EARTH_KM)
                    .put("spin", globe.spin(), 0))
        .register("marker", Marker.class, GlobeKeys::readMarker, GlobeKeys::writeMarker)
        .register(
            "globeRoute",
            GlobeRoute.class,
            GlobeKeys::readRoute,
            (route, out) ->
                out.put("from", pair(route.from()))
                    .put("to", pair(route.to()))
                    .put("height", route.height(), 0))
        .register(
            "zone",
            Zone.class,
            GlobeKeys::readZone,
            (zone, out) -> out.put("center", pair(zone.center())).put("radius", zone.radius(), 0));
  }

  private static ScenePart readGlobe(SceneValue object) {
    Globe model = new Globe();
    object
        .fields()
        .on("radius", value -> model.radius(value.number()))
        .on("trueRadius", value -> model.trueRadius(value.preciseNumber()))
        .on("spin", value -> model.spin(value.number()))
        .read();
    return (entity, instance) -> {
      instance.lines().transform(entity.id());
      instance
          .lines()
          .obtain(entity.id(), Globe.class)
          .radius(model.radius())
          .trueRadius(model.trueRadius())
          .spin(model.spin());
    };
  }

  private static ScenePart readMarker(SceneValue object) {
    Marker model = new Marker();
    SceneFields fields = object.fields();
    fields
        .on("place", value -> model.place(place(value)))
        .on("altitude", value -> model.altitude(value.number()))
        .on("flies", SceneValue::bool)
        .read();
    SceneValue flies = fields.get("flies");
    return (entity, instance) -> {
      Marker marker = instance.lines().obtain(entity.id(), Marker.class);
      if (model.version() > 0) {
        marker.place(model.place()).altitude(model.altitude());
      }
      if (flies != null && flies.bool()) {
        fly(object, entity.id(), instance);
      }
    };
  }

  private static void fly(SceneValue marker, int entity, SceneInstance instance) {
    WaypointFollower follower =
        marker.checked(() -> instance.lines().get(entity, WaypointFollower.class));
    if (follower.path < 0) {
      throw marker.fault("a marker that flies needs a \"follower\" with a \"path\"");
    }
    PointList route = instance.lines().obtain(follower.path, Line.class).points();
    if (route.pointCount() == 0) {
      // A facing takes no empty list, and the route's own points replace this one.
      route.add(Vector3.Z);
    }
    follower.facing = (follower.facing == null ? new Facing() : follower.facing).ups(route);
  }

  private static void writeMarker(Marker marker, SceneOutput out) {
    Entity entity = out.entity();
    if (marker.version() > 0) {
      out.put("place", pair(marker.place())).put("altitude", marker.altitude(), 0);
    }
    WaypointFollower follower = entity.getComponent(WaypointFollower.class);
    Line route =
        follower == null || follower.path < 0
            ? null
            : entity.getWorld().getMapper(Line.class).get(follower.path);
    out.put(
        "flies", follower != null && route != null && isUpOutwards(follower, route.path()), false);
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

  private static ScenePart readRoute(SceneValue object) {
    GlobeRoute model = new GlobeRoute();
    object
        .fields()
        .on("from", value -> model.between(place(value), ORIGIN))
        .on("to", value -> model.between(model.from(), place(value)))
        .on("height", value -> model.height(value.number()))
        .read();
    return (entity, instance) ->
        instance
            .lines()
            .obtain(entity.id(), GlobeRoute.class)
            .between(model.from(), model.to())
            .height(model.height());
  }

  private static ScenePart readZone(SceneValue object) {
    Zone model = new Zone();
    object
        .fields()
        .on("center", value -> model.center(place(value)))
        .on("radius", value -> model.radius(value.preciseNumber()))
        .read();
    return (entity, instance) ->
        instance
            .lines()
            .obtain(entity.id(), Zone.class)
            .center(model.center())
            .radius(model.radius());
  }

  private static LatLon place(SceneValue value) {
    List<SceneValue> degrees = value.items();
    if (degrees.size() != 2) {
      throw value.fault("it must be a latitude and a longitude, as in [51.5, -0.13]");
    }
    return new LatLon(degrees.get(0).preciseNumber(), degrees.get(1).preciseNumber());
  }

  private static List<Double> pair(LatLon place) {
    return Arrays.asList(place.latitude(), place.longitude());
  }
}

package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.DIRECTION;
import static dev.linecraft.internal.scene.declare.SceneValues.ENTITY;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.POINTS;
import static dev.linecraft.internal.scene.declare.SceneValues.PRECISE;
import static dev.linecraft.internal.scene.declare.SceneValues.VECTOR;
import static dev.linecraft.internal.scene.declare.SceneValues.anyOf;
import static dev.linecraft.internal.scene.declare.SceneValues.choice;
import static dev.linecraft.internal.scene.declare.SceneValues.listOf;
import static dev.linecraft.internal.scene.declare.SceneValues.mapOf;
import static dev.linecraft.internal.scene.declare.SceneValues.matching;
import static dev.linecraft.internal.scene.declare.SceneValues.notNegative;
import static dev.linecraft.internal.scene.declare.SceneValues.positive;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntFloatMap;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.follow.WaypointSystem;
import dev.linecraft.format.InputException;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.scene.declare.Given;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.EntityDraft;
import dev.linecraft.internal.scene.load.Instance;
import dev.linecraft.internal.scene.load.Part;
import dev.linecraft.internal.scene.save.Saving;
import dev.linecraft.waypoint.CursorState;
import dev.linecraft.waypoint.Facing;
import dev.linecraft.waypoint.PathEntry;
import dev.linecraft.waypoint.PathMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Declares {@code follower}. */
final class FollowerKeys {
  private static final ValueType<Float> SECONDS = notNegative("the pause");

  /** Another entity, which has a line. */
  private static final ValueType<Integer> PATH =
      ENTITY
          .readLate(FollowerKeys::path)
          .writtenAs(
              (id, out) ->
                  id < 0 || id == out.entity().getId()
                      ? null
                      : ENTITY.write(out.writer().ifLine(id), out));

  private static final ValueType<IntFloatMap> PAUSES =
      mapOf(matching("^[0-9]{1,9}$"), SECONDS)
          .<IntFloatMap>readBy(FollowerKeys::pauses)
          .writtenAs(FollowerKeys::pauses);

  private static final ValueType<CursorState> PLACE =
      Keys.of(() -> new CursorState(0, 0, 0, false, false, false, false, null))
          .on("segment", "The segment that it is on.")
          .gives(INTEGER.atLeast(0), CursorState::segment)
          .on("fraction", "How far along that segment it is.")
          .gives(PRECISE.atLeast(0).atMost(1), CursorState::fraction)
          .on("pause", "The seconds left to wait.")
          .gives(PRECISE.atLeast(0), CursorState::pause)
          .on("announced", "Whether its point has been reported.")
          .gives(BOOLEAN, CursorState::announced)
          .on("returning", "Whether it is on the way back.")
          .gives(BOOLEAN, CursorState::returning)
          .on("reversed", "Whether it is going backwards.")
          .gives(BOOLEAN, CursorState::reversed)
          .on("arrived", "Whether it has reached the end.")
          .gives(BOOLEAN, CursorState::arrived)
          .on("aside", "Its offset from the path.")
          .gives(VECTOR, CursorState::aside)
          .type(FollowerKeys::place);

  private FollowerKeys() {}

  static Keys<WaypointFollower> follower() {
    return Keys.of(WaypointFollower::new)
        .on("path", "The name of an entity with a line.")
        .is(PATH, f -> f.path, (f, path) -> f.path = path)
        .on("speed", "Units a second.")
        .is(NUMBER, f -> f.speed, (f, speed) -> f.speed = speed)
        .on("mode", "What it does at the end.")
        .is(choice(PathMode.values()), f -> f.mode, (f, mode) -> f.mode = mode)
        .on("reverse", "Whether the speed's sign is changed.")
        .sets(BOOLEAN, (f, reverse) -> f.speed = reverse ? -f.speed : f.speed)
        .byDefault(false)
        .on("offset", "The distance along the path at which to start.")
        .is(NUMBER, f -> f.offset, (f, offset) -> f.offset = offset)
        .on("entry", "Whether it is put at the start or goes there.")
        .is(choice(PathEntry.values()), f -> f.entry, (f, entry) -> f.entry = entry)
        .alwaysSavedIf(FollowerKeys::steers)
        .on("pause", "Seconds to wait at every point, or at each.")
        .is(
            anyOf(SECONDS, listOf(SECONDS)).readBy(FollowerKeys::pause),
            f -> f.pause,
            FollowerKeys::pause)
        .on("pauses", "Seconds to wait, by point number.")
        .is(PAUSES, f -> f.pauses, FollowerKeys::pauses)
        .on("face", "Whether it turns along the path.")
        .is(BOOLEAN, f -> f.facing != null, FollowerKeys::face)
        .setByRule()
        .impliedBy(FollowerKeys::steers)
        .on("damping", "How much its turning lags.")
        .is(
            NUMBER.atLeast(0),
            f -> facing(f).damping(),
            (f, lag) -> f.facing = facing(f).damping(lag))
        .on("up", "Which way is up while it faces along the path.")
        .is(VECTOR, f -> facing(f).getUp(new Vector3()), (f, up) -> f.facing = facing(f).up(up))
        .on("ups", "Which way is up at each point of the path.")
        .is(POINTS, f -> facing(f).ups(), (f, ups) -> f.facing = facing(f).ups(ups.copy()))
        .on("turnRate", "Degrees a second, which makes it steer.")
        .is(positive("the turn rate"), f -> f.turnRate, (f, rate) -> f.turnRate = rate)
        .on("arrivalRadius", "How near a point it must steer.")
        .is(notNegative("the arrival radius"), f -> f.arrivalRadius, (f, r) -> f.arrivalRadius = r)
        .on(
            "acceleration",
            "How quickly a dynamic body recovers from a bump; 4 times the speed if left out.")
        .is(positive("the acceleration"), f -> f.acceleration, (f, rate) -> f.acceleration = rate)
        .on("travelled", "The distance gone so far.")
        .is(PRECISE, f -> f.travelled, (f, distance) -> f.travelled = distance)
        .on("place", "Where it has got to on the path.")
        .is(PLACE, f -> f.cursor.state(), (f, place) -> f.cursor.restore(place))
        .on("heading", "The direction that it is going in, while it steers.")
        .gives(DIRECTION)
        .savedFrom(FollowerKeys::heading)
        .savedIf(f -> f.cursor.state() != null)
        .after(FollowerKeys::finish);
  }

  /** One that steers faces along the path, and goes to it from a place of its own. */
  private static Part finish(Given<WaypointFollower> given) {
    WaypointFollower model = given.model();
    boolean faces =
        given.has("face")
            ? given.get("face", Boolean.class)
            : steers(model) || model.facing != null;
    boolean travels = steers(model) && EntityDraft.of(given.value).isPlaced && !given.has("offset");
    PathEntry entry = travels && !given.has("entry") ? PathEntry.TRAVEL : model.entry;
    Vector3 heading = given.find("heading", Vector3.class);
    return (entity, instance) -> {
      WaypointFollower follower = instance.lines.get(entity.id(), WaypointFollower.class);
      follower.entry = entry;
      face(follower, faces);
      if (heading != null) {
        instance.world.getSystem(WaypointSystem.class).heading(entity.id(), heading);
      }
    };
  }

  private static boolean steers(WaypointFollower follower) {
    return follower.turnRate != 0;
  }

  private static Facing facing(WaypointFollower follower) {
    return follower.facing == null ? new Facing() : follower.facing;
  }

  private static void face(WaypointFollower follower, boolean faces) {
    follower.facing = faces ? facing(follower) : null;
  }

  private static @Nullable Vector3 heading(WaypointFollower follower, Saving out) {
    return out.system(WaypointSystem.class).getHeading(out.entity().getId(), new Vector3());
  }

  private static Function<Instance, Integer> path(Node name) {
    String label = name.text();
    EntityDraft.of(name).usedLines.add(name);
    return instance -> instance.referredTo(label);
  }

  private static CursorState place(Given<CursorState> given) {
    return new CursorState(
        given.get("segment", Integer.class),
        given.get("fraction", Double.class),
        given.get("pause", Double.class),
        given.get("announced", Boolean.class),
        given.get("returning", Boolean.class),
        given.get("reversed", Boolean.class),
        given.get("arrived", Boolean.class),
        given.find("aside", Vector3.class));
  }

  /** One number for every point, or else the seconds by point. */
  private static Object pause(Node value) {
    if (!value.isList()) {
      return SECONDS.read(value);
    }
    IntFloatMap pauses = new IntFloatMap(4);
    float[] seconds = value.numbers();
    for (int point = 0; point < seconds.length; point++) {
      pauses.put(point, Require.atLeast("the pause at point " + point, seconds[point], 0));
    }
    return pauses;
  }

  private static void pause(WaypointFollower follower, Object pause) {
    if (pause instanceof IntFloatMap each) {
      pauses(follower, each);
    } else {
      follower.pause = (Float) pause;
    }
  }

  private static void pauses(WaypointFollower follower, IntFloatMap pauses) {
    follower.pauses = pauses.isEmpty() ? null : new IntFloatMap(pauses);
  }

  /** Reads pauses by point, over those that a list under "pause" gives. */
  private static IntFloatMap pauses(Node object) {
    Node list = object.sibling("pause");
    IntFloatMap pauses =
        list != null && pause(list) instanceof IntFloatMap each ? each : new IntFloatMap(4);
    object
        .members()
        .forEach(
            (point, time) -> time.check(() -> pauses.put(pointNumber(point), SECONDS.read(time))));
    return pauses;
  }

  private static @Nullable Object pauses(IntFloatMap pauses, Saving out) {
    Map<String, Object> written = new LinkedHashMap<>();
    IntStream.of(pauses.keys().toArray().toArray())
        .sorted()
        .forEach(point -> written.put(String.valueOf(point), out.plain(pauses.get(point, 0))));
    return written.isEmpty() ? null : written;
  }

  private static int pointNumber(String key) {
    if (!key.matches("\\d{1,9}")) {
      throw new IllegalArgumentException(
          InputException.quote(key) + " must be a point's number, as in {\"2\": 0.5}");
    }
    return Integer.parseInt(key);
  }
}

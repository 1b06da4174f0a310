package dev.linecraft.scene;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntFloatMap;
import dev.linecraft.LineBuilder;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.follow.WaypointSystem;
import dev.linecraft.format.InputException;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Require;
import dev.linecraft.waypoint.CursorState;
import dev.linecraft.waypoint.Facing;
import dev.linecraft.waypoint.PathEntry;
import dev.linecraft.waypoint.PathMode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads and writes the fields of {@code follower}. */
final class FollowerKeys implements ScenePart {
  private final WaypointFollower model = new WaypointFollower();
  private final IntFloatMap pauses = new IntFloatMap(4);
  private final Vector3 up = new Vector3(Vector3.Z);
  private @Nullable String path;
  private boolean reverse;
  private boolean faces;
  private float damping;

  private @Nullable CursorState place;
  private @Nullable Vector3 heading;
  private @Nullable PointList ups;

  FollowerKeys(SceneValue object, EntityDraft draft) {
    SceneFields fields = object.fields();
    boolean steers = fields.has("turnRate");
    faces = steers || fields.has("damping") || fields.has("up") || fields.has("ups");
    model.entry =
        steers && draft.isPlaced && !fields.has("offset") ? PathEntry.TRAVEL : PathEntry.JUMP;
    fields
        .on(
            "path",
            value -> {
              path = value.text();
              draft.usedLines.add(value);
            })
        .on("speed", value -> model.speed = value.number())
        .on("mode", value -> model.mode = value.choice(PathMode.class))
        .on("reverse", value -> reverse = value.bool())
        .on("offset", value -> model.offset = value.number())
        .on("entry", value -> model.entry = value.choice(PathEntry.class))
        .on("pause", this::pause)
        .on(
            "pauses",
            value ->
                SceneAssets.forEachName(
                    value,
                    (point, seconds) ->
                        pauses.put(
                            pointNumber(point), Require.atLeast("the pause", seconds.number(), 0))))
        .on("travelled", value -> model.travelled = value.preciseNumber())
        .on("place", this::place)
        .on(
            "heading",
            value -> {
              heading = value.vector(0);
              Require.positive("its length", heading.len());
            })
        .on("ups", value -> ups = new Facing().ups(value.points()).ups())
        .on("face", value -> faces = value.bool())
        .on("damping", value -> damping = new Facing().damping(value.number()).damping())
        .on("up", value -> Require.positive("the length of up", up.set(value.vector(0)).len()))
        .on("turnRate", value -> model.turnRate = Require.positive("the turn rate", value.number()))
        .on(
            "arrivalRadius",
            value -> model.arrivalRadius = Require.atLeast("the arrival radius", value.number(), 0))
        .on(
            "acceleration",
            value -> model.acceleration = Require.positive("the acceleration", value.number()))
        .read();
  }

  @Override
  public void addTo(LineBuilder entity, SceneInstance instance) {
    WaypointFollower follower = instance.lines().obtain(entity.id(), WaypointFollower.class);
    follower.path = path == null ? -1 : instance.referredTo(path);
    follower.speed = reverse ? -model.speed : model.speed;
    follower.mode = model.mode;
    follower.offset = model.offset;
    follower.entry = model.entry;
    follower.pause = model.pause;
    follower.pauses = pauses.isEmpty() ? null : new IntFloatMap(pauses);
    follower.facing = faces ? new Facing().damping(damping).up(up) : null;
    follower.turnRate = model.turnRate;
    follower.arrivalRadius = model.arrivalRadius;
    follower.acceleration = model.acceleration;
    follower.travelled = model.travelled;
    if (follower.facing != null && ups != null) {
      follower.facing.ups(ups.copy());
    }
    if (place != null) {
      follower.cursor.restore(place);
    }
    if (heading != null) {
      instance.world().getSystem(WaypointSystem.class).heading(entity.id(), heading);
    }
  }

  static void write(WaypointFollower follower, SceneOutput out) {
    Facing facing = follower.facing;
    boolean steers = follower.turnRate != 0;
    out.putEntity(
            "path", follower.path == out.entity().getId() ? -1 : out.writer.ifLine(follower.path))
        .put("speed", follower.speed, 1)
        .put("mode", follower.mode, PathMode.ONCE)
        .put("offset", follower.offset, 0)
        .put("entry", follower.entry, steers ? null : PathEntry.JUMP)
        .put("pause", follower.pause, 0);
    if (follower.pauses != null && follower.pauses.notEmpty()) {
      SceneOutput pauses = out.object();
      IntArray points = follower.pauses.keys().toArray();
      points.sort();
      for (int point : points.toArray()) {
        pauses.put(String.valueOf(point), follower.pauses.get(point, 0));
      }
      out.put("pauses", pauses);
    }
    out.put("face", facing != null, steers);
    if (facing != null) {
      out.put("damping", facing.damping(), 0)
          .put("up", facing.getUp(new Vector3()), Vector3.Z)
          .put("ups", facing.ups());
    }
    out.put("turnRate", follower.turnRate, 0)
        .put("arrivalRadius", follower.arrivalRadius, 0)
        .put("acceleration", follower.acceleration, 0)
        .put("travelled", follower.travelled, 0);
    CursorState state = follower.cursor.state();
    if (state != null) {
      out.put(
              "place",
              out.object()
                  .put("segment", state.segment(), 0)
                  .put("fraction", state.fraction(), 0)
                  .put("pause", state.pause(), 0)
                  .put("announced", state.announced(), false)
                  .put("returning", state.returning(), false)
                  .put("reversed", state.reversed(), false)
                  .put("arrived", state.arrived(), false)
                  .put("aside", state.aside()))
          .put(
              "heading",
              out.writer
                  .world
                  .getSystem(WaypointSystem.class)
                  .getHeading(out.entity().getId(), new Vector3()));
    }
  }

  private static int pointNumber(String key) {
    if (!key.matches("\\d{1,9}")) {
      throw new IllegalArgumentException(
          InputException.quote(key) + " must be a point's number, as in {\"2\": 0.5}");
    }
    return Integer.parseInt(key);
  }

  private void place(SceneValue object) {
    int[] segment = {0};
    double[] fractionAndPause = {0, 0};
    Set<String> flags = new HashSet<>();
    SceneFields fields = object.fields();
    fields
        .on("segment", value -> segment[0] = value.integer())
        .on("fraction", value -> fractionAndPause[0] = value.preciseNumber())
        .on("pause", value -> fractionAndPause[1] = value.preciseNumber())
        .on("aside", value -> value.vector(0));
    for (String flag : Arrays.asList("announced", "returning", "reversed", "arrived")) {
      fields.on(
          flag,
          value -> {
            if (value.bool()) {
              flags.add(flag);
            }
          });
    }
    fields.read();
    SceneValue aside = fields.get("aside");
    place =
        new CursorState(
            segment[0],
            fractionAndPause[0],
            fractionAndPause[1],
            flags.contains("announced"),
            flags.contains("returning"),
            flags.contains("reversed"),
            flags.contains("arrived"),
            aside == null ? null : aside.vector(0));
    model.cursor.restore(place);
  }

  private void pause(SceneValue value) {
    if (!value.isList()) {
      model.pause = Require.atLeast("the pause", value.number(), 0);
      return;
    }
    float[] seconds = value.numbers();
    for (int point = 0; point < seconds.length; point++) {
      pauses.put(point, Require.atLeast("the pause at point " + point, seconds[point], 0));
    }
  }
}

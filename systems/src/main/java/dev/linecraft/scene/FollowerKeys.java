package dev.linecraft.scene;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntFloatMap;
import dev.linecraft.LineBuilder;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.geometry.Facing;
import dev.linecraft.geometry.PathEntry;
import dev.linecraft.geometry.PathMode;
import dev.linecraft.internal.Require;
import org.jspecify.annotations.Nullable;

/** Reads the fields of {@code follower}. */
final class FollowerKeys implements ScenePart {
  private final WaypointFollower model = new WaypointFollower();
  private final IntFloatMap pauses = new IntFloatMap(4);
  private final Vector3 up = new Vector3(Vector3.Z);
  private @Nullable String path;
  private boolean reverse;
  private boolean faces;
  private float damping;

  /**
   * Reads an object.
   *
   * @param isPlaced whether the entity has a position of its own, from which it would steer
   */
  FollowerKeys(SceneValue object, EntityDraft draft, boolean isPlaced) {
    SceneFields fields = object.fields();
    boolean steers = fields.has("turnRate");
    faces = steers || fields.has("damping") || fields.has("up");
    model.entry = steers && isPlaced && !fields.has("offset") ? PathEntry.TRAVEL : PathEntry.JUMP;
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

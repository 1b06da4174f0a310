package dev.linecraft.scene;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LineBuilder;

/** Reads the keys that place and move an entity. */
final class MotionKeys {
  private MotionKeys() {}

  static void transform(SceneValue object, EntityDraft draft) {
    Vector3 position = new Vector3();
    Vector3 angles = new Vector3();
    Vector3 scale = new Vector3(1, 1, 1);
    object
        .fields()
        .on("position", value -> position.set(value.vector(0)))
        .on(
            "rotation",
            value ->
                angles.set(
                    value.isNumber() ? new Vector3(0, 0, value.number()) : threeAngles(value)))
        .on(
            "scale",
            value ->
                scale.set(value.isNumber() ? new Vector3().add(value.number()) : value.vector(1)))
        .on(
            "parent",
            value -> {
              SceneReference parent = value.entity();
              draft.parent = value;
              draft.parts.add((entity, instance) -> entity.parent(parent.in(instance)));
            })
        .read();
    draft.parts.add(new Pose(position, angles, scale, object.fields().has("position")));
  }

  static void follower(SceneValue object, EntityDraft draft) {
    boolean isPlaced =
        draft.parts.stream().anyMatch(part -> part instanceof Pose pose && pose.isPlaced);
    draft.parts.add(new FollowerKeys(object, draft, isPlaced));
  }

  private static Vector3 threeAngles(SceneValue value) {
    if (!value.isList() || value.items().size() != 3) {
      throw value.fault("it must be one angle about z, or three angles about x, y and z");
    }
    return value.vector(0);
  }

  private record Pose(Vector3 position, Vector3 angles, Vector3 scale, boolean isPlaced)
      implements ScenePart {
    @Override
    public void addTo(LineBuilder entity, SceneInstance instance) {
      instance
          .lines()
          .transform(entity.id())
          .position(position)
          .rotation(angles.x, angles.y, angles.z)
          .scale(scale.x, scale.y, scale.z);
    }
  }
}

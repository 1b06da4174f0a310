package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.ENTITY;
import static dev.linecraft.internal.scene.declare.SceneValues.listOf;

import dev.linecraft.internal.scene.declare.Given;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.EntityDraft;
import dev.linecraft.internal.scene.load.Instance;
import dev.linecraft.internal.scene.load.SceneDraft;
import dev.linecraft.internal.scene.save.Saving;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.physics.PhysicsSystem;
import dev.linecraft.visibility.VisibilitySystem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Declares the events of an entity that have begun and not ended. Systems keep those, and no
 * component.
 */
final class OngoingKeys {
  static final String NAME = "ongoing";
  private static final ValueType<List<Node>> ENTITIES = listOf(ENTITY).readBy(Node::items);

  private final Keys<Integer> keys =
      Keys.<Integer>withoutModel()
          .on("touching", "The other entities of its contacts.")
          .gives(ENTITIES)
          .savedFrom((entity, out) -> others(entity, false, out))
          .on("inside", "The sensors that it is in.")
          .gives(ENTITIES)
          .savedFrom((entity, out) -> others(entity, true, out))
          .on("inView", "Whether it has come into view.")
          .gives(BOOLEAN)
          .byDefault(false)
          .savedFrom(OngoingKeys::isInView)
          .then(OngoingKeys::resume);

  Keys<Integer> keys() {
    return keys;
  }

  /** The key's value, or null if nothing is going on. */
  @Nullable Object write(Saving out) {
    Map<String, Object> members = keys.members(out.entity().getId(), out);
    return members.isEmpty() ? null : members;
  }

  private static void resume(Given<Integer> given) {
    resumeTouches(given.node("touching"), false);
    resumeTouches(given.node("inside"), true);
    if (given.get("inView", Boolean.class)) {
      EntityDraft.of(given.value)
          .parts
          .add(
              (entity, instance) ->
                  instance.world.getSystem(VisibilitySystem.class).resumeInView(entity.id()));
    }
  }

  private static void resumeTouches(@Nullable Node list, boolean isSensed) {
    if (list == null) {
      return;
    }
    for (Node name : list.items()) {
      Function<Instance, Integer> other = SceneDraft.reference(name);
      EntityDraft.of(list)
          .parts
          .add(
              (entity, instance) -> {
                PhysicsSystem physics = instance.world.getSystem(PhysicsSystem.class);
                if (physics != null) {
                  physics.resumeTouch(entity.id(), other.apply(instance), isSensed);
                }
              });
    }
  }

  private static @Nullable List<String> others(int entity, boolean isSensed, Saving out) {
    PhysicsSystem physics = out.writer().world.getSystem(PhysicsSystem.class);
    List<Integer> saved = new ArrayList<>();
    for (int other : physics == null ? new int[0] : physics.touchesOf(entity, isSensed)) {
      if (out.writer().entities().contains(other)) {
        saved.add(other);
      }
    }
    saved.sort(Comparator.comparingLong(out.system(EntityRegistry.class)::rankOf));
    return saved.isEmpty()
        ? null
        : saved.stream().map(out.writer()::label).collect(Collectors.toList());
  }

  private static boolean isInView(int entity, Saving out) {
    return out.system(VisibilitySystem.class).hasEntered(entity);
  }
}

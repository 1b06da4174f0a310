package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.ENTITY;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.anyOf;
import static dev.linecraft.internal.scene.declare.SceneValues.listOf;

import dev.linecraft.component.Rope;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.EntityDraft;
import dev.linecraft.internal.scene.load.Instance;
import dev.linecraft.internal.scene.load.SceneDraft;
import dev.linecraft.internal.scene.save.Saving;
import dev.linecraft.joint.Joint;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Declares {@code rope}. */
final class RopeKeys {
  /** An entity's name, true for the world, or false for nothing. */
  private static final ValueType<Integer> END =
      anyOf(ENTITY, BOOLEAN)
          .readLate(RopeKeys::end)
          .writtenAs((end, out) -> end == Joint.WORLD ? true : label(end, out));

  private static final ValueType<int[]> BODIES =
      listOf(anyOf(ENTITY, BOOLEAN))
          .readLate(RopeKeys::bodies)
          .writtenAs(
              (links, out) ->
                  IntStream.of(links).mapToObj(id -> label(id, out)).collect(Collectors.toList()));

  private RopeKeys() {}

  static Keys<Rope> rope() {
    return Keys.of(Rope::new)
        .on("links", "The number of bodies.")
        .is(INTEGER.atLeast(1).atMost(Rope.MOST_LINKS), Rope::links, Rope::links)
        .on("from", "What its start is tied to: an entity, true for the world, or false.")
        .is(END, Rope::from, Rope::from)
        .on("to", "What its end is tied to: an entity, true for the world, or false.")
        .is(END, Rope::to, Rope::to)
        .on("mass", "The kilograms of all the links; 0 leaves that to the density and the load.")
        .is(NUMBER.atLeast(0), Rope::mass, Rope::mass)
        .on("breakForce", "The force above which a hinge breaks.")
        .is(NUMBER.atLeast(0), rope -> JointKeys.finite(rope.breakForce()), Rope::breakForce)
        .on("bodies", "The links once they are made, with false for one that is deleted.")
        .is(BODIES, rope -> rope.isMade() ? rope.made().toArray() : null, RopeKeys::bodies)
        .then(given -> SceneDraft.of(given.value).needsPhysics = true);
  }

  private static Function<Instance, Integer> end(Node value) {
    if (value.isText()) {
      String label = value.text();
      EntityDraft.of(value).joinedTo.add(value);
      return instance -> instance.referredTo(label);
    }
    int end = value.bool() ? Joint.WORLD : Rope.LOOSE;
    return instance -> end;
  }

  private static Function<Instance, int[]> bodies(Node list) {
    List<Function<Instance, Integer>> links =
        list.items().stream().map(RopeKeys::end).collect(Collectors.toList());
    return instance ->
        links.stream().mapToInt(link -> Math.max(-1, link.apply(instance))).toArray();
  }

  private static void bodies(Rope rope, int[] links) {
    rope.made().clear();
    rope.made().addAll(links);
  }

  private static Object label(int entity, Saving out) {
    String label = out.writer().label(entity);
    return label == null ? false : label;
  }
}

package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.ENTITY;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.VECTOR_2D;
import static dev.linecraft.internal.scene.declare.SceneValues.choice;
import static dev.linecraft.internal.scene.declare.SceneValues.listOf;
import static dev.linecraft.internal.scene.declare.SceneValues.notNegative;
import static dev.linecraft.internal.scene.declare.SceneValues.numbers;

import com.badlogic.gdx.math.Vector2;
import dev.linecraft.component.Joints;
import dev.linecraft.internal.scene.declare.Given;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.EntityDraft;
import dev.linecraft.internal.scene.load.Instance;
import dev.linecraft.internal.scene.load.SceneDraft;
import dev.linecraft.internal.scene.save.Saving;
import dev.linecraft.joint.Joint;
import dev.linecraft.joint.JointType;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Declares {@code joints}. */
final class JointKeys {
  private static final ValueType<float[]> MOTOR =
      Keys.of(() -> new float[] {0, Float.POSITIVE_INFINITY})
          .on("speed", "Degrees a second, or units a second for a slider.")
          .is(NUMBER, motor -> motor[0], (motor, speed) -> motor[0] = speed)
          .on("max", "The greatest torque, or a slider's force; ample if left out.")
          .is(notNegative("the max"), motor -> finite(motor[1]), (motor, max) -> motor[1] = max)
          .type();

  private static final ValueType<float[]> SPRING =
      Keys.of(() -> new float[2])
          .on("frequency", "Swings a second; 0 for no spring.")
          .is(notNegative("the frequency"), spring -> spring[0], (spring, to) -> spring[0] = to)
          .needed("a spring needs a \"frequency\"")
          .alwaysSaved()
          .on("damping", "0 swings on, and 1 just does not overshoot.")
          .is(notNegative("the damping"), spring -> spring[1], (spring, to) -> spring[1] = to)
          .type();

  private static final Keys<Joint> JOINT =
      Keys.<Joint>withoutModel()
          .on("type", "What it lets this entity do.")
          .gives(choice(JointType.values()), Joint::type)
          .needed("a joint needs a \"type\": hinge, slider, wheel, distance, rope or weld")
          .on("to", "The name of the entity at the other end; the world if left out.")
          .gives(ENTITY, Joint::other)
          .on("anchor", "Where it holds this entity, in this entity's coordinates.")
          .gives(VECTOR_2D, joint -> joint.getAnchor(new Vector2()))
          .byDefault(new Vector2())
          .on("toAnchor", "Where it holds the other end, in that one's coordinates.")
          .gives(VECTOR_2D, joint -> joint.getToAnchor(new Vector2()))
          .on("axis", "The direction of sliding; x for a slider and y for a wheel if left out.")
          .gives(VECTOR_2D, joint -> joint.type().hasAxis() ? joint.getAxis(new Vector2()) : null)
          .on("length", "The length of a distance or a rope; the present one if left out.")
          .gives(NUMBER.atLeast(0), joint -> finite(joint.length()))
          .on("limits", "The least and greatest angle of a hinge, or slide of a slider or a wheel.")
          .gives(
              numbers(2, "give the least and the greatest, as in [-45, 45]"),
              joint -> pair(joint.hasLimits(), joint.lowerLimit(), joint.upperLimit()))
          .on("motor", "Drives a hinge, a slider or a wheel.")
          .gives(MOTOR, joint -> pair(joint.hasMotor(), joint.motorSpeed(), joint.motorMax()))
          .on("motorMax", "The max of a motor that is off.")
          .gives(NUMBER.atLeast(0), joint -> joint.hasMotor() ? null : finite(joint.motorMax()))
          .on("spring", "Pulls it back to rest. A wheel has one of 4 and 0.7 if left out.")
          .gives(SPRING, JointKeys::spring)
          .on("breakForce", "The force above which it breaks.")
          .gives(NUMBER.atLeast(0), joint -> finite(joint.breakForce()))
          .on("collide", "Whether the two bodies collide with each other.")
          .gives(BOOLEAN, Joint::collides)
          .byDefault(false)
          .on("referenceAngle", "This entity's angle less the other's at rest; as now if left out.")
          .gives(NUMBER, joint -> finite(joint.referenceAngle()))
          .on("angle", "The degrees turned from the reference angle so far.")
          .gives(NUMBER, Joint::angle)
          .byDefault(0f)
          .on("broken", "Whether it has broken.")
          .gives(BOOLEAN, Joint::isBroken)
          .byDefault(false)
          .oneOf("motor", "motorMax");

  private JointKeys() {}

  static Keys<Joints> joints() {
    ValueType<List<Joint>> each = listOf(JOINT.type());
    ValueType<List<Joint>> all =
        each.readLate(JointKeys::readAll)
            .writtenAs((list, out) -> each.write(kept(list, out), out));
    return Keys.bare(Joints::new, all, JointKeys::list, JointKeys::replace)
        .then(given -> SceneDraft.of(given.value).needsPhysics = true);
  }

  private static List<Joint> list(Joints joints) {
    return IntStream.range(0, joints.count()).mapToObj(joints::get).collect(Collectors.toList());
  }

  private static void replace(Joints joints, List<Joint> list) {
    joints.clear();
    list.forEach(joints::add);
  }

  /** A joint to an entity that has just been deleted must not become one to the world. */
  private static List<Joint> kept(List<Joint> joints, Saving out) {
    return joints.stream()
        .filter(joint -> joint.other() == Joint.WORLD || out.writer().label(joint.other()) != null)
        .collect(Collectors.toList());
  }

  private static Function<Instance, List<Joint>> readAll(Node list) {
    List<Function<Instance, Joint>> makers =
        list.items().stream().map(JointKeys::read).collect(Collectors.toList());
    return instance ->
        makers.stream().map(maker -> maker.apply(instance)).collect(Collectors.toList());
  }

  private static Function<Instance, Joint> read(Node object) {
    Given<Joint> given = JOINT.read(object);
    Joint joint = Joint.of(given.get("type", JointType.class), Joint.WORLD);
    set(given, "anchor", Vector2.class, at -> joint.anchor(at.x, at.y));
    set(given, "toAnchor", Vector2.class, at -> joint.toAnchor(at.x, at.y));
    set(given, "axis", Vector2.class, axis -> joint.axis(axis.x, axis.y));
    set(given, "length", Float.class, joint::length);
    set(given, "limits", float[].class, limits -> joint.limits(limits[0], limits[1]));
    set(given, "motor", float[].class, motor -> joint.motor(motor[0], motor[1]));
    set(given, "motorMax", Float.class, max -> joint.motor(0, max).noMotor());
    set(given, "spring", float[].class, spring -> joint.spring(spring[0], spring[1]));
    set(given, "breakForce", Float.class, joint::breakForce);
    set(given, "collide", Boolean.class, joint::collide);
    set(given, "referenceAngle", Float.class, joint::referenceAngle);
    set(given, "angle", Float.class, angle -> joint.measured(angle, 0, 0));
    set(given, "broken", Boolean.class, joint::broken);
    Node to = given.node("to");
    if (to == null) {
      return instance -> joint.copy(Joint.WORLD);
    }
    String label = to.text();
    EntityDraft.of(to).joinedTo.add(to);
    return instance -> joint.copy(instance.referredTo(label));
  }

  private static <V> void set(Given<Joint> given, String key, Class<V> type, Consumer<V> setter) {
    Node value = given.node(key);
    if (value != null) {
      value.check(() -> setter.accept(given.get(key, type)));
    }
  }

  private static float @Nullable [] spring(Joint joint) {
    boolean isSaid = joint.frequency() > 0 || joint.type() == JointType.WHEEL;
    return pair(isSaid, joint.frequency(), joint.damping());
  }

  private static float @Nullable [] pair(boolean isThere, float first, float second) {
    return isThere ? new float[] {first, second} : null;
  }

  static @Nullable Float finite(float value) {
    return Float.isFinite(value) ? value : null;
  }
}

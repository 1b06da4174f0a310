package dev.linecraft.lifecycle;

import com.artemis.World;
import dev.linecraft.LineBuilder;
import dev.linecraft.component.Rope;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.joint.Joint;
import dev.linecraft.joint.JointType;
import java.util.Random;
import java.util.stream.Stream;

/** {@link Churn}'s joints and ropes. */
final class JointChurn {
  private JointChurn() {}

  /** Makes a joint or a rope, and returns data that must not outlive the entities. */
  static Object join(LineBuilder edit, int other, Random random) {
    if (random.nextInt(8) == 0) {
      LineBuilder rope = edit.lines().create(LinePath.of2D(0, 0, 50, random.nextFloat(200)));
      rope.rope(3, Joint.WORLD, -1 - random.nextInt(2)).lifetime(random.nextFloat(), 0);
      return edit.lines().get(rope.id(), Rope.class).made();
    }
    // With a reference angle it waits in silence for a body that has been taken away.
    Joint joint = Joint.of(JointType.values()[random.nextInt(6)], other).referenceAngle(0);
    edit.joint(joint.anchor(random.nextFloat(9), 0).breakForce(random.nextFloat(4000)));
    return joint;
  }

  /** Runs a frame. Attaching a collider may put both ends of a joint on one body, which is told. */
  static void process(World world) {
    try {
      world.process();
    } catch (IllegalArgumentException fault) {
      if (!Stream.concat(Stream.of(fault), Stream.of(fault.getSuppressed()))
          .allMatch(each -> String.valueOf(each.getMessage()).contains("both ends on one body"))) {
        throw fault;
      }
    }
  }
}

package dev.linecraft.physics;

import dev.linecraft.component.Joints;
import dev.linecraft.component.Rope;
import dev.linecraft.joint.Joint;
import dev.linecraft.joint.JointType;
import dev.linecraft.testing.TestWorld;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** {@link Havoc}'s joints and ropes. */
record JointHavoc(TestWorld test, Random random, Supplier<Float> size, Supplier<Float> number) {
  /** Runs the world. A joint that cannot be made is reported, and nothing else may be thrown. */
  void run(double seconds) {
    try {
      test.run(seconds);
    } catch (IllegalArgumentException fault) {
      if (!Stream.concat(Stream.of(fault), Stream.of(fault.getSuppressed()))
          .allMatch(
              each ->
                  ("" + each.getMessage()).matches("entity \\d+: (joints\\[|.*\\brope\\b).*"))) {
        throw fault;
      }
    }
  }

  void change(int entity, int candidate) {
    int other = test.lines().isAlive(candidate) ? candidate : Joint.WORLD;
    Joints joints = test.lines().obtain(entity, Joints.class);
    if (random.nextInt(12) == 0) {
      test.lines()
          .obtain(entity, Rope.class)
          .links(1 + random.nextInt(5))
          .to(other)
          .mass(size.get());
    } else if (joints.count() == 0 || random.nextInt(3) == 0) {
      test.lines().edit(entity).body();
      joints.add(Joint.of(JointType.values()[random.nextInt(6)], other));
    }
    for (int i = 0; joints.count() > 0 && i < 3; i++) {
      edit(joints, joints.get(random.nextInt(joints.count())));
    }
  }

  private void edit(Joints joints, Joint joint) {
    JointType type = joint.type();
    boolean moves = type == JointType.HINGE || type.hasAxis();
    int choice = random.nextInt(12);
    float x = number.get();
    float y = number.get();
    if (choice == 0) {
      joint.anchor(x, y);
    } else if (choice == 1) {
      joint.toAnchor(x, y);
    } else if (choice == 2 && type.hasAxis() && x != 0) {
      joint.axis(x, y);
    } else if (choice <= 3 && type.hasLength()) {
      joint.length(size.get());
    } else if (choice <= 4 && moves) {
      joint.limits(Math.min(x, y), Math.max(x, y));
    } else if (choice <= 6 && moves) {
      joint.motor(x, random.nextBoolean() ? size.get() : Float.POSITIVE_INFINITY);
    } else if (choice <= 8 && type != JointType.ROPE) {
      joint.spring(size.get(), size.get());
    } else if (choice == 9) {
      joint.breakForce(size.get()).broken(false);
    } else if (choice == 10) {
      joint.referenceAngle(x).collide(random.nextBoolean());
    } else if (random.nextInt(3) == 0) {
      joints.remove(joint);
    }
  }
}

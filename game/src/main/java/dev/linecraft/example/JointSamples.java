package dev.linecraft.example;

import com.artemis.World;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.Lines;
import dev.linecraft.component.Rope;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.joint.Joint;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.shape.Shapes;

/** The samples of the manual's page on joints. */
final class JointSamples {
  private JointSamples() {}

  static Joint car(Lines lines) {
    int car = lines.create(Shapes.rectangle(100, 20)).fill(Color.RED).at(100, 150).body().id();
    Joint rear = Joint.wheel(car).spring(5, 0.7f).limits(-10, 10).motor(0, 4000);
    lines.create(Shapes.circle(16)).at(65, 125).ball(16).friction(1).joint(rear);
    lines.create(Shapes.circle(16)).at(135, 125).ball(16).joint(rear.copy(car).noMotor());

    lines.create(LinePath.of2D(0, 100, 200, 100)).width(6).collider();
    lines.create(LinePath.of2D(200, 100, 350, 85, 500, 100)).width(6).friction(1).bridge(14);
    return rear;
  }

  static void drive(Joint rear, boolean isPedalDown) {
    rear.motorSpeed(isPedalDown ? -720 : 0);
  }

  static void shelf(World world, Lines lines, int plank, int wall) {
    lines.edit(plank).joint(Joint.weld(wall).anchor(-40, 0).breakForce(2000));
    world
        .getSystem(Events.class)
        .on(EventType.JOINT_BROKEN, event -> lines.stroke(event.entity()).color(Color.RED));
  }

  static void lamp(Lines lines) {
    int lamp = lines.create(Shapes.circle(12)).at(400, 200).ball(12).id();
    lines.create(LinePath.of2D(300, 300, 400, 200)).rope(10, Joint.WORLD, lamp);
  }

  static void cut(World world, Lines lines, int rope) {
    world.delete(lines.get(rope, Rope.class).link(4));
  }
}

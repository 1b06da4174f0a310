package dev.linecraft.sandbox;

import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.Lines;
import dev.linecraft.component.Collider;
import dev.linecraft.component.Joints;
import dev.linecraft.component.RigidBody;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.gui.Palette;
import dev.linecraft.joint.Joint;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import java.util.Arrays;
import java.util.function.ToIntFunction;

/** A chassis on two sprung, driven wheels. It is found by name, so that a loaded one works too. */
final class Buggy {
  private static final String[] WHEELS = {"rear wheel", "front wheel"};
  private static final float RADIUS = 17;
  private static final float AXLE = 36;
  private static final float RIDE = 22;

  /** Degrees a second of the wheels, and their greatest torque. */
  private static final float SPEED = 620;

  private static final float TORQUE = 120_000;

  private final Lines lines;
  private final int chassis;
  private final int[] wheels = new int[WHEELS.length];
  private final Vector3 place = new Vector3();
  private final Quaternion turn = new Quaternion();

  /** Takes the entities that {@link #build} made, from something that finds them by name. */
  Buggy(Lines lines, ToIntFunction<String> named) {
    this.lines = lines;
    chassis = named.applyAsInt("chassis");
    Arrays.setAll(wheels, i -> named.applyAsInt(WHEELS[i]));
  }

  static Buggy build(Lines lines, float x, float y) {
    StrokeStyle pen =
        new StrokeStyle().unit(WidthUnit.WORLD).width(3).join(Join.ROUND).cap(Cap.ROUND);
    LinePath hull = LinePath.of2D(-52, -7, 48, -7, 56, 2, 50, 10, 22, 14, -44, 14, -54, 8);
    int chassis =
        lines
            .create(hull.closed(true))
            .name("chassis")
            .style(pen)
            .color(Palette.ORANGE)
            .fill(Palette.ORANGE.cpy().lerp(Palette.BACKGROUND, 0.6f))
            .at(x, y)
            .collider(new Collider().density(6))
            .body()
            .id();
    int cage =
        lines
            .create(LinePath.of2D(-40, 14, -30, 36, 2, 36, 20, 14))
            .style(pen)
            .color(Palette.ORANGE)
            .collider(new Collider().attached(true))
            .id();
    lines.transform(cage).parent(lines.transform(chassis));
    for (int i = 0; i < WHEELS.length; i++) {
      int wheel =
          lines
              .create(Shapes.circle(RADIUS - 2.5f))
              .name(WHEELS[i])
              .style(pen)
              .width(5)
              .color(Palette.INK)
              .fill(Palette.SLATE)
              .at(x + (2 * i - 1) * AXLE, y - RIDE)
              .collider(new Collider().density(3).friction(1.6f))
              .body()
              .joint(Joint.wheel(chassis).spring(6, 0.8f).motor(0, TORQUE))
              .id();
      LinePath cross = LinePath.of2D(-13, 0, 13, 0, 0, -13, 0, 13).type(LineType.DISCRETE);
      int spokes = lines.create(cross).style(pen).width(2).color(Palette.MUTED).id();
      lines.transform(spokes).parent(lines.transform(wheel));
    }
    return new Buggy(lines, lines::find);
  }

  float x() {
    return lines.transform(chassis).getPosition(place).x;
  }

  /** Whether it is on its roof, or has left the picture. */
  boolean isWrecked() {
    Transform transform = lines.transform(chassis);
    return transform.getRotation(turn).transform(place.set(Vector3.Y)).y < -0.7f
        || transform.getPosition(place).y < -SandboxScene.HEIGHT / 2;
  }

  /** 1 if it is driven to the right, -1 to the left, and 0 while it brakes. */
  int throttle() {
    return -(int) Math.signum(motor(0).motorSpeed());
  }

  void throttle(int way) {
    for (int i = 0; i < wheels.length; i++) {
      motor(i).motorSpeed(-way * SPEED);
    }
  }

  /** Stands it at a place. */
  void put(float x, float y) {
    put(chassis, x, y);
    for (int i = 0; i < wheels.length; i++) {
      put(wheels[i], x + (2 * i - 1) * AXLE, y - RIDE);
    }
  }

  private void put(int entity, float x, float y) {
    lines.transform(entity).position(x, y).rotation(0).jump();
    lines.get(entity, RigidBody.class).velocity(0, 0).angularVelocity(0);
  }

  private Joint motor(int wheel) {
    return lines.get(wheels[wheel], Joints.class).get(0);
  }
}

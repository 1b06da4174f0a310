package dev.linecraft.physics;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.LineBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.component.BodyKind;
import dev.linecraft.component.Collider;
import dev.linecraft.component.Line;
import dev.linecraft.component.RigidBody;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.Space;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.WidthCurve;
import dev.linecraft.style.WidthUnit;
import java.util.Random;

/**
 * Makes, edits and deletes random colliders of every size, from listeners too. It runs in a JVM of
 * its own, since Box2D aborts.
 */
final class Havoc extends PhysicsFixture {
  /** The seeds from this one on have joints and ropes too. */
  static final int FIRST_JOINTED = 300;

  private static final float[] SIZES = {
    0, 1e-30f, 1e-6f, 0.001f, 0.003f, 0.005f, 0.02f, 0.3f, 1, 1, 2, 2, 3, 3, 50, 3e3f, 1e6f, 1e12f,
    1e30f
  };
  private final Random random;
  private final boolean isJointed;
  private final JointHavoc joints;
  private final IntArray entities = new IntArray();

  private Havoc(int seed) {
    random = new Random(seed);
    LinecraftPlugin plugin =
        new LinecraftPlugin()
            .unitsPerMeter(seed % 4 == 0 ? Math.max(1e-30f, size()) : 1)
            .physics(new Vector2(0, seed % 7 == 0 ? number() : -10));
    use(seed % 3 == 0 ? plugin.camera(new PerspectiveCamera(60, 800, 600)) : plugin);
    isJointed = seed >= FIRST_JOINTED;
    joints = new JointHavoc(test, random, this::size, this::number);
    test.system(Events.class)
        .onAny(
            event -> {
              if (random.nextInt(4) == 0) {
                change(event.entity());
                compound(event.other());
              }
            });
  }

  /**
   * Runs the seeds from the first argument up to the second, and prints how many contacts there
   * were.
   */
  public static void main(String[] arguments) {
    int contacts = 0;
    for (int seed = Integer.parseInt(arguments[0]); seed < Integer.parseInt(arguments[1]); seed++) {
      System.out.println("seed " + seed);
      contacts += new Havoc(seed).run();
    }
    System.out.println(contacts);
  }

  private int run() {
    for (int frame = 0; frame < 24; frame++) {
      if (frame < 3 || frame % 8 == 0) {
        create();
      }
      change(entities.get(random.nextInt(entities.size)));
      change(entities.get(random.nextInt(entities.size)));
      compound(entities.get(random.nextInt(entities.size)));
      weigh(entities.get(random.nextInt(entities.size)));
      physics()
          .queries()
          .raycast(
              new Vector2(number(), number()),
              new Vector2(number(), number()),
              size(),
              QueryFilter.ALL,
              new RayHit());
      physics()
          .queries()
          .overlapBox(
              new Rectangle(number(), number(), size(), size()), QueryFilter.ALL, new IntArray());
      for (int i = 0; isJointed && i < 3; i++) {
        change(entities.get(random.nextInt(entities.size)));
      }
      joints.run(random.nextFloat() / 25);
    }
    test.system(ColliderSystem.class).obstacles();
    int contacts = test.events(EventType.CONTACT).size();
    close();
    return contacts;
  }

  private void create() {
    LinePath path =
        new LinePath().closed(random.nextBoolean()).type(LineType.values()[random.nextInt(2)]);
    float size = size();
    float offset = random.nextInt(5) == 0 ? number() : 0;
    for (int i = random.nextInt(7); i > 0; i--) {
      path.add(
          offset + size * (random.nextInt(5) - 2),
          offset + (random.nextBoolean() ? number() : size * random.nextFloat()),
          random.nextInt(9) == 0 ? number() : 0);
    }
    LineBuilder entity = random.nextInt(6) == 0 ? lines.createPoints(path).collider() : wall(path);
    entities.add(
        entity
            .width(size())
            .join(Join.values()[random.nextInt(4)])
            .cap(Cap.values()[random.nextInt(3)])
            .id());
    if (random.nextBoolean()) {
      entity.body();
    }
    if (random.nextInt(3) == 0) {
      entity.fill(Color.RED);
    }
  }

  private void change(int entity) {
    if (!lines.isAlive(entity)) {
      return;
    }
    if (isJointed && random.nextBoolean()) {
      joints.change(entity, entities.get(random.nextInt(entities.size)));
      return;
    }
    LineBuilder builder = lines.edit(entity);
    Line line = lines.obtain(entity, Line.class);
    switch (random.nextInt(20)) {
      case 0 -> test.world().delete(entity);
      case 1 -> line.add(number(), number());
      case 2 -> line.resize(random.nextInt(line.pointCount() + 1));
      case 3 -> line.drawFraction(random.nextFloat(), random.nextFloat());
      case 4 -> line.space(Space.values()[random.nextInt(3)]);
      case 5 -> builder.at(number(), number());
      case 6 ->
          lines
              .transform(entity)
              .scale(number(), number(), number())
              .rotation(number(), number(), number());
      case 7 -> builder.velocity(number(), number());
      case 8 ->
          lines
              .obtain(entity, RigidBody.class)
              .kind(BodyKind.values()[random.nextInt(3)])
              .radius(size());
      case 9 ->
          lines
              .obtain(entity, RigidBody.class)
              .applyImpulse(number(), number())
              .applyForce(number(), number())
              .applyTorque(number());
      case 10 ->
          lines
              .obtain(entity, RigidBody.class)
              .damping(size(), size())
              .gravityScale(number())
              .angularVelocity(number())
              .bullet(random.nextBoolean())
              .fixedRotation(random.nextBoolean());
      case 11 ->
          lines.obtain(entity, Collider.class).friction(size()).restitution(size()).density(size());
      case 12 -> lines.obtain(entity, Collider.class).sensor(random.nextBoolean());
      case 13 -> test.world().getMapper(Collider.class).remove(entity);
      case 14 -> test.world().getMapper(RigidBody.class).remove(entity);
      case 15 ->
          builder.width(size()).unit(WidthUnit.values()[random.nextInt(2)]).miterLimit(1 + size());
      case 16 -> builder.widthCurve(WidthCurve.of(size(), 1, size())).capLength(size());
      case 17 -> builder.capVertices(random.nextInt(5)).cornerVertices(random.nextInt(5));
      case 18 -> builder.parent(lines.create().at(number(), number()).scale(number()).id());
      default -> lines.transform(entity).translate(random.nextFloat(), 0, 0);
    }
  }

  /** Attaches, detaches and switches colliders. */
  private void compound(int entity) {
    if (!lines.isAlive(entity)) {
      return;
    }
    int other = entities.get(random.nextInt(entities.size));
    switch (random.nextInt(6)) {
      case 0 -> lines.obtain(entity, Collider.class).enabled(random.nextInt(3) > 0);
      case 1 -> lines.obtain(entity, Collider.class).attached(random.nextBoolean());
      case 2 ->
          lines
              .obtain(entity, RigidBody.class)
              .constantForce(number(), number())
              .constantTorque(number());
      case 3 ->
          entities.add(
              plate(size(), size(), size()).parent(entity).at(number(), number()).attached().id());
      default -> {
        if (lines.isAlive(other) && !isAtOrBelow(other, entity)) {
          lines.edit(entity).parent(other).attached();
        }
      }
    }
  }

  private boolean isAtOrBelow(int entity, int top) {
    Transform above = lines.transform(entity);
    while (above != null && above != lines.transform(top)) {
      above = above.parent();
    }
    return above != null;
  }

  /** Makes Box2D weigh a body's fixtures, as a game's own calls do. */
  private void weigh(int entity) {
    Body body = physics().bodyOf(entity);
    if (body != null) {
      body.setFixedRotation(random.nextInt(4) == 0);
      body.resetMassData();
    }
  }

  private float size() {
    return SIZES[random.nextInt(SIZES.length)];
  }

  private float number() {
    return size() * (2 * random.nextFloat() - 1);
  }
}

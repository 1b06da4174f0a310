package dev.linecraft.bench;

import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.Box2D;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.RigidBody;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.WidthUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Filled and outlined bodies fall into a bin. A run is the whole fall, and counts for a step. */
final class HeapWorkload {
  static final int STEPS = 180;

  private static final float STEP = 1 / 60f;
  private static final Vector2 GRAVITY = new Vector2(0, -10);
  private static final float WALL = 0.5f;

  private HeapWorkload() {}

  /** A heap that can be put back into the air. */
  abstract static class Heap implements Duel.Undoable, Disposable {
    final World box2d;
    final int count;
    final int columns;

    Heap(int count) {
      Box2D.init();
      box2d = new World(GRAVITY, true);
      this.count = count;
      columns = (int) Math.ceil(Math.sqrt(1.5 * count));
    }

    /** Where a body starts, in metres. The bin's inside runs from the origin to the right. */
    final Vector2 startOf(int index) {
      int row = index / columns;
      return new Vector2(0.55f + index % columns + 0.4f * (row % 2), 0.6f + row);
    }

    /** The floor and both walls. */
    final List<Rectangle> bin() {
      float width = columns + 0.5f;
      return List.of(
          new Rectangle(-WALL, -WALL, width + 2 * WALL, WALL),
          new Rectangle(-WALL, 0, WALL, columns),
          new Rectangle(width, 0, WALL, columns));
    }

    /** The mean height of the bodies. */
    final double height() {
      Array<Body> bodies = new Array<>();
      box2d.getBodies(bodies);
      double sum = 0;
      for (Body body : bodies) {
        sum += body.getType() == BodyDef.BodyType.DynamicBody ? body.getPosition().y : 0;
      }
      return sum / count;
    }
  }

  /** Entities, through {@code world.process()}. */
  static final class Drawn extends Heap {
    private final com.artemis.World world;
    private final Lines lines;
    private final int[] entities;

    Drawn(int count, BodyShape... kinds) {
      super(count);
      world =
          new com.artemis.World(
              new WorldConfigurationBuilder().with(new LinecraftPlugin().physics(box2d)).build());
      world.setDelta(STEP);
      lines = world.getSystem(Lines.class);
      bin()
          .forEach(
              side -> lines.create(Shapes.rectangle(side)).fill(Color.GRAY).width(0).collider());
      entities = new int[count];
      Arrays.setAll(
          entities,
          i ->
              lines
                  .create(kinds[i % kinds.length].line())
                  .fill(Color.TAN)
                  .width(BodyShape.OUTLINE)
                  .unit(WidthUnit.WORLD)
                  .body()
                  .id());
      undo();
    }

    @Override
    public void run() {
      for (int step = 0; step < STEPS; step++) {
        world.process();
      }
    }

    @Override
    public void undo() {
      for (int i = 0; i < count; i++) {
        lines.transform(entities[i]).position(startOf(i).x, startOf(i).y).rotation(37f * i);
        lines.get(entities[i], RigidBody.class).velocity(0, 0).angularVelocity(0);
      }
      world.process();
    }

    @Override
    public void dispose() {
      world.dispose();
      box2d.dispose();
    }
  }

  /** Box2D alone, with no listener. */
  static final class Bare extends Heap {
    private final Body[] bodies;

    Bare(int count, BodyShape... kinds) {
      super(count);
      Body bin = box2d.createBody(new BodyDef());
      for (Rectangle side : bin()) {
        Vector2 middle = side.getCenter(new Vector2());
        BodyShape.addBox(bin, middle.x, middle.y, side.width / 2, side.height / 2);
      }
      BodyDef falling = new BodyDef();
      falling.type = BodyDef.BodyType.DynamicBody;
      bodies = new Body[count];
      for (int i = 0; i < count; i++) {
        bodies[i] = box2d.createBody(falling);
        kinds[i % kinds.length].addFixtures(bodies[i]);
      }
      undo();
    }

    @Override
    public void run() {
      for (int step = 0; step < STEPS; step++) {
        box2d.step(STEP, 8, 3);
      }
    }

    @Override
    public void undo() {
      for (int i = 0; i < count; i++) {
        bodies[i].setTransform(startOf(i), (float) Math.toRadians(37.0 * i));
        bodies[i].setLinearVelocity(0, 0);
        bodies[i].setAngularVelocity(0);
        bodies[i].setAwake(true);
      }
      box2d.step(STEP, 8, 3);
    }

    @Override
    public void dispose() {
      box2d.dispose();
    }
  }

  /** Circles, rounded boxes and stars, beside bare Box2D. */
  static List<Row> mixed(String name, int count, int frames) {
    BodyShape[] kinds = {BodyShape.CIRCLE, BodyShape.ROUNDED_BOX, BodyShape.STAR};
    return measure(name, List.of(new Drawn(count, kinds), new Bare(count, kinds)), frames, 0.1);
  }

  /** Thirty bodies of each curved kind, beside thirty boxes. */
  static List<Row> byShape(String name, int frames) {
    return Stream.of(BodyShape.CIRCLE, BodyShape.ELLIPSE, BodyShape.ROUNDED_BOX, BodyShape.FLOWER)
        .flatMap(
            kind ->
                measure(
                    name + "-" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    List.of(new Drawn(30, kind), new Drawn(30, BodyShape.BOX)),
                    frames,
                    0.5)
                    .stream())
        .toList();
  }

  /** Throws unless both heaps end at one height, give or take a share of it. */
  private static List<Row> measure(String name, List<Heap> heaps, int frames, double share) {
    try {
      for (Heap heap : heaps) {
        heap.run();
      }
      double height = heaps.get(0).height();
      double other = heaps.get(1).height();
      if (!(Math.abs(height - other) <= share * other)) {
        throw new IllegalStateException(
            name + ": the bodies lie " + height + " m high, and the baseline's " + other);
      }
      heaps.forEach(Heap::undo);
      return Duel.measure(name, List.copyOf(heaps), frames, 1.0 / STEPS, 1.0 / STEPS);
    } finally {
      heaps.forEach(Heap::dispose);
    }
  }
}

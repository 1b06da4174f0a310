package dev.linecraft.example;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.Collider;
import dev.linecraft.component.RigidBody;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.physics.PhysicsQueries;
import dev.linecraft.physics.PhysicsSystem;
import dev.linecraft.physics.QueryFilter;
import dev.linecraft.physics.RayHit;
import dev.linecraft.shape.Shapes;

/** The snippets of the manual's page on physics. */
final class PhysicsSamples {
  private PhysicsSamples() {}

  static World start(Camera camera) {
    LinecraftPlugin plugin =
        new LinecraftPlugin().camera(camera).unitsPerMeter(50).physics(new Vector2(0, -490));
    World world = new World(new WorldConfigurationBuilder().with(plugin.rendering()).build());
    Lines lines = world.getSystem(Lines.class);
    lines.create(LinePath.of2D(0, 200, 300, 80, 600, 60)).width(8).collider();
    lines.create(Shapes.circle(20)).at(40, 300).ball(20).restitution(0.4f);
    return world;
  }

  static void bodies(Lines lines) {
    int crate = lines.create(Shapes.rectangle(40, 40)).fill(Color.TAN).at(200, 300).body().id();
    lines.get(crate, Collider.class).density(5).friction(0.8f);
    lines.get(crate, RigidBody.class).velocity(100, 0).angularVelocity(90);
  }

  static void forces(Lines lines, int ship, boolean isThrusting) {
    lines.get(ship, RigidBody.class).constantForce(0, isThrusting ? 900 : 0);
  }

  static void compound(Lines lines) {
    int hammer = lines.create(Shapes.rectangle(80, 8)).fill(Color.TAN).at(300, 300).body().id();
    int head = lines.create(Shapes.rectangle(16, 32)).parent(hammer).at(48, 0).attached().id();
    lines.edit(head).fill(Color.GRAY);
    lines.get(head, Collider.class).density(8);
  }

  static void events(World world, Lines lines) {
    int goal = lines.create(LinePath.of2D(600, 60, 600, 200)).sensor().id();
    world
        .getSystem(Events.class)
        .on(
            EventType.SENSOR_ENTER,
            event -> {
              if (event.other() == goal) {
                world.delete(event.entity());
              }
            });
  }

  static void queries(World world, Lines lines, Vector2 eye, Vector2 direction) {
    PhysicsQueries queries = world.getSystem(PhysicsSystem.class).queries();
    RayHit hit = new RayHit();
    if (queries.raycast(eye, direction, 500, QueryFilter.SOLID, hit)) {
      lines.stroke(hit.entity).color(Color.RED);
    }
  }
}

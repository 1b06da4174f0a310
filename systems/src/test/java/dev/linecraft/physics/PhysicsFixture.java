package dev.linecraft.physics;

import static java.util.Objects.requireNonNull;

import com.artemis.BaseSystem;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.LineBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.Collider;
import dev.linecraft.component.RigidBody;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.scene.Scene;
import dev.linecraft.scene.SceneFormat;
import dev.linecraft.scene.SceneInstance;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.testing.TestWorld;
import org.junit.jupiter.api.AfterEach;

/** A world with real Box2D, in metres, and things to put in it. */
abstract class PhysicsFixture {
  TestWorld test = new TestWorld(new LinecraftPlugin().physics(new Vector2(0, -10)));
  Lines lines = test.lines();

  @AfterEach
  void close() {
    test.close();
  }

  void use(LinecraftPlugin plugin, BaseSystem... systems) {
    test.close();
    test = new TestWorld(plugin, systems);
    lines = test.lines();
  }

  LineBuilder wall(LinePath path) {
    return lines.create(path).width(0.2f).unit(WidthUnit.WORLD).collider();
  }

  LineBuilder floor() {
    return wall(LinePath.of2D(-5, 0, 0, 0, 5, 0));
  }

  /** A filled rectangle with no stroke, so that its area is the product of its sides. */
  LineBuilder plate(float width, float height, float density) {
    return lines
        .create(Shapes.rectangle(width, height))
        .width(0)
        .fill(Color.RED)
        .collider(new Collider().density(density));
  }

  Collider collider(int entity) {
    return lines.get(entity, Collider.class);
  }

  void weightless() {
    use(new LinecraftPlugin().physics(Vector2.Zero));
  }

  /** Saves the world as a scene, goes on in a new one that is loaded from it, and returns that. */
  SceneInstance reload(LinecraftPlugin plugin) {
    Scene scene = new SceneFormat().read(saved(), new FileHandle("save.json"));
    use(plugin);
    return scene.addTo(test.world());
  }

  String saved() {
    return new SceneFormat().write(test.world(), new Scene(), new FileHandle("save.json"));
  }

  LineBuilder ball(float x, float y) {
    return lines.create().at(x, y).ball(0.5f);
  }

  PhysicsSystem physics() {
    return test.system(PhysicsSystem.class);
  }

  Body body(int entity) {
    return requireNonNull(physics().bodyOf(entity));
  }

  RigidBody rigid(int entity) {
    return lines.get(entity, RigidBody.class);
  }

  Vector2 velocity(int entity) {
    return rigid(entity).getVelocity(new Vector2());
  }

  boolean holds(int entity, float x, float y) {
    return physics()
        .queries()
        .overlapCircle(new Vector2(x, y), 0, QueryFilter.ALL, new IntArray())
        .contains(entity);
  }
}

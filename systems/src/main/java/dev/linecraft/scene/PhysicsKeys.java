package dev.linecraft.scene;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.BodyKind;
import dev.linecraft.component.Collider;
import dev.linecraft.component.RigidBody;
import dev.linecraft.internal.Require;

/** Reads the keys of colliders and bodies. */
final class PhysicsKeys {
  private PhysicsKeys() {}

  static void register(SceneFields entity, EntityDraft draft) {
    entity.on("collider", value -> collider(value, draft)).on("body", value -> body(value, draft));
  }

  static void gravity(SceneValue value, Scene scene) {
    Vector3 gravity = value.vector(0);
    scene.gravity = new Vector2(gravity.x, gravity.y);
  }

  private static void collider(SceneValue object, EntityDraft draft) {
    Collider model = new Collider();
    object
        .fields()
        .on("sensor", value -> model.sensor(value.bool()))
        .on("friction", value -> model.friction(value.number()))
        .on("restitution", value -> model.restitution(value.number()))
        .on("density", value -> model.density(value.number()))
        .on("category", value -> model.filter(value.integer(), model.mask()))
        .on("mask", value -> model.filter(model.category(), value.integer()))
        .read();
    draft.parts.add((entity, instance) -> entity.collider(model));
  }

  private static void body(SceneValue object, EntityDraft draft) {
    RigidBody model = new RigidBody();
    Collider material = new Collider();
    SceneFields fields = object.fields();
    fields
        .on("kind", value -> model.kind(value.choice(BodyKind.class)))
        .on("radius", value -> model.radius(Require.positive("the radius", value.number())))
        .on("density", value -> material.density(value.number()))
        .on(
            "velocity",
            value -> {
              Vector3 velocity = value.vector(0);
              model.velocity(velocity.x, velocity.y);
            })
        .on("angularVelocity", value -> model.angularVelocity(value.number()))
        .on("linearDamping", value -> model.damping(value.number(), model.angularDamping()))
        .on("angularDamping", value -> model.damping(model.linearDamping(), value.number()))
        .on("gravityScale", value -> model.gravityScale(value.number()))
        .on("fixedRotation", value -> model.fixedRotation(value.bool()))
        .on("bullet", value -> model.bullet(value.bool()))
        .on("force", value -> model.applyForce(value.vector(0).x, value.vector(0).y))
        .on("impulse", value -> model.applyImpulse(value.vector(0).x, value.vector(0).y))
        .on("torque", value -> model.applyTorque(value.number()))
        .on("collider", SceneValue::bool)
        .either("collider", "density")
        .read();
    boolean hasDensity = fields.has("density");
    SceneValue collider = fields.get("collider");
    Vector2 force = model.getForce(new Vector2());
    Vector2 impulse = model.getImpulse(new Vector2());
    draft.parts.add(
        (entity, instance) -> {
          if (collider == null || collider.bool()) {
            entity.body();
          }
          instance
              .lines()
              .obtain(entity.id(), RigidBody.class)
              .set(model)
              .applyForce(force.x, force.y)
              .applyImpulse(impulse.x, impulse.y)
              .applyTorque(model.torque());
          if (hasDensity) {
            instance.lines().get(entity.id(), Collider.class).density(material.density());
          }
        });
  }
}

package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.VECTOR_2D;
import static dev.linecraft.internal.scene.declare.SceneValues.choice;
import static dev.linecraft.internal.scene.declare.SceneValues.positive;

import com.badlogic.gdx.math.Vector2;
import dev.linecraft.component.BodyKind;
import dev.linecraft.component.Collider;
import dev.linecraft.component.RigidBody;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.scene.declare.Given;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.SceneValues;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.load.Part;
import dev.linecraft.internal.scene.load.SceneDraft;
import dev.linecraft.internal.scene.save.Saving;
import dev.linecraft.physics.ColliderSystem;
import org.jspecify.annotations.Nullable;

/** Declares colliders and bodies. */
final class PhysicsKeys {
  private static final ValueType<Integer> BITS = INTEGER.atLeast(0).atMost(Collider.ALL);
  private static final ValueType<Float> AMOUNT = NUMBER.atLeast(0);

  private static final ValueType<View> VIEW =
      SceneValues.numbers(View.NUMBERS, "a saved view has " + View.NUMBERS)
          .map(View::ofNumbers)
          .writtenAs((view, out) -> out.plain(view.toNumbers()));

  private PhysicsKeys() {}

  static Keys<Collider> collider() {
    return Keys.of(Collider::new)
        .on("enabled", "False collides with nothing.")
        .is(BOOLEAN, Collider::isEnabled, Collider::enabled)
        .on("attached", "Whether it is part of the nearest body above it.")
        .is(BOOLEAN, Collider::isAttached, Collider::attached)
        .on("sensor", "Whether it only reports what overlaps it.")
        .is(BOOLEAN, Collider::isSensor, Collider::sensor)
        .on("friction", "The friction.")
        .is(AMOUNT, Collider::friction, Collider::friction)
        .on("restitution", "The share of its speed that a body keeps in a bounce.")
        .is(AMOUNT, Collider::restitution, Collider::restitution)
        .on("density", "Kilograms a square metre.")
        .is(AMOUNT, Collider::density, Collider::density)
        .on("tolerance", "How far its shape may be from what is drawn; 0 for the finest, 2 mm.")
        .is(AMOUNT, Collider::tolerance, Collider::tolerance)
        .on("oneWay", "The direction in which bodies pass through; [0, 0] stops them all.")
        .is(VECTOR_2D, c -> c.getOneWay(new Vector2()), (c, way) -> c.oneWay(way.x, way.y))
        .on("category", "The bits of what it is.")
        .is(BITS, Collider::category, (collider, bits) -> collider.filter(bits, collider.mask()))
        .on("mask", "The bits of the categories that it meets.")
        .is(BITS, Collider::mask, (collider, bits) -> collider.filter(collider.category(), bits))
        .on("view", "In a save, the camera's view that its pixels were converted through.")
        .sets(VIEW, Collider::savedView)
        .savedFrom(PhysicsKeys::builtView)
        .then(PhysicsKeys::needPhysics);
  }

  static Keys<RigidBody> body() {
    return Keys.of(RigidBody::new)
        .on("kind", "What moves it: forces, its own velocity, or nothing.")
        .is(choice(BodyKind.values()), RigidBody::kind, RigidBody::kind)
        .on("radius", "A ball about the origin, in place of the collider's shape.")
        .is(positive("the radius"), RigidBody::radius, RigidBody::radius)
        .on("density", "The density of its collider.")
        .gives(AMOUNT.map(density -> new Collider().density(density).density()))
        .byDefault(new Collider().density())
        .on("velocity", "Units a second.")
        .is(VECTOR_2D, b -> b.getVelocity(new Vector2()), (b, v) -> b.velocity(v.x, v.y))
        .on("angularVelocity", "Degrees a second.")
        .is(NUMBER, RigidBody::angularVelocity, RigidBody::angularVelocity)
        .on("linearDamping", "The rate at which speed dies away.")
        .is(AMOUNT, RigidBody::linearDamping, (b, rate) -> b.damping(rate, b.angularDamping()))
        .on("angularDamping", "The rate at which spin dies away.")
        .is(AMOUNT, RigidBody::angularDamping, (b, rate) -> b.damping(b.linearDamping(), rate))
        .on("gravityScale", "Multiplies gravity.")
        .is(NUMBER, RigidBody::gravityScale, RigidBody::gravityScale)
        .on("fixedRotation", "Whether collisions cannot turn it.")
        .is(BOOLEAN, RigidBody::isFixedRotation, RigidBody::fixedRotation)
        .on("bullet", "Whether it is kept from tunnelling through dynamic bodies.")
        .is(BOOLEAN, RigidBody::isBullet, RigidBody::bullet)
        .on("constantForce", "A force that acts in every step.")
        .is(VECTOR_2D, b -> b.getConstantForce(new Vector2()), (b, f) -> b.constantForce(f.x, f.y))
        .on("constantTorque", "A torque that acts in every step.")
        .is(NUMBER, RigidBody::constantTorque, RigidBody::constantTorque)
        .on("force", "The force for the next step.")
        .is(VECTOR_2D, PhysicsKeys::force, (b, force) -> push(b, force, impulse(b), b.torque()))
        .on("impulse", "The impulse for the next step.")
        .is(VECTOR_2D, PhysicsKeys::impulse, (b, impulse) -> push(b, force(b), impulse, b.torque()))
        .on("torque", "The torque for the next step.")
        .is(NUMBER, RigidBody::torque, (b, torque) -> push(b, force(b), impulse(b), torque))
        .on("collider", "False adds no collider.")
        .gives(BOOLEAN)
        .byDefault(true)
        .savedFrom((body, out) -> out.entity().getComponent(Collider.class) != null)
        .oneOf("collider", "density")
        .then(PhysicsKeys::needPhysics)
        .before(PhysicsKeys::addCollider);
  }

  private static void needPhysics(Given<?> given) {
    SceneDraft.of(given.value).needsPhysics = true;
  }

  private static @Nullable View builtView(Collider collider, Saving out) {
    ColliderSystem colliders = out.system(ColliderSystem.class);
    return colliders == null || collider.savedView() != null
        ? collider.savedView()
        : colliders.viewToSave(out.entity().getId());
  }

  private static Part addCollider(Given<RigidBody> given) {
    boolean isSolid = given.get("collider", Boolean.class);
    Float density = given.has("density") ? given.get("density", Float.class) : null;
    return (entity, instance) -> {
      if (isSolid) {
        entity.body();
      }
      if (density != null) {
        instance.lines.get(entity.id(), Collider.class).density(density);
      }
    };
  }

  private static Vector2 force(RigidBody body) {
    return body.getForce(new Vector2());
  }

  private static Vector2 impulse(RigidBody body) {
    return body.getImpulse(new Vector2());
  }

  private static void push(RigidBody body, Vector2 force, Vector2 impulse, float torque) {
    body.clearForces()
        .applyForce(force.x, force.y)
        .applyImpulse(impulse.x, impulse.y)
        .applyTorque(torque);
  }
}

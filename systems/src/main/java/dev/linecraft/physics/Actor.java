package dev.linecraft.physics;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.BodyDef;
import com.badlogic.gdx.physics.box2d.BodyDef.BodyType;
import com.badlogic.gdx.physics.box2d.Contact;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.component.BodyKind;
import dev.linecraft.component.Collider;
import dev.linecraft.component.RigidBody;
import dev.linecraft.component.Transform;
import dev.linecraft.internal.collision.ColliderOutline;
import dev.linecraft.internal.collision.ConvexPiece;
import java.util.IdentityHashMap;

/** One entity's Box2D body, whose fixtures it keeps equal to the solid's outline. */
final class Actor {
  /**
   * Box2D searches all of a body's fixtures to destroy one. Past this many, a new body is quicker.
   */
  private static final int MOST_DESTROYED = 512;

  final Solid solid;
  final Drive drive = new Drive(this);

  /** The collider's values that the fixtures have. */
  final Collider values = new Collider();

  final Array<Touch> touches = new Array<>(false, 4);

  /** A point of the shape, in the body's frame. */
  final Vector2 anchor = new Vector2();

  /** The order of the entity's making. */
  final long rank;

  Body body;
  BodyKind kind = BodyKind.STATIC;

  /** Its contacts with the game's own fixtures. */
  int strangers;

  private final IdentityHashMap<ConvexPiece, Part> parts = new IdentityHashMap<>(4);
  private final World box2d;
  private final FixtureMaker maker;

  Actor(Solid solid, long rank, World box2d, FixtureMaker maker) {
    this.solid = solid;
    this.rank = rank;
    this.box2d = box2d;
    this.maker = maker;
    body = box2d.createBody(new BodyDef());
  }

  int entity() {
    return solid.entity;
  }

  /** Whether the filter bits let the two meet, and neither's transform is below the other's. */
  boolean meets(Actor other) {
    return (values.mask() & other.values.category()) != 0
        && (other.values.mask() & values.category()) != 0
        && !isBelow(other)
        && !other.isBelow(this);
  }

  /**
   * Makes the body agree with the solid.
   *
   * @param isReshaped whether the solid's outline has just been updated
   */
  void update(BodyKind newKind, boolean isReshaped) {
    ColliderOutline outline = solid.outline;
    Collider wanted = solid.collider;
    boolean isAnew =
        newKind != kind
            || wanted.isSensor() != values.isSensor()
            || wanted.friction() != values.friction()
            || wanted.restitution() != values.restitution()
            || wanted.category() != values.category()
            || wanted.mask() != values.mask();
    boolean isEdited = isReshaped && !(outline.added().isEmpty() && outline.removed().isEmpty());
    if (!isAnew && !isEdited && !solid.isRetuned) {
      return;
    }
    solid.isRetuned = false;
    kind = newKind;
    values.set(wanted);
    maker.use(values);
    if (isAnew || (isEdited && outline.removed().size() > MOST_DESTROYED && isReplaceable())) {
      clear();
      body.setType(type());
      outline.forEach(this::add);
    } else if (isEdited) {
      wakeOthers();
      outline.removed().forEach(this::remove);
      outline.added().forEach(this::add);
    }
    tune();
  }

  /**
   * Wakes what touches it. Box2D does not for a sensor, nor for a static body that is put
   * elsewhere.
   */
  void wakeOthers() {
    for (int i = 0; i < touches.size; i++) {
      touches.get(i).otherThan(this).body.setAwake(true);
    }
    if (strangers > 0) {
      wakeStrangers();
    }
  }

  /** libGDX lists the contacts of a world, but not those of a body. */
  private void wakeStrangers() {
    Array<Contact> contacts = box2d.getContactList();
    for (int i = 0; i < contacts.size; i++) {
      Body one = contacts.get(i).getFixtureA().getBody();
      Body two = contacts.get(i).getFixtureB().getBody();
      if (one == body || two == body) {
        (one == body ? two : one).setAwake(true);
      }
    }
  }

  /** Whether the game has put neither a joint nor a fixture of its own on the body. */
  private boolean isReplaceable() {
    Array<Fixture> fixtures = body.getFixtureList();
    for (int i = 0; i < fixtures.size; i++) {
      if (maker.parts.of(fixtures.get(i)) == null) {
        return false;
      }
    }
    return body.getJointList().isEmpty();
  }

  void destroy() {
    // libGDX takes fixtures from the front of this list, which is quadratic while it keeps its
    // order.
    Array<Fixture> fixtures = body.getFixtureList();
    fixtures.ordered = false;
    box2d.destroyBody(body);
    fixtures.ordered = true;
    forgetParts();
  }

  /** A sensor is dynamic to Box2D, which otherwise would not tell of kinematic bodies in it. */
  private BodyType type() {
    return values.isSensor() || kind == BodyKind.DYNAMIC
        ? BodyType.DynamicBody
        : kind == BodyKind.KINEMATIC ? BodyType.KinematicBody : BodyType.StaticBody;
  }

  private void clear() {
    wakeOthers();
    if (parts.size() > MOST_DESTROYED && isReplaceable()) {
      BodyDef same = new BodyDef();
      same.position.set(body.getPosition());
      same.angle = body.getAngle();
      Object userData = body.getUserData();
      destroy();
      body = box2d.createBody(same);
      body.setUserData(userData);
    }
    Array<Fixture> fixtures = body.getFixtureList();
    for (int i = fixtures.size - 1; i >= 0; i--) {
      if (maker.parts.of(fixtures.get(i)) != null) {
        body.destroyFixture(fixtures.get(i));
      }
    }
    forgetParts();
  }

  private void forgetParts() {
    parts.values().forEach(maker.parts::forget);
    parts.clear();
  }

  private void add(ConvexPiece piece) {
    Part part = new Part(this, piece);
    parts.put(piece, part);
    if (kind != BodyKind.DYNAMIC || piece.canMove()) {
      maker.make(body, part);
      piece.middle(anchor);
    }
  }

  private void remove(ConvexPiece piece) {
    Part part = requireNonNull(parts.remove(piece));
    for (int i = 0; i < part.fixtures.size; i++) {
      body.destroyFixture(part.fixtures.get(i));
    }
    maker.parts.forget(part);
  }

  private void tune() {
    RigidBody rigid = kind == BodyKind.DYNAMIC ? solid.rigid : null;
    body.setGravityScale(rigid == null ? 0 : Safe.rate(rigid.gravityScale()));
    body.setLinearDamping(rigid == null ? 0 : Safe.rate(rigid.linearDamping()));
    body.setAngularDamping(rigid == null ? 0 : Safe.rate(rigid.angularDamping()));
    body.setFixedRotation(rigid != null && rigid.isFixedRotation());
    body.setBullet(rigid != null && rigid.isBullet());
    if (rigid != null) {
      body.setMassData(Safe.mass(solid.outline.inertia(), values.density()));
    } else {
      body.resetMassData();
    }
    body.setAwake(true);
    drive.forgetVelocity();
  }

  private boolean isBelow(Actor other) {
    Transform above = solid.transform == null ? null : solid.transform.parent();
    while (above != null && above != other.solid.transform) {
      above = above.parent();
    }
    return above != null;
  }
}

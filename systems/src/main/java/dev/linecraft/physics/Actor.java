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
import dev.linecraft.component.Transform;
import dev.linecraft.internal.collision.ColliderOutline;
import dev.linecraft.internal.collision.ConvexPiece;
import java.util.IdentityHashMap;
import java.util.function.Consumer;

/**
 * Keeps one entity's fixtures equal to its solid's outline. They are on a Box2D body of its own, or
 * on that of the actor that it is attached to.
 */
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

  /** The actors whose fixtures are on its own body: itself, and then those attached to it. */
  final Array<Actor> members = new Array<>(1);

  /** The actor whose body its fixtures are on. */
  Actor root = this;

  /** The root's body, and how that moves. */
  Body body;

  BodyKind kind = BodyKind.STATIC;

  /** Its contacts with the game's own fixtures. */
  int strangers;

  private final IdentityHashMap<ConvexPiece, Part> parts = new IdentityHashMap<>(4);
  private final World box2d;
  private final FixtureMaker maker;
  private final Consumer<ConvexPiece> make = this::make;
  private final Vector2 heldVelocity = new Vector2();
  private final Vector2 heldCenter = new Vector2();
  private Mass mass;
  private Tuning tuning = new Tuning();

  /** Whether the fixtures of its parts have all been destroyed, and are to be made again. */
  private boolean isBare;

  /** Whether its body has been edited since {@link #settle}. */
  private boolean isUnsettled;

  /** Whether a part has just left, so that the rest keeps its motion and not its centre's speed. */
  private boolean isSplit;

  Actor(Solid solid, long rank, World box2d, FixtureMaker maker) {
    this.solid = solid;
    this.rank = rank;
    this.box2d = box2d;
    this.maker = maker;
    body = box2d.createBody(new BodyDef());
    mass = new Mass(this, maker.parts);
    members.add(this);
  }

  int entity() {
    return solid.entity;
  }

  boolean isAttached() {
    return root != this;
  }

  /** Whether anything of it collides. */
  boolean hasFixtures() {
    return values.isEnabled() && !parts.isEmpty();
  }

  /**
   * Whether the filter bits let the two meet, and neither's transform is below the other's body.
   */
  boolean meets(Actor other) {
    return (values.mask() & other.values.category()) != 0
        && (other.values.mask() & values.category()) != 0
        && !isBelow(other.root)
        && !other.isBelow(root);
  }

  /**
   * Makes it part of another's body, or with itself as the root gives it one of its own. It has no
   * fixtures until the next update, and neither have those that were attached to it.
   */
  void attachTo(Actor newRoot) {
    if (newRoot == root) {
      return;
    }
    wakeOthers();
    destroy();
    if (newRoot == this) {
      standAlone();
    } else {
      root = newRoot;
      body = newRoot.body;
      newRoot.members.add(this);
    }
  }

  /**
   * Makes the fixtures agree with the solid. The root has to {@link #settle} afterwards.
   *
   * @param isReshaped whether the solid's outline has just been updated
   */
  void update(BodyKind newKind, boolean isReshaped) {
    ColliderOutline outline = solid.outline;
    Collider wanted = solid.collider;
    boolean isAnew =
        isBare
            || newKind != kind
            || wanted.isEnabled() != values.isEnabled()
            || wanted.isSensor() != values.isSensor()
            || wanted.friction() != values.friction()
            || wanted.restitution() != values.restitution()
            || wanted.category() != values.category()
            || wanted.mask() != values.mask();
    boolean isEdited = isReshaped && !(outline.added().isEmpty() && outline.removed().isEmpty());
    if (!isAnew && !isEdited && !solid.isRetuned) {
      return;
    }
    root.unsettle();
    if (newKind != kind) {
      drive.forgetVelocity();
    }
    if (wanted.isOneWay() || values.isOneWay()) {
      wakeOthers();
    }
    solid.isRetuned = false;
    kind = newKind;
    values.set(wanted);
    maker.use(values);
    if (isAnew || (isEdited && outline.removed().size() > MOST_DESTROYED && isReplaceable())) {
      strip();
      if (isEdited) {
        outline.removed().forEach(parts::remove);
      }
      outline.forEach(make);
    } else if (isEdited) {
      wakeOthers();
      outline.removed().forEach(piece -> unmake(requireNonNull(parts.remove(piece))));
      outline.added().forEach(make);
    }
    isBare = false;
  }

  /** Gives its body its settings and its mass, once for all the edits of its members. */
  void settle() {
    if (!isUnsettled) {
      return;
    }
    isUnsettled = false;
    BodyType type = type();
    if (tuning.apply(body, type, kind == BodyKind.DYNAMIC ? solid.rigid : null)) {
      drive.forgetVelocity();
    }
    // A game may make a kinematic body dynamic by itself.
    if (kind == BodyKind.DYNAMIC || (solid.rigid != null && type == BodyType.KinematicBody)) {
      mass.weigh();
    } else {
      mass.drop();
    }
    if (isSplit) {
      Vector2 center = body.getWorldCenter();
      float spin = body.getAngularVelocity();
      heldVelocity.set(
          Safe.rate(heldVelocity.x - spin * (center.y - heldCenter.y)),
          Safe.rate(heldVelocity.y + spin * (center.x - heldCenter.x)));
      isSplit = false;
    }
    body.setLinearVelocity(heldVelocity);
    body.setAwake(true);
  }

  /** Puts its body's mass right, if the game has made Box2D weigh it again. */
  void checkMass() {
    mass.check();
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

  /** Whether the body has no joints, and no fixtures but its own. */
  private boolean isReplaceable() {
    Array<Fixture> fixtures = body.getFixtureList();
    for (int i = 0; i < fixtures.size; i++) {
      if (maker.parts.of(fixtures.get(i)) == null) {
        return false;
      }
    }
    return body.getJointList().isEmpty() && root.members.size == 1;
  }

  /** Takes its fixtures out of the world. What was attached to it gets a bare body of its own. */
  void destroy() {
    if (isAttached()) {
      root.unsettle();
      strip();
      root.members.removeValue(this, true);
      root.isSplit = true;
      root.settle();
      return;
    }
    for (int i = 1; i < members.size; i++) {
      members.get(i).wakeOthers();
    }
    destroyBody();
    isUnsettled = false;
    while (members.size > 1) {
      Actor member = members.pop();
      member.forgetFixtures();
      member.standAlone();
    }
  }

  private void standAlone() {
    root = this;
    body = box2d.createBody(new BodyDef());
    kind = BodyKind.STATIC;
    tuning = new Tuning();
    mass = new Mass(this, maker.parts);
    drive.restart();
    solid.isMoved = true;
  }

  /** Box2D changes the velocity whenever it moves the centre of mass, as each lost fixture does. */
  private void unsettle() {
    if (!isUnsettled) {
      isUnsettled = true;
      mass.check();
      heldVelocity.set(body.getLinearVelocity());
      heldCenter.set(body.getWorldCenter());
    }
  }

  private void destroyBody() {
    // libGDX takes fixtures from the front of this list, which is quadratic while it keeps its
    // order.
    Array<Fixture> fixtures = body.getFixtureList();
    fixtures.ordered = false;
    box2d.destroyBody(body);
    fixtures.ordered = true;
    forgetFixtures();
  }

  /**
   * A body of sensors alone is dynamic to Box2D, which otherwise would not tell of kinematic bodies
   * in them.
   */
  private BodyType type() {
    boolean senses = false;
    boolean blocks = false;
    for (int i = 0; i < members.size; i++) {
      Actor member = members.get(i);
      senses |= member.values.isSensor();
      blocks |= !member.values.isSensor() && !member.parts.isEmpty();
    }
    return (senses && !blocks) || kind == BodyKind.DYNAMIC
        ? BodyType.DynamicBody
        : kind == BodyKind.KINEMATIC ? BodyType.KinematicBody : BodyType.StaticBody;
  }

  /** Destroys its fixtures, and keeps their parts. */
  private void strip() {
    wakeOthers();
    if (isBare || parts.isEmpty()) {
      isBare = true;
      return;
    }
    if (parts.size() > MOST_DESTROYED && isReplaceable()) {
      BodyDef same = Tuning.of(body);
      Object userData = body.getUserData();
      destroyBody();
      body = box2d.createBody(same);
      body.setUserData(userData);
    }
    Array<Fixture> fixtures = body.getFixtureList();
    for (int i = fixtures.size - 1; i >= 0; i = Math.min(i, fixtures.size) - 1) {
      Part part = maker.parts.of(fixtures.get(i));
      if (part != null && part.actor == this) {
        unmake(part);
      }
    }
    isBare = true;
  }

  private void forgetFixtures() {
    parts.values().forEach(maker.parts::forget);
    isBare = true;
  }

  private void make(ConvexPiece piece) {
    Part part = parts.get(piece);
    if (part == null) {
      part = new Part(this, piece);
      parts.put(piece, part);
    }
    if (values.isEnabled() && (kind != BodyKind.DYNAMIC || piece.canMove())) {
      maker.make(body, part);
      piece.middle(anchor);
    }
  }

  private void unmake(Part part) {
    for (int i = part.fixtures.size - 1; i >= 0; i--) {
      part.userData = part.fixtures.get(i).getUserData();
      body.destroyFixture(part.fixtures.get(i));
    }
    maker.parts.forget(part);
  }

  private boolean isBelow(Actor other) {
    Transform above = solid.transform == null ? null : solid.transform.parent();
    while (above != null && above != other.solid.transform) {
      above = above.parent();
    }
    return above != null;
  }
}

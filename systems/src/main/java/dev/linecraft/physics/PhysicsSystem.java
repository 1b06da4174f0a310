package dev.linecraft.physics;

import static java.util.Objects.requireNonNull;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.annotations.Wire;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Body;
import com.badlogic.gdx.physics.box2d.ContactListener;
import com.badlogic.gdx.physics.box2d.Fixture;
import com.badlogic.gdx.physics.box2d.RayCastCallback;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.entity.EntityQueue;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Steps Box2D, moves transforms with their bodies, and posts the contact and sensor events. */
@RunsIn(Phase.SIMULATE)
public final class PhysicsSystem extends BaseSystem {
  private static final int VELOCITY_ITERATIONS = 8;
  private static final int POSITION_ITERATIONS = 3;

  /**
   * A body that moves fewer metres than this in a step cannot skip a sensor, since fixtures have a
   * skin.
   */
  private static final float SKIN = 0.01f;

  private final ColliderSystem colliders;
  private final PhysicsQueries queries;
  private final LoadedTouches loadedContacts;
  private final LoadedTouches loadedOverlaps;
  private final IntFunction<@Nullable Actor> actors;
  private final Drive.Scratch scratch = new Drive.Scratch();
  private final Array<Actor> stepped = new Array<>();
  private final Array<Part> crossed = new Array<>();
  private final RayCastCallback sensorCollector = this::collectSensor;
  @Wire private JointSystem joints;
  private EntityQueue spare = new EntityQueue();
  private final Runnable step = this::step;

  /**
   * Makes the system, to run after another. {@code LinecraftPlugin.physics} adds both to its world.
   */
  @Internal
  public PhysicsSystem(ColliderSystem colliders) {
    this.colliders = colliders;
    loadedContacts = new LoadedTouches(colliders.touches, false);
    loadedOverlaps = new LoadedTouches(colliders.touches, true);
    actors = colliders::actor;
    queries = new PhysicsQueries(colliders);
  }

  /** Rays, lines and areas against the colliders. */
  public PhysicsQueries queries() {
    return queries;
  }

  /** The Box2D world, in metres, for joints and a game's own bodies. */
  public World box2d() {
    return colliders.box2d();
  }

  /** The world units in one of Box2D's metres. */
  public float unitsPerMeter() {
    return colliders.unitsPerMeter;
  }

  /** Writes gravity, in units a second squared, to {@code out} and returns that. */
  public Vector2 getGravity(Vector2 out) {
    return out.set(box2d().getGravity()).scl(unitsPerMeter());
  }

  /** Sets gravity in units a second squared, and wakes every body. */
  public PhysicsSystem gravity(float x, float y) {
    Require.finite("gravity", x, y, 0);
    box2d()
        .setGravity(
            new Vector2(
                Safe.rate((double) x / unitsPerMeter()), Safe.rate((double) y / unitsPerMeter())));
    Array<Body> bodies = new Array<>();
    box2d().getBodies(bodies);
    for (Body body : bodies) {
      body.setAwake(true);
    }
    return this;
  }

  /**
   * An entity's Box2D body with the latest edits, or null if it has none yet. An attached
   * collider's is the body that it is part of. Do not destroy it, or the entity's fixtures. A large
   * edit replaces a body that has no joints or fixtures of the game's.
   */
  public @Nullable Body bodyOf(int entity) {
    colliders.update();
    Actor actor = colliders.actor(entity);
    return actor == null ? null : actor.body;
  }

  /** The entity that a fixture belongs to, or -1 if it is the game's own. */
  public int entityOf(Fixture fixture) {
    colliders.requireOpen();
    Part part = colliders.parts.of(fixture);
    return part == null ? -1 : part.actor.entity();
  }

  /**
   * Passes every contact of fixtures on to a listener, or to none. Box2D's rules hold inside it,
   * but components may be edited and entities deleted. What it throws leaves {@code
   * world.process()} at the frame's end.
   */
  public PhysicsSystem contactListener(@Nullable ContactListener listener) {
    colliders.requireOpen();
    colliders.router.next = listener;
    return this;
  }

  /** The other entities of an entity's contacts, or else sensor events, that have yet to end. */
  @Internal
  public int[] touchesOf(int entity, boolean isSensed) {
    IntArray others = new IntArray();
    (isSensed ? loadedOverlaps : loadedContacts).addOthersOf(entity, others);
    Actor actor = colliders.actor(entity);
    for (int i = 0; actor != null && i < actor.touches.size; i++) {
      Touch touch = actor.touches.get(i);
      if (touch.isAnnounced && touch.isSensed == isSensed && touch.one == actor) {
        others.add(touch.two.entity());
      }
    }
    return others.toArray();
  }

  /** Takes one of {@link #touchesOf} from a save, so that only its end is posted. */
  @Internal
  public void resumeTouch(int entity, int other, boolean isSensed) {
    (isSensed ? loadedOverlaps : loadedContacts).add(entity, other);
  }

  @Override
  protected void initialize() {
    Subscriptions.onRemoved(world, Aspect.all(), loadedContacts::forget);
    Subscriptions.onRemoved(world, Aspect.all(), loadedOverlaps::forget);
  }

  @Override
  protected void processSystem() {
    loadedContacts.resume(actors);
    loadedOverlaps.resume(actors);
    colliders.use(step);
  }

  private void step() {
    stepped.clear();
    push();
    int passes = VELOCITY_ITERATIONS * joints.push();
    colliders.router.oneWays.seconds = world.getDelta();
    try {
      box2d().step(world.getDelta(), passes, POSITION_ITERATIONS);
    } finally {
      // Box2D finishes its step before it lets out what a game's contact filter threw.
      if (!colliders.isDisposed()) {
        pull();
        joints.pull();
      }
    }
  }

  private void pull() {
    colliders.isPulling = true;
    for (int i = 0; i < stepped.size; i++) {
      if (stepped.get(i).drive.pull(scratch)) {
        follow(stepped.get(i));
      }
    }
    while (colliders.displaced.notEmpty()) {
      requireNonNull(colliders.actor(colliders.displaced.pop())).drive.write(scratch);
    }
    colliders.isPulling = false;
    stepped.clear();
    colliders.touches.report();
  }

  private void follow(Actor root) {
    for (int i = 0; i < root.members.size; i++) {
      Actor member = root.members.get(i);
      if (member != root) {
        member.drive.ride(scratch);
      }
      if (colliders.sensorCount > 0 && member.hasFixtures()) {
        sweep(member);
      }
    }
  }

  private void push() {
    EntityQueue due = colliders.moving;
    colliders.moving = spare;
    spare = due;
    for (int i = 0; i < due.size(); i++) {
      Actor actor = colliders.actor(due.get(i));
      if (actor != null && !actor.isAttached() && actor.drive.push(world.getDelta(), scratch)) {
        colliders.moving.add(actor.entity());
        stepped.add(actor);
        for (int k = 0; colliders.sensorCount > 0 && k < actor.members.size; k++) {
          Actor member = actor.members.get(k);
          member.drive.origin.set(actor.body.getWorldPoint(member.anchor));
        }
      }
    }
    due.clear();
  }

  /**
   * Box2D tests sensors only where bodies are between steps, so a fast one would cross a finishing
   * line unseen.
   */
  private void sweep(Actor actor) {
    Vector2 end = scratch.vector.set(actor.body.getWorldPoint(actor.anchor));
    if (end.dst2(actor.drive.origin) > SKIN * SKIN) {
      box2d().rayCast(sensorCollector, actor.drive.origin, end);
      for (int i = 0; i < crossed.size; i++) {
        if (crossed.get(i).actor.root != actor.root && actor.meets(crossed.get(i).actor)) {
          colliders.touches.swept(actor, crossed.get(i));
        }
      }
      crossed.clear();
    }
  }

  @SuppressWarnings("UnusedVariable") // Box2D's callback has them.
  private float collectSensor(Fixture fixture, Vector2 point, Vector2 normal, float fraction) {
    Part part = colliders.parts.of(fixture);
    if (part != null && part.actor.values.isSensor()) {
      crossed.add(part);
    }
    return -1;
  }
}

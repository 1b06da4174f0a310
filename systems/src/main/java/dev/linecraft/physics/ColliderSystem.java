package dev.linecraft.physics;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.Component;
import com.artemis.ComponentMapper;
import com.artemis.annotations.Wire;
import com.artemis.utils.Bag;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.Box2D;
import com.badlogic.gdx.physics.box2d.World;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.GdxNativesLoader;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.BodyKind;
import dev.linecraft.component.Collider;
import dev.linecraft.component.Fill;
import dev.linecraft.component.Line;
import dev.linecraft.component.Points;
import dev.linecraft.component.RigidBody;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.Certainty;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.entity.EntityQueue;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.loop.ComponentTracker;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.loop.Events;
import dev.linecraft.loop.Lifecycle;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a Box2D body for each entity with a {@link Collider} or a {@link RigidBody}, with fixtures
 * that match what is drawn. It looks only at entities that changed.
 */
@RunsIn(Phase.SIMULATE)
public final class ColliderSystem extends BaseSystem {

  final float unitsPerMeter;

  /** The entities whose bodies may move in the next step. */
  EntityQueue moving = new EntityQueue();

  /** Dynamic entities whose parents the simulation has moved. */
  final IntArray displaced = new IntArray();

  /** Whether transforms are being set from bodies. */
  boolean isPulling;

  int sensorCount;
  final Parts parts;
  final Touches touches;
  final ContactRouter router;
  private final World box2d;
  private final Bag<@Nullable Actor> actors = new Bag<>();
  private final Runnable takeEdits = this::takeEdits;
  private final IntConsumer takeEdit = this::takeEdit;
  private final IntConsumer takeAttached = this::takeAttached;
  private final Array<ComponentTracker<?>> trackers = new Array<>();
  private final Carriers carriers = new Carriers();
  private final Array<Actor> unsettled = new Array<>();

  /** The entities that have been built since the last step. */
  private final EntityQueue newcomers = new EntityQueue();

  private final FixtureMaker maker;
  private final boolean ownsWorld;
  @Wire private ComponentMapper<Collider> colliders;
  @Wire private ComponentMapper<RigidBody> rigids;
  @Wire private CameraSystem cameras;
  @Wire private EntityRegistry registry;
  @Wire private Lifecycle lifecycle;
  @Wire private JointSystem joints;
  private EntityQueue edited = new EntityQueue();
  private EntityQueue spare = new EntityQueue();

  /**
   * Whether Box2D is being stepped or changed. It calls a game's code meanwhile, which must neither
   * change it nor free it.
   */
  private boolean isBusy;

  /** That of the worst view that a collider may have been built through. */
  private Certainty certainty = Certainty.KNOWN;

  private boolean isDisposed;
  private boolean isFreed;

  /**
   * Makes the system. {@code LinecraftPlugin.physics} adds one to its world.
   *
   * @param own a game's Box2D world, or null for a new one
   */
  @Internal
  public ColliderSystem(@Nullable World own, float unitsPerMeter, Events events) {
    GdxNativesLoader.load();
    Box2D.init();
    this.unitsPerMeter = unitsPerMeter;
    ownsWorld = own == null;
    box2d = own == null ? newWorld() : own;
    maker = new FixtureMaker();
    parts = maker.parts;
    touches = new Touches(events, unitsPerMeter);
    router = new ContactRouter(box2d, parts, touches, this::fail);
  }

  /** A new list of what each solid collider and ball covers now, with the latest edits. */
  public List<Obstacle> obstacles() {
    update();
    List<Obstacle> obstacles = new ArrayList<>();
    for (int entity = 0; entity < registry.idLimit(); entity++) {
      if (!isPhysical(entity)) {
        continue;
      }
      Actor actor = actor(entity);
      // artemis-odb announces a new entity only between systems.
      Solid solid =
          actor == null ? new Solid(world, entity, unitsPerMeter, () -> {}, () -> {}) : actor.solid;
      if (actor == null) {
        solid.update(cameras, null);
        solid.unbind();
      }
      Collider collider = solid.collider;
      if (collider.isEnabled() && !collider.isSensor() && !solid.outline.union().isEmpty()) {
        BodyKind kind =
            actor != null ? actor.kind : solid.rigid != null ? solid.rigid.kind() : BodyKind.STATIC;
        obstacles.add(
            new Obstacle(entity, solid.area(), kind, collider.category(), collider.mask()));
      }
    }
    return obstacles;
  }

  /**
   * Converts an entity's pixel widths and screen positions again, through the camera as it is at
   * the next step.
   */
  public void rebuild(int entity) {
    requireOpen();
    if (isPhysical(entity) && colliders.has(entity)) {
      colliders.get(entity).savedView(null);
    }
    Actor actor = actor(entity);
    if (actor != null) {
      actor.solid.forgetView();
      edited.add(entity);
    }
  }

  /** The view that an entity's collider was built through, if the camera's would give another. */
  @Internal
  public @Nullable View viewToSave(int entity) {
    Actor actor = actor(entity);
    return actor == null ? null : actor.solid.oldView(cameras);
  }

  /**
   * Takes every collider to have been placed where it is now, so that a further move within this
   * step pushes bodies, even if it is the collider's first.
   */
  @Internal
  public void place() {
    if (isDisposed) {
      return;
    }
    update();
    for (int i = 0; i < newcomers.size(); i++) {
      Actor actor = actor(newcomers.get(i));
      if (actor != null) {
        actor.drive.isStarted = true;
      }
    }
    newcomers.clear();
  }

  @Override
  protected void initialize() {
    box2d.setContactListener(router);
    track(Collider.class);
    track(RigidBody.class);
    track(Line.class);
    track(Points.class);
    track(Stroke.class);
    track(Fill.class);
    track(Transform.class);
    Subscriptions.onRemoved(
        world,
        Aspect.all(),
        entity -> {
          if (actor(entity) != null) {
            use(() -> destroy(entity));
          }
        });
  }

  @Override
  protected void processSystem() {
    for (int i = 0; i < trackers.size; i++) {
      trackers.get(i).sweep();
    }
    place();
  }

  @Override
  protected void dispose() {
    if (isFreed) {
      return;
    }
    isDisposed = true;
    box2d.setContactListener(null);
    if (!isInUse()) {
      free();
    }
  }

  /** The Box2D world, which must not have been freed. */
  World box2d() {
    requireOpen();
    return box2d;
  }

  boolean isDisposed() {
    return isDisposed;
  }

  void requireOpen() {
    if (isDisposed) {
      throw new IllegalStateException(
          "the world has been disposed of, and its physics with it; make a new one");
    }
  }

  /**
   * Does work that steps or changes Box2D. If a listener disposes of the world meanwhile, Box2D is
   * freed afterwards.
   */
  void use(Runnable work) {
    requireOpen();
    isBusy = true;
    try {
      lifecycle.failures().run(work);
    } finally {
      isBusy = false;
      if (isDisposed) {
        free();
      }
    }
  }

  /** The first world that libGDX makes looks up its callbacks, with no lock of its own. */
  private static synchronized World newWorld() {
    return new World(new Vector2(), true);
  }

  private void fail(Throwable failure) {
    lifecycle.failures().add(failure);
  }

  private boolean isInUse() {
    return isBusy || router.isCalling || box2d.isLocked();
  }

  private void free() {
    isFreed = true;
    if (!ownsWorld) {
      joints.release();
    }
    for (int entity = 0; entity < actors.size(); entity++) {
      Actor actor = actors.get(entity);
      if (actor != null) {
        actor.solid.unbind();
      }
      if (actor != null && !ownsWorld) {
        actor.destroy();
      }
    }
    carriers.clear();
    actors.clear();
    maker.dispose();
    if (ownsWorld) {
      box2d.dispose();
    }
  }

  @Nullable Actor actor(int entity) {
    return entity >= 0 && entity < actors.size() ? actors.get(entity) : null;
  }

  /** Takes in the edits so far, unless Box2D is in a step or a callback. */
  void update() {
    requireOpen();
    if (certainty.isBelow(cameras.certainty())) {
      review();
    }
    if (edited.size() + carriers.waiting.size() > 0 && !isInUse()) {
      use(takeEdits);
    }
  }

  /** Queues what was built before there was a real view. To find its real place is no move. */
  private void review() {
    certainty = cameras.certainty();
    for (int entity = 0; entity < actors.size(); entity++) {
      Actor actor = actors.get(entity);
      if (actor != null && actor.solid.needsView(cameras)) {
        actor.drive.isStarted = false;
        edited.add(entity);
      }
    }
  }

  /** Destroying a fixture calls the game's contact listener, whose edits wait for the next time. */
  private void takeEdits() {
    EntityQueue due = edited;
    edited = spare;
    spare = due;
    if (cameras.certainty().isBelow(certainty)) {
      certainty = cameras.certainty();
    }
    drain(due, takeEdit);
    drain(carriers.waiting, takeAttached);
    while (unsettled.notEmpty()) {
      unsettled.pop().settle();
    }
  }

  private void drain(EntityQueue due, IntConsumer action) {
    for (int i = 0; i < due.size() && !isDisposed; i++) {
      try {
        action.accept(due.get(i));
      } catch (RuntimeException failure) {
        fail(failure);
      }
    }
    due.clear();
  }

  private void takeEdit(int entity) {
    if (!isPhysical(entity)) {
      destroy(entity);
      return;
    }
    Actor actor = actor(entity);
    if (actor == null) {
      actor =
          new Actor(
              new Solid(
                  world, entity, unitsPerMeter, () -> edited.add(entity), () -> moved(entity)),
              registry.rankOf(entity),
              box2d,
              maker);
      actors.set(entity, actor);
    }
    actor.solid.bind();
    carriers.file(actor);
    if (carriers.isAttached(actor)) {
      carriers.waiting.add(entity);
    } else {
      refresh(actor, actor);
    }
  }

  private void takeAttached(int entity) {
    Actor actor = actor(entity);
    if (actor == null || !isPhysical(entity)) {
      return;
    }
    Actor carrier = carriers.carrierOf(actor);
    if (carrier != null && carriers.isAttached(carrier)) {
      // It found no body above it, and its own turn may come later.
      refresh(carrier, carrier);
    }
    refresh(actor, carrier == null ? actor : carrier);
  }

  /** Brings an actor up to date, on its own body or on another's. */
  private void refresh(Actor actor, Actor root) {
    Solid solid = actor.solid;
    if (root != actor.root) {
      carriers.alertPartsOf(actor);
      actor.attachTo(root);
    }
    boolean isReshaped = solid.update(cameras, root == actor ? null : root.solid);
    BodyKind kind = root == actor ? move(actor) : root.kind;
    solid.isMoved = false;
    if (isReshaped || kind != actor.kind) {
      carriers.alertPartsOf(actor);
    }
    sensorCount += (solid.collider.isSensor() ? 1 : 0) - (actor.values.isSensor() ? 1 : 0);
    actor.update(kind, isReshaped);
    unsettled.add(root);
    moving.add(root.entity());
  }

  /** Takes the pose of an actor that has its own body, and returns its kind. */
  private BodyKind move(Actor actor) {
    Solid solid = actor.solid;
    boolean glides = solid.isMoved && actor.drive.isGlide();
    BodyKind kind =
        solid.rigid != null
            ? solid.rigid.kind()
            : glides || actor.kind == BodyKind.KINEMATIC ? BodyKind.KINEMATIC : BodyKind.STATIC;
    if (solid.isMoved) {
      actor.drive.moved(glides && kind == BodyKind.KINEMATIC);
    }
    if (!actor.drive.isStarted) {
      newcomers.add(actor.entity());
    }
    return kind;
  }

  private void moved(int entity) {
    Actor actor = actor(entity);
    if (actor == null || actor.root.drive.isWriting) {
      return;
    }
    if (isPulling && actor.kind == BodyKind.DYNAMIC && !actor.isAttached()) {
      displaced.add(entity);
    } else {
      actor.solid.isMoved = true;
      edited.add(entity);
    }
  }

  private void destroy(int entity) {
    Actor actor = actor(entity);
    if (actor != null) {
      actors.set(entity, null);
      sensorCount -= actor.values.isSensor() ? 1 : 0;
      actor.solid.unbind();
      carriers.forget(actor);
      actor.wakeOthers();
      actor.destroy();
      touches.forget(actor);
    }
  }

  private boolean isPhysical(int entity) {
    return registry.isAlive(entity) && (colliders.has(entity) || rigids.has(entity));
  }

  private <C extends Component> void track(Class<C> type) {
    trackers.add(
        new ComponentTracker<>(
            world,
            type,
            (entity, before, now) -> {
              Actor actor = actor(entity);
              if (actor != null) {
                actor.solid.unbind();
              }
              if (actor != null || colliders.has(entity) || rigids.has(entity)) {
                edited.add(entity);
              }
            }));
  }
}

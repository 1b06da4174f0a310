package dev.linecraft.motion;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.ComponentMapper;
import com.artemis.EntitySubscription;
import com.artemis.annotations.Wire;
import com.artemis.utils.Bag;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.change.ChangeListener;
import dev.linecraft.change.Changes;
import dev.linecraft.component.Billboard;
import dev.linecraft.component.Collider;
import dev.linecraft.component.RigidBody;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.entity.Headcount;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.loop.FrameEnd;
import dev.linecraft.loop.Idling;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.loop.StepClock;
import org.jspecify.annotations.Nullable;

/**
 * Turns each {@link Billboard} to the main camera, when either has moved. The camera is read once a
 * frame; in the earlier phases the system only undoes a parent's turn, before that could be blended
 * into the picture.
 */
@RunsIn({Phase.UPDATE, Phase.SIMULATE, Phase.PREPARE})
public final class BillboardSystem extends BaseSystem implements FrameEnd, Idling {
  private static final int SWEPT_PER_FRAME = 256;
  private final Bag<@Nullable Watch> watches = new Bag<>();
  private final Array<Watch> stale = new Array<>();
  private final View view = new View();
  private final Vector3 right = new Vector3(Vector3.X);
  private final Vector3 up = new Vector3(Vector3.Y);
  private final Vector3 axisX = new Vector3();
  private final Vector3 axisY = new Vector3();
  private final Vector3 axisZ = new Vector3();
  private final Vector3 place = new Vector3();
  private final Affine3 toParent = new Affine3();
  private final Quaternion rotation = new Quaternion();
  private final Matrix4 matrix = new Matrix4();
  @Wire private ComponentMapper<Billboard> billboards;
  @Wire private ComponentMapper<Transform> transforms;
  @Wire private CameraSystem cameras;
  @Wire private StepClock clock;
  private EntitySubscription members;

  private Headcount headcount;
  private boolean isUpdated;
  private int sweptTo;

  @Override
  public boolean isIdle() {
    // The frame's first turn is never passed over: it tells the later ones that they are later.
    return isUpdated && stale.isEmpty() && headcount.isZero();
  }

  @Override
  protected void initialize() {
    Aspect.Builder aspect =
        Aspect.all(Billboard.class, Transform.class).exclude(Collider.class, RigidBody.class);
    Subscriptions.onRemoved(world, aspect, this::forget);
    Subscriptions.onInserted(world, aspect, this::watch);
    Subscriptions.onInserted(world, Aspect.all(Billboard.class), transforms::create);
    members = world.getAspectSubscriptionManager().get(aspect);
    headcount = new Headcount(world, aspect);
  }

  @Override
  protected void processSystem() {
    if (isUpdated && !clock.isStepping() && !headcount.isZero()) {
      sweep();
      readCamera();
    }
    isUpdated = true;
    for (int i = 0; i < stale.size; i++) {
      Watch watch = stale.get(i);
      if (watch.isLive) {
        face(watch);
      }
      watch.isStale = false;
    }
    stale.clear();
  }

  @Override
  public void endFrame() {
    isUpdated = false;
  }

  /** artemis-odb announces nothing when one component replaces another. */
  private void sweep() {
    IntBag entities = members.getEntities();
    for (int i = Math.min(SWEPT_PER_FRAME, entities.size()); i > 0; i--) {
      sweptTo = sweptTo + 1 < entities.size() ? sweptTo + 1 : 0;
      int entity = entities.get(sweptTo);
      Watch watch = entity < watches.size() ? watches.get(entity) : null;
      if (watch == null
          || watch.billboard != billboards.get(entity)
          || watch.transform != transforms.get(entity)) {
        watch(entity);
      }
    }
  }

  private void readCamera() {
    View now = cameras.view();
    if (view.isSameAs(now)) {
      return;
    }
    view.set(now);
    Camera camera = cameras.camera();
    float[] m = (camera == null ? matrix.idt() : camera.view).val;
    axisX.set(m[Matrix4.M00], m[Matrix4.M01], m[Matrix4.M02]);
    axisY.set(m[Matrix4.M10], m[Matrix4.M11], m[Matrix4.M12]);
    boolean turned = !axisX.equals(right) || !axisY.equals(up);
    right.set(axisX);
    up.set(axisY);
    IntBag entities = members.getEntities();
    for (int i = 0; i < entities.size(); i++) {
      Watch watch = watches.get(entities.get(i));
      if (watch != null && (turned || watch.billboard.pixelsPerUnit() > 0)) {
        watch.changed(0, 0);
      }
    }
  }

  private void face(Watch watch) {
    Transform transform = watch.transform;
    Transform parent = transform.parent();
    if (parent == null) {
      toParent.idt();
    } else if (!toParent.setToInverse(parent.worldMatrix())) {
      return;
    }
    toParent.applyToDirection(axisX.set(right));
    toParent.applyToDirection(axisY.set(up));
    float pixels = watch.billboard.pixelsPerUnit();
    if (pixels > 0) {
      holdSize(transform, pixels);
    } else {
      axisZ.set(axisX.nor()).crs(axisY.nor()).nor();
      axisY.set(axisZ).crs(axisX);
      transform.rotation(
          rotation.setFromAxes(
              axisX.x, axisY.x, axisZ.x, axisX.y, axisY.y, axisZ.y, axisX.z, axisY.z, axisZ.z));
      if (watch.isSized) {
        transform.scale(1);
      }
    }
    watch.isSized = pixels > 0;
  }

  private void holdSize(Transform transform, float pixels) {
    Projection projection = view.projection(Space.WORLD);
    float size =
        pixels * projection.project(transform.getWorldPosition(place)) / projection.pixelsPerUnit();
    if (size > 0 && Float.isFinite(size)) {
      toParent.applyToDirection(axisZ.set(right).crs(up));
      // Matrix4 takes these three as rows.
      matrix.set(axisX.scl(size), axisY.scl(size), axisZ.scl(size), Vector3.Zero).tra();
      transform.matrix(matrix.setTranslation(transform.getPosition(place)));
    }
  }

  private void watch(int entity) {
    forget(entity);
    if (billboards.has(entity) && transforms.has(entity)) {
      watches.set(entity, new Watch(billboards.get(entity), transforms.get(entity)));
    }
  }

  private void forget(int entity) {
    Watch watch = entity < watches.size() ? watches.get(entity) : null;
    if (watch != null) {
      watch.isLive = false;
      watch.moves.cancel();
      watch.edits.cancel();
      watches.set(entity, null);
    }
  }

  /**
   * Hears of one billboard's changes. It counts as stale while it is turned, so it does not hear of
   * its own.
   */
  private final class Watch implements ChangeListener {
    final Billboard billboard;
    final Transform transform;
    final Changes.Subscription moves;
    final Changes.Subscription edits;
    boolean isLive = true;
    boolean isStale;
    boolean isSized;

    Watch(Billboard billboard, Transform transform) {
      this.billboard = billboard;
      this.transform = transform;
      moves = transform.changes().subscribe(this);
      edits = billboard.changes().subscribe(this);
      changed(0, 0);
    }

    @Override
    public void changed(int from, int to) {
      if (!isStale) {
        isStale = true;
        stale.add(this);
      }
    }
  }
}

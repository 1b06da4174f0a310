package dev.linecraft.physics;

import static java.util.Objects.requireNonNull;

import com.artemis.Component;
import com.artemis.World;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.change.ChangeListener;
import dev.linecraft.change.Changes;
import dev.linecraft.component.Collider;
import dev.linecraft.component.Fill;
import dev.linecraft.component.Line;
import dev.linecraft.component.Points;
import dev.linecraft.component.RigidBody;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Trail;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.collision.BodyFrame;
import dev.linecraft.internal.collision.ColliderOutline;
import dev.linecraft.internal.collision.ConvexPiece;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * One entity's components as physics sees them: it hears their edits, and keeps their outline and
 * pose. It knows no Box2D.
 */
final class Solid {
  final int entity;
  final ColliderOutline outline = new ColliderOutline();

  /** The pose as of the last edit of the transform that was not the simulation's. */
  final BodyFrame frame;

  Collider collider = new Collider();
  @Nullable RigidBody rigid;
  @Nullable Transform transform;

  /** Whether the collider's or the body's values have changed. The reader clears it. */
  boolean isRetuned;

  /** Whether the transform has changed since the last update. */
  boolean isMoved;

  private final World world;
  private final Runnable onEdit;
  private final Runnable onMove;
  private final Array<Changes.Subscription> subscriptions = new Array<>();

  private final Sight sight = new Sight();

  /**
   * The frame that the outline was built in. It stays, so that pieces made later meet the others
   * exactly.
   */
  final BodyFrame built;

  /** The solid in whose body's frame the outline is, if that is not its own. */
  private @Nullable Solid carrier;

  private @Nullable Mount mount;
  private @Nullable Line line;
  private @Nullable Points dots;
  private @Nullable Fill fill;
  private StrokeStyle style = new StrokeStyle();
  private Space space = Space.WORLD;
  private Space dotSpace = Space.WORLD;
  private boolean isBound;
  private float radius;
  private boolean isReshaped;

  Solid(World world, int entity, float unitsPerMeter, Runnable onEdit, Runnable onMove) {
    this.world = world;
    this.entity = entity;
    this.onEdit = onEdit;
    this.onMove = onMove;
    frame = new BodyFrame(sight.view, unitsPerMeter);
    built = new BodyFrame(sight.view, unitsPerMeter);
  }

  /** Lets go of the components. The next update takes those that the entity has then. */
  void unbind() {
    for (int i = 0; i < subscriptions.size; i++) {
      subscriptions.get(i).cancel();
    }
    subscriptions.clear();
    isBound = false;
  }

  /** Makes the next update look through the camera again. */
  void forgetView() {
    sight.isTaken = false;
  }

  /** Whether its outline was built through a stand-in for the view that the camera now has. */
  boolean needsView(CameraSystem cameras) {
    return usesView() && sight.isSuperseded(cameras);
  }

  /** The view that its outline was built through, if the camera's would give another outline. */
  @Nullable View oldView(CameraSystem cameras) {
    return usesView() && sight.differsFrom(cameras, isOnScreen()) ? sight.view : null;
  }

  /**
   * Takes in the edits, and returns whether the outline was updated.
   *
   * @param newCarrier the solid above it that it is part of, if any, which must be up to date
   */
  boolean update(CameraSystem cameras, @Nullable Solid newCarrier) {
    bind();
    boolean isRemounted = newCarrier != carrier;
    carrier = newCarrier;
    boolean isAnew = look(cameras) || isRemounted;
    isMoved |= isAnew;
    if (isMoved) {
      frame.set(transform == null ? null : transform.worldMatrix(), space);
      BodyFrame wanted = carrier == null ? frame : mountedOn(carrier);
      if (isAnew || !built.hasShapeOf(wanted)) {
        built.set(wanted);
        outline.invalidate();
        isReshaped = true;
      }
    }
    RigidBody mover = carrier == null ? rigid : carrier.rigid;
    boolean isDynamic = mover != null && mover.isDynamic();
    double tolerance =
        Math.max(ConvexPiece.TOLERANCE, collider.tolerance() / frame.unitsPerMeter());
    float newRadius = rigid == null ? 0 : rigid.radius();
    isReshaped |=
        isDynamic != outline.isDynamic || tolerance != outline.tolerance || newRadius != radius;
    if (!isReshaped) {
      return false;
    }
    radius = newRadius;
    outline.spreadsCurves = get(Trail.class) != null;
    outline.isDynamic = isDynamic;
    outline.tolerance = tolerance;
    outline.update(
        new ColliderOutline.Source(
            line == null ? null : line.path(),
            dots == null ? null : dots.points(),
            style,
            fill == null ? null : fill.rule(),
            radius),
        built);
    isReshaped = false;
    return true;
  }

  /** What the outline covers where the transform is now, in world units. */
  Geometry area() {
    Solid root = carrier == null ? this : carrier;
    BodyFrame now = new BodyFrame(root.sight.view, frame.unitsPerMeter());
    now.set(root.transform == null ? null : root.transform.worldMatrix(), root.space);
    return AffineTransformation.rotationInstance(now.angle())
        .translate(now.x(), now.y())
        .scale(now.unitsPerMeter(), now.unitsPerMeter())
        .transform(outline.union());
  }

  /** Takes the entity's components, unless it has them. */
  void bind() {
    if (isBound) {
      return;
    }
    Collider own = get(Collider.class);
    rigid = get(RigidBody.class);
    collider = own == null ? new Collider() : own;
    line = own == null ? null : get(Line.class);
    dots = own == null ? null : get(Points.class);
    fill = get(Fill.class);
    Stroke stroke = get(Stroke.class);
    style = stroke == null ? new StrokeStyle() : stroke.style();
    transform =
        rigid == null ? get(Transform.class) : world.getMapper(Transform.class).create(entity);
    listen(collider.changes(), (from, to) -> isRetuned = true);
    listen(
        style.changes(),
        (from, to) -> {
          isReshaped = true;
          if (style.hasSegmentWidths()) {
            outline.widthsEdited(from, to);
          }
        });
    if (rigid != null) {
      listen(rigid.changes(), (from, to) -> isRetuned = true);
    }
    if (line != null) {
      listen(line.points().changes(), this::lineEdited);
    }
    if (dots != null) {
      listen(
          dots.points().changes(),
          (from, to) -> {
            isReshaped = true;
            outline.dotsEdited(from, to);
          });
    }
    if (fill != null) {
      listen(fill.changes(), (from, to) -> isReshaped = true);
    }
    if (transform != null) {
      subscriptions.add(transform.changes().subscribe((from, to) -> onMove.run()));
    }
    outline.invalidate();
    isBound = true;
    isReshaped = true;
    isRetuned = true;
    isMoved = true;
  }

  /** Takes another view if it needs one, and returns whether it did. */
  private boolean look(CameraSystem cameras) {
    Space newDotSpace = dots == null ? Space.WORLD : dots.space();
    Space newSpace = line == null ? newDotSpace : line.space();
    boolean isAnew = !sight.isTaken || newSpace != space || newDotSpace != dotSpace;
    space = newSpace;
    dotSpace = newDotSpace;
    if (carrier != null && carrier.isOnScreen()) {
      isAnew |= !sight.view.isSameAs(carrier.sight.view);
      sight.set(carrier.sight);
      collider.savedView(null);
      return isAnew;
    }
    isAnew |=
        needsView(cameras) || (isOnScreen() && isReshaped && !sight.view.isSameAs(cameras.view()));
    if (isAnew) {
      sight.take(cameras, collider);
    }
    return isAnew;
  }

  private boolean isOnScreen() {
    return space != Space.WORLD || dotSpace != Space.WORLD;
  }

  private boolean usesView() {
    boolean isStroked = (line != null || dots != null) && (rigid == null || rigid.radius() == 0);
    boolean hasWidth = style.width() > 0 || style.hasSegmentWidths();
    return isOnScreen() || (isStroked && hasWidth && style.unit() == WidthUnit.PIXELS);
  }

  /**
   * Its frame on another's body. That is worked out from where the other was built, so a move of
   * the two together changes not a bit of it.
   */
  private BodyFrame mountedOn(Solid root) {
    if (mount == null) {
      mount = new Mount(new BodyFrame(sight.view, frame.unitsPerMeter()), new Affine3());
    }
    descend(mount.matrix().set(root.built.matrix()), root.transform, transform);
    mount.frame().setOn(root.built, mount.matrix(), space);
    return mount.frame();
  }

  /** Applies the transforms below one, down to another. */
  private static void descend(Affine3 matrix, @Nullable Transform from, @Nullable Transform to) {
    if (to != null && to != from) {
      descend(matrix, from, to.parent());
      matrix.setToProduct(matrix, to.localMatrix());
    }
  }

  private void lineEdited(int from, int to) {
    isReshaped = true;
    if (requireNonNull(line).type() == LineType.DISCRETE) {
      outline.pairsEdited(from, to);
    } else {
      outline.lineEdited(from, to);
    }
  }

  private void listen(Changes changes, ChangeListener listener) {
    subscriptions.add(
        changes.subscribe(
            (from, to) -> {
              listener.changed(from, to);
              onEdit.run();
            }));
  }

  private <C extends Component> @Nullable C get(Class<C> type) {
    return world.getMapper(type).get(entity);
  }

  /** Working values that only an attached solid needs. */
  private record Mount(BodyFrame frame, Affine3 matrix) {}
}

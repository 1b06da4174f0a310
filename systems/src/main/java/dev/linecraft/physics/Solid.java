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
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.collision.BodyFrame;
import dev.linecraft.internal.collision.ColliderOutline;
import dev.linecraft.internal.collision.ConvexPiece;
import dev.linecraft.style.StrokeStyle;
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

  /** The view that the outline was built through. */
  private final View view = new View();

  /**
   * The frame that the outline was built in. It stays, so that pieces made later meet the others
   * exactly.
   */
  private final BodyFrame built;

  private @Nullable Line line;
  private @Nullable Points dots;
  private @Nullable Fill fill;
  private StrokeStyle style = new StrokeStyle();
  private Space space = Space.WORLD;
  private Space dotSpace = Space.WORLD;
  private boolean isBound;
  private boolean hasView;
  private boolean isReshaped;

  Solid(World world, int entity, float unitsPerMeter, Runnable onEdit, Runnable onMove) {
    this.world = world;
    this.entity = entity;
    this.onEdit = onEdit;
    this.onMove = onMove;
    frame = new BodyFrame(view, unitsPerMeter);
    built = new BodyFrame(view, unitsPerMeter);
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
    hasView = false;
    isReshaped = true;
  }

  /** Takes in the edits, and returns whether the outline was updated. */
  boolean update(CameraSystem cameras) {
    if (!isBound) {
      bind();
    }
    Space newDotSpace = dots == null ? Space.WORLD : dots.space();
    Space newSpace = line == null ? newDotSpace : line.space();
    boolean isOnScreen = newSpace != Space.WORLD || newDotSpace != Space.WORLD;
    boolean isAnew =
        !hasView
            || newSpace != space
            || newDotSpace != dotSpace
            || (isOnScreen && isReshaped && !view.isSameAs(cameras.view()));
    if (isAnew) {
      view.set(cameras.view());
      hasView = true;
      space = newSpace;
      dotSpace = newDotSpace;
      isMoved = true;
    }
    if (isMoved) {
      frame.set(transform == null ? null : transform.worldMatrix(), space);
      if (isAnew || !built.hasShapeOf(frame)) {
        built.set(frame);
        outline.invalidate();
        isReshaped = true;
      }
    }
    if (!isReshaped) {
      return false;
    }
    outline.spreadsCurves = get(Trail.class) != null;
    outline.isDynamic = rigid != null && rigid.isDynamic();
    outline.tolerance =
        Math.max(ConvexPiece.TOLERANCE, collider.tolerance() / frame.unitsPerMeter());
    outline.update(
        new ColliderOutline.Source(
            line == null ? null : line.path(),
            dots == null ? null : dots.points(),
            style,
            fill == null ? null : fill.rule(),
            rigid == null ? 0 : rigid.radius()),
        built);
    isReshaped = false;
    return true;
  }

  /** What the outline covers where the transform is now, in world units. */
  Geometry area() {
    BodyFrame now = new BodyFrame(view, frame.unitsPerMeter());
    now.set(transform == null ? null : transform.worldMatrix(), space);
    return AffineTransformation.rotationInstance(now.angle())
        .translate(now.x(), now.y())
        .scale(now.unitsPerMeter(), now.unitsPerMeter())
        .transform(outline.union());
  }

  private void bind() {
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
    listen(collider.changes(), this::retuned);
    listen(
        style.changes(),
        (from, to) -> {
          isReshaped = true;
          if (style.hasSegmentWidths()) {
            outline.widthsEdited(from, to);
          }
        });
    if (rigid != null) {
      listen(rigid.changes(), this::retuned);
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

  @SuppressWarnings("UnusedVariable") // A listener has them.
  private void retuned(int from, int to) {
    isRetuned = true;
    isReshaped = true;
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
}

package dev.linecraft.physics;

import com.artemis.Component;
import com.artemis.ComponentMapper;
import com.artemis.World;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Collider;
import dev.linecraft.component.Joints;
import dev.linecraft.component.Line;
import dev.linecraft.component.Placement;
import dev.linecraft.component.RigidBody;
import dev.linecraft.component.Rope;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.Require;
import dev.linecraft.joint.Joint;
import dev.linecraft.joint.JointType;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.style.StrokeStyle;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes a rope's links, and reads them back. A link lies along its x axis about its origin, and all
 * about it is in ordinary components, so that a save needs only the list of them.
 */
final class RopeLinks {
  private final World world;
  private final EntityRegistry registry;
  private final ComponentMapper<Joints> joints;
  private final ComponentMapper<Line> shapes;
  private final Vector2 anchor = new Vector2();

  RopeLinks(World world) {
    this.world = world;
    registry = world.getSystem(EntityRegistry.class);
    joints = world.getMapper(Joints.class);
    shapes = world.getMapper(Line.class);
  }

  /** Makes the links, or throws if the entity's line cannot be a rope. */
  void make(int entity, Rope rope) {
    LinePath path = placedLine(entity);
    Stroke stroke = world.getMapper(Stroke.class).get(entity);
    StrokeStyle style = stroke == null ? new StrokeStyle() : stroke.style();
    Collider collider = world.getMapper(Collider.class).get(entity);
    RigidBody body = world.getMapper(RigidBody.class).get(entity);
    int count = rope.links();
    int before = tieable(entity, rope.from());
    int after = tieable(entity, rope.to());
    Vector3[] knots = new Vector3[count + 1];
    Arrays.setAll(knots, i -> path.pointAtFraction((float) i / count, new Vector3()));
    for (int i = 0; i < count; i++) {
      Vector2 span = new Vector2(knots[i + 1].x - knots[i].x, knots[i + 1].y - knots[i].y);
      Vector3 middle = knots[i].cpy().lerp(knots[i + 1], 0.5f);
      float half = Math.max(span.len() / 2, Float.MIN_NORMAL);
      int link = world.create();
      registry.rankOf(link);
      shapes.create(link).add(-half, 0).add(half, 0);
      add(link, Transform.class)
          .position(middle)
          .rotation((float) Math.toDegrees(Math.atan2(span.y, span.x)));
      add(link, Stroke.class).width(style.width()).unit(style.unit());
      add(link, Placement.class).active(false);
      add(link, Collider.class).set(collider == null ? new Collider() : collider);
      add(link, RigidBody.class).set(body == null ? new RigidBody().damping(0.1f, 2) : body);
      tie(link, before, -half, rope);
      if (i == count - 1) {
        tie(link, after, half, rope);
      }
      before = link;
      rope.made().add(link);
    }
    world.getMapper(Collider.class).remove(entity);
    world.getMapper(RigidBody.class).remove(entity);
  }

  /** Whether a link is still there. */
  boolean exists(int link) {
    Line line = link >= 0 && registry.isAlive(link) ? shapes.get(link) : null;
    return line != null && line.pointCount() == 2;
  }

  /** Half the length of a link that exists. */
  float half(int link) {
    return Math.abs(shapes.get(link).x(1));
  }

  /** The unbroken hinge at a link's start (-1) or end (1), if it has one. */
  @Nullable Joint hinge(int link, int side) {
    Joints list = exists(link) ? joints.get(link) : null;
    for (int i = 0; list != null && i < list.count(); i++) {
      Joint joint = list.get(i);
      if (joint.type() == JointType.HINGE && joint.getAnchor(anchor).x * side > 0) {
        return joint.isBroken() ? null : joint;
      }
    }
    return null;
  }

  /** Whether a link hangs on the one before it. */
  boolean goesOn(Rope rope, int index) {
    Joint hinge = index > 0 && index < rope.links() ? hinge(rope.link(index), -1) : null;
    return hinge != null && hinge.other() == rope.link(index - 1) && exists(hinge.other());
  }

  private <C extends Component> C add(int entity, Class<C> type) {
    return world.getMapper(type).create(entity);
  }

  private void tie(int link, int other, float x, Rope rope) {
    if (other != Rope.LOOSE) {
      joints.create(link).add(Joint.hinge(other).anchor(x, 0).breakForce(rope.breakForce()));
    }
  }

  private int tieable(int entity, int other) {
    if (other == entity) {
      throw new IllegalArgumentException("its rope is tied to itself; name another entity");
    }
    if (other >= 0
        && registry.isAlive(other)
        && !world.getMapper(Collider.class).has(other)
        && !world.getMapper(RigidBody.class).has(other)) {
      throw new IllegalArgumentException(
          "its rope is tied to entity " + other + ", which needs a body or a collider");
    }
    return other < 0 || registry.isAlive(other) ? other : Rope.LOOSE;
  }

  private LinePath placedLine(int entity) {
    Line line = shapes.get(entity);
    if (line == null
        || line.isClosed()
        || line.type() != LineType.CONTINUOUS
        || line.space() != Space.WORLD) {
      throw new IllegalArgumentException("a rope needs an open, continuous line in world space");
    }
    LinePath path = new LinePath().setAll(line);
    Transform transform = world.getMapper(Transform.class).get(entity);
    try {
      path.transform(transform == null ? new Affine3() : transform.worldMatrix());
    } catch (IllegalArgumentException overflow) {
      throw new IllegalArgumentException("its rope's transform is too large", overflow);
    }
    float length = Require.positive("the length of its rope", path.length());
    if (length > 1e18) {
      throw new IllegalArgumentException("its rope is " + length + " long; 1e18 is the limit");
    }
    return path;
  }
}

package dev.linecraft.physics;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.World;
import dev.linecraft.joint.Joint;
import org.jspecify.annotations.Nullable;

/** Keeps Box2D equal to one {@link Joint}, and the joint's readings equal to Box2D. */
final class Tie {
  final Joint joint;

  /** The newtons on its entity in the last step. */
  final Vector2 force = new Vector2();

  /** The entity whose list it was in, its place there, and the step at which that was seen. */
  int entity;

  int index;
  long seen = -1;

  /** The joint whose load it shares, if it is a tether. */
  @Nullable Tie relieved;

  private final World box2d;
  private final double units;
  private final JointEnd a;
  private final JointEnd b;
  private final JointTuning tuning;
  private final Vector2 from = new Vector2();
  private final Vector2 to = new Vector2();
  private JointLayout wanted = new JointLayout();
  private @Nullable Linkage linkage;
  private int edits;
  private double weight;
  private boolean isLaid;
  private boolean wasMirrored;

  Tie(Joint joint, World box2d, double unitsPerMeter) {
    this.joint = joint;
    this.box2d = box2d;
    units = unitsPerMeter;
    a = new JointEnd(box2d, units);
    b = new JointEnd(box2d, units);
    tuning = new JointTuning(joint, a, b, units);
  }

  /** Makes it ready for a step. The other end is null for the world. */
  void push(Actor own, @Nullable Actor other) {
    boolean isChanged = a.follow(other);
    isChanged |= b.follow(own);
    if (linkage != null && !linkage.joins(a.body(), b.body())) {
      unlink();
    }
    double newWeight = a.mass() + b.mass() + a.turnability() + b.turnability();
    if (isChanged || linkage == null || edits != joint.edits() || weight != newWeight || slips()) {
      weight = newWeight;
      update();
    } else if (joint.hasMotor() && joint.motorSpeed() != 0 && joint.motorMax() > 0) {
      // Box2D would put a slow motor to sleep.
      wake();
    }
  }

  /** Takes the readings after a step. */
  void pull(float seconds) {
    force.setZero();
    if (linkage == null) {
      return;
    }
    JointLayout layout = linkage.layout;
    linkage.getForce(seconds, force);
    Vector2 gap = gap(layout.anchorA, layout.anchorB);
    double meters =
        joint.type().hasAxis() ? gap.dot(a.body().getWorldVector(layout.axis)) : gap.len();
    joint.measured(
        Safe.within(Math.toDegrees(angle(layout)), Float.MAX_VALUE),
        Safe.within(meters * units, Float.MAX_VALUE),
        0);
  }

  /** Gives the joint its {@link #force}, and returns whether that breaks it. */
  boolean breaks() {
    joint.measured(
        joint.angle(), joint.translation(), Safe.within(force.len() * units, Float.MAX_VALUE));
    if (joint.isBroken() || joint.force() <= joint.breakForce()) {
      return false;
    }
    joint.broken(true);
    return true;
  }

  boolean isAwake() {
    return b.isDynamic() && b.body().isAwake();
  }

  int box2dJointCount() {
    return linkage == null ? 0 : linkage.liveCount();
  }

  /** Frees all that it has in Box2D. */
  void release() {
    unlink();
    a.release();
    b.release();
    joint.measured(joint.angle(), joint.translation(), 0);
  }

  private void update() {
    derive();
    edits = joint.edits();
    if (!a.isDynamic() && !b.isDynamic()) {
      unlink();
      return;
    }
    wanted.set(joint, a, b, units);
    if (linkage == null || !linkage.layout.isLike(wanted)) {
      unlink();
      linkage = new Linkage(box2d, joint.type(), wanted, a, b);
      wanted = new JointLayout();
    }
    tuning.apply(linkage);
    wake();
  }

  /** Fills in what the joint leaves to the poses, so that it lasts through edits and saves. */
  private void derive() {
    if (joint.getToAnchor(to) == null) {
      Vector2 place = b.body().getWorldPoint(b.toBody(joint.getAnchor(from)));
      a.toEntity(to.set(a.body().getLocalPoint(place)));
      if (joint.type().hasLength()) {
        to.setZero();
      }
      joint.toAnchor(to.x, to.y);
    }
    if (joint.type().hasLength() && Float.isNaN(joint.length())) {
      Vector2 gap = gap(a.toBody(to), b.toBody(joint.getAnchor(from)));
      joint.length(Safe.within(gap.len() * units, Float.MAX_VALUE));
    }
    double between = Math.toDegrees(b.angle() - a.angle());
    boolean isMirrored = a.isMirrored() != b.isMirrored();
    if (Float.isNaN(joint.referenceAngle())) {
      joint.referenceAngle(wrapped(between - joint.angle()));
    } else if (isLaid
        && isMirrored != wasMirrored
        && Math.abs(wrapped(between - joint.referenceAngle() - joint.angle())) > 90) {
      // Flipping an entity left to right turns its body half round.
      joint.referenceAngle(wrapped(joint.referenceAngle() + 180.0));
    }
    isLaid = true;
    wasMirrored = isMirrored;
  }

  /** From a point on A to one on B, in the world's metres. */
  private Vector2 gap(Vector2 onA, Vector2 onB) {
    Vector2 start = a.body().getWorldPoint(onA);
    return from.set(b.body().getWorldPoint(onB)).sub(start);
  }

  /** Whether a body was put somewhere and lost its whole turns. */
  private boolean slips() {
    return linkage != null
        && Math.abs(angle(linkage.layout) - Math.toRadians(joint.angle())) > Math.PI;
  }

  private double angle(JointLayout layout) {
    return (double) b.body().getAngle() - a.body().getAngle() - layout.reference;
  }

  private void wake() {
    a.wake();
    b.wake();
  }

  private void unlink() {
    if (linkage != null) {
      linkage.destroy();
      linkage = null;
    }
  }

  private static float wrapped(double degrees) {
    return Safe.rate(degrees - 360 * Math.rint(degrees / 360));
  }
}

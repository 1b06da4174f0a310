package dev.linecraft.component;

import com.artemis.Component;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.change.Changes;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * Makes an entity's stroke, dots and fill collide as they are drawn, in a world with physics. It is
 * static until its transform moves, unless the entity has a {@link RigidBody}. An edit holds from
 * the next step.
 */
public final class Collider extends Component {
  /** The mask that collides with every category. */
  public static final int ALL = 0xffff;

  private final transient Changes changes = new Changes();
  private boolean sensor;
  private float friction = 0.4f;
  private float restitution;
  private float oneWayX;
  private float oneWayY;
  private float density = 1;
  private int category = 1;
  private int mask = ALL;
  private float tolerance;
  private boolean enabled = true;
  private boolean attached;
  private transient @Nullable View savedView;

  /** Whether it collides at all. */
  public boolean isEnabled() {
    return enabled;
  }

  /**
   * Switches it on, which is the default, or off. While it is off, no contact, sensor or query
   * finds it. Its body keeps its mass, and goes on moving.
   */
  public Collider enabled(boolean isEnabled) {
    enabled = isEnabled;
    return changed();
  }

  /** Whether it is part of the nearest body above it, if there is one. */
  public boolean isAttached() {
    return attached;
  }

  /**
   * Makes it part of the nearest {@link RigidBody} above it in the transform hierarchy. By default,
   * or with no body above it, it stands alone.
   */
  public Collider attached(boolean isAttached) {
    attached = isAttached;
    return changed();
  }

  /** Whether it only reports what overlaps it. */
  public boolean isSensor() {
    return sensor;
  }

  /** Lets bodies pass through and reports them, or stops them, which is the default. */
  public Collider sensor(boolean isSensor) {
    sensor = isSensor;
    return changed();
  }

  /** The coefficient of friction. */
  public float friction() {
    return friction;
  }

  /** Sets the coefficient of friction: 0 is ice, and the default is 0.4. */
  public Collider friction(float coefficient) {
    friction = Require.atLeast("friction", coefficient, 0);
    return changed();
  }

  /** The share of its speed that a body keeps in a bounce. */
  public float restitution() {
    return restitution;
  }

  /** Sets the share of its speed that a body keeps in a bounce. The default is 0. */
  public Collider restitution(float share) {
    restitution = Require.atLeast("restitution", share, 0);
    return changed();
  }

  /** Kilograms a square metre. */
  public float density() {
    return density;
  }

  /** Sets the kilograms a square metre, which give a dynamic body its mass. The default is 1. */
  public Collider density(float kilograms) {
    density = Require.atLeast("density", kilograms, 0);
    return changed();
  }

  /** Whether bodies pass through it in some direction. */
  public boolean isOneWay() {
    return oneWayX != 0 || oneWayY != 0;
  }

  /** Writes the direction in which bodies pass through to {@code out}, and returns that. */
  public Vector2 getOneWay(Vector2 out) {
    return out.set(oneWayX, oneWayY);
  }

  /**
   * Lets bodies pass through in a direction, in the entity's coordinates, and holds them from that
   * side: (0, 1) is a platform to jump onto from below. The default is (0, 0), which stops them
   * all.
   */
  public Collider oneWay(float x, float y) {
    Require.finite("the one-way direction", x, y, 0);
    oneWayX = x;
    oneWayY = y;
    return changed();
  }

  /** The 16 bits that say what this is. */
  public int category() {
    return category;
  }

  /** The 16 bits that say what this collides with. */
  public int mask() {
    return mask;
  }

  /**
   * Sets the filter bits, 1 and {@link #ALL} by default. Two colliders meet if each one's mask has
   * a bit of the other's category.
   */
  public Collider filter(int categoryBits, int maskBits) {
    requireBits("category", categoryBits);
    mask = requireBits("mask", maskBits);
    category = categoryBits;
    return changed();
  }

  /** How far its shape may be from what is drawn, in world units; 0 for the finest. */
  public float tolerance() {
    return tolerance;
  }

  /**
   * Lets its shape differ from what is drawn by some world units, for fewer fixtures. The default
   * is 0, which gives the finest that there is: 2 mm.
   */
  public Collider tolerance(float units) {
    tolerance = Require.atLeast("the tolerance", units, 0);
    return changed();
  }

  /** Copies another collider's values. */
  public Collider set(Collider other) {
    sensor = other.sensor;
    friction = other.friction;
    restitution = other.restitution;
    oneWayX = other.oneWayX;
    oneWayY = other.oneWayY;
    density = other.density;
    tolerance = other.tolerance;
    enabled = other.enabled;
    attached = other.attached;
    return filter(other.category, other.mask);
  }

  /** The view that it had been built through when it was saved, until it is built again. */
  @Internal
  public @Nullable View savedView() {
    return savedView;
  }

  /** Sets the view that it is first built through; null stands for the camera's. */
  @Internal
  public void savedView(@Nullable View view) {
    savedView = view;
  }

  /** Announces each edit. */
  public Changes changes() {
    return changes;
  }

  private Collider changed() {
    changes.announce();
    return this;
  }

  private static int requireBits(String what, int bits) {
    if (bits < 0 || bits > ALL) {
      throw new IllegalArgumentException(
          "the " + what + " is " + bits + "; it must be from 0 to " + ALL);
    }
    return bits;
  }
}

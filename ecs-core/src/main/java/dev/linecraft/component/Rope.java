package dev.linecraft.component;

import com.artemis.Component;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.saving.Unsavable;
import dev.linecraft.joint.Joint;

/**
 * Turns an entity's open line into a chain of hinged bodies, and from then on draws the line
 * through them. The links are made in the next step, and after that only the mass can be changed.
 * They are hidden entities as wide as the stroke, which take over the entity's {@link Collider} and
 * {@link RigidBody}, and are deleted with this component.
 */
public final class Rope extends Component {
  /** For an end that is tied to nothing. */
  public static final int LOOSE = -2;

  /** The most links in a rope. */
  public static final int MOST_LINKS = 1000;

  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final Unsavable artemis = new Unsavable(Rope.class);

  private final transient IntArray made = new IntArray(0);
  private int links = 16;
  private int from = Joint.WORLD;
  private int to = Joint.WORLD;
  private float mass;
  private float breakForce = Float.POSITIVE_INFINITY;

  /** The number of links. */
  public int links() {
    return isMade() ? made.size : links;
  }

  /** Sets the number of links, from 1 to {@link #MOST_LINKS}. The default is 16. */
  public Rope links(int count) {
    if (count < 1 || count > MOST_LINKS) {
      throw new IllegalArgumentException(
          "the rope has " + count + " links; it must have from 1 to " + MOST_LINKS);
    }
    links = count;
    return this;
  }

  /** What the line's first point is to be tied to. */
  public int from() {
    return from;
  }

  /** Ties the first point to an entity, to {@link Joint#WORLD}, the default, or {@link #LOOSE}. */
  public Rope from(int entity) {
    from = Require.atLeast("the entity at the rope's start", entity, LOOSE);
    return this;
  }

  /** What the line's last point is to be tied to. */
  public int to() {
    return to;
  }

  /** Ties the last point to an entity, to {@link Joint#WORLD}, the default, or {@link #LOOSE}. */
  public Rope to(int entity) {
    to = Require.atLeast("the entity at the rope's end", entity, LOOSE);
    return this;
  }

  /** The kilograms of all the links, or 0 if that is not set. */
  public float mass() {
    return mass;
  }

  /**
   * Sets the kilograms of all the links. With the default, 0, they have the collider's density, and
   * an unbreakable rope between fixed ends grows heavy enough to carry whatever touches it.
   */
  public Rope mass(float kilograms) {
    mass = Require.atLeast("the rope's mass", kilograms, 0);
    return this;
  }

  /** The break force that the hinges are given. */
  public float breakForce() {
    return breakForce;
  }

  /** Sets the hinges' {@link Joint#breakForce(float) break force}. The default is infinite. */
  public Rope breakForce(float most) {
    breakForce = most >= 0 ? most : Require.atLeast("the rope's break force", most, 0);
    return this;
  }

  /** Whether the links have been made. */
  public boolean isMade() {
    return made.notEmpty();
  }

  /**
   * The entity of a link, or -1 if it has been deleted, which cuts the rope. Its {@link Joints}
   * have the hinge to what comes before it, and the last link's also have the one at the end.
   */
  public int link(int index) {
    return made.get(Require.index("link", index, made.size));
  }

  /** The links' entities, to be edited. */
  @Internal
  public IntArray made() {
    return made;
  }
}

package dev.linecraft.component;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import org.jspecify.annotations.Nullable;

/**
 * One eased change of an entity, from whatever value it has when the delay is over. It runs as one
 * of the entity's {@link Tweens}.
 *
 * <pre>{@code
 * Tween.moveTo(100, 50).seconds(2).interpolation(Interpolation.bounceOut)
 * }</pre>
 */
public final class Tween implements Timed<Tween> {
  private final Timing timing = new Timing();
  private final Kind kind;
  private final float[] target;
  private float @Nullable [] start;
  private int tag = -1;

  /** What a tween changes, and what its numbers are. */
  public enum Kind {
    /** The position: x, y and z, or with two numbers x and y alone. */
    MOVE_TO(3),
    /** The position, by an offset in x, y and z. */
    MOVE_BY(3),
    /** The rotation, to degrees about x, y and z. Its start is a quaternion. */
    TURN_TO(4),
    /** The rotation, by an axis's x, y and z and then degrees. Its start is a quaternion. */
    TURN_BY(4),
    /** The scale on x, y and z. */
    SCALE_TO(3),
    /** The stroke's red, green, blue and alpha. */
    COLOR_TO(4),
    /** The fill's red, green, blue and alpha. */
    FILL_TO(4),
    /** The stroke's width. */
    WIDTH_TO(1),
    /** The placement's opacity. */
    OPACITY_TO(1),
    /** The fractions at which drawing starts and ends. */
    DRAW_TO(2);

    private final int startSize;

    Kind(int startSize) {
      this.startSize = startSize;
    }
  }

  @SuppressWarnings("unused") // artemis-odb's serializer calls it.
  private Tween() {
    this(Kind.MOVE_BY, 0, 0, 0);
  }

  private Tween(Kind kind, float... target) {
    for (float value : target) {
      Require.finite("a value of the tween's target", value);
    }
    this.kind = kind;
    this.target = target;
  }

  /** Moves to a position relative to the parent, and leaves z alone. */
  public static Tween moveTo(float x, float y) {
    return new Tween(Kind.MOVE_TO, x, y);
  }

  /** Moves to a position relative to the parent. */
  public static Tween moveTo(float x, float y, float z) {
    return new Tween(Kind.MOVE_TO, x, y, z);
  }

  /** Moves by an offset. */
  public static Tween moveBy(float x, float y) {
    return moveBy(x, y, 0);
  }

  /** Moves by an offset. */
  public static Tween moveBy(float x, float y, float z) {
    return new Tween(Kind.MOVE_BY, x, y, z);
  }

  /** Turns the short way to degrees about z. */
  public static Tween turnTo(float degrees) {
    return turnTo(0, 0, degrees);
  }

  /** Turns the short way to degrees about the fixed x, y and z axes, in that order. */
  public static Tween turnTo(float x, float y, float z) {
    return new Tween(Kind.TURN_TO, x, y, z);
  }

  /** Turns about z by any number of degrees, anticlockwise. */
  public static Tween turnBy(float degrees) {
    return turnBy(Vector3.Z, degrees);
  }

  /** Turns about an axis of the parent's by any number of degrees. */
  public static Tween turnBy(Vector3 axis, float degrees) {
    Require.positive("the axis's length", axis.len());
    return new Tween(Kind.TURN_BY, axis.x, axis.y, axis.z, degrees);
  }

  /** Goes to the same scale on each axis. */
  public static Tween scaleTo(float factor) {
    return scaleTo(factor, factor, factor);
  }

  /** Goes to a scale. */
  public static Tween scaleTo(float x, float y, float z) {
    return new Tween(Kind.SCALE_TO, x, y, z);
  }

  /** Gives the whole stroke a colour. */
  public static Tween colorTo(Color color) {
    return new Tween(Kind.COLOR_TO, color.r, color.g, color.b, color.a);
  }

  /** Gives the fill a colour. */
  public static Tween fillTo(Color color) {
    return new Tween(Kind.FILL_TO, color.r, color.g, color.b, color.a);
  }

  /** Gives the whole stroke a width. */
  public static Tween widthTo(float width) {
    return new Tween(Kind.WIDTH_TO, Require.atLeast("width", width, 0));
  }

  /** Fades to an opacity from 0 to 1. */
  public static Tween opacityTo(float opacity) {
    return new Tween(Kind.OPACITY_TO, Require.fraction("opacity", opacity));
  }

  /** Moves the ends of the drawn part to fractions of a line's length, or of the number of dots. */
  public static Tween drawTo(float from, float to) {
    return new Tween(
        Kind.DRAW_TO,
        Require.fraction("the fraction to draw from", from),
        Require.fraction("the fraction to draw to", to));
  }

  /** An independent copy. */
  public Tween copy() {
    Tween copy = new Tween(kind, target);
    copy.timing.set(timing);
    copy.start = start;
    copy.tag = tag;
    return copy;
  }

  @Override
  @Internal
  public Timing timing() {
    return timing;
  }

  /** What it changes. */
  public Kind kind() {
    return kind;
  }

  /** The numbers that it was made with. Do not write to them. */
  @Internal
  public float[] target() {
    return target;
  }

  /**
   * The numbers that it starts from; null until they are set or it has started. Do not write to
   * them.
   */
  public float @Nullable [] from() {
    return start;
  }

  /** Starts from these numbers, which {@link Kind} describes, in place of the entity's own. */
  public Tween from(float... values) {
    if (values.length != kind.startSize) {
      throw new IllegalArgumentException(
          "the start has " + values.length + " numbers; it must have " + kind.startSize);
    }
    float size = 0;
    for (float value : values) {
      size += Math.abs(Require.finite("a value of the tween's start", value));
    }
    if (kind == Kind.TURN_TO || kind == Kind.TURN_BY) {
      Require.positive("the quaternion's length", size);
    }
    start = values.clone();
    return this;
  }

  /** The index of the event at its end. */
  public int tag() {
    return tag;
  }

  /**
   * Sets the index of the event at its end, by which a listener tells it from others. The default
   * is -1.
   */
  public Tween tag(int index) {
    tag = index;
    return this;
  }
}

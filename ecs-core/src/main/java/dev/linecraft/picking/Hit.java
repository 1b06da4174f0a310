package dev.linecraft.picking;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.Internal;

/** A place on a line, a dot or a fill. Queries write to one, so that they allocate nothing. */
public class Hit {
  /** What kind of thing is there. */
  public enum Part {
    /** The stroke, with its caps and tips. */
    LINE,
    /** One of the dots. */
    DOT,
    /** The inside. */
    FILL
  }

  /** What was hit. */
  public Part part = Part.LINE;

  /** The index of the segment or the dot; -1 in a fill. */
  public int segment = -1;

  /** From 0 at the segment's start to 1 at its end, in the line's own lengths. */
  public float along;

  /**
   * The place in the line's space, with its transform applied: on the centre line, at the dot's
   * centre, or in the fill.
   */
  public final Vector3 point = new Vector3();

  /** From -1 at the near plane to 1 at the far one, with the depth bias. */
  public double depth;

  /** For a swipe, from 0 at its start to 1 at its end. */
  public float share;

  /** Copies another hit. */
  public void set(Hit other) {
    part = other.part;
    segment = other.segment;
    along = other.along;
    point.set(other.point);
    depth = other.depth;
    share = other.share;
  }

  /** Whether this is nearer than another by more than rounding. */
  @Internal
  public boolean isNearerThan(Hit other) {
    return depth < other.depth - 1e-7;
  }
}

package dev.linecraft.survey.component;

import dev.linecraft.internal.Require;
import dev.linecraft.internal.saving.Unsavable;
import dev.linecraft.survey.PlaneSpan;

/**
 * The plane through three entities, drawn as the parallelogram that they span. Its label only ever
 * says "no plane".
 */
public final class PlaneMeasure extends Measure {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final Unsavable artemis = new Unsavable(PlaneMeasure.class);

  /** The entity at the corner between the other two. */
  public int a = -1;

  /** The entity at the end of the first edge. */
  public int b = -1;

  /** The entity at the end of the second edge. */
  public int c = -1;

  /** An entity whose line is kept along the normal, or -1. */
  public int normal = -1;

  private final PlaneSpan plane = new PlaneSpan();
  private float normalLength;

  /** Makes one that follows nothing yet. */
  public PlaneMeasure() {
    super(0, "");
  }

  /** The reading, in the world. Each frame writes to this same object. */
  public PlaneSpan plane() {
    return plane;
  }

  /** The drawn normal's length in world units, or 0. */
  public float normalLength() {
    return normalLength;
  }

  /**
   * Sets the drawn normal's length in world units. At 0, the default, it is half the square root of
   * the area.
   */
  public PlaneMeasure normalLength(float length) {
    normalLength = Require.atLeast("the normal's length", length, 0);
    return this;
  }
}

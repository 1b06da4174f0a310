package dev.linecraft.survey.component;

import dev.linecraft.internal.Require;
import dev.linecraft.internal.saving.Unsavable;
import dev.linecraft.survey.Incidence;

/**
 * The angle between a line and a plane, drawn as an arc. Its label has one decimal and a degree
 * sign by default.
 */
public final class AngleMeasure extends Measure {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final Unsavable artemis = new Unsavable(AngleMeasure.class);

  /** The entity with the {@link PlaneMeasure}. */
  public int plane = -1;

  /**
   * An entity whose line is measured from its first point to its last, or -1 to use {@link #from}
   * and {@link #to}.
   */
  public int line = -1;

  /** The entity at the line's start. */
  public int from = -1;

  /** The entity at the line's end. */
  public int to = -1;

  private final Incidence incidence = new Incidence();
  private float radius;

  /** Makes one that follows nothing yet. */
  public AngleMeasure() {
    super(1, "°");
  }

  /** The reading, in the world. Each frame writes to this same object. */
  public Incidence incidence() {
    return incidence;
  }

  /** The arc's radius in world units, or 0. */
  public float radius() {
    return radius;
  }

  /**
   * Sets the arc's radius in world units. At 0, the default, it is a quarter of the line's length.
   */
  public AngleMeasure radius(float newRadius) {
    radius = Require.atLeast("the radius", newRadius, 0);
    return this;
  }
}

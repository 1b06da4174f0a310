package dev.linecraft.survey.component;

import dev.linecraft.internal.saving.Unsavable;

/**
 * The distance between two entities, drawn as a line between them. Its label has two decimals by
 * default.
 */
public final class DistanceMeasure extends Measure {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final Unsavable artemis = new Unsavable(DistanceMeasure.class);

  /** The entity at one end. */
  public int from = -1;

  /** The entity at the other end. */
  public int to = -1;

  /** The reading, in world units. */
  public double distance;

  /** Makes one that follows nothing yet. */
  public DistanceMeasure() {
    super(2, "");
  }
}

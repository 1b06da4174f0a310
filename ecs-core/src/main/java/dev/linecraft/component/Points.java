package dev.linecraft.component;

import com.artemis.Component;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.PointList;

/**
 * A dot at each point. The entity's {@link Stroke} gives their size, colour and, by its cap, shape.
 */
public final class Points extends Component implements EditablePoints<Points> {
  private final PointList points = new PointList();

  @Override
  public PointList points() {
    return points;
  }
}

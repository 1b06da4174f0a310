package dev.linecraft.component;

import com.artemis.Component;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.saving.ArtemisFormat;

/**
 * A dot at each point. The entity's {@link Stroke} gives their size, colour and, by its cap, shape.
 */
public final class Points extends Component implements EditablePoints<Points> {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final ArtemisFormat artemis = ArtemisFormat.HOOK;

  private final PointList points = new PointList();

  @Override
  public PointList points() {
    return points;
  }
}

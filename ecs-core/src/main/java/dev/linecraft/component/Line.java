package dev.linecraft.component;

import com.artemis.Component;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.saving.ArtemisFormat;

/** A line to draw, measure or follow. An edit shows in the next frame. */
public final class Line extends Component implements EditableLine<Line> {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final ArtemisFormat artemis = ArtemisFormat.HOOK;

  private final LinePath path = new LinePath();

  @Override
  public LinePath path() {
    return path;
  }
}

package dev.linecraft.component;

import com.artemis.Component;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.LinePath;

/** A line to draw, measure or follow. An edit shows in the next frame. */
public final class Line extends Component implements EditableLine<Line> {
  private final LinePath path = new LinePath();

  @Override
  public LinePath path() {
    return path;
  }
}

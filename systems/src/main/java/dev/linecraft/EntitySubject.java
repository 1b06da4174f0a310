package dev.linecraft;

import com.artemis.World;
import dev.linecraft.component.Line;
import dev.linecraft.component.Points;
import dev.linecraft.style.StrokeStyle;

/** An entity's line, or else its dots, as what its stroke's lists are checked against. */
record EntitySubject(World world, int entity) implements StrokeStyle.Subject {
  @Override
  public int segmentCount() {
    Line line = world.getMapper(Line.class).get(entity);
    Points dots = world.getMapper(Points.class).get(entity);
    return line != null ? line.segmentCount() : dots != null ? dots.pointCount() : -1;
  }

  @Override
  public boolean isClosed() {
    Line line = world.getMapper(Line.class).get(entity);
    return line != null && line.isClosed();
  }
}

package dev.linecraft.surface.system;

import com.artemis.ComponentMapper;
import com.artemis.annotations.All;
import com.artemis.annotations.Wire;
import com.artemis.systems.IteratingSystem;
import dev.linecraft.component.Line;
import dev.linecraft.internal.Require;
import dev.linecraft.loop.EntityFaults;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.surface.TriangleRings;
import dev.linecraft.surface.component.Highlight;

/** Lights the rings of each highlight in turn, and deletes it after the last. */
@RunsIn(Phase.SIMULATE)
@All(Highlight.class)
final class HighlightSystem extends IteratingSystem {
  @Wire private ComponentMapper<Highlight> highlights;
  @Wire private ComponentMapper<Line> lines;
  private EntityFaults faults;

  @Override
  protected void initialize() {
    faults = new EntityFaults(world);
  }

  @Override
  protected void process(int entity) {
    try {
      light(entity, highlights.get(entity));
    } catch (IllegalArgumentException failure) {
      faults.report(entity, failure);
    }
  }

  private void light(int entity, Highlight highlight) {
    TriangleRings rings = highlight.rings;
    if (rings == null) {
      return;
    }
    Require.number("Highlight.interval", highlight.interval);
    Require.number("Highlight.seconds", highlight.seconds);
    Require.number("Highlight.age", highlight.age);
    double before = highlight.age;
    highlight.age += world.getDelta();
    int from = reached(highlight, rings, highlight.age - highlight.seconds);
    int to = Math.max(from, reached(highlight, rings, highlight.age));
    if (from == rings.count()) {
      world.delete(entity);
    } else if (before == 0
        || from != reached(highlight, rings, before - highlight.seconds)
        || to != reached(highlight, rings, before)) {
      rings.edges(from, to, lines.create(entity).path());
    }
  }

  /** The number of rings that have lit up by some age. */
  private static int reached(Highlight highlight, TriangleRings rings, double age) {
    if (age < 0) {
      return 0;
    }
    return highlight.interval > 0
        ? (int) Math.min(rings.count(), age / highlight.interval + 1)
        : rings.count();
  }
}

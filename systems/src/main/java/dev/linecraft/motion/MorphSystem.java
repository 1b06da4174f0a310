package dev.linecraft.motion;

import static java.util.Objects.requireNonNull;

import com.artemis.ComponentMapper;
import com.artemis.annotations.All;
import com.artemis.annotations.Wire;
import com.artemis.utils.Bag;
import dev.linecraft.component.Line;
import dev.linecraft.component.Morph;
import dev.linecraft.component.Points;
import dev.linecraft.component.Timing;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.EditablePoints;
import dev.linecraft.internal.Failures;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.loop.StepClock;
import dev.linecraft.shape.ShapeBlend;
import org.jspecify.annotations.Nullable;

/** Runs each {@link Morph}. */
@All(Morph.class)
@RunsIn(Phase.SIMULATE)
public final class MorphSystem extends IdlingSystem {
  private final Bag<@Nullable Match> matches = new Bag<>();
  @Wire private ComponentMapper<Morph> morphs;
  @Wire private ComponentMapper<Line> lines;
  @Wire private ComponentMapper<Points> dots;
  @Wire private StepClock clock;
  @Wire private Events events;

  @Override
  protected void inserted(int entity) {
    matches.set(entity, null);
  }

  @Override
  protected void removed(int entity) {
    matches.set(entity, null);
  }

  @Override
  protected void process(int entity) {
    Morph morph = morphs.get(entity);
    Timing timing = morph.timing().elapsed(morph.elapsed() + clock.stepSeconds());
    if (!timing.hasStarted()) {
      return;
    }
    boolean onLine =
        morph.to() instanceof EditableLine
            ? lines.has(entity) || !dots.has(entity)
            : lines.has(entity) && !dots.has(entity);
    EditablePoints<?> subject = onLine ? lines.create(entity) : dots.create(entity);
    try {
      blendOf(entity, morph, subject).write(timing.progress(), subject);
    } catch (Throwable failure) {
      Failures.report(failure);
    }
    if (timing.isOver()) {
      morphs.remove(entity);
      events.post(EventType.MORPH_END, entity, -1, -1);
    }
  }

  private ShapeBlend blendOf(int entity, Morph morph, EditablePoints<?> subject) {
    if (morph.from() == null) {
      morph.from(subject);
    }
    EditablePoints<?> from = requireNonNull(morph.from());
    Match match = matches.get(entity);
    if (match == null || match.from != from || match.to != morph.to()) {
      match =
          new Match(
              from,
              morph.to(),
              subject instanceof Line line
                  ? ShapeBlend.ofLines(linked(from, line), linked(morph.to(), line))
                  : ShapeBlend.ofPoints(from, morph.to()));
      matches.set(entity, match);
    }
    return match.blend;
  }

  /** Bare points are linked as the entity's line is. */
  private static EditableLine<?> linked(EditablePoints<?> points, Line like) {
    return points instanceof EditableLine<?> line ? line : like.path().copy().setAll(points);
  }

  private record Match(EditablePoints<?> from, EditablePoints<?> to, ShapeBlend blend) {}
}

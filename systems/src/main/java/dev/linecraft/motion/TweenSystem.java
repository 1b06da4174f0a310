package dev.linecraft.motion;

import com.artemis.ComponentMapper;
import com.artemis.annotations.All;
import com.artemis.annotations.SkipWire;
import com.artemis.annotations.Wire;
import dev.linecraft.component.Timing;
import dev.linecraft.component.Transform;
import dev.linecraft.component.Tween;
import dev.linecraft.component.Tweens;
import dev.linecraft.internal.Failures;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.loop.StepClock;
import dev.linecraft.physics.ColliderSystem;
import org.jspecify.annotations.Nullable;

/** Runs each entity's {@link Tweens}. */
@All(Tweens.class)
@RunsIn(Phase.SIMULATE)
public final class TweenSystem extends IdlingSystem {
  @Wire private ComponentMapper<Tweens> mapper;
  @Wire private ComponentMapper<Transform> transforms;
  @Wire private StepClock clock;
  @Wire private Events events;
  private TweenTargets targets;
  @SkipWire private @Nullable ColliderSystem colliders;

  @Override
  protected void initialize() {
    super.initialize();
    targets = new TweenTargets(world);
    colliders = world.getSystem(ColliderSystem.class);
  }

  @Override
  protected void begin() {
    if (colliders != null) {
      colliders.place();
    }
  }

  @Override
  protected void process(int entity) {
    Tweens tweens = mapper.get(entity);
    int index = 0;
    while (index < tweens.count()) {
      Tween tween = tweens.get(index);
      try {
        advance(entity, tween);
      } catch (Throwable failure) {
        Failures.report(failure);
      }
      if (tween.timing().isOver()) {
        tweens.remove(index);
        events.post(EventType.TWEEN_END, entity, -1, tween.tag());
      } else {
        index++;
      }
    }
    if (tweens.count() == 0) {
      mapper.remove(entity);
    }
  }

  private void advance(int entity, Tween tween) {
    Timing timing = tween.timing();
    long run = timing.run();
    if (!timing.elapsed(timing.elapsed() + clock.stepSeconds()).hasStarted()) {
      return;
    }
    boolean leaps = !timing.isYoyo() && timing.run() != run;
    if (tween.from() == null) {
      tween.from(targets.read(entity, tween.kind()));
    }
    targets.write(entity, tween, timing.progress());
    if (leaps && (tween.kind() == Tween.Kind.MOVE_TO || tween.kind() == Tween.Kind.MOVE_BY)) {
      transforms.get(entity).jump();
    }
  }
}

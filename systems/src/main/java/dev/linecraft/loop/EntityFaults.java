package dev.linecraft.loop;

import com.artemis.ComponentMapper;
import com.artemis.World;
import com.badlogic.gdx.utils.IntMap;
import dev.linecraft.component.Name;
import dev.linecraft.internal.Failures;
import dev.linecraft.internal.Internal;

/**
 * Reports the bad values that a system finds in components' public fields, which no setter checks.
 * A fault that lasts from step to step is reported once. For Linecraft's systems.
 */
@Internal
public final class EntityFaults {
  private final IntMap<Fault> latest = new IntMap<>();
  private final ComponentMapper<Name> names;
  private final EntityRegistry registry;
  private final StepClock clock;

  private record Fault(long rank, long step, String message) {}

  /** Makes one system's record of faults. */
  public EntityFaults(World world) {
    names = world.getMapper(Name.class);
    registry = world.getSystem(EntityRegistry.class);
    clock = world.getSystem(StepClock.class);
  }

  /** Has the frame end with an exception that names the entity, unless it was already told of. */
  public void report(int entity, IllegalArgumentException failure) {
    Fault now = new Fault(registry.rankOf(entity), clock.steps(), "" + failure.getMessage());
    Fault before = latest.put(entity, now);
    if (before == null
        || before.rank != now.rank
        || before.step < now.step - 1
        || !before.message.equals(now.message)) {
      String name = names.has(entity) ? " (\"" + names.get(entity).value + "\")" : "";
      Failures.report(
          new IllegalArgumentException("entity " + entity + name + ": " + now.message, failure));
    }
  }
}

package dev.linecraft.loop;

import static java.util.Objects.requireNonNull;

import com.artemis.Aspect;
import com.artemis.Component;
import com.artemis.ComponentMapper;
import com.artemis.World;
import com.artemis.utils.Bag;
import dev.linecraft.change.Changes;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.entity.Subscriptions;
import java.util.Collections;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Tells a system when an entity gains, loses or swaps one type of component. For Linecraft's
 * systems.
 *
 * <p>artemis-odb announces nothing when one instance replaces another, so {@link #sweep} looks for
 * that, at a fixed cost a frame.
 *
 * @param <C> the type of component
 */
@Internal
public final class ComponentTracker<C extends Component> {
  private static final int SWEPT_PER_FRAME = 1024;

  final Class<C> type;
  private final Bag<@Nullable C> known = new Bag<>();
  private final ComponentMapper<C> mapper;

  private final Listener<C> listener;
  private int sweptTo;

  /**
   * Hears of one entity's component.
   *
   * @param <C> the type of component
   */
  @FunctionalInterface
  public interface Listener<C> {
    /** The component was {@code before} and is {@code now}; null stands for none. */
    void swapped(int entity, @Nullable C before, @Nullable C now);
  }

  /** Starts tracking. */
  public ComponentTracker(World world, Class<C> type, Listener<C> listener) {
    this.listener = listener;
    this.type = type;
    mapper = world.getMapper(type);
    world.getSystem(EntityRegistry.class).register(this);
    Aspect.Builder aspect = Aspect.all(Collections.singleton(type));
    Subscriptions.onRemoved(world, aspect, entity -> note(entity, null));
    Subscriptions.onInserted(world, aspect, entity -> note(entity, mapper.get(entity)));
  }

  /**
   * Starts tracking a component that announces its edits. The action hears of each entity that
   * gains, loses, swaps or edits one.
   */
  public static <C extends Component> ComponentTracker<C> ofEdits(
      World world, Class<C> type, Function<C, Changes> changes, IntConsumer action) {
    Bag<Changes.@Nullable Subscription> subscriptions = new Bag<>();
    return new ComponentTracker<>(
        world,
        type,
        (entity, before, now) -> {
          if (before != null) {
            requireNonNull(subscriptions.get(entity)).cancel();
          }
          subscriptions.set(
              entity,
              now == null
                  ? null
                  : changes.apply(now).subscribe((from, to) -> action.accept(entity)));
          action.accept(entity);
        });
  }

  /** The entity's component, as last announced. */
  public @Nullable C get(int entity) {
    return entity >= 0 && entity < known.size() ? known.get(entity) : null;
  }

  /** Checks the next entities in turn for a swapped component. Call it once a frame. */
  public void sweep() {
    int count = Math.min(SWEPT_PER_FRAME, known.size());
    for (int i = 0; i < count; i++) {
      sweptTo = sweptTo + 1 < known.size() ? sweptTo + 1 : 0;
      recheck(sweptTo);
    }
  }

  void recheck(int entity) {
    if (get(entity) != null) {
      note(entity, mapper.get(entity));
    }
  }

  private void note(int entity, @Nullable C now) {
    C before = get(entity);
    if (now != before) {
      known.set(entity, now);
      listener.swapped(entity, before, now);
    }
  }
}

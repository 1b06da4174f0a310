package dev.linecraft.selection;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.ComponentMapper;
import com.artemis.annotations.Wire;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntIntMap;
import com.badlogic.gdx.utils.IntSet;
import com.badlogic.gdx.utils.LongArray;
import dev.linecraft.component.Selectable;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.loop.EntityRegistry;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.loop.Lifecycle;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import org.jspecify.annotations.Nullable;

/**
 * Finds what is on screen, and knows which entities are hovered over and selected. It needs no GL,
 * and builds its index only when it is first asked.
 *
 * <p>A state changes at once, and its event follows in the next {@link Phase#PREPARE}. An entity
 * that is deleted loses its states with no event.
 */
@RunsIn(Phase.PREPARE)
public final class SelectionSystem extends BaseSystem {
  private static final EventType[] TYPES = EventType.values();
  private final IntArray selected = new IntArray();

  /** Where each selected entity is in the list. */
  private final IntIntMap places = new IntIntMap();

  /** Four numbers for each event: its type, its entity, that one's rank, and its index. */
  private final LongArray waiting = new LongArray();

  private final Pick under = new Pick();
  private final Vector2 pointer = new Vector2();
  @Wire private ComponentMapper<Selectable> selectables;
  @Wire private EntityRegistry registry;
  @Wire private Events events;
  @Wire private Lifecycle lifecycle;
  private @Nullable EntityIndex index;
  private @Nullable Picker picker;
  private boolean hasPointer;
  private int hovered = -1;

  /** The picker that hovering and {@link SelectionInput} use. Its options apply to those too. */
  public Picker picker() {
    lifecycle.requireOpen();
    if (picker == null) {
      picker = newPicker();
    }
    return picker;
  }

  /** Makes a picker with options of its own. They all share one index. */
  public Picker newPicker() {
    lifecycle.requireOpen();
    return new Picker(world, this::index);
  }

  /**
   * Has the next query see the components that an entity has just gained or lost. artemis-odb
   * announces those only between systems; edits to components need no such call.
   */
  public void refresh(int entity) {
    if (index != null && registry.isAlive(entity)) {
      index.touch(entity);
    }
  }

  /**
   * Puts the pointer at a position, as {@link Picker} counts them. What is under it is then found
   * in every frame.
   */
  public void pointAt(float x, float y) {
    lifecycle.requireOpen();
    Require.finite("the position", x, y, 0);
    pointer.set(x, y);
    hasPointer = true;
  }

  /** Takes the pointer away, so that nothing is hovered over from the next frame on. */
  public void clearPointer() {
    hasPointer = false;
  }

  /** The entity that was under the pointer in the last frame, or -1. */
  public int hovered() {
    return hovered;
  }

  /** Whether an entity is selected. */
  public boolean isSelected(int entity) {
    return places.containsKey(entity);
  }

  /** The number of selected entities. */
  public int selectedCount() {
    return selected.size;
  }

  /** Fills {@code out} with the selected entities, in no fixed order, and returns that. */
  public IntArray selected(IntArray out) {
    out.clear();
    out.addAll(selected);
    return out;
  }

  /** Adds an entity, which must be {@link Selectable}, to the selection. */
  public void select(int entity) {
    requireSelectable(entity);
    if (!isSelected(entity)) {
      places.put(entity, selected.size);
      selected.add(entity);
      post(EventType.SELECTED, entity, -1);
    }
  }

  /** Takes an entity out of the selection, if it is there. */
  public void deselect(int entity) {
    int place = places.remove(entity, -1);
    if (place < 0) {
      return;
    }
    int last = selected.pop();
    if (last != entity) {
      selected.set(place, last);
      places.put(last, place);
    }
    post(EventType.DESELECTED, entity, -1);
  }

  /** Selects some entities and no others. Those that stay selected have no event. */
  public void selectOnly(IntArray entities) {
    IntSet kept = new IntSet(entities.size);
    for (int i = 0; i < entities.size; i++) {
      kept.add(requireSelectable(entities.get(i)));
    }
    for (int i = selected.size - 1; i >= 0; i--) {
      if (!kept.contains(selected.get(i))) {
        deselect(selected.get(i));
      }
    }
    for (int i = 0; i < entities.size; i++) {
      select(entities.get(i));
    }
  }

  /** Selects nothing. */
  public void clearSelection() {
    while (selected.notEmpty()) {
      deselect(selected.peek());
    }
  }

  @Override
  protected void initialize() {
    Subscriptions.onRemoved(world, Aspect.all(Selectable.class), this::forget);
    Subscriptions.onRemoved(world, Aspect.all(), this::forget);
  }

  @Override
  protected void processSystem() {
    if (index != null) {
      index.sweep();
    }
    try {
      hover(hasPointer && picker().pick(pointer.x, pointer.y, under) ? under.entity : -1);
    } catch (Throwable failure) {
      lifecycle.failures().add(failure);
    }
    for (int i = 0; i < waiting.size; i += 4) {
      int entity = (int) waiting.get(i + 1);
      if (registry.isAlive(entity) && registry.rankOf(entity) == waiting.get(i + 2)) {
        events.post(TYPES[(int) waiting.get(i)], entity, -1, (int) waiting.get(i + 3));
      }
    }
    waiting.clear();
  }

  private EntityIndex index() {
    lifecycle.requireOpen();
    if (index == null) {
      index = new EntityIndex(world);
    }
    return index;
  }

  private void hover(int entity) {
    if (entity != hovered) {
      post(EventType.HOVER_EXIT, hovered, -1);
      hovered = entity;
      post(EventType.HOVER_ENTER, entity, under.segment);
    }
  }

  private void forget(int entity) {
    deselect(entity);
    if (entity == hovered) {
      hover(-1);
    }
  }

  @SuppressWarnings("EnumOrdinal") // It is read back in the same run.
  private void post(EventType type, int entity, int segment) {
    if (entity >= 0 && registry.isAlive(entity)) {
      waiting.add(type.ordinal(), entity, registry.rankOf(entity), segment);
    }
  }

  private int requireSelectable(int entity) {
    if (!registry.isAlive(entity) || !selectables.has(entity)) {
      throw new IllegalArgumentException(
          "entity " + entity + " cannot be selected; it must exist and have a Selectable");
    }
    return entity;
  }
}

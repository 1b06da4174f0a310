package dev.linecraft.terrain.system;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.Component;
import com.artemis.ComponentMapper;
import com.artemis.EntitySubscription;
import com.artemis.utils.IntBag;
import com.badlogic.gdx.utils.IntMap;
import dev.linecraft.Lines;
import dev.linecraft.component.Transform;
import dev.linecraft.internal.entity.Subscriptions;
import dev.linecraft.loop.Lifecycle;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/**
 * Keeps some state, with children, for each entity that has a component, and deletes them when the
 * component goes or is replaced.
 *
 * @param <C> the type of component
 */
abstract class ChildSystem<C extends Component> extends BaseSystem {
  /** The transforms of the children of all owners. */
  final Set<Transform> made = new HashSet<>();

  private final Class<C> type;
  private final IntMap<Owner> owners = new IntMap<>();
  private EntitySubscription members;
  private Lines lines;

  ChildSystem(Class<C> type) {
    this.type = type;
  }

  /** Makes what brings one entity's children up to date, once a frame. */
  abstract Runnable keeper(C component, Children children);

  final Lines lines() {
    return lines;
  }

  /** The id of one of an entity's children, or -1. */
  final int child(int entity, int index) {
    world.getSystem(Lifecycle.class).requireOpen();
    Owner owner = owners.get(entity);
    return owner == null || index < 0 ? -1 : owner.children.find(index);
  }

  @Override
  protected final void initialize() {
    Lines found = world.getSystem(Lines.class);
    if (found == null) {
      throw new IllegalStateException(
          "the world has a TerrainPlugin, which needs a LinecraftPlugin too");
    }
    lines = found;
    Aspect.Builder aspect = Aspect.all(Collections.singleton(type));
    members = world.getAspectSubscriptionManager().get(aspect);
    Subscriptions.onRemoved(world, aspect, this::forget);
  }

  @Override
  protected final void processSystem() {
    IntBag entities = members.getEntities();
    ComponentMapper<C> mapper = world.getMapper(type);
    for (int i = 0; i < entities.size(); i++) {
      int entity = entities.get(i);
      C component = mapper.get(entity);
      if (component == null || !lines.isAlive(entity)) {
        continue;
      }
      Owner owner = owners.get(entity);
      if (owner == null || owner.component != component) {
        forget(entity);
        Children children = new Children(world, entity, made);
        owner = new Owner(component, children, keeper(component, children));
        owners.put(entity, owner);
      }
      owner.keeper.run();
    }
  }

  private void forget(int entity) {
    Owner owner = owners.remove(entity);
    if (owner != null) {
      owner.children.dispose();
    }
  }

  private record Owner(Component component, Children children, Runnable keeper) {}
}

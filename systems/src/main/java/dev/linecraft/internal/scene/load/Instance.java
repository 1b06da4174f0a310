package dev.linecraft.internal.scene.load;

import com.artemis.World;
import dev.linecraft.Lines;
import dev.linecraft.format.InputException;
import dev.linecraft.internal.scene.json.Spelling;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One copy of a scene in a world. */
public final class Instance {
  public final World world;
  public final Lines lines;

  /** What a game knows this copy as. */
  public final Object handle;

  private final Map<String, Integer> identified = new HashMap<>();
  private final Map<String, Integer> named = new HashMap<>();
  private final IdentityHashMap<Object, Object> made = new IdentityHashMap<>();

  public Instance(World world, Lines lines, Object handle) {
    this.world = world;
    this.lines = lines;
    this.handle = handle;
  }

  /** Makes an entity that others can refer to. */
  public int create(@Nullable String name, @Nullable String id) {
    int entity = lines.create().id();
    if (id != null) {
      identified.put(id, entity);
    }
    if (name != null) {
      named.putIfAbsent(name, entity);
      lines.edit(entity).name(name);
    }
    return entity;
  }

  /** The first entity with a name. */
  public int named(String name) {
    Integer entity = named.get(name);
    if (entity == null) {
      throw new IllegalArgumentException(
          "the scene has no entity named "
              + InputException.quote(name)
              + Spelling.hint(name, named.keySet()));
    }
    return entity;
  }

  /** The entity with an id, or else with a name. */
  public int referredTo(String label) {
    Integer entity = identified.get(label);
    return entity == null ? named(label) : entity;
  }

  /** What a maker gave the first time that this copy was asked for a token. */
  public <T> T once(Object token, Class<T> type, Supplier<T> maker) {
    return type.cast(made.computeIfAbsent(token, unused -> maker.get()));
  }
}

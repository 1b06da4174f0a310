package dev.linecraft.internal.scene.save;

import static java.util.Objects.requireNonNull;

import com.artemis.Component;
import com.artemis.Entity;
import com.artemis.World;
import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.component.Line;
import dev.linecraft.component.Name;
import dev.linecraft.component.Transform;
import dev.linecraft.format.InputException;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.loop.EntityRegistry;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One world while it is saved: which entities go into the file, and what they are called there. */
public final class SceneWriter {
  public final World world;
  public final FileHandle file;
  private final LeftOut leftOut;
  private final Set<Integer> saved = new LinkedHashSet<>();
  private final Map<String, Integer> nameCounts = new HashMap<>();
  private final Map<Integer, String> ids = new HashMap<>();
  private final IdentityHashMap<Object, Integer> owners = new IdentityHashMap<>();
  private final Set<Integer> generated = new HashSet<>();
  private final Map<Class<?>, Object> shared = new HashMap<>();
  private int lastId;

  public SceneWriter(World world, FileHandle file, LeftOut leftOut) {
    this.world = world;
    this.file = file;
    this.leftOut = leftOut;
    collect();
  }

  /** The entities to save, oldest first. */
  public Set<Integer> entities() {
    return saved;
  }

  /** The id that {@link #label} has given an entity so far, if any. */
  public @Nullable String id(int entity) {
    return ids.get(entity);
  }

  /** The one object of a class that all keys of the save share. */
  public <T> T shared(Class<T> type, Supplier<T> first) {
    return type.cast(shared.computeIfAbsent(type, unused -> first.get()));
  }

  /**
   * What an entity is referred to by: its name if that is its alone, and otherwise an id. Null if
   * there is no such entity.
   */
  public @Nullable String label(int entity) {
    if (generated.contains(entity)) {
      throw new IllegalArgumentException(
          "it refers to " + describe(entity) + ", which is left out of the save");
    }
    if (!saved.contains(entity)) {
      return null;
    }
    String name = name(entity);
    if (name != null && nameCounts.getOrDefault(name, 0) == 1) {
      return name;
    }
    return ids.computeIfAbsent(entity, unused -> newId());
  }

  /** The entity that a transform belongs to. */
  public int owner(Transform transform) {
    Integer entity = owners.get(transform);
    if (entity == null) {
      throw new IllegalArgumentException("its parent is a transform of no entity in this world");
    }
    return entity;
  }

  /** The saved entity whose line a path is, or -1. */
  public int owner(LinePath path) {
    return ifLine(owners.getOrDefault(path, -1));
  }

  /** An entity if it has a line that a save can refer to, and otherwise -1. */
  public int ifLine(int entity) {
    Line line = saved.contains(entity) ? world.getMapper(Line.class).get(entity) : null;
    return line != null || generated.contains(entity) ? entity : -1;
  }

  public boolean saves(Entity entity, Component component) {
    return leftOut.components.stream().noneMatch(test -> test.test(entity, component));
  }

  /** A path from the scene's folder, or an absolute one where there is none. */
  public String path(FileHandle asset) {
    boolean isAlike =
        asset.type() == file.type()
            && new File(asset.path()).isAbsolute() == new File(file.path()).isAbsolute();
    Path to =
        (isAlike ? new File(asset.path()) : asset.file()).getAbsoluteFile().toPath().normalize();
    Path from =
        requireNonNull(
            (isAlike ? new File(file.path()) : file.file())
                .getAbsoluteFile()
                .toPath()
                .normalize()
                .getParent());
    return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
        .toString()
        .replace('\\', '/');
  }

  private String newId() {
    String id;
    do {
      id = "#" + ++lastId;
    } while (nameCounts.containsKey(id));
    return id;
  }

  private void collect() {
    for (int id : living()) {
      Entity entity = world.getEntity(id);
      Transform transform = entity.getComponent(Transform.class);
      if (transform != null) {
        owners.put(transform, id);
      }
      if (leftOut.entities.stream().anyMatch(test -> test.test(entity))) {
        generated.add(id);
        continue;
      }
      Line line = entity.getComponent(Line.class);
      if (line != null && saves(entity, line)) {
        owners.put(line.path(), id);
      }
      saved.add(id);
      String name = name(id);
      if (name != null) {
        nameCounts.merge(name, 1, Integer::sum);
      }
    }
  }

  /** The entities, oldest first. */
  private List<Integer> living() {
    EntityRegistry registry = world.getSystem(EntityRegistry.class);
    if (registry == null) {
      throw new IllegalArgumentException("the world has no LinecraftPlugin");
    }
    List<Integer> ids = new ArrayList<>();
    // The registry has yet to hear of entities that were made since the last frame.
    for (int id = 0; id < registry.idLimit() || registry.isAlive(id); id++) {
      if (!registry.isAlive(id)) {
        continue;
      }
      if (registry.isDeleted(id)) {
        Transform transform = world.getMapper(Transform.class).get(id);
        owners.put(transform, -1);
      } else {
        registry.rankOf(id);
        ids.add(id);
      }
    }
    ids.sort(Comparator.comparingLong(registry::rankOf));
    return ids;
  }

  private @Nullable String name(int entity) {
    Name name = world.getMapper(Name.class).get(entity);
    return name == null || !saves(world.getEntity(entity), name) ? null : name.value;
  }

  public String describe(int entity) {
    String name = name(entity);
    return "entity " + (name == null ? String.valueOf(entity) : InputException.quote(name));
  }
}

package dev.linecraft.terrain.system;

import com.artemis.Component;
import dev.linecraft.Lines;
import dev.linecraft.format.InputException;
import dev.linecraft.internal.Require;
import dev.linecraft.scene.SceneFields;
import dev.linecraft.scene.SceneInstance;
import dev.linecraft.scene.SceneOutput;
import dev.linecraft.scene.SceneReference;
import dev.linecraft.scene.SceneValue;
import dev.linecraft.surface.component.Drape;
import dev.linecraft.terrain.HeightMap;
import dev.linecraft.terrain.component.Scatter;
import dev.linecraft.terrain.component.Terrain;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the height map of a scene's key. The first entity to use a map holds its
 * heights, and later ones name that entity, so that they share one map again.
 */
public final class HeightMapKeys {
  private HeightMapKeys() {}

  /**
   * Reads a map, of which each instance of the scene gets a copy, or the name of an earlier entity
   * that has one.
   */
  public static Function<SceneInstance, HeightMap> read(SceneValue value) {
    if (value.isText()) {
      SceneReference owner = value.entity();
      return instance -> {
        HeightMap map = mapOf(type -> find(instance.lines(), owner.in(instance), type));
        if (map == null) {
          throw value.fault(
              InputException.quote(value.text())
                  + " has no height map so far; name an earlier entity that has one");
        }
        return map;
      };
    }
    SceneFields fields = value.fields();
    fields
        .on("columns", SceneValue::integer)
        .on("spacing", SceneValue::number)
        .on("heights", SceneValue::items)
        .read();
    SceneValue across = fields.get("columns");
    SceneValue step = fields.get("spacing");
    SceneValue list = fields.get("heights");
    if (across == null || list == null) {
      throw value.fault("a height map needs \"columns\" and \"heights\"");
    }
    int columns =
        across.checked(() -> Require.atLeast("the number of columns", across.integer(), 2));
    float spacing = step == null ? 1 : step.number();
    float[] heights = list.numbers();
    if (heights.length % columns != 0) {
      throw list.fault(
          "there are " + heights.length + " heights; they must fill rows of " + columns);
    }
    Supplier<HeightMap> copy =
        () -> new HeightMap(columns, heights.length / columns, spacing).setAll(heights);
    value.checked(copy);
    return instance -> copy.get();
  }

  /** Adds the member {@code map}, as {@link #read} takes it. No map adds nothing. */
  public static void write(@Nullable HeightMap map, SceneOutput out) {
    write(map, out, out.entity().getId() - 1);
  }

  /** Refers to an entity with an id up to {@code last}, if one has the map. */
  static void write(@Nullable HeightMap map, SceneOutput out, int last) {
    if (map == null) {
      return;
    }
    for (int entity = 0; entity <= last; entity++) {
      int id = entity;
      if (mapOf(type -> out.entity().getWorld().getMapper(type).get(id)) == map) {
        out.putEntity("map", entity);
        return;
      }
    }
    out.put(
        "map",
        out.object()
            .put("columns", map.columns())
            .put("spacing", map.spacing())
            .put("heights", map.toArray()));
  }

  /** The map of an entity, whose components a function looks up. */
  private static @Nullable HeightMap mapOf(
      Function<Class<? extends Component>, @Nullable Component> components) {
    if (components.apply(Terrain.class) instanceof Terrain terrain && terrain.map() != null) {
      return terrain.map();
    }
    if (components.apply(Scatter.class) instanceof Scatter scatter && scatter.map() != null) {
      return scatter.map();
    }
    return components.apply(Drape.class) instanceof Drape drape
            && drape.ground instanceof HeightMap map
        ? map
        : null;
  }

  private static @Nullable Component find(
      Lines lines, int entity, Class<? extends Component> type) {
    try {
      return lines.get(entity, type);
    } catch (IllegalArgumentException absent) {
      return null;
    }
  }
}

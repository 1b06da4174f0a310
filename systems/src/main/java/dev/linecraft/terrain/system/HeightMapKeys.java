package dev.linecraft.terrain.system;

import static dev.linecraft.internal.scene.declare.SceneValues.ENTITY;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBERS;
import static dev.linecraft.internal.scene.declare.SceneValues.anyOf;
import static java.util.Objects.requireNonNull;

import com.artemis.Component;
import com.artemis.Entity;
import dev.linecraft.Lines;
import dev.linecraft.format.InputException;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.scene.declare.Given;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.Instance;
import dev.linecraft.internal.scene.save.Saving;
import dev.linecraft.scene.SceneInstance;
import dev.linecraft.scene.SceneOutput;
import dev.linecraft.scene.SceneValue;
import dev.linecraft.surface.component.Drape;
import dev.linecraft.terrain.HeightMap;
import dev.linecraft.terrain.component.Scatter;
import dev.linecraft.terrain.component.Terrain;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the height map of a scene's key. The first entity to use a map holds its
 * heights, and later ones name that entity, so that they share one map again.
 */
public final class HeightMapKeys {
  /** What the key of a map says of itself. */
  @Internal
  public static final String DESCRIPTION =
      "A height map, or the name of an earlier entity that has one.";

  private static final String INCOMPLETE = "a height map needs \"columns\" and \"heights\"";

  private static final Keys<HeightMap> KEYS =
      Keys.<HeightMap>withoutModel()
          .on("columns", "The heights in a row.")
          .gives(
              INTEGER.atLeast(2).map(n -> Require.atLeast("the number of columns", n, 2)),
              HeightMap::columns)
          .needed(INCOMPLETE)
          .on("spacing", "The distance between neighbouring heights.")
          .gives(NUMBER.above(0), HeightMap::spacing)
          .byDefault(1f)
          .alwaysSaved()
          .on("heights", "The heights, row by row.")
          .gives(NUMBERS, HeightMap::toArray)
          .needed(INCOMPLETE);

  private HeightMapKeys() {}

  /**
   * Reads a map, of which each instance of the scene gets a copy, or the name of an earlier entity
   * that has one.
   */
  public static Function<SceneInstance, HeightMap> read(SceneValue value) {
    return type().readForInstances(value.unwrap()).compose(SceneInstance::unwrap);
  }

  /** Adds the member {@code map}, as {@link #read} takes it. No map adds nothing. */
  public static void write(@Nullable HeightMap map, SceneOutput out) {
    if (map != null) {
      out.putAs("map", type(), map);
    }
  }

  /** A map as the value of one of the library's own keys. */
  @Internal
  public static ValueType<HeightMap> type() {
    return type((map, entity) -> false);
  }

  /** The test says whether the entity that is being saved has written the map already. */
  static ValueType<HeightMap> type(BiPredicate<HeightMap, Entity> isOwn) {
    return anyOf(ENTITY, KEYS.type())
        .named("heightMap")
        .readLate(value -> value.isText() ? named(value) : own(KEYS.read(value)))
        .writtenAs(
            (map, out) ->
                written(map, out, out.entity().getId() - (isOwn.test(map, out.entity()) ? 0 : 1)));
  }

  private static Function<Instance, HeightMap> named(Node name) {
    Function<Instance, Integer> owner = ENTITY.readForInstances(name);
    return instance -> {
      HeightMap map = mapOf(type -> find(instance.lines, owner.apply(instance), type));
      if (map == null) {
        throw name.fault(
            InputException.quote(name.text())
                + " has no height map so far; name an earlier entity that has one");
      }
      return map;
    };
  }

  private static Function<Instance, HeightMap> own(Given<HeightMap> given) {
    int columns = given.get("columns", Integer.class);
    float spacing = given.get("spacing", Float.class);
    float[] heights = given.get("heights", float[].class);
    if (heights.length % columns != 0) {
      throw requireNonNull(given.node("heights"))
          .fault("there are " + heights.length + " heights; they must fill rows of " + columns);
    }
    Supplier<HeightMap> copy =
        () -> new HeightMap(columns, heights.length / columns, spacing).setAll(heights);
    given.value.checked(copy);
    return instance -> copy.get();
  }

  /** Refers to an entity with an id up to {@code last}, if one has the map. */
  private static @Nullable Object written(HeightMap map, Saving out, int last) {
    for (int entity = 0; entity <= last; entity++) {
      int id = entity;
      if (mapOf(type -> out.entity().getWorld().getMapper(type).get(id)) == map) {
        return ENTITY.write(entity, out);
      }
    }
    return KEYS.write(map, out);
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
    return lines.has(entity, type) ? lines.get(entity, type) : null;
  }
}

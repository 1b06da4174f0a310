package dev.linecraft.terrain.system;

import com.artemis.Entity;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.scene.SceneFields;
import dev.linecraft.scene.SceneFormat;
import dev.linecraft.scene.SceneInstance;
import dev.linecraft.scene.SceneOutput;
import dev.linecraft.scene.ScenePart;
import dev.linecraft.scene.SceneValue;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.terrain.HeightMap;
import dev.linecraft.terrain.Scattering;
import dev.linecraft.terrain.component.Scatter;
import dev.linecraft.terrain.component.Terrain;
import dev.linecraft.terrain.component.TerrainView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The scene keys {@code terrain} and {@code scatter}. Tiles and scattered children are not saved,
 * since they are made again.
 */
public final class TerrainKeys {
  /** The most squares of a scatter's spacing that a scene's map may hold. */
  private static final int MOST_SITES = 250_000;

  private TerrainKeys() {}

  /** Registers the keys, and returns the format. */
  public static SceneFormat addTo(SceneFormat format) {
    return format
        .register("terrain", Terrain.class, TerrainKeys::readTerrain, TerrainKeys::writeTerrain)
        .register("scatter", Scatter.class, TerrainKeys::readScatter, TerrainKeys::writeScatter)
        .leaveOutEntities(
            entity ->
                isMadeBy(TerrainSystem.class, entity) || isMadeBy(ScatterSystem.class, entity));
  }

  private static boolean isMadeBy(Class<? extends ChildSystem<?>> type, Entity entity) {
    ChildSystem<?> system = entity.getWorld().getSystem(type);
    return system != null && system.made.contains(entity.getComponent(Transform.class));
  }

  private static ScenePart readTerrain(SceneValue object) {
    Terrain model = new Terrain();
    SceneFields fields = object.fields();
    fields
        .on("map", value -> {})
        .on("view", value -> model.view(value.choice(TerrainView.class)))
        .on("gridStep", value -> model.gridStep(value.integer()))
        .on("contourInterval", value -> model.contourInterval(value.number()))
        .on("tint", value -> model.tint(tint(value), 0, 1))
        .on("tintRange", range((low, high) -> model.tint(model.tint(), low, high)))
        .read();
    Function<SceneInstance, @Nullable HeightMap> map = map(fields);
    return (entity, instance) ->
        instance
            .lines()
            .obtain(entity.id(), Terrain.class)
            .map(map.apply(instance))
            .view(model.view())
            .gridStep(model.gridStep())
            .contourInterval(model.contourInterval())
            .tint(model.tint(), model.tintLow(), model.tintHigh());
  }

  private static ColorGradient tint(SceneValue list) {
    List<SceneValue> stops = list.items();
    float[] fractions = new float[stops.size()];
    Color[] colors = new Color[stops.size()];
    for (int i = 0; i < colors.length; i++) {
      SceneValue stop = stops.get(i);
      boolean isPair = stop.isList() && stop.items().size() == 2;
      fractions[i] = isPair ? stop.items().get(0).number() : i / Math.max(1f, colors.length - 1);
      colors[i] = (isPair ? stop.items().get(1) : stop).color();
    }
    return ColorGradient.of(fractions, colors);
  }

  private static void writeTerrain(Terrain terrain, SceneOutput out) {
    out.put("view", terrain.view(), TerrainView.GRID)
        .put("gridStep", terrain.gridStep(), 1)
        .put("contourInterval", terrain.contourInterval(), 1);
    ColorGradient tint = terrain.tint();
    if (tint != null) {
      List<Object> stops = new ArrayList<>();
      for (int i = 0; i < tint.stopCount(); i++) {
        stops.add(Arrays.asList(tint.fraction(i), tint.getColor(i, new Color())));
      }
      out.put("tint", stops);
    }
    out.put("tintRange", new float[] {terrain.tintLow(), terrain.tintHigh()}, new float[] {0, 1});
    HeightMapKeys.write(terrain.map(), out);
  }

  private static ScenePart readScatter(SceneValue object) {
    Scattering rules = new Scattering();
    LinePath shape = new LinePath();
    SceneFields fields = object.fields();
    fields
        .on("map", value -> {})
        .on("seed", value -> rules.seed(value.longInteger()))
        .on("spacing", value -> rules.spacing(value.number()))
        .on("slope", range(rules::slope))
        .on("height", range(rules::height))
        .on("turn", range(rules::turn))
        .on("scale", range(rules::scale))
        .on(
            "shape",
            value ->
                value
                    .fields()
                    .on("points", points -> shape.setAll(points.points()))
                    .on("type", type -> shape.type(type.choice(LineType.class)))
                    .on("closed", closed -> shape.closed(closed.bool()))
                    .read())
        .read();
    Function<SceneInstance, @Nullable HeightMap> map = map(fields);
    boolean hasShape = fields.has("shape");
    return (entity, instance) -> {
      HeightMap ground = map.apply(instance);
      double least =
          ground == null ? 0 : Math.sqrt((double) ground.width() * ground.depth() / MOST_SITES);
      if (rules.spacing() < least) {
        throw object.fault(
            "the spacing is " + rules.spacing() + "; on this map it must be over " + (float) least);
      }
      instance
          .lines()
          .obtain(entity.id(), Scatter.class)
          .map(ground)
          .shape(hasShape ? shape : null)
          .rules()
          .seed(rules.seed())
          .spacing(rules.spacing())
          .slope(rules.minSlope(), rules.maxSlope())
          .height(rules.minHeight(), rules.maxHeight())
          .turn(rules.minTurn(), rules.maxTurn())
          .scale(rules.minScale(), rules.maxScale());
    };
  }

  private static void writeScatter(Scatter scatter, SceneOutput out) {
    if (scatter.onSpawn() != null) {
      throw new IllegalArgumentException(
          "its onSpawn is a function; clear it to save, and set it again after loading");
    }
    Scattering rules = scatter.rules();
    out.put("seed", rules.seed(), 0L)
        .put("spacing", rules.spacing(), 1)
        .put("slope", new float[] {rules.minSlope(), rules.maxSlope()}, new float[] {0, 90})
        .put(
            "height",
            new float[] {rules.minHeight(), rules.maxHeight()},
            new float[] {-Float.MAX_VALUE, Float.MAX_VALUE})
        .put("turn", new float[] {rules.minTurn(), rules.maxTurn()}, new float[] {0, 360})
        .put("scale", new float[] {rules.minScale(), rules.maxScale()}, new float[] {1, 1});
    LinePath shape = scatter.shape();
    if (shape != null) {
      out.put(
          "shape",
          out.object()
              .put("points", shape.points())
              .put("type", shape.type(), LineType.CONTINUOUS)
              .put("closed", shape.isClosed(), false));
    }
    Terrain own = out.entity().getComponent(Terrain.class);
    HeightMapKeys.write(
        scatter.map(),
        out,
        out.entity().getId() - (own != null && own.map() == scatter.map() ? 0 : 1));
  }

  private static Function<SceneInstance, @Nullable HeightMap> map(SceneFields fields) {
    SceneValue map = fields.get("map");
    if (map == null) {
      return instance -> null;
    }
    return HeightMapKeys.read(map);
  }

  private static Consumer<SceneValue> range(BiConsumer<Float, Float> setter) {
    return value -> {
      float[] ends = value.numbers();
      if (ends.length != 2) {
        throw value.fault(
            "it has "
                + ends.length
                + " numbers; it must be the least and the greatest, as in [0, 30]");
      }
      setter.accept(ends[0], ends[1]);
    };
  }
}

package dev.linecraft.terrain.system;

import static dev.linecraft.internal.scene.declare.SceneValues.COLOR;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.LONG;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.anyOf;
import static dev.linecraft.internal.scene.declare.SceneValues.choice;
import static dev.linecraft.internal.scene.declare.SceneValues.listOf;
import static dev.linecraft.internal.scene.declare.SceneValues.numbers;
import static dev.linecraft.internal.scene.declare.SceneValues.pairOf;

import com.artemis.Entity;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.component.Transform;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.keys.GeometryKeys;
import dev.linecraft.internal.scene.load.Part;
import dev.linecraft.scene.SceneFormat;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.terrain.HeightMap;
import dev.linecraft.terrain.component.Scatter;
import dev.linecraft.terrain.component.Terrain;
import dev.linecraft.terrain.component.TerrainView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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
        .declare("terrain", Terrain.class, TerrainKeys::terrain, "Draws a height map.")
        .declare(
            "scatter",
            Scatter.class,
            TerrainKeys::scatter,
            "Strews copies of a shape over a height map.")
        .leaveOutEntities(
            entity ->
                isMadeBy(TerrainSystem.class, entity) || isMadeBy(ScatterSystem.class, entity));
  }

  private static boolean isMadeBy(Class<? extends ChildSystem<?>> type, Entity entity) {
    ChildSystem<?> system = entity.getWorld().getSystem(type);
    return system != null && system.made.contains(entity.getComponent(Transform.class));
  }

  private static Keys<Terrain> terrain() {
    ValueType<ColorGradient> tint =
        listOf(anyOf(COLOR, pairOf(NUMBER, COLOR)))
            .readBy(TerrainKeys::tint)
            .writtenAs((gradient, out) -> stops(gradient));
    return Keys.of(Terrain::new)
        .on("view", "How it is drawn.")
        .is(choice(TerrainView.values()), Terrain::view, Terrain::view)
        .on("gridStep", "The cells between grid lines.")
        .is(INTEGER.atLeast(1), Terrain::gridStep, Terrain::gridStep)
        .on("contourInterval", "The height between contours.")
        .is(NUMBER.above(0), Terrain::contourInterval, Terrain::contourInterval)
        .on("tint", "Colours by height: spread evenly, or as [fraction, colour].")
        .is(tint, Terrain::tint, (t, colors) -> t.tint(colors, t.tintLow(), t.tintHigh()))
        .on("tintRange", "The heights that the tint spans.")
        .is(
            range(),
            t -> new float[] {t.tintLow(), t.tintHigh()},
            (t, ends) -> t.tint(t.tint(), ends[0], ends[1]))
        .on("map", HeightMapKeys.DESCRIPTION)
        .is(HeightMapKeys.type(), Terrain::map, Terrain::map);
  }

  private static ColorGradient tint(Node list) {
    List<Node> stops = list.items();
    float[] fractions = new float[stops.size()];
    Color[] colors = new Color[stops.size()];
    for (int i = 0; i < colors.length; i++) {
      Node stop = stops.get(i);
      boolean isPair = stop.isList() && stop.items().size() == 2;
      fractions[i] = isPair ? stop.items().get(0).number() : i / Math.max(1f, colors.length - 1);
      colors[i] = (isPair ? stop.items().get(1) : stop).color();
    }
    return ColorGradient.of(fractions, colors);
  }

  private static List<Object> stops(ColorGradient tint) {
    List<Object> stops = new ArrayList<>();
    for (int i = 0; i < tint.stopCount(); i++) {
      stops.add(Arrays.asList(tint.fraction(i), tint.getColor(i, new Color())));
    }
    return stops;
  }

  private static Keys<Scatter> scatter() {
    return Keys.of(Scatter::new)
        .on("seed", "The random seed; a long one goes in quotes.")
        .is(LONG, s -> s.rules().seed(), (s, seed) -> s.rules().seed(seed))
        .on("spacing", "The least distance between copies.")
        .is(NUMBER.above(0), s -> s.rules().spacing(), (s, apart) -> s.rules().spacing(apart))
        .on("slope", "The least and greatest slope, in degrees.")
        .is(
            range(),
            s -> new float[] {s.rules().minSlope(), s.rules().maxSlope()},
            (s, ends) -> s.rules().slope(ends[0], ends[1]))
        .on("height", "The least and greatest height; by default any.")
        .is(
            range(),
            s -> new float[] {s.rules().minHeight(), s.rules().maxHeight()},
            (s, ends) -> s.rules().height(ends[0], ends[1]))
        .on("turn", "The least and greatest turn, in degrees.")
        .is(
            range(),
            s -> new float[] {s.rules().minTurn(), s.rules().maxTurn()},
            (s, ends) -> s.rules().turn(ends[0], ends[1]))
        .on("scale", "The least and greatest scale.")
        .is(
            range(),
            s -> new float[] {s.rules().minScale(), s.rules().maxScale()},
            (s, ends) -> s.rules().scale(ends[0], ends[1]))
        .on("shape", "The line of each copy.")
        .is(
            GeometryKeys.LINE.only("points", "type", "closed").type(),
            Scatter::shape,
            Scatter::shape)
        .on("map", HeightMapKeys.DESCRIPTION)
        .is(HeightMapKeys.type(TerrainKeys::isOwn), Scatter::map, Scatter::map)
        .unsavableIf(
            scatter -> scatter.onSpawn() != null,
            "its onSpawn is a function; clear it to save, and set it again after loading")
        .after(given -> checkSpacing(given.value));
  }

  private static boolean isOwn(HeightMap map, Entity entity) {
    Terrain own = entity.getComponent(Terrain.class);
    return own != null && own.map() == map;
  }

  private static Part checkSpacing(Node object) {
    return (entity, instance) -> {
      Scatter scatter = instance.lines.get(entity.id(), Scatter.class);
      HeightMap ground = scatter.map();
      float spacing = scatter.rules().spacing();
      double least =
          ground == null ? 0 : Math.sqrt((double) ground.width() * ground.depth() / MOST_SITES);
      if (spacing < least) {
        throw object.fault(
            "the spacing is " + spacing + "; on this map it must be over " + (float) least);
      }
    };
  }

  private static ValueType<float[]> range() {
    return numbers(2, "it must be the least and the greatest, as in [0, 30]");
  }
}

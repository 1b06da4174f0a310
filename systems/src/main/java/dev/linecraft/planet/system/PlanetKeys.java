package dev.linecraft.planet.system;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.listOf;

import dev.linecraft.component.Line;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.planet.QuadSphere;
import dev.linecraft.planet.QuadTree;
import dev.linecraft.planet.Quads;
import dev.linecraft.planet.component.Planet;
import dev.linecraft.scene.SceneFormat;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The scene key {@code planet}. The grid's line is not saved, since it is made again. */
public final class PlanetKeys {
  private PlanetKeys() {}

  /** Registers the key, and returns the format. */
  public static SceneFormat addTo(SceneFormat format) {
    return format
        .declare(
            "planet",
            Planet.class,
            PlanetKeys::planet,
            "A sphere whose grid is finer near the camera.")
        .leaveOutComponents(
            (entity, component) ->
                component instanceof Line && entity.getComponent(Planet.class) != null);
  }

  private static Keys<Planet> planet() {
    ValueType<List<Long>> quads =
        listOf(
            listOf(INTEGER.atLeast(0))
                .sized(4, 4)
                .readBy(item -> item.checked(() -> quad(item)))
                .writtenAs(
                    (q, out) ->
                        new int[] {Quads.face(q), Quads.level(q), Quads.column(q), Quads.row(q)}));
    return Keys.of(Planet::new)
        .on("radius", "The radius.")
        .is(NUMBER.above(0), p -> p.sphere().radius(), (p, radius) -> p.sphere().radius(radius))
        .on("detail", "Greater values split quads from farther away.")
        .is(NUMBER.atLeast(1).atMost(32), p -> p.sphere().detail(), (p, n) -> p.sphere().detail(n))
        .on("maxLevel", "The most times that a face is split.")
        .is(
            INTEGER.atLeast(0).atMost(Quads.MAX_LEVEL),
            p -> p.sphere().maxLevel(),
            (p, level) -> p.sphere().maxLevel(level))
        .on("segments", "The segments in a quad's side.")
        .is(
            INTEGER.atLeast(1).atMost(64),
            p -> p.sphere().segments(),
            (p, count) -> p.sphere().segments(count))
        .on("refines", "Whether the grid follows the camera.")
        .is(BOOLEAN, p -> p.refines, (p, refines) -> p.refines = refines)
        .on("culls", "Whether hidden quads are left out.")
        .is(BOOLEAN, p -> p.culls, (p, culls) -> p.culls = culls)
        .on("splits", "The quads that are split, each as a face, a level, a column and a row.")
        .sets(
            quads.readLate(quads::readForInstances).writtenAs(quads::write),
            (p, all) -> all.forEach(p.sphere().tree()::split))
        .savedFrom((planet, out) -> splits(planet))
        .unsavableIf(
            planet -> !planet.sphere().relief().equals(new QuadSphere().relief()),
            "its relief is a function; save the planet without one, and set it after loading");
  }

  private static long quad(Node value) {
    List<Node> parts = value.items();
    if (parts.size() != 4 || parts.get(1).integer() >= Quads.MAX_LEVEL) {
      throw value.fault(
          "it must be a face, a level under "
              + Quads.MAX_LEVEL
              + ", a column and a row, as in [0, 1, 1, 0]");
    }
    return Quads.of(
        parts.get(0).integer(),
        parts.get(1).integer(),
        parts.get(2).integer(),
        parts.get(3).integer());
  }

  private static @Nullable List<Long> splits(Planet planet) {
    List<Long> splits = new ArrayList<>();
    for (int face = 0; face < Quads.FACES && !planet.refines; face++) {
      collect(planet.sphere().tree(), Quads.of(face, 0, 0, 0), splits);
    }
    return splits.isEmpty() ? null : splits;
  }

  private static void collect(QuadTree tree, long quad, List<Long> splits) {
    if (tree.isSplit(quad)) {
      splits.add(quad);
      for (int quarter = 0; quarter < 4; quarter++) {
        collect(tree, Quads.child(quad, quarter), splits);
      }
    }
  }
}

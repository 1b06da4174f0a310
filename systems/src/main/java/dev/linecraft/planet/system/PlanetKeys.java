package dev.linecraft.planet.system;

import com.badlogic.gdx.utils.LongArray;
import dev.linecraft.component.Line;
import dev.linecraft.planet.QuadSphere;
import dev.linecraft.planet.QuadTree;
import dev.linecraft.planet.Quads;
import dev.linecraft.planet.component.Planet;
import dev.linecraft.scene.SceneFormat;
import dev.linecraft.scene.SceneOutput;
import dev.linecraft.scene.ScenePart;
import dev.linecraft.scene.SceneValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The scene key {@code planet}. The grid's line is not saved, since it is made again. */
public final class PlanetKeys {
  private PlanetKeys() {}

  /** Registers the key, and returns the format. */
  public static SceneFormat addTo(SceneFormat format) {
    return format
        .register("planet", Planet.class, PlanetKeys::read, PlanetKeys::write)
        .leaveOutComponents(
            (entity, component) ->
                component instanceof Line && entity.getComponent(Planet.class) != null);
  }

  private static ScenePart read(SceneValue object) {
    Planet model = new Planet();
    QuadSphere sphere = model.sphere();
    LongArray splits = new LongArray();
    object
        .fields()
        .on("radius", value -> sphere.radius(value.number()))
        .on("detail", value -> sphere.detail(value.number()))
        .on("maxLevel", value -> sphere.maxLevel(value.integer()))
        .on("segments", value -> sphere.segments(value.integer()))
        .on("refines", value -> model.refines = value.bool())
        .on("culls", value -> model.culls = value.bool())
        .on(
            "splits",
            value -> value.items().forEach(item -> splits.add(item.checked(() -> quad(item)))))
        .read();
    return (entity, instance) -> {
      Planet planet = instance.lines().obtain(entity.id(), Planet.class);
      planet.refines = model.refines;
      planet.culls = model.culls;
      planet
          .sphere()
          .radius(sphere.radius())
          .detail(sphere.detail())
          .maxLevel(sphere.maxLevel())
          .segments(sphere.segments());
      for (int i = 0; i < splits.size; i++) {
        planet.sphere().tree().split(splits.get(i));
      }
    };
  }

  private static long quad(SceneValue value) {
    List<SceneValue> parts = value.items();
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

  private static void write(Planet planet, SceneOutput out) {
    QuadSphere sphere = planet.sphere();
    QuadSphere plain = new QuadSphere();
    if (!sphere.relief().equals(plain.relief())) {
      throw new IllegalArgumentException(
          "its relief is a function; save the planet without one, and set it after loading");
    }
    out.put("radius", sphere.radius(), plain.radius())
        .put("detail", sphere.detail(), plain.detail())
        .put("maxLevel", sphere.maxLevel(), plain.maxLevel())
        .put("segments", sphere.segments(), plain.segments())
        .put("refines", planet.refines, true)
        .put("culls", planet.culls, true);
    List<int[]> splits = new ArrayList<>();
    for (int face = 0; face < Quads.FACES && !planet.refines; face++) {
      collect(sphere.tree(), Quads.of(face, 0, 0, 0), splits);
    }
    out.put("splits", splits, Collections.emptyList());
  }

  private static void collect(QuadTree tree, long quad, List<int[]> splits) {
    if (tree.isSplit(quad)) {
      splits.add(
          new int[] {Quads.face(quad), Quads.level(quad), Quads.column(quad), Quads.row(quad)});
      for (int quarter = 0; quarter < 4; quarter++) {
        collect(tree, Quads.child(quad, quarter), splits);
      }
    }
  }
}

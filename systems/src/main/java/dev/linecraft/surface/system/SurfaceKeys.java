package dev.linecraft.surface.system;

import com.artemis.World;
import dev.linecraft.internal.Require;
import dev.linecraft.scene.SceneFields;
import dev.linecraft.scene.SceneFormat;
import dev.linecraft.scene.SceneInstance;
import dev.linecraft.scene.SceneOutput;
import dev.linecraft.scene.ScenePart;
import dev.linecraft.scene.SceneReference;
import dev.linecraft.scene.SceneValue;
import dev.linecraft.surface.TriangleRings;
import dev.linecraft.surface.TriangleSurface;
import dev.linecraft.surface.component.Drape;
import dev.linecraft.surface.component.Highlight;
import dev.linecraft.surface.component.Section;
import dev.linecraft.surface.component.ShortestPath;
import dev.linecraft.surface.component.Surface;
import dev.linecraft.terrain.HeightMap;
import dev.linecraft.terrain.system.HeightMapKeys;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The scene keys {@code surface}, {@code drape}, {@code shortestPath}, {@code section} and {@code
 * highlight}. The scenes that one format reads share their meshes, so use them on one thread at a
 * time.
 */
public final class SurfaceKeys {
  private final MeshFiles meshes = new MeshFiles();

  private SurfaceKeys() {}

  /** Registers the keys, and returns the format. */
  public static SceneFormat addTo(SceneFormat format) {
    SurfaceKeys keys = new SurfaceKeys();
    return format
        .register(
            "surface",
            Surface.class,
            keys::readSurface,
            (surface, out) ->
                out.put(
                    "file",
                    surface.shape().triangleCount() == 0 && surface.shape().path() == null
                        ? null
                        : MeshFiles.fileOf(surface.shape())))
        .register("drape", Drape.class, keys::readDrape, SurfaceKeys::writeDrape)
        .register(
            "shortestPath",
            ShortestPath.class,
            SurfaceKeys::readPath,
            (path, out) ->
                out.putEntity("surface", path.surface)
                    .putEntity("from", path.from)
                    .putEntity("to", path.to)
                    .put("offset", path.offset(), 0))
        .register(
            "section",
            Section.class,
            SurfaceKeys::readSection,
            (section, out) ->
                out.putEntity("surface", section.surface)
                    .putEntity("plane", section.plane)
                    .put("offset", section.offset(), 0))
        .register("highlight", Highlight.class, keys::readHighlight, SurfaceKeys::writeHighlight);
  }

  private ScenePart readSurface(SceneValue object) {
    SceneFields fields = object.fields();
    fields.on("file", SceneValue::text).read();
    TriangleSurface shape = mesh(fields);
    return (entity, instance) -> {
      Surface surface = instance.lines().obtain(entity.id(), Surface.class);
      if (shape != null) {
        surface.shape(shape);
      }
    };
  }

  private ScenePart readDrape(SceneValue object) {
    SceneFields fields = object.fields();
    float offset =
        readLine(
            fields
                .on("file", SceneValue::text)
                .on("map", value -> {})
                .either("surface", "map")
                .either("surface", "file")
                .either("map", "file"),
            "surface",
            "source");
    SceneReference surface = link(fields, "surface");
    SceneReference source = link(fields, "source");
    TriangleSurface shape = mesh(fields);
    SceneValue heights = fields.get("map");
    Function<SceneInstance, HeightMap> map = heights == null ? null : HeightMapKeys.read(heights);
    return (entity, instance) -> {
      Drape drape = instance.lines().obtain(entity.id(), Drape.class);
      drape.offset(offset);
      drape.source = source.in(instance);
      int owner = surface.in(instance);
      drape.ground =
          owner >= 0
              ? instance.lines().obtain(owner, Surface.class)
              : map != null ? map.apply(instance) : shape;
    };
  }

  private static void writeDrape(Drape drape, SceneOutput out) {
    out.putEntity("source", drape.source).put("offset", drape.offset(), 0);
    if (drape.ground instanceof Surface surface) {
      int owner = ownerOf(surface, out.entity().getWorld());
      out.putEntity("surface", owner)
          .put("file", owner < 0 ? MeshFiles.fileOf(surface.shape()) : null);
    } else if (drape.ground instanceof TriangleSurface shape) {
      out.put("file", MeshFiles.fileOf(shape));
    } else if (drape.ground instanceof HeightMap map) {
      HeightMapKeys.write(map, out);
    } else if (drape.ground != null) {
      throw new IllegalArgumentException(
          "its ground is a "
              + drape.ground.getClass().getName()
              + "; only meshes and height maps can be saved");
    }
  }

  private static int ownerOf(Surface surface, World world) {
    Surfaces maker = world.getSystem(Surfaces.class);
    int last = maker == null ? -1 : maker.lastSurface();
    for (int entity = 0; entity <= last; entity++) {
      if (world.getMapper(Surface.class).get(entity) == surface) {
        return entity;
      }
    }
    return -1;
  }

  private static ScenePart readPath(SceneValue object) {
    SceneFields fields = object.fields();
    float offset = readLine(fields, "surface", "from", "to");
    SceneReference surface = link(fields, "surface");
    SceneReference from = link(fields, "from");
    SceneReference to = link(fields, "to");
    return (entity, instance) -> {
      ShortestPath path = instance.lines().obtain(entity.id(), ShortestPath.class);
      path.offset(offset);
      path.surface = surface.in(instance);
      path.from = from.in(instance);
      path.to = to.in(instance);
    };
  }

  private static ScenePart readSection(SceneValue object) {
    SceneFields fields = object.fields();
    float offset = readLine(fields, "surface", "plane");
    SceneReference surface = link(fields, "surface");
    SceneReference plane = link(fields, "plane");
    return (entity, instance) -> {
      Section section = instance.lines().obtain(entity.id(), Section.class);
      section.offset(offset);
      section.surface = surface.in(instance);
      section.plane = plane.in(instance);
    };
  }

  private ScenePart readHighlight(SceneValue object) {
    Highlight model = new Highlight();
    SceneFields fields = object.fields();
    fields
        .on("file", SceneValue::text)
        .on("triangle", SceneValue::integer)
        .on("rings", SceneValue::integer)
        .on("sharing", SceneValue::text)
        .on(
            "interval",
            value -> model.interval = Require.atLeast("the interval", value.number(), 0))
        .on("seconds", value -> model.seconds = Require.atLeast("the seconds", value.number(), 0))
        .on("age", value -> model.age = value.preciseNumber())
        .read();
    TriangleSurface shape = mesh(fields);
    SceneValue triangle = fields.get("triangle");
    SceneValue rings = fields.get("rings");
    SceneValue sharing = fields.get("sharing");
    if ((shape == null) != (triangle == null)) {
      throw object.fault("it needs both a \"file\" and a \"triangle\"");
    }
    if (shape != null && triangle != null) {
      model.rings =
          new TriangleRings(
              shape,
              triangle.integer(),
              rings == null ? 0 : rings.integer(),
              sharing == null
                  ? TriangleRings.Sharing.VERTEX
                  : sharing.choice(TriangleRings.Sharing.class));
    }
    return (entity, instance) -> {
      Highlight highlight = instance.lines().obtain(entity.id(), Highlight.class);
      highlight.rings = model.rings;
      highlight.interval = model.interval;
      highlight.seconds = model.seconds;
      highlight.age = model.age;
    };
  }

  private static void writeHighlight(Highlight highlight, SceneOutput out) {
    TriangleRings rings = highlight.rings;
    if (rings != null) {
      out.put("file", MeshFiles.fileOf(rings.surface()))
          .put("triangle", rings.triangles(0)[0])
          .put("rings", rings.count() - 1, 0)
          .put("sharing", rings.sharing(), TriangleRings.Sharing.VERTEX);
    }
    out.put("interval", highlight.interval)
        .put("seconds", highlight.seconds)
        .put("age", highlight.age, 0);
  }

  /** Checks the members of a line on a surface, and returns its offset. */
  private static float readLine(SceneFields fields, String... links) {
    for (String key : links) {
      fields.on(key, SceneValue::text);
    }
    fields.on("offset", SceneValue::number).read();
    SceneValue offset = fields.get("offset");
    return offset == null ? 0 : offset.number();
  }

  private static SceneReference link(SceneFields fields, String key) {
    SceneValue name = fields.get(key);
    return name == null ? instance -> -1 : name.entity();
  }

  private @Nullable TriangleSurface mesh(SceneFields fields) {
    SceneValue file = fields.get("file");
    return file == null ? null : meshes.read(file);
  }
}

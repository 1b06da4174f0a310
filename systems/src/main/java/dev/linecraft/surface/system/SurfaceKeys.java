package dev.linecraft.surface.system;

import static dev.linecraft.internal.scene.declare.SceneValues.ENTITY;
import static dev.linecraft.internal.scene.declare.SceneValues.FILE;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.PRECISE;
import static dev.linecraft.internal.scene.declare.SceneValues.choice;
import static dev.linecraft.internal.scene.declare.SceneValues.notNegative;

import com.artemis.World;
import dev.linecraft.internal.scene.declare.Given;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.Instance;
import dev.linecraft.internal.scene.load.Part;
import dev.linecraft.scene.SceneFormat;
import dev.linecraft.surface.Ground;
import dev.linecraft.surface.TriangleRings;
import dev.linecraft.surface.TriangleSurface;
import dev.linecraft.surface.component.Drape;
import dev.linecraft.surface.component.Highlight;
import dev.linecraft.surface.component.Section;
import dev.linecraft.surface.component.ShortestPath;
import dev.linecraft.surface.component.Surface;
import dev.linecraft.surface.component.SurfaceLine;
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
  private static final String FILE_NOTE = "A mesh file, relative to the scene.";
  private static final String SURFACE_NOTE = "The name of an entity with a surface.";

  private final ValueType<TriangleSurface> mesh =
      FILE.readBy(new MeshFiles()::read).writtenAs((shape, out) -> MeshFiles.fileOf(shape));

  private SurfaceKeys() {}

  /** Registers the keys, and returns the format. */
  public static SceneFormat addTo(SceneFormat format) {
    SurfaceKeys keys = new SurfaceKeys();
    return format
        .declare("surface", Surface.class, keys::surface, "A mesh for lines to lie on.")
        .declare("drape", Drape.class, keys::drape, "Lays another line on the ground.")
        .declare(
            "shortestPath",
            ShortestPath.class,
            SurfaceKeys::path,
            "Makes its line the shortest way over a surface.")
        .declare(
            "section",
            Section.class,
            SurfaceKeys::section,
            "Makes its line the cut of a surface by a plane.")
        .declare(
            "highlight",
            Highlight.class,
            keys::highlight,
            "Outlines rings of triangles round one triangle.");
  }

  private Keys<Surface> surface() {
    return Keys.of(Surface::new)
        .on("file", FILE_NOTE)
        .is(mesh, Surface::shape, Surface::shape)
        .withoutDefault()
        .savedIf(surface -> surface.shape().triangleCount() > 0 || surface.shape().path() != null);
  }

  private Keys<Drape> drape() {
    ValueType<Surface> surface =
        ENTITY
            .readLate(SurfaceKeys::owned)
            .writtenAs((ground, out) -> ENTITY.write(ownerOf(ground, out.writer().world), out));
    return offset(
            Keys.of(Drape::new)
                .on("source", "The name of the entity whose line is draped.")
                .is(ENTITY, d -> d.source, (d, id) -> d.source = id))
        .on("surface", SURFACE_NOTE)
        .is(surface, d -> d.ground instanceof Surface s ? s : null, (d, s) -> d.ground = s)
        .on("file", FILE_NOTE)
        .is(mesh, d -> d.ground instanceof TriangleSurface s ? s : null, (d, s) -> d.ground = s)
        .savedFrom((drape, out) -> looseMesh(drape.ground, out.writer().world))
        .on("map", HeightMapKeys.DESCRIPTION)
        .is(
            HeightMapKeys.type(),
            d -> d.ground instanceof HeightMap map ? map : null,
            (d, map) -> d.ground = map)
        .oneOf("surface", "map", "file");
  }

  private static Keys<ShortestPath> path() {
    return offset(
        Keys.of(ShortestPath::new)
            .on("surface", SURFACE_NOTE)
            .is(ENTITY, p -> p.surface, (p, id) -> p.surface = id)
            .on("from", "The name of the entity at the start.")
            .is(ENTITY, p -> p.from, (p, id) -> p.from = id)
            .on("to", "The name of the entity at the end.")
            .is(ENTITY, p -> p.to, (p, id) -> p.to = id));
  }

  private static Keys<Section> section() {
    return offset(
        Keys.of(Section::new)
            .on("surface", SURFACE_NOTE)
            .is(ENTITY, s -> s.surface, (s, id) -> s.surface = id)
            .on("plane", "The name of the entity whose transform places the plane.")
            .is(ENTITY, s -> s.plane, (s, id) -> s.plane = id));
  }

  private Keys<Highlight> highlight() {
    return Keys.of(Highlight::new)
        .on("file", FILE_NOTE)
        .gives(mesh, ofRings(TriangleRings::surface))
        .on("triangle", "The triangle in the middle.")
        .gives(INTEGER.atLeast(0), ofRings(rings -> rings.triangles(0)[0]))
        .on("rings", "The rings round it.")
        .gives(INTEGER.atLeast(0), ofRings(rings -> rings.count() - 1))
        .byDefault(0)
        .on("sharing", "What a triangle shares with the ring before.")
        .gives(choice(TriangleRings.Sharing.values()), ofRings(TriangleRings::sharing))
        .byDefault(TriangleRings.Sharing.VERTEX)
        .on("interval", "Seconds from one ring to the next.")
        .is(notNegative("the interval"), h -> h.interval, (h, seconds) -> h.interval = seconds)
        .alwaysSaved()
        .on("seconds", "How long a ring lasts.")
        .is(notNegative("the seconds"), h -> h.seconds, (h, seconds) -> h.seconds = seconds)
        .alwaysSaved()
        .on("age", "The seconds so far.")
        .is(PRECISE, h -> h.age, (h, age) -> h.age = age)
        .after(SurfaceKeys::rings);
  }

  private static <L extends SurfaceLine> Keys<L> offset(Keys<L> keys) {
    return keys.on("offset", "How far it is lifted off the surface.")
        .is(NUMBER, L::offset, L::offset);
  }

  private static <V> Function<Highlight, @Nullable V> ofRings(Function<TriangleRings, V> getter) {
    return highlight -> highlight.rings == null ? null : getter.apply(highlight.rings);
  }

  private static Part rings(Given<Highlight> given) {
    if (given.has("file") != given.has("triangle")) {
      throw given.value.fault("it needs both a \"file\" and a \"triangle\"");
    }
    TriangleSurface shape = given.find("file", TriangleSurface.class);
    TriangleRings rings =
        shape == null
            ? null
            : new TriangleRings(
                shape,
                given.get("triangle", Integer.class),
                given.get("rings", Integer.class),
                given.get("sharing", TriangleRings.Sharing.class));
    return (entity, instance) -> instance.lines.get(entity.id(), Highlight.class).rings = rings;
  }

  private static Function<Instance, Surface> owned(Node name) {
    Function<Instance, Integer> owner = ENTITY.readForInstances(name);
    return instance -> instance.lines.obtain(owner.apply(instance), Surface.class);
  }

  /** The mesh of a ground, unless that is an entity's or a height map. */
  private static @Nullable TriangleSurface looseMesh(@Nullable Ground ground, World world) {
    if (ground instanceof Surface surface) {
      return ownerOf(surface, world) < 0 ? surface.shape() : null;
    }
    if (ground == null || ground instanceof HeightMap) {
      return null;
    }
    if (ground instanceof TriangleSurface shape) {
      return shape;
    }
    throw new IllegalArgumentException(
        "its ground is a "
            + ground.getClass().getName()
            + "; only meshes and height maps can be saved");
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
}

package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.ENTITY;
import static dev.linecraft.internal.scene.declare.SceneValues.FILE;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.POINTS;
import static dev.linecraft.internal.scene.declare.SceneValues.TEXT;
import static dev.linecraft.internal.scene.declare.SceneValues.anyOf;
import static dev.linecraft.internal.scene.declare.SceneValues.choice;
import static dev.linecraft.internal.scene.declare.SceneValues.listOf;
import static dev.linecraft.internal.scene.declare.SceneValues.mapOf;
import static dev.linecraft.internal.scene.declare.SceneValues.numbers;
import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Rectangle;
import dev.linecraft.component.Line;
import dev.linecraft.component.Transform;
import dev.linecraft.format.InputException;
import dev.linecraft.format.Limits;
import dev.linecraft.format.ObjFile;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.scene.declare.Given;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.json.Spelling;
import dev.linecraft.internal.scene.load.Instance;
import dev.linecraft.internal.scene.load.SceneDraft;
import dev.linecraft.internal.scene.save.Saving;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.placement.LineMask;
import dev.linecraft.placement.MaskMode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Declares masks, of which each copy of a scene gets its own. */
public final class MaskKeys {
  public static final ValueType<Rectangle> RECTANGLE =
      numbers(4, "it must have four: x, y, width and height").map(MaskKeys::rectangle);

  private static final ValueType<int[]> POLYGON = listOf(INTEGER.atLeast(0)).readBy(Node::integers);

  private static final ValueType<PolygonMesh> MESH =
      Keys.of(PolygonMesh::new)
          .on("points", "The vertices.")
          .is(POINTS, PolygonMesh::vertices, (mesh, points) -> mesh.vertices().setAll(points))
          .withoutDefault()
          .on("polygons", "The vertices of each polygon, counted from 0.")
          .gives(listOf(POLYGON), MaskKeys::polygons)
          .withoutDefault()
          .readBy(
              (mesh, all) ->
                  all.items().forEach(one -> one.check(() -> mesh.addPolygon(POLYGON.read(one)))))
          .type();

  private static final ValueType<PolygonMesh> FILE_OR_MESH =
      anyOf(FILE, MESH)
          .readBy(value -> value.isObject() ? MESH.read(value) : value.load(ObjFile::read).mesh())
          .writtenAs(MESH::write);

  private static final ValueType<Transform> POSE = PoseKeys.pose().type();

  private static final ValueType<Affine3> PLACE =
      anyOf(POSE, PoseKeys.MATRIX)
          .readBy(
              value ->
                  value.isList() ? PoseKeys.MATRIX.read(value) : POSE.read(value).worldMatrix())
          .writtenAs(PoseKeys.MATRIX::write);

  private static final Keys<LineMask> KEYS =
      GeometryKeys.space(
              Keys.of(() -> LineMask.of(new LinePath()))
                  .on("entity", "The name of an entity, whose line it is and changes with.")
                  .gives(ENTITY)
                  .savedFrom(MaskKeys::owner)
                  .on("rectangle", "x, y, width and height.")
                  .with(RECTANGLE, mask -> null, (mask, box) -> LineMask.of(box))
                  .on("line", "An outline.")
                  .with(
                      GeometryKeys.LINE.type().named("line"),
                      LineMask::path,
                      (mask, line) -> LineMask.of(line))
                  .savedFrom((mask, out) -> owner(mask, out) < 0 ? mask.path() : null)
                  .withoutDefault()
                  .on("mesh", "An OBJ file, or vertices and polygons.")
                  .with(FILE_OR_MESH, LineMask::mesh, (mask, mesh) -> LineMask.of(mesh)),
              LineMask::points)
          .savedIf(mask -> mask.path() == null)
          .on("mode", "What it does to the lines inside it.")
          .is(choice(MaskMode.values()), LineMask::mode, LineMask::mode)
          .on("transform", "Where it is, or a matrix in three rows of four.")
          .is(PLACE, LineMask::matrix, (mask, to) -> mask.transform(to.toMatrix4(new Matrix4())))
          .setByRule()
          .savedIf(mask -> !mask.matrix().isIdt())
          .oneOf("rectangle", "line", "mesh");

  private static final Keys<LineMask> LINKED = KEYS.only("entity", "mode", "transform");

  static final ValueType<LineMask> MASK =
      KEYS.type().named("mask").readLate(MaskKeys::read).writtenAs(KEYS::write);

  static final ValueType<LineMask> NAMED_OR_OWN =
      anyOf(TEXT, MASK)
          .readLate(MaskKeys::namedOrOwn)
          .writtenAs((mask, out) -> SharedValues.of(out).mask(mask, out));

  /** A scene's masks, for {@link #define}. */
  public static final ValueType<?> BY_NAME = mapOf(TEXT, MASK);

  private MaskKeys() {}

  /** Reads masks by name, which a scene's entities can then refer to. */
  public static void define(Node object) {
    object
        .members()
        .forEach(
            (name, mask) -> SceneAssets.of(mask).masks.put(name, mask.checked(() -> read(mask))));
  }

  private static Function<Instance, LineMask> namedOrOwn(Node value) {
    if (!value.isText()) {
      return read(value);
    }
    Map<String, Function<Instance, LineMask>> masks = SceneAssets.of(value).masks;
    Function<Instance, LineMask> mask = masks.get(value.text());
    if (mask == null) {
      throw value.fault(
          "no mask is named "
              + InputException.quote(value.text())
              + (masks.isEmpty()
                  ? "; define it in the scene's \"masks\""
                  : Spelling.hint(value.text(), masks.keySet())));
    }
    return mask;
  }

  private static Function<Instance, LineMask> read(Node object) {
    Node owner = object.members().get("entity");
    Given<LineMask> given = (owner == null ? KEYS : LINKED).read(object);
    MaskMode mode = given.model().mode();
    Matrix4 place = given.get("transform", Affine3.class).toMatrix4(new Matrix4());
    Function<Instance, LineMask> shape = owner == null ? own(given, place) : linked(owner);
    return all ->
        all.once(shape, LineMask.class, () -> shape.apply(all).mode(mode).transform(place));
  }

  /** A mask that is an entity's line, and changes with it. */
  private static Function<Instance, LineMask> linked(Node name) {
    Function<Instance, Integer> owner = ENTITY.readForInstances(name);
    return instance -> LineMask.of(instance.lines.obtain(owner.apply(instance), Line.class));
  }

  private static Function<Instance, LineMask> own(Given<LineMask> given, Matrix4 place) {
    if (!given.has("rectangle") && !given.has("line") && !given.has("mesh")) {
      throw given.value.fault("it has no shape; give it a \"rectangle\", a \"line\" or a \"mesh\"");
    }
    LineMask model = given.model();
    SceneDraft scene = SceneDraft.of(given.value);
    scene.maskPoints += model.points().pointCount();
    if (scene.maskPoints > Limits.POINTS) {
      throw given.value.fault("the masks have over 10,000,000 points, which is the limit");
    }
    model.transform(place);
    return instance -> copyShape(model).space(model.points().space());
  }

  /** The saved entity whose line a mask is, or -1. */
  private static int owner(LineMask mask, Saving out) {
    LinePath path = mask.path();
    return path == null ? -1 : out.writer().owner(path);
  }

  private static Rectangle rectangle(float[] parts) {
    return new Rectangle(
        parts[0],
        parts[1],
        Require.atLeast("the width", parts[2], 0),
        Require.atLeast("the height", parts[3], 0));
  }

  private static LineMask copyShape(LineMask model) {
    PolygonMesh mesh = model.mesh();
    if (mesh == null) {
      return LineMask.of(new LinePath().set(requireNonNull(model.path())));
    }
    PolygonMesh copy = new PolygonMesh();
    copy.vertices().setAll(mesh.vertices());
    polygons(mesh).forEach(copy::addPolygon);
    return LineMask.of(copy);
  }

  private static List<int[]> polygons(PolygonMesh mesh) {
    return IntStream.range(0, mesh.polygonCount())
        .mapToObj(
            p -> IntStream.range(0, mesh.cornerCount(p)).map(i -> mesh.vertexAt(p, i)).toArray())
        .collect(Collectors.toList());
  }
}

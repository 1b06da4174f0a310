package dev.linecraft.scene;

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
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.Require;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.placement.LineMask;
import dev.linecraft.placement.MaskMode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads masks. */
final class MaskKeys {
  private final Affine3 matrix = new Affine3();
  private @Nullable LineMask shape;
  private MaskMode mode = MaskMode.REVEAL;

  private MaskKeys() {}

  static void define(SceneValue object, SceneAssets assets) {
    SceneAssets.forEachName(
        object, (name, value) -> assets.masks.put(name, new MaskKeys().read(value, assets)));
  }

  static PerInstance<LineMask> namedOrOwn(SceneValue value, SceneAssets assets) {
    if (!value.isText()) {
      return new MaskKeys().read(value, assets);
    }
    PerInstance<LineMask> mask = assets.masks.get(value.text());
    if (mask == null) {
      throw value.fault(
          "no mask is named "
              + InputException.quote(value.text())
              + (assets.masks.isEmpty()
                  ? "; define it in the scene's \"masks\""
                  : Spelling.hint(value.text(), assets.masks.keySet())));
    }
    return mask;
  }

  private PerInstance<LineMask> read(SceneValue object, SceneAssets assets) {
    SceneValue owner = object.fields().get("entity");
    if (owner != null) {
      return linked(object, owner.entity());
    }
    object
        .fields()
        .either("rectangle", "line")
        .either("rectangle", "mesh")
        .either("line", "mesh")
        .on("rectangle", value -> shape = LineMask.of(rectangle(value)))
        .on("line", value -> shape = LineMask.of(outline(value)))
        .on(
            "mesh",
            value ->
                shape =
                    LineMask.of(
                        value.isObject()
                            ? mesh(value)
                            : GeometryKeys.load(value, ObjFile::read).mesh()))
        .on("mode", value -> mode = value.choice(MaskMode.class))
        .on("space", value -> shapeOf(object).space(value.choice(Space.class)))
        .on("transform", this::transform)
        .read();
    LineMask model = shapeOf(object);
    assets.maskPoints += model.points().pointCount();
    if (assets.maskPoints > Limits.POINTS) {
      throw object.fault("the masks have over 10,000,000 points, which is the limit");
    }
    Matrix4 place = matrix.toMatrix4(new Matrix4());
    model.transform(place);
    return new PerInstance<>(
        () -> copyShape(model).space(model.points().space()).mode(mode).transform(place));
  }

  /** A mask that is an entity's line, and changes with it. */
  private PerInstance<LineMask> linked(SceneValue object, SceneReference owner) {
    object
        .fields()
        .on("entity", SceneValue::text)
        .on("mode", value -> mode = value.choice(MaskMode.class))
        .on("transform", this::transform)
        .read();
    return new PerInstance<>(
        instance ->
            LineMask.of(instance.lines().obtain(owner.in(instance), Line.class))
                .mode(mode)
                .transform(matrix.toMatrix4(new Matrix4())));
  }

  private LineMask shapeOf(SceneValue object) {
    if (shape == null) {
      throw object.fault("it has no shape; give it a \"rectangle\", a \"line\" or a \"mesh\"");
    }
    return shape;
  }

  private void transform(SceneValue value) {
    if (value.isList()) {
      matrix.set(PoseKeys.matrix(value));
    } else {
      Transform transform = new Transform();
      PoseKeys.pose(value.fields(), transform).read();
      matrix.set(transform.worldMatrix());
    }
  }

  /** Reads x, y, a width and a height. */
  static Rectangle rectangle(SceneValue value) {
    float[] parts = value.numbers();
    if (parts.length != 4) {
      throw value.fault(
          "it has " + parts.length + " numbers; it must have four: x, y, width and height");
    }
    return new Rectangle(
        parts[0],
        parts[1],
        Require.atLeast("the width", parts[2], 0),
        Require.atLeast("the height", parts[3], 0));
  }

  private static LinePath outline(SceneValue object) {
    EntityDraft draft = new EntityDraft();
    GeometryKeys.line(object, draft);
    return requireNonNull(draft.line);
  }

  private static PolygonMesh mesh(SceneValue object) {
    PolygonMesh mesh = new PolygonMesh();
    object
        .fields()
        .on("points", value -> mesh.vertices().setAll(value.points()))
        .on(
            "polygons",
            value ->
                value
                    .items()
                    .forEach(
                        polygon ->
                            polygon.checked(
                                () ->
                                    mesh.addPolygon(
                                        polygon.items().stream()
                                            .mapToInt(SceneValue::integer)
                                            .toArray()))))
        .read();
    return mesh;
  }

  private static LineMask copyShape(LineMask model) {
    PolygonMesh mesh = model.mesh();
    if (mesh == null) {
      return LineMask.of(new LinePath().set(requireNonNull(model.path())));
    }
    PolygonMesh copy = new PolygonMesh();
    copy.vertices().setAll(mesh.vertices());
    for (int polygon = 0; polygon < mesh.polygonCount(); polygon++) {
      copy.addPolygon(corners(mesh, polygon));
    }
    return LineMask.of(copy);
  }

  static int[] corners(PolygonMesh mesh, int polygon) {
    int[] corners = new int[mesh.cornerCount(polygon)];
    Arrays.setAll(corners, i -> mesh.vertexAt(polygon, i));
    return corners;
  }
}

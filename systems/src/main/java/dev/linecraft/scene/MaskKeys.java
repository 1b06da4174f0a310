package dev.linecraft.scene;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector3;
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

  private LineMask shapeOf(SceneValue object) {
    if (shape == null) {
      throw object.fault("it has no shape; give it a \"rectangle\", a \"line\" or a \"mesh\"");
    }
    return shape;
  }

  private void transform(SceneValue value) {
    if (value.isList()) {
      float[] rows = value.numbers();
      if (rows.length != matrix.val.length) {
        throw value.fault(
            "it has " + rows.length + " numbers; a matrix must have 12, in three rows of four");
      }
      System.arraycopy(rows, 0, matrix.val, 0, rows.length);
    } else {
      Transform transform = new Transform();
      value
          .fields()
          .on("position", key -> transform.position(key.vector(0)))
          .on("rotation", key -> rotate(transform, key))
          .on(
              "scale",
              key -> {
                Vector3 scale = key.isNumber() ? new Vector3().add(key.number()) : key.vector(1);
                transform.scale(scale.x, scale.y, scale.z);
              })
          .read();
      matrix.set(transform.world());
    }
  }

  private static void rotate(Transform transform, SceneValue value) {
    float[] angles = value.isNumber() ? new float[] {0, 0, value.number()} : value.numbers();
    if (angles.length != 3) {
      throw value.fault(
          "it has " + angles.length + " angles; it must be one about z, or three about x, y and z");
    }
    transform.rotation(angles[0], angles[1], angles[2]);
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
      int[] corners = new int[mesh.cornerCount(polygon)];
      for (int i = 0; i < corners.length; i++) {
        corners[i] = mesh.vertexAt(polygon, i);
      }
      copy.addPolygon(corners);
    }
    return LineMask.of(copy);
  }
}

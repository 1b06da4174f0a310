package dev.linecraft.internal.scene.keys;

import static dev.linecraft.internal.scene.declare.SceneValues.ENTITY;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBERS;
import static dev.linecraft.internal.scene.declare.SceneValues.SCALE;
import static dev.linecraft.internal.scene.declare.SceneValues.VECTOR;
import static dev.linecraft.internal.scene.declare.SceneValues.anyOf;
import static dev.linecraft.internal.scene.declare.SceneValues.numbers;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.JsonText;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.EntityDraft;
import dev.linecraft.internal.scene.load.Instance;
import dev.linecraft.internal.scene.load.Part;
import java.util.function.Function;

/** Declares {@code transform}. */
final class PoseKeys {
  static final ValueType<Affine3> MATRIX =
      numbers(12, "a matrix must have 12, in three rows of four")
          .map(PoseKeys::matrix)
          .writtenAs((matrix, out) -> matrix.val);

  private static final ValueType<Vector3> POSITION =
      VECTOR.writtenAs((at, out) -> JsonText.point(at.x, at.y, at.z));

  private static final ValueType<float[]> ANGLES =
      anyOf(NUMBER, NUMBERS.sized(3, 4))
          .readBy(PoseKeys::angles)
          .writtenAs((a, out) -> a.length == 3 && a[0] == 0 && a[1] == 0 ? (Object) a[2] : a);

  private static final ValueType<Transform> PARENT =
      ENTITY
          .readLate(PoseKeys::parent)
          .writtenAs((parent, out) -> ENTITY.write(out.writer().owner(parent), out));

  private PoseKeys() {}

  /** A position, a rotation and a scale. */
  static Keys<Transform> pose() {
    return Keys.of(Transform::new)
        .on("position", "Where it is.")
        .is(POSITION, t -> t.getPosition(new Vector3()), Transform::position)
        .savedIf(PoseKeys::isPose)
        .on(
            "rotation",
            "Degrees about z, or about x, y and z in that order, or a quaternion's x, y, z and w.")
        .is(ANGLES, t -> rotation(t.getRotation(new Quaternion())), PoseKeys::rotate)
        .savedIf(PoseKeys::isPose)
        .on("scale", "One factor, or one for each axis.")
        .is(SCALE, t -> t.getScale(new Vector3()), (t, by) -> t.scale(by.x, by.y, by.z))
        .savedIf(PoseKeys::isPose);
  }

  static Keys<Transform> transform() {
    return pose()
        .on("matrix", "Three rows of four numbers.")
        .is(MATRIX, PoseKeys::local, (t, matrix) -> t.matrix(matrix.toMatrix4(new Matrix4())))
        .savedIf(t -> !isPose(t))
        .withoutDefault()
        .on("parent", "The name of the entity that it moves with.")
        .is(PARENT, Transform::parent, Transform::parent)
        .excludes("matrix", "position", "rotation", "scale")
        .then(t -> EntityDraft.of(t.value).isPlaced = t.has("position") || t.has("matrix"))
        .addedBy(given -> copy(given.model(), given.has("matrix")));
  }

  private static Part copy(Transform model, boolean isMatrix) {
    return isMatrix
        ? (entity, all) -> all.lines.transform(entity.id()).matrix(model.getMatrix(new Matrix4()))
        : (entity, all) -> copyPose(model, all.lines.transform(entity.id()));
  }

  private static Function<Instance, Transform> parent(Node name) {
    Function<Instance, Integer> parent = ENTITY.readForInstances(name);
    EntityDraft.of(name).parent = name;
    return instance -> instance.lines.transform(parent.apply(instance));
  }

  private static Affine3 matrix(float[] rows) {
    Affine3 matrix = new Affine3();
    System.arraycopy(rows, 0, matrix.val, 0, rows.length);
    return matrix;
  }

  private static Affine3 local(Transform transform) {
    return new Affine3().set(transform.getMatrix(new Matrix4()));
  }

  /** Whether a position, a rotation and a scale give the very same matrix. */
  private static boolean isPose(Transform transform) {
    return isSame(local(transform).val, copyPose(transform, new Transform()).worldMatrix().val);
  }

  private static Transform copyPose(Transform from, Transform to) {
    Vector3 scale = from.getScale(new Vector3());
    return to.position(from.getPosition(new Vector3()))
        .rotation(from.getRotation(new Quaternion()))
        .scale(scale.x, scale.y, scale.z);
  }

  private static float[] angles(Node value) {
    float[] angles =
        value.isNumber()
            ? new float[] {0, 0, value.number()}
            : value.isList() ? value.numbers() : new float[0];
    if (angles.length != 3 && angles.length != 4) {
      throw value.fault(
          "it must be one angle about z, or three angles about x, y and z, or a quaternion's x, y, z and w");
    }
    return angles;
  }

  private static void rotate(Transform transform, float[] angles) {
    if (angles.length == 3) {
      transform.rotation(angles[0], angles[1], angles[2]);
    } else {
      transform.rotation(new Quaternion(angles[0], angles[1], angles[2], angles[3]));
    }
  }

  /** Angles where a few digits give the very same rotation, and otherwise the quaternion. */
  private static float[] rotation(Quaternion q) {
    float[] parts = {q.x, q.y, q.z, q.w};
    float[] angles =
        q.x == 0 && q.y == 0
            ? new float[] {0, 0, degrees(2 * Math.atan2(q.z, q.w))}
            : new float[] {
              degrees(Math.atan2(2.0 * (q.w * q.x + q.y * q.z), 1 - 2.0 * (q.x * q.x + q.y * q.y))),
              degrees(Math.asin(MathUtils.clamp(2.0 * (q.w * q.y - q.z * q.x), -1, 1))),
              degrees(Math.atan2(2.0 * (q.w * q.z + q.x * q.y), 1 - 2.0 * (q.y * q.y + q.z * q.z)))
            };
    Quaternion again =
        new Transform().rotation(angles[0], angles[1], angles[2]).getRotation(new Quaternion());
    return isSame(parts, new float[] {again.x, again.y, again.z, again.w}) ? angles : parts;
  }

  private static float degrees(double radians) {
    return (float) (Math.round(Math.toDegrees(radians) * 1000) / 1000.0);
  }

  /** Unlike {@code Arrays.equals}, this takes -0 for 0. */
  private static boolean isSame(float[] one, float[] other) {
    for (int i = 0; i < one.length; i++) {
      if (one[i] != other[i]) {
        return false;
      }
    }
    return true;
  }
}

package dev.linecraft.scene;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.Affine3;

/** Reads and writes {@code transform}. */
final class PoseKeys {
  private final Transform model = new Transform();
  private boolean hasMatrix;

  private PoseKeys() {}

  static void transform(SceneValue object, EntityDraft draft) {
    PoseKeys keys = new PoseKeys();
    SceneFields fields = pose(object.fields(), keys.model);
    fields
        .either("matrix", "position")
        .either("matrix", "rotation")
        .either("matrix", "scale")
        .on(
            "matrix",
            value -> {
              keys.model.matrix(matrix(value).toMatrix4(new Matrix4()));
              keys.hasMatrix = true;
            })
        .on(
            "parent",
            value -> {
              SceneReference parent = value.entity();
              draft.parent = value;
              draft.parts.add((entity, instance) -> entity.parent(parent.in(instance)));
            })
        .read();
    draft.isPlaced = fields.has("position") || keys.hasMatrix;
    draft.parts.add((entity, instance) -> keys.copyTo(instance.lines().transform(entity.id())));
  }

  /** Names the keys of a position, a rotation and a scale. */
  static SceneFields pose(SceneFields fields, Transform transform) {
    return fields
        .on("position", value -> transform.position(value.vector(0)))
        .on("rotation", value -> rotate(transform, value))
        .on(
            "scale",
            value -> {
              Vector3 scale =
                  value.isNumber() ? new Vector3().add(value.number()) : value.vector(1);
              transform.scale(scale.x, scale.y, scale.z);
            });
  }

  static Affine3 matrix(SceneValue value) {
    Affine3 matrix = new Affine3();
    float[] rows = value.numbers();
    if (rows.length != matrix.val.length) {
      throw value.fault(
          "it has " + rows.length + " numbers; a matrix must have 12, in three rows of four");
    }
    System.arraycopy(rows, 0, matrix.val, 0, rows.length);
    return matrix;
  }

  static void write(Transform transform, SceneOutput out) {
    Transform rebuilt = new Transform();
    copyPose(transform, rebuilt);
    Affine3 local = new Affine3().set(transform.getMatrix(new Matrix4()));
    if (isSame(local.val, rebuilt.worldMatrix().val)) {
      Vector3 position = transform.getPosition(new Vector3());
      Vector3 scale = transform.getScale(new Vector3());
      out.put("position", JsonText.point(position.x, position.y, position.z), new float[2])
          .put("rotation", rotation(transform.getRotation(new Quaternion())), 0)
          .put("scale", scale.x == scale.y && scale.y == scale.z ? (Object) scale.x : scale, 1);
    } else {
      out.put("matrix", local.val);
    }
    Transform parent = transform.parent();
    if (parent != null) {
      out.putEntity("parent", out.writer.owner(parent));
    }
  }

  private void copyTo(Transform transform) {
    if (hasMatrix) {
      transform.matrix(model.getMatrix(new Matrix4()));
    } else {
      copyPose(model, transform);
    }
  }

  private static void copyPose(Transform from, Transform to) {
    Vector3 scale = from.getScale(new Vector3());
    to.position(from.getPosition(new Vector3()))
        .rotation(from.getRotation(new Quaternion()))
        .scale(scale.x, scale.y, scale.z);
  }

  private static void rotate(Transform transform, SceneValue value) {
    float[] angles =
        value.isNumber()
            ? new float[] {0, 0, value.number()}
            : value.isList() ? value.numbers() : new float[0];
    if (angles.length == 3) {
      transform.rotation(angles[0], angles[1], angles[2]);
    } else if (angles.length == 4) {
      transform.rotation(new Quaternion(angles[0], angles[1], angles[2], angles[3]));
    } else {
      throw value.fault(
          "it must be one angle about z, or three angles about x, y and z, or a quaternion's x, y, z and w");
    }
  }

  /** Angles where a few digits give the very same rotation, and otherwise the quaternion. */
  private static Object rotation(Quaternion q) {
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
    if (!isSame(parts, new float[] {again.x, again.y, again.z, again.w})) {
      return parts;
    }
    return angles[0] == 0 && angles[1] == 0 ? (Object) angles[2] : angles;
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

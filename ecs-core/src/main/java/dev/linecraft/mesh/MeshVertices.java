package dev.linecraft.mesh;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.Require;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads the positions and normals of a libGDX mesh, and places them as a vertex shader would. */
final class MeshVertices {
  private final Mesh mesh;
  private final FloatBuffer buffer;
  private final VertexAttribute position;
  private final @Nullable VertexAttribute normal;
  private final Matrix4 matrix;
  private final Matrix4 @Nullable [] bones;
  private final Matrix4 skin = new Matrix4();
  private final Matrix4 placing = new Matrix4();
  private final Vector3 value = new Vector3();

  MeshVertices(Mesh mesh, Matrix4 matrix, Matrix4 @Nullable [] bones) {
    this.mesh = mesh;
    this.matrix = matrix;
    this.bones = bones;
    buffer = mesh.getVerticesBuffer(false);
    position = mesh.getVertexAttribute(Usage.Position);
    normal = mesh.getVertexAttribute(Usage.Normal);
    if (position == null || position.type != GL20.GL_FLOAT) {
      throw new IllegalArgumentException(
          "the mesh's attributes are "
              + mesh.getVertexAttributes().toString().replace("\n", "")
              + "; it needs a position of floats");
    }
  }

  /** Adds a vertex and its normal, and returns its new index. */
  int addTo(PolygonMesh out, int vertex) {
    Require.index("vertex", vertex, mesh.getNumVertices());
    placing.set(matrix);
    if (bones != null) {
      placing.mul(blend(bones, vertex));
    }
    out.vertices().add(read(position, vertex).mul(placing));
    value.setZero();
    if (normal != null && normal.type == GL20.GL_FLOAT && placing.det() != 0) {
      read(normal, vertex).rot(placing.inv().tra()).nor();
    }
    out.normals().add(Float.isFinite(value.len2()) ? value : value.setZero());
    return out.vertices().pointCount() - 1;
  }

  private Matrix4 blend(Matrix4[] pose, int vertex) {
    Arrays.fill(skin.val, 0);
    for (int i = 0; i < mesh.getVertexAttributes().size(); i++) {
      VertexAttribute attribute = mesh.getVertexAttributes().get(i);
      if (attribute.usage == Usage.BoneWeight && read(attribute, vertex).y != 0) {
        float[] bone = pose[Require.index("bone", (int) value.x, pose.length)].val;
        for (int k = 0; k < bone.length; k++) {
          skin.val[k] += value.y * bone[k];
        }
      }
    }
    return skin.val[Matrix4.M33] == 0 ? skin.idt() : skin;
  }

  private Vector3 read(VertexAttribute attribute, int vertex) {
    int at = (vertex * mesh.getVertexSize() + attribute.offset) / Float.BYTES;
    return value.set(
        buffer.get(at),
        attribute.numComponents > 1 ? buffer.get(at + 1) : 0,
        attribute.numComponents > 2 ? buffer.get(at + 2) : 0);
  }
}

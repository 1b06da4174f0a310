package dev.linecraft.mesh;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.model.NodePart;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.IntIntMap;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.Welding;
import java.nio.ShortBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Copies libGDX's meshes and models into a {@link PolygonMesh}, with their normals. Triangles,
 * strips and fans become polygons, and lines become loose edges. Cracks up to a thousandth of an
 * edge wide, which libGDX's builders leave, are closed. It reads what libGDX keeps in memory, and
 * makes no GL call.
 */
public final class Meshes {
  private Meshes() {}

  /** A mesh of triangles, with indices or without. Every vertex keeps its index. */
  public static PolygonMesh of(Mesh mesh) {
    return of(mesh, GL20.GL_TRIANGLES);
  }

  /**
   * A mesh of a primitive type, such as {@code GL20.GL_TRIANGLE_STRIP}. Every vertex keeps its
   * index.
   */
  public static PolygonMesh of(Mesh mesh, int primitiveType) {
    PolygonMesh out = new PolygonMesh();
    MeshVertices vertices = new MeshVertices(mesh, new Matrix4(), null);
    for (int i = 0; i < mesh.getNumVertices(); i++) {
      vertices.addTo(out, i);
    }
    addPrimitives(out, primitiveType, indices(mesh, 0, indexCount(mesh)), false);
    return Cracks.close(out);
  }

  /** One part of a mesh, with only the vertices that it uses. */
  public static PolygonMesh of(MeshPart part) {
    PolygonMesh out = new PolygonMesh();
    addPart(out, part, new Matrix4(), null);
    return Cracks.close(out);
  }

  /** The enabled parts of a model, placed by their nodes. */
  public static PolygonMesh of(Model model) {
    return of(new ModelInstance(model));
  }

  /**
   * The enabled parts of an instance as they are drawn now: placed by its transform, its nodes and
   * its bones.
   */
  public static PolygonMesh of(ModelInstance instance) {
    PolygonMesh out = new PolygonMesh();
    addNodes(out, instance, instance.nodes);
    return Cracks.close(out);
  }

  private static void addNodes(PolygonMesh out, ModelInstance instance, Iterable<Node> nodes) {
    for (Node node : nodes) {
      for (NodePart part : node.parts) {
        if (part.enabled) {
          Renderable placed = instance.getRenderable(new Renderable(), node, part);
          addPart(out, part.meshPart, placed.worldTransform, placed.bones);
        }
      }
      addNodes(out, instance, node.getChildren());
    }
  }

  private static void addPart(
      PolygonMesh out, MeshPart part, Matrix4 matrix, Matrix4 @Nullable [] bones) {
    MeshVertices vertices = new MeshVertices(part.mesh, matrix, bones);
    IntIntMap copies = new IntIntMap();
    int[] indices = indices(part.mesh, part.offset, part.size);
    for (int i = 0; i < indices.length; i++) {
      if (!copies.containsKey(indices[i])) {
        copies.put(indices[i], vertices.addTo(out, indices[i]));
      }
      indices[i] = copies.get(indices[i], -1);
    }
    addPrimitives(out, part.primitiveType, indices, matrix.det3x3() < 0);
  }

  private static int indexCount(Mesh mesh) {
    return mesh.getNumIndices() > 0 ? mesh.getNumIndices() : mesh.getNumVertices();
  }

  private static int[] indices(Mesh mesh, int offset, int count) {
    Require.range("the mesh part's", offset, count, indexCount(mesh));
    int[] indices = new int[count];
    ShortBuffer buffer = mesh.getNumIndices() > 0 ? mesh.getIndicesBuffer(false) : null;
    Arrays.setAll(
        indices, i -> buffer == null ? offset + i : Short.toUnsignedInt(buffer.get(offset + i)));
    return indices;
  }

  private static void addPrimitives(PolygonMesh out, int type, int[] indices, boolean mirrored) {
    switch (type) {
      case GL20.GL_TRIANGLES, GL20.GL_TRIANGLE_STRIP, GL20.GL_TRIANGLE_FAN -> {
        for (int i = 2; i < indices.length; i += type == GL20.GL_TRIANGLES ? 3 : 1) {
          int first = indices[type == GL20.GL_TRIANGLE_FAN ? 0 : i - 2];
          boolean reversed = mirrored != (type == GL20.GL_TRIANGLE_STRIP && i % 2 == 1);
          addTriangle(out, first, indices[reversed ? i : i - 1], indices[reversed ? i - 1 : i]);
        }
      }
      case GL20.GL_LINES, GL20.GL_LINE_STRIP, GL20.GL_LINE_LOOP -> {
        int ends = indices.length + (type == GL20.GL_LINE_LOOP ? 1 : 0);
        for (int i = 1; i < ends; i += type == GL20.GL_LINES ? 2 : 1) {
          out.addLooseEdge(indices[i - 1], indices[i % indices.length]);
        }
      }
      case GL20.GL_POINTS -> {}
      default ->
          throw new IllegalArgumentException(
              "the primitive type is " + type + "; it must be one of GL20's, such as GL_TRIANGLES");
    }
  }

  /**
   * Leaves out a triangle with two corners in one place, as those are that stitch strips together.
   */
  private static void addTriangle(PolygonMesh out, int a, int b, int c) {
    Require.index("vertex", Math.max(a, Math.max(b, c)), out.vertices().pointCount());
    float[] xyz = out.vertices().items();
    if (!Welding.same(xyz, a, b) && !Welding.same(xyz, b, c) && !Welding.same(xyz, c, a)) {
      out.addPolygon(a, b, c);
    }
  }
}

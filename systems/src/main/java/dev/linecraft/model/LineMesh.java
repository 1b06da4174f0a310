package dev.linecraft.model;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Application;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.Renderable;
import com.badlogic.gdx.graphics.g3d.RenderableProvider;
import com.badlogic.gdx.graphics.g3d.attributes.BlendingAttribute;
import com.badlogic.gdx.graphics.g3d.attributes.TextureAttribute;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.Pool;
import com.badlogic.gdx.utils.ShortArray;
import dev.linecraft.change.Changes;
import dev.linecraft.extrusion.CrossSection;
import dev.linecraft.extrusion.Extruder;
import dev.linecraft.extrusion.Extrusion;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.internal.Require;
import dev.linecraft.style.Alignment;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.Styled;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A line as libGDX meshes with normals, colours, tangents, binormals and texture coordinates. It
 * follows its line and style, and is made again when it is next used after an edit. Widths are in
 * world units. It needs no entity.
 */
public final class LineMesh implements RenderableProvider, Disposable {
  private final StrokeStyle style;
  private final Extruder extruder;
  private final Changes.Subscription pointEdits;
  private final Changes.Subscription styleEdits;
  private final Array<MeshPart> parts = new Array<>();
  private final Material plain = new Material();
  private final Affine3 transform = new Affine3();
  private final Affine3 baked = new Affine3();
  private final Affine3 identity = new Affine3();
  private final Vector3 viewpoint = new Vector3();
  private CrossSection section;
  private @Nullable Material material;
  private @Nullable Camera camera;
  private float textureAspect = 1;
  private int partCount;
  private boolean stale = true;
  private boolean placedByMatrix;
  private boolean isDisposed;

  /** The application that manages the meshes, and so brings them back after a lost context. */
  private @Nullable Application app;

  /** Follows a live line and style until it is disposed of. */
  public LineMesh(EditableLine<?> line, Styled<?> style, CrossSection section) {
    this.style = style.style();
    this.section = requireNonNull(section, "section");
    extruder = new Extruder(line.path(), this.style);
    pointEdits = line.points().changes().subscribe((from, to) -> stale = true);
    styleEdits = this.style.changes().subscribe((from, to) -> stale = true);
  }

  /** Makes it a ribbon or a tube. */
  public LineMesh section(CrossSection newSection) {
    requireLive();
    stale |= !requireNonNull(newSection, "section").equals(section);
    section = newSection;
    return this;
  }

  /**
   * Sets what the colours are multiplied by. The default, null, is matt white, blended if the line
   * is translucent.
   */
  public LineMesh material(@Nullable Material newMaterial) {
    requireLive();
    material = newMaterial;
    return this;
  }

  /**
   * Sets the live camera that a ribbon of {@link Alignment#VIEW} faces. With none, the default, it
   * lies flat.
   */
  public LineMesh camera(@Nullable Camera newCamera) {
    requireLive();
    boolean faced = facesCamera();
    camera = newCamera;
    stale |= faced != facesCamera();
    return this;
  }

  /** Places the points by a copy of a matrix, which changes no width. */
  public LineMesh transform(Affine3 matrix) {
    requireLive();
    transform.set(matrix);
    return this;
  }

  /** Like {@link #transform(Affine3)}. */
  public LineMesh transform(Matrix4 matrix) {
    requireLive();
    transform.set(matrix);
    return this;
  }

  /** The number of meshes: one for each 65,535 vertices or part of that. */
  public int meshCount() {
    update();
    return partCount;
  }

  /**
   * One of the meshes, which stays this object's and is good until the next edit. {@link
   * #meshTransform} places it.
   */
  public Mesh mesh(int index) {
    return parts.get(Require.index("mesh", index, meshCount())).mesh;
  }

  /**
   * Writes the matrix to draw the meshes with to {@code out}: the transform, or the identity if
   * they include it.
   */
  public Matrix4 meshTransform(Matrix4 out) {
    update();
    return (placedByMatrix ? transform : identity).toMatrix4(out);
  }

  /** A new model of the line as it is now, which the caller disposes of. */
  public Model toModel() {
    ModelBuilder builder = new ModelBuilder();
    builder.begin();
    var node = builder.node();

    meshTransform(node.localTransform).getTranslation(node.translation);
    node.localTransform.getRotation(node.rotation, true);

    for (int i = 0; i < partCount; i++) {
      builder.part(
          "line" + i,
          parts.get(i).mesh.copy(true),
          GL20.GL_TRIANGLES,
          material == null ? plain.copy() : material);
    }
    Model model = builder.end();
    model.calculateTransforms();
    return model;
  }

  @Override
  public void getRenderables(Array<Renderable> renderables, Pool<Renderable> pool) {
    update();
    for (int i = 0; i < partCount; i++) {
      Renderable renderable = pool.obtain();
      renderable.meshPart.set(parts.get(i));
      renderable.material = material == null ? plain : material;
      renderable.bones = null;
      (placedByMatrix ? transform : identity).toMatrix4(renderable.worldTransform);
      renderables.add(renderable);
    }
  }

  /**
   * Frees the meshes. Disposing twice is harmless; any other use then throws an {@code
   * IllegalStateException}.
   */
  @Override
  public void dispose() {
    isDisposed = true;
    dropOrphans();
    pointEdits.cancel();
    styleEdits.cancel();
    while (parts.notEmpty()) {
      Mesh mesh = parts.pop().mesh;
      if (mesh != null) {
        mesh.dispose();
      }
    }
  }

  private void requireLive() {
    if (isDisposed) {
      throw new IllegalStateException("this line mesh has been disposed");
    }
  }

  /**
   * Lets go of the meshes of an application that has ended, whose handles may now be those of other
   * objects.
   */
  private void dropOrphans() {
    if (app != Gdx.app) {
      app = Gdx.app;
      parts.clear();
      stale = true;
    }
  }

  private boolean facesCamera() {
    return camera != null && section.isRibbon() && style.alignment() == Alignment.VIEW;
  }

  private void update() {
    requireLive();
    dropOrphans();
    placedByMatrix = !facesCamera() && isRigid(transform);
    Affine3 bake = placedByMatrix ? identity : transform;
    if (camera != null && facesCamera()) {
      Vector3 now = camera instanceof OrthographicCamera ? camera.direction : camera.position;
      stale |= !now.equals(viewpoint);
      viewpoint.set(now);
    }
    float aspect = aspectOf(material);
    if (!stale && aspect == textureAspect && Arrays.equals(bake.val, baked.val)) {
      return;
    }
    // If anything below throws, it is tried again.
    stale = true;
    textureAspect = aspect;
    Extrusion surface =
        extruder
            .textureAspect(aspect)
            .extrude(section, baked.set(bake), facesCamera() ? camera : null);
    partCount = 0;
    for (int i = 0; i < surface.partCount(); i++) {
      // A mesh with no indices would be drawn as a list of its vertices.
      if (surface.indices(i).notEmpty()) {
        upload(surface.vertices(i), surface.indices(i));
      }
    }
    if (!surface.isTranslucent()) {
      plain.clear();
    } else if (!plain.has(BlendingAttribute.Type)) {
      plain.set(new BlendingAttribute());
    }
    stale = false;
  }

  private void upload(FloatArray vertices, ShortArray indices) {
    if (partCount == parts.size) {
      parts.add(new MeshPart());
    }
    MeshPart part = parts.get(partCount++);
    Mesh mesh = part.mesh;
    if (mesh == null
        || mesh.getMaxVertices() * Extrusion.STRIDE < vertices.size
        || mesh.getMaxIndices() < indices.size) {
      if (mesh != null) {
        mesh.dispose();
        part.mesh = null;
      }
      // The arrays' spare room becomes the mesh's, so a growing line seldom needs a new one.
      mesh =
          new LastingMesh(
              vertices.items.length / Extrusion.STRIDE,
              indices.items.length,
              VertexAttribute.Position(),
              VertexAttribute.Normal(),
              VertexAttribute.ColorUnpacked(),
              VertexAttribute.Tangent(),
              VertexAttribute.Binormal(),
              VertexAttribute.TexCoords(0));
    }
    mesh.setVertices(vertices.items, 0, vertices.size).setIndices(indices.items, 0, indices.size);
    part.set("line", mesh, 0, indices.size, GL20.GL_TRIANGLES).update();
  }

  private static float aspectOf(@Nullable Material material) {
    if (material != null
        && material.get(TextureAttribute.Diffuse) instanceof TextureAttribute diffuse
        && diffuse.textureDescription.texture != null) {
      return (float) diffuse.textureDescription.texture.getWidth()
          / diffuse.textureDescription.texture.getHeight();
    }
    return 1;
  }

  /**
   * Whether a matrix only turns and moves, so that it can be left to the GPU without changing a
   * width.
   */
  private static boolean isRigid(Affine3 matrix) {
    float[] m = matrix.val;
    float error =
        Math.abs(m[1] * m[6] - m[2] * m[5] - m[8])
            + Math.abs(m[2] * m[4] - m[0] * m[6] - m[9])
            + Math.abs(m[0] * m[5] - m[1] * m[4] - m[10]);
    for (int row = 0; row < m.length; row += 4) {
      error += Math.abs(Vector3.len2(m[row], m[row + 1], m[row + 2]) - 1);
    }
    return error < 1e-4f;
  }
}

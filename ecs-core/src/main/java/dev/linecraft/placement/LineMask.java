package dev.linecraft.placement;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Rectangle;
import dev.linecraft.change.Changes;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.region.FillRule;
import dev.linecraft.region.Region;
import org.jspecify.annotations.Nullable;

/**
 * A shape that hides or reveals part of the lines and fills that have it, as the camera sees it.
 * One mask may serve many lines, and costs one pass for each run of them in the drawing order.
 * Edits to it show in the next frame.
 */
public final class LineMask {
  private final @Nullable LinePath path;
  private final @Nullable PolygonMesh mesh;
  private final Affine3 matrix = new Affine3();
  private final transient Changes changes = new Changes();
  private MaskMode mode = MaskMode.REVEAL;

  private LineMask(@Nullable LinePath path, @Nullable PolygonMesh mesh) {
    this.path = path;
    this.mesh = mesh;
  }

  /** A copy of a rectangle, at z = 0. */
  public static LineMask of(Rectangle box) {
    float right = box.x + box.width;
    float top = box.y + box.height;
    return of(LinePath.of2D(box.x, box.y, right, box.y, right, top, box.x, top).closed(true));
  }

  /** The inside of a line, by the non-zero rule. The line stays live. */
  public static LineMask of(EditableLine<?> outline) {
    return new LineMask(outline.path(), null);
  }

  /** The polygons of a mesh. Its vertices stay live. */
  public static LineMask of(PolygonMesh mesh) {
    return new LineMask(null, requireNonNull(mesh, "mesh"));
  }

  /** The live outline; null for a mesh. */
  public @Nullable LinePath path() {
    return path;
  }

  /** The live mesh; null for an outline. */
  public @Nullable PolygonMesh mesh() {
    return mesh;
  }

  /** The live points of the outline or the mesh. */
  public PointList points() {
    return path == null ? requireNonNull(mesh).vertices() : path.points();
  }

  /** The area that it covers, worked out afresh, in its own coordinates. */
  public Region region() {
    return path == null ? Region.of(requireNonNull(mesh)) : Region.of(path, FillRule.NON_ZERO);
  }

  /** Sets what its points' coordinates mean. It need not be the space of the lines that have it. */
  public LineMask space(Space space) {
    points().space(space);
    return this;
  }

  /** What it does. */
  public MaskMode mode() {
    return mode;
  }

  /** Sets what it does. The default is {@link MaskMode#REVEAL}. */
  public LineMask mode(MaskMode newMode) {
    mode = requireNonNull(newMode, "mode");
    changes.announce();
    return this;
  }

  /** What places it. Do not write to it. */
  public Affine3 matrix() {
    return matrix;
  }

  /** Places it by a copy of a matrix. The transforms of the lines that have it do not move it. */
  public LineMask transform(Matrix4 transform) {
    matrix.set(transform);
    changes.announce();
    return this;
  }

  /** Announces each change of its mode or its matrix. */
  public Changes changes() {
    return changes;
  }
}

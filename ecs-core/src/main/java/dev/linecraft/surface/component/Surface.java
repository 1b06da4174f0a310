package dev.linecraft.surface.component;

import static java.util.Objects.requireNonNull;

import com.artemis.Component;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.saving.Unsavable;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.surface.Draping;
import dev.linecraft.surface.Ground;
import dev.linecraft.surface.TriangleSurface;

/**
 * A mesh that lines can be put on, in the coordinates of the entity's transform. It draws nothing
 * itself.
 */
public final class Surface extends Component implements Ground {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final Unsavable artemis = new Unsavable(Surface.class);

  private TriangleSurface shape = TriangleSurface.of(new PolygonMesh());
  private Draping draping = new Draping(shape);
  private int version;

  /** The triangles; none at first. */
  public TriangleSurface shape() {
    return shape;
  }

  /** Replaces the triangles. What is laid on them follows. */
  public Surface shape(TriangleSurface newShape) {
    draping = new Draping(requireNonNull(newShape, "shape"));
    shape = newShape;
    version++;
    return this;
  }

  /** What the lines on this surface share, to be laid without allocating. */
  @Internal
  public Draping draping() {
    return draping;
  }

  @Override
  public void drape(LinePath line, float offset, LinePath out, PointList normals) {
    draping.drape(line, offset, out, normals);
  }

  @Override
  public int version() {
    return version;
  }
}

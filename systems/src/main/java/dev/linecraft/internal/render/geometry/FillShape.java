package dev.linecraft.internal.render.geometry;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.internal.outline.Fringe;
import dev.linecraft.internal.render.model.FillItem;
import dev.linecraft.internal.tessellation.FillMesh;
import dev.linecraft.internal.tessellation.Records;
import dev.linecraft.region.Region;
import org.jspecify.annotations.Nullable;

/** A fill's mesh, and its records for each way of drawing it. Each is made on first need. */
public final class FillShape extends Shape {
  private final FillItem fill;
  private final FillMesh mesh = new FillMesh();
  private int meshVersion;

  /** Stands for the mesh: no other, and no other state of this one, has the same. */
  private int meshKey;

  private boolean hadRooms;
  private final Block fringe = new Fringed();
  private final Block corners = new Hard();
  private final Block triangles = new Summed();

  FillShape(ShapeStore store, FillItem fill) {
    super(store, fill, fill.slot);
    this.fill = fill;
  }

  /** The mesh, up to date. */
  public FillMesh mesh() {
    if (meshVersion != fill.shapeVersion) {
      if (fill.path == null) {
        store.mesher.build(Region.of(requireNonNull(fill.polygons)), mesh);
      } else {
        store.mesher.build(fill.path, fill.rule, mesh);
      }
      store.counts.tessellated(fill.points.pointCount());
      meshVersion = fill.shapeVersion;
      meshKey = store.newKey();
      hadRooms = false;
      fringe.changed();
      corners.changed();
      triangles.changed();
    }
    return mesh;
  }

  /**
   * Its triangles with a smooth fringe; null if those would not be right.
   *
   * @param scale the fewest pixels that one of its units spans
   */
  public @Nullable Block fringed(float scale, boolean isOpaque) {
    boolean suits = store.mesher.suitsFringe(mesh(), scale, isOpaque);
    if (mesh.hasRooms() != hadRooms) {
      hadRooms = true;
      fringe.changed();
    }
    if (!suits) {
      return null;
    }

    store.vertices.reserve(fringe, mesh.fringeRecords());
    return fringe;
  }

  /** Its triangles with hard edges. */
  public Block hard() {

    store.vertices.reserve(corners, mesh().pointCount() + 1);
    return corners;
  }

  /** A quad round each of its triangles, whose shares of each pixel are summed in the atlas. */
  public Block summed() {

    store.vertices.reserve(triangles, mesh().triangles().size / 3 * 4);
    return triangles;
  }

  @Override
  int restyle() {
    Color color = store.color.set(fill.color);
    color.a *= fill.opacity;
    setColor(color);
    // A fringe's records have no z of their own.
    setPen(fill.ownBounds().minZ, 0, 0);
    return 0;
  }

  @Override
  void release() {
    super.release();
    store.vertices.free(fringe);
    store.vertices.free(corners);
    store.vertices.free(triangles);
  }

  private abstract class MeshBlock extends Block {
    @Override
    public Shape shape() {
      return FillShape.this;
    }

    @Override
    public int weight() {
      return indexCount(Linking.QUADS) / 6;
    }

    @Override
    public int indexKey(Linking linking) {
      return meshKey;
    }
  }

  private final class Fringed extends MeshBlock {
    @Override
    public void write(Records out) {
      mesh.writeFringe(out);
    }

    @Override
    public boolean usesQuads(Linking linking) {
      return mesh.hasSharpCorners();
    }

    @Override
    public int indexCount(Linking linking) {
      return mesh.fringe().size;
    }

    @Override
    public void link(Linking linking, int half, IntArray out) {
      IntArray vertices = mesh.fringe();
      int[] indices = out.ensureCapacity(vertices.size);
      for (int i = 0; i < vertices.size; i++) {
        int vertex = vertices.items[i];
        indices[out.size + i] =
            2 * (address + vertex / 4)
                + (vertex & Fringe.OUTER)
                + (vertex & Fringe.ARRIVING) / Fringe.ARRIVING * half;
      }
      out.size += vertices.size;
    }
  }

  private final class Hard extends MeshBlock {
    @Override
    public void write(Records out) {
      mesh.writeCorners(out);
    }

    @Override
    public boolean usesQuads(Linking linking) {
      return false;
    }

    @Override
    public int indexCount(Linking linking) {
      return mesh.triangles().size;
    }

    @Override
    public void link(Linking linking, int half, IntArray out) {
      for (int i = 0; i < mesh.triangles().size; i++) {
        out.add(2 * (address + mesh.triangles().get(i)));
      }
    }
  }

  private final class Summed extends MeshBlock {
    @Override
    public void write(Records out) {
      mesh.writeTriangles(out);
    }

    @Override
    public boolean usesQuads(Linking linking) {
      return true;
    }

    @Override
    public int indexCount(Linking linking) {
      return 2 * mesh.triangles().size;
    }

    @Override
    public void link(Linking linking, int half, IntArray out) {
      linkQuads(mesh.triangles().size / 3, 4, half, out);
    }
  }
}

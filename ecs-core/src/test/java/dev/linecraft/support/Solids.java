package dev.linecraft.support;

import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.surface.TriangleSurface;
import java.util.Random;

/** Meshes whose measures are known. */
public final class Solids {
  private Solids() {}

  /** From -1 to 1 on each axis. */
  public static PolygonMesh cube() {
    PolygonMesh mesh = new PolygonMesh();
    for (int i = 0; i < 8; i++) {
      mesh.vertices().add(i % 2 * 2 - 1, i / 2 % 2 * 2 - 1, i / 4 * 2 - 1);
    }
    return mesh.addPolygon(0, 2, 3, 1)
        .addPolygon(4, 5, 7, 6)
        .addPolygon(0, 1, 5, 4)
        .addPolygon(2, 6, 7, 3)
        .addPolygon(0, 4, 6, 2)
        .addPolygon(1, 3, 7, 5);
  }

  /** Unit squares at random heights, of which a share is left out. */
  public static PolygonMesh grid(int size, Random rough, float height, float holes) {
    PolygonMesh mesh = new PolygonMesh();
    for (int y = 0; y <= size; y++) {
      for (int x = 0; x <= size; x++) {
        mesh.vertices().add(x, y, height * rough.nextFloat());
      }
    }
    for (int i = 0; i < size * size; i++) {
      int at = i + i / size;
      if (rough.nextFloat() >= holes) {
        mesh.addPolygon(at, at + 1, at + size + 2, at + size + 1);
      }
    }
    return mesh;
  }

  public static TriangleSurface flat(int size) {
    return TriangleSurface.of(grid(size, new Random(1), 0, 0));
  }
}

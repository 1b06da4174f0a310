package dev.linecraft.sandbox;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.utils.MeshPartBuilder;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.PointList;
import dev.linecraft.gui.Palette;
import dev.linecraft.mesh.PolygonMesh;

/** A torus round the y axis whose tube swells and twists. */
final class BumpyTorus {
  private static final int AROUND = 84;
  private static final int ACROSS = 26;

  private BumpyTorus() {}

  /**
   * Writes the place at radians round the hole and round the tube, some way off the skin, to {@code
   * out} and returns that.
   */
  static Vector3 place(double around, double across, double lift, Vector3 out) {
    double tube =
        1.15 + 0.22 * Math.sin(5 * around) + 0.13 * Math.sin(3 * across + 4 * around) + lift;
    double reach = 3.3 + tube * Math.cos(across);
    return out.set(
        (float) (reach * Math.sin(around)),
        (float) (tube * Math.sin(across) + 0.3 * Math.cos(3 * around)),
        (float) (reach * Math.cos(around)));
  }

  static PolygonMesh mesh() {
    PolygonMesh mesh = new PolygonMesh();
    Vector3 point = new Vector3();
    for (int i = 0; i < AROUND * ACROSS; i++) {
      int hoop = i / ACROSS;
      mesh.vertices()
          .add(place(2 * Math.PI * hoop / AROUND, 2 * Math.PI * (i % ACROSS) / ACROSS, 0, point));
    }
    for (int i = 0; i < AROUND * ACROSS; i++) {
      int hoop = i / ACROSS;
      int step = i % ACROSS;
      mesh.addPolygon(i, index(hoop + 1, step), index(hoop + 1, step + 1))
          .addPolygon(i, index(hoop + 1, step + 1), index(hoop, step + 1));
    }
    return mesh;
  }

  /** A shaded solid of the mesh, to hide the lines behind it. */
  static Model body(PolygonMesh mesh) {
    ModelBuilder builder = new ModelBuilder();
    builder.begin();
    MeshPartBuilder part =
        builder.part("body", GL20.GL_TRIANGLES, Usage.Position | Usage.ColorPacked, new Material());
    PointList normals = mesh.vertexNormals();
    Vector3 point = new Vector3();
    Color color = new Color();
    for (int i = 0; i < normals.pointCount(); i++) {
      float light = (1 + normals.y(i)) / 2;
      part.vertex(
          mesh.vertices().point(i, point),
          null,
          color.set(Palette.PANEL).lerp(Palette.SLATE, light * light),
          null);
    }
    for (int i = 0; i < 3 * mesh.polygonCount(); i++) {
      part.index((short) mesh.vertexAt(i / 3, i % 3));
    }
    return builder.end();
  }

  private static int index(int hoop, int step) {
    return hoop % AROUND * ACROSS + step % ACROSS;
  }
}

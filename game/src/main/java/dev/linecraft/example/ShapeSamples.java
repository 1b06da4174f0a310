package dev.linecraft.example;

import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.mesh.Meshes;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.LineFilters;
import dev.linecraft.shape.Shapes;
import dev.linecraft.shape.Wireframes;

/** The manual's samples of shapes and the draw range. */
final class ShapeSamples {
  private ShapeSamples() {}

  static void shapes(Lines lines) {
    lines.create(Shapes.circle(40)).at(100, 100).width(3);
    lines.create(Shapes.grid(20, 20, 10, 10).inPlane(Vector3.Y).translate(0, -1, 0));
    lines.create(Shapes.plot(Math::sin, 0, 10).scale(50, 80, 1));
  }

  static void several(Lines lines) {
    Detail detail = Detail.segments(32);
    LinePath face = new LinePath().type(LineType.DISCRETE);
    face.append(Shapes.arc(30, 120, 240, detail)).append(Shapes.circle(50));
    int entity = lines.create(face).id();
    lines.line(entity).write(0, Shapes.arc(30, 150, 210, detail));
  }

  static void wireframes(Lines lines, Model model) {
    PolygonMesh mesh = Meshes.of(model);
    lines.create(Wireframes.creases(mesh, 30));
    lines.createPoints(Wireframes.vertices(mesh, 0.02f)).width(4);
  }

  static void filters(Lines lines, LinePath drawn) {
    lines.create(LineFilters.simplify(LineFilters.smooth(drawn, 6), 0.1f));
  }

  static void drawOn(Lines lines, int route, float seconds) {
    lines.line(route).drawFraction(0, seconds / 3);
  }
}

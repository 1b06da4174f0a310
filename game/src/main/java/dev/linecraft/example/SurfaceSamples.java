package dev.linecraft.example;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.math.Plane;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.shape.Shapes;
import dev.linecraft.surface.SurfaceCutter;
import dev.linecraft.surface.SurfacePoint;
import dev.linecraft.surface.TriangleSurface;
import dev.linecraft.surface.system.SurfacePlugin;
import dev.linecraft.surface.system.Surfaces;
import dev.linecraft.waypoint.PathMode;
import java.util.List;

/** The snippets of the manual's page on surfaces. */
final class SurfaceSamples {
  private SurfaceSamples() {}

  static World world() {
    World world =
        new World(
            new WorldConfigurationBuilder()
                .with(new LinecraftPlugin(), new SurfacePlugin())
                .build());
    return world;
  }

  static void lay(
      World world, Lines lines, Model model, int sketch, int a, int b, int blade, Ray ray) {
    Surfaces surfaces = world.getSystem(Surfaces.class);
    int rock = surfaces.create(TriangleSurface.of(model)).id();
    int road = surfaces.drape(rock, sketch, 0.02f).color(Color.CYAN).id();
    lines.create(Shapes.cube(0.2f)).follow(road, 1, PathMode.LOOP);
    surfaces.shortestPath(rock, a, b, 0.02f).width(3);
    surfaces.section(rock, blade, 0).color(Color.PINK);

    SurfacePoint hit = new SurfacePoint();
    if (surfaces.pick(rock, ray, hit)) {
      surfaces.highlight(rock, hit.triangle(), 4, 1.5f).color(Color.YELLOW);
    }
  }

  static List<LinePath> cut(TriangleSurface surface) {
    List<LinePath> pieces = new SurfaceCutter(surface).cut(new Plane(Vector3.Y, -1));
    return pieces;
  }
}

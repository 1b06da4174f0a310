package dev.linecraft.example;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.terrain.HeightMap;
import dev.linecraft.terrain.Sculpt;
import dev.linecraft.terrain.TerrainEditor;
import dev.linecraft.terrain.component.Scatter;
import dev.linecraft.terrain.component.Terrain;
import dev.linecraft.terrain.component.TerrainView;
import dev.linecraft.terrain.system.TerrainPlugin;

/** The snippets of the manual's page on terrain. */
final class TerrainSamples {
  private TerrainSamples() {}

  static int draw() {
    World world =
        new World(
            new WorldConfigurationBuilder()
                .with(new LinecraftPlugin(), new TerrainPlugin())
                .build());
    Lines lines = world.getSystem(Lines.class);
    HeightMap map =
        new HeightMap(129, 129, 1).fill((x, z) -> 6 * Math.sin(x / 9) * Math.cos(z / 12));
    int land = lines.create().width(1.5f).color(Color.TEAL).id();
    lines.obtain(land, Terrain.class).map(map).view(TerrainView.CONTOURS).contourInterval(0.5f);
    return land;
  }

  static void edit(HeightMap map) {
    TerrainEditor editor = new TerrainEditor(map).softEdge(3);
    editor.lasso(LinePath.of3D(10, 0, 10, 60, 0, 20, 30, 0, 70), Sculpt.flatten(4));
    editor.beginStroke(80, 20, 5, Sculpt.lower(2)).strokeTo(90, 110).endStroke();
    editor.undo();
  }

  static void scatter(Lines lines, HeightMap map, int land, LinePath tree) {
    int wood = lines.create().parent(land).color(Color.GREEN).id();
    Scatter scatter = lines.obtain(wood, Scatter.class).map(map).shape(tree);
    scatter.rules().seed(7).spacing(4).slope(0, 20).height(-2, 5).scale(0.8f, 1.3f);
  }
}

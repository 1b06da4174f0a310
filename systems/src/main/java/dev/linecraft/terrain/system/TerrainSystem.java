package dev.linecraft.terrain.system;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.component.Line;
import dev.linecraft.component.Stroke;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.terrain.HeightMap;
import dev.linecraft.terrain.TerrainLines;
import dev.linecraft.terrain.component.Terrain;
import dev.linecraft.terrain.component.TerrainView;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a line for each tile of each {@link Terrain}, and rebuilds those whose heights have
 * changed.
 */
@RunsIn(Phase.PREPARE)
public final class TerrainSystem extends ChildSystem<Terrain> {
  private final LinePath path = new LinePath();
  private final Color base = new Color();
  private final Color color = new Color();

  TerrainSystem() {
    super(Terrain.class);
  }

  /** The entity that draws one tile of a terrain, or -1 if there is none yet. */
  public int tile(int terrain, int tile) {
    return child(terrain, tile);
  }

  @Override
  Runnable keeper(Terrain terrain, Children children) {
    return new Tiles(terrain, children);
  }

  private final class Tiles implements Runnable {
    private final Terrain terrain;
    private final Children children;
    private @Nullable HeightMap drawn;
    private int settings;
    private int heights;

    Tiles(Terrain terrain, Children children) {
      this.terrain = terrain;
      this.children = children;
    }

    @Override
    public void run() {
      HeightMap map = terrain.map();
      boolean all = map != drawn || settings != terrain.version();
      boolean restyled = children.takeRestyle();
      if (map != drawn) {
        children.reset(map == null ? 0 : map.tileCount());
        drawn = map;
      }
      if (map == null || !(all || restyled || heights != map.version())) {
        return;
      }
      for (int tile = 0; tile < map.tileCount(); tile++) {
        int child = children.find(tile);
        if (all || child < 0 || map.tileVersion(tile) - heights > 0) {
          rebuild(map, tile, child < 0 ? children.create(tile) : child);
        } else if (restyled) {
          paint(child);
        }
      }
      settings = terrain.version();
      heights = map.version();
    }

    private void rebuild(HeightMap map, int tile, int child) {
      if (terrain.view() == TerrainView.GRID) {
        TerrainLines.grid(map, tile, terrain.gridStep(), path);
      } else {
        TerrainLines.contours(map, tile, terrain.contourInterval(), path);
      }
      lines().obtain(child, Line.class).path().set(path);
      paint(child);
    }

    private void paint(int child) {
      children.dress(child);
      ColorGradient tint = terrain.tint();
      if (tint == null) {
        return;
      }
      Line line = lines().line(child);
      Stroke stroke = lines().stroke(child);
      stroke.getColor(base);
      for (int segment = 0; segment < line.segmentCount(); segment++) {
        float height = (line.y(2 * segment) + line.y(2 * segment + 1)) / 2;
        float fraction = MathUtils.norm(terrain.tintLow(), terrain.tintHigh(), height);
        stroke.segmentColor(
            segment, tint.colorAt(MathUtils.clamp(fraction, 0f, 1f), color).mul(base));
      }
    }
  }
}

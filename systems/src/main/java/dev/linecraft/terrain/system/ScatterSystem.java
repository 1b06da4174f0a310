package dev.linecraft.terrain.system;

import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntMap;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.Failures;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.terrain.HeightMap;
import dev.linecraft.terrain.Site;
import dev.linecraft.terrain.component.Scatter;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the children of each {@link Scatter} on the ground. After an edit it looks again only at
 * the sites of changed tiles.
 */
@RunsIn(Phase.PREPARE)
public final class ScatterSystem extends ChildSystem<Scatter> {
  ScatterSystem() {
    super(Scatter.class);
  }

  @Override
  Runnable keeper(Scatter scatter, Children children) {
    return new Stand(scatter, children);
  }

  private final class Stand implements Runnable {
    private final Scatter scatter;
    private final Children children;
    private final IntMap<IntArray> sitesByTile = new IntMap<>();
    private List<Site> sites = Collections.emptyList();
    private @Nullable LinePath shape;
    private int settings;
    private int heights;

    Stand(Scatter scatter, Children children) {
      this.scatter = scatter;
      this.children = children;
    }

    @Override
    public void run() {
      HeightMap map = scatter.map();
      boolean all = settings != scatter.version();
      if (all) {
        choose(map);
      }
      if (children.takeRestyle() && shape != null) {
        restyle();
      }
      if (map == null || (!all && heights == map.version())) {
        return;
      }
      int seen = heights;
      heights = map.version();
      for (int tile = 0; tile < map.tileCount(); tile++) {
        IntArray indices = all || map.tileVersion(tile) - seen > 0 ? sitesByTile.get(tile) : null;
        for (int i = 0; indices != null && i < indices.size; i++) {
          settle(map, indices.get(i));
        }
      }
    }

    private void choose(@Nullable HeightMap map) {
      sites = map == null ? Collections.emptyList() : scatter.rules().candidates(map);
      settings = scatter.version();
      shape = scatter.shape();
      children.reset(sites.size());
      sitesByTile.clear();
      for (int i = 0; map != null && i < sites.size(); i++) {
        int tile = map.tileAt(sites.get(i).x, sites.get(i).z);
        if (!sitesByTile.containsKey(tile)) {
          sitesByTile.put(tile, new IntArray());
        }
        sitesByTile.get(tile).add(i);
      }
    }

    private void restyle() {
      for (int i = 0; i < sites.size(); i++) {
        if (children.find(i) >= 0) {
          children.dress(children.find(i));
        }
      }
    }

    private void settle(HeightMap map, int index) {
      Site site = sites.get(index);
      float height = map.heightAt(site.x, site.z);
      if (!scatter.rules().accepts(map, site)) {
        children.delete(index);
      } else if (!children.wasMade(index)) {
        spawn(children.create(index), site, height);
      } else if (children.find(index) >= 0) {
        lines().transform(children.find(index)).position(site.x, height, site.z).jump();
      }
    }

    private void spawn(int child, Site site, float height) {
      lines()
          .transform(child)
          .position(site.x, height, site.z)
          .rotation(0, site.turn, 0)
          .scale(site.scale);
      if (shape != null) {
        lines().edit(child).line(shape);
        children.dress(child);
      }
      IntConsumer action = scatter.onSpawn();
      try {
        if (action != null) {
          action.accept(child);
        }
      } catch (Throwable failure) {
        Failures.report(failure);
      }
    }
  }
}

package dev.linecraft.cli;

import com.artemis.ArtemisPlugin;
import dev.linecraft.globe.system.GlobeKeys;
import dev.linecraft.globe.system.GlobePlugin;
import dev.linecraft.planet.system.PlanetKeys;
import dev.linecraft.planet.system.PlanetPlugin;
import dev.linecraft.puzzle.Levels;
import dev.linecraft.scene.SceneFormat;
import dev.linecraft.surface.system.SurfaceKeys;
import dev.linecraft.surface.system.SurfacePlugin;
import dev.linecraft.survey.system.SurveyKeys;
import dev.linecraft.survey.system.SurveyPlugin;
import dev.linecraft.terrain.system.TerrainKeys;
import dev.linecraft.terrain.system.TerrainPlugin;

/**
 * What the tools add to the library's core: the scene keys and the systems of surfaces,
 * measurements, terrains, planets and globes.
 */
public final class Formats {
  private Formats() {}

  /** A new format with every key. */
  public static SceneFormat scenes() {
    SceneFormat format = new SceneFormat();
    TerrainKeys.addTo(format);
    SurfaceKeys.addTo(format);
    SurveyKeys.addTo(format);
    PlanetKeys.addTo(format);
    GlobeKeys.addTo(format);
    return Levels.addTo(format);
  }

  /** New plugins for those keys' components, for one world that has a {@code LinecraftPlugin}. */
  public static ArtemisPlugin[] plugins() {
    return new ArtemisPlugin[] {
      new SurfacePlugin(),
      new SurveyPlugin(),
      new TerrainPlugin(),
      new PlanetPlugin(),
      new GlobePlugin()
    };
  }
}

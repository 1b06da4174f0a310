package dev.linecraft.terrain.system;

import com.artemis.ArtemisPlugin;
import com.artemis.WorldConfigurationBuilder;
import dev.linecraft.terrain.component.Scatter;
import dev.linecraft.terrain.component.Terrain;

/**
 * Adds the systems for {@link Terrain} and {@link Scatter} to a world that has a {@code
 * LinecraftPlugin}.
 */
public final class TerrainPlugin implements ArtemisPlugin {
  @Override
  public void setup(WorldConfigurationBuilder builder) {
    builder.with(new TerrainSystem(), new ScatterSystem());
  }
}

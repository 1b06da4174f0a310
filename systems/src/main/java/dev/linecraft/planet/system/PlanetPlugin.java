package dev.linecraft.planet.system;

import com.artemis.ArtemisPlugin;
import com.artemis.WorldConfigurationBuilder;

/** Adds the {@link PlanetSystem} to a world that has a {@code LinecraftPlugin}. */
public final class PlanetPlugin implements ArtemisPlugin {
  @Override
  public void setup(WorldConfigurationBuilder builder) {
    builder.with(new PlanetSystem());
  }
}

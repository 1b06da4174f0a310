package dev.linecraft.globe.system;

import com.artemis.ArtemisPlugin;
import com.artemis.WorldConfigurationBuilder;

/**
 * Adds {@link Globes} and its systems to a world that has a {@code LinecraftPlugin}. It needs no
 * GL.
 */
public final class GlobePlugin implements ArtemisPlugin {
  @Override
  public void setup(WorldConfigurationBuilder builder) {
    builder.with(WorldConfigurationBuilder.Priority.HIGHEST, new Globes());
    // Routes are laid before followers move, and zones are looked at after.
    builder.with(new GlobeSystem());
    builder.with(WorldConfigurationBuilder.Priority.LOWEST, new ZoneSystem());
  }
}

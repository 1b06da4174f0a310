package dev.linecraft.surface.system;

import com.artemis.ArtemisPlugin;
import com.artemis.WorldConfigurationBuilder;

/**
 * Adds {@link Surfaces} and its systems to a world that has a {@code LinecraftPlugin}. It needs no
 * GL.
 */
public final class SurfacePlugin implements ArtemisPlugin {
  @Override
  public void setup(WorldConfigurationBuilder builder) {
    builder.with(WorldConfigurationBuilder.Priority.HIGHEST, new Surfaces());
    builder.with(new SurfaceLineSystem(), new UprightSystem(), new HighlightSystem());
  }
}

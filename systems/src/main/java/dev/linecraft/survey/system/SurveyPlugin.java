package dev.linecraft.survey.system;

import com.artemis.ArtemisPlugin;
import com.artemis.WorldConfigurationBuilder;

/**
 * Adds measurements to a world that has a {@code LinecraftPlugin}. {@link Survey} makes them. It
 * needs no GL.
 */
public final class SurveyPlugin implements ArtemisPlugin {
  @Override
  public void setup(WorldConfigurationBuilder builder) {
    builder.with(WorldConfigurationBuilder.Priority.HIGHEST, new Survey());
    // After a game's systems have moved things, and before Linecraft's turn the labels and draw.
    builder.with(WorldConfigurationBuilder.Priority.LOW + 1, new SurveySystem());
  }
}

package dev.linecraft;

import com.artemis.ArtemisPlugin;
import com.artemis.WorldConfigurationBuilder;

/** The systems that decide what is drawn, and how brightly. */
final class VisibilityPlugin implements ArtemisPlugin {
  @Override
  public void setup(WorldConfigurationBuilder builder) {}
}

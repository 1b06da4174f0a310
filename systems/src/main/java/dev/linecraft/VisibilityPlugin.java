package dev.linecraft;

import com.artemis.ArtemisPlugin;
import com.artemis.WorldConfigurationBuilder;
import dev.linecraft.visibility.AutoDrawSystem;
import dev.linecraft.visibility.BrightnessSystem;
import dev.linecraft.visibility.VisibilitySystem;

/** The systems that decide what is drawn, and how brightly. */
final class VisibilityPlugin implements ArtemisPlugin {
  @Override
  public void setup(WorldConfigurationBuilder builder) {
    builder.with(
        WorldConfigurationBuilder.Priority.LOW,
        new AutoDrawSystem(),
        new VisibilitySystem(),
        new BrightnessSystem());
  }
}

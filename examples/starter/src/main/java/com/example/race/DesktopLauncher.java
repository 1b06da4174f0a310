package com.example.race;

import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;

/** Opens the game in a window. */
public final class DesktopLauncher {
  private DesktopLauncher() {}

  public static void main(String[] arguments) {
    open(new RaceGame());
  }

  static void open(RaceGame game) {
    Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
    configuration.setTitle("Race");
    configuration.setWindowedMode(640, 360);
    configuration.setForegroundFPS(60);
    configuration.disableAudio(true);
    new Lwjgl3Application(game, configuration);
  }
}

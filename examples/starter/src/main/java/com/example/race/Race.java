package com.example.race;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.Lines;
import dev.linecraft.shape.Shapes;
import dev.linecraft.waypoint.PathMode;

/** The game's entities. It draws nothing, so a test can run it. */
final class Race {
  /** Pixels a second. */
  static final float SPEED = 200;

  private Race() {}

  /** Lays a round track, and returns the entity that drives on it. */
  static int start(Lines lines) {
    int track = lines.create(Shapes.circle(140)).at(320, 180).width(12).color(Color.ORANGE).id();
    return lines.create().follow(track, SPEED, PathMode.LOOP).id();
  }
}

package dev.linecraft.example;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import com.badlogic.gdx.utils.LongArray;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.Line;
import dev.linecraft.planet.QuadLines;
import dev.linecraft.planet.QuadSide;
import dev.linecraft.planet.QuadSphere;
import dev.linecraft.planet.Quads;
import dev.linecraft.planet.component.Planet;
import dev.linecraft.planet.system.PlanetPlugin;
import dev.linecraft.planet.system.PlanetSystem;

/** The snippets of the manual's page on planets. */
final class PlanetSamples {
  private PlanetSamples() {}

  static World world(Camera camera) {
    LinecraftPlugin linecraft = new LinecraftPlugin().camera(camera).rendering();
    World world =
        new World(new WorldConfigurationBuilder().with(linecraft, new PlanetPlugin()).build());
    Lines lines = world.getSystem(Lines.class);
    int planet = lines.create().color(Color.SKY).id();
    QuadSphere sphere = lines.obtain(planet, Planet.class).sphere();
    sphere.radius(100).relief((x, y, z) -> x * y + z * z, 4);
    return world;
  }

  static void hover(World world, int planet, QuadSphere sphere, Ray ray, Line highlight) {
    long leaf = world.getSystem(PlanetSystem.class).pick(planet, ray, new Vector3());
    if (leaf != Quads.NONE) {
      LongArray above = sphere.tree().neighbours(leaf, QuadSide.TOP, new LongArray());
      new QuadLines(sphere).outline(above.first(), highlight);
    }
  }
}

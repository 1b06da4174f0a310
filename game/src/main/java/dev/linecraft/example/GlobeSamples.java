package dev.linecraft.example;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.globe.LatLon;
import dev.linecraft.globe.system.GlobePlugin;
import dev.linecraft.globe.system.Globes;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.waypoint.PathMode;

/** The samples of the manual's page on globes. */
final class GlobeSamples {
  private GlobeSamples() {}

  static World world() {
    World world =
        new World(
            new WorldConfigurationBuilder().with(new LinecraftPlugin(), new GlobePlugin()).build());
    return world;
  }

  static void flight(World world, LinePath aircraft) {
    Globes globes = world.getSystem(Globes.class);
    LatLon tokyo = new LatLon(35.68, 139.69);
    LatLon vancouver = new LatLon(49.28, -123.12);
    int earth = globes.create(100).id();
    globes.graticule(earth, 15).color(Color.GRAY);
    globes.marker(earth, tokyo).label("Tokyo");
    int route = globes.route(earth, tokyo, vancouver, 8).color(Color.ORANGE).id();
    globes.fly(route, 20, PathMode.PINGPONG).line(aircraft);
    globes.zone(earth, vancouver, 500).color(Color.CYAN);
    world.getSystem(Events.class).on(EventType.ZONE_ENTER, event -> System.out.println(event));
  }
}

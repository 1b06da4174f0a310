package dev.linecraft.example;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.camera.CameraControls;
import dev.linecraft.component.WaypointFollower;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.render.LineRenderer;
import dev.linecraft.render.RetainedLine;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.waypoint.PathMode;

/** The manual's snippets. */
final class Samples {
  private Samples() {}

  static void setUp(Camera camera) {
    World world =
        new World(
            new WorldConfigurationBuilder()
                .with(new LinecraftPlugin().camera(camera).rendering())
                .build());
    Lines lines = world.getSystem(Lines.class);
    int graph = lines.create(LinePath.of2D(0, 0, 40, 25)).width(3).color(Color.CYAN).id();
    lines.line(graph).add(80, 10);
    lines.transform(graph).position(100, 100).rotation(15);

    Gdx.input.setInputProcessor(new CameraControls(camera).zoomLimits(0.1f, 10));
  }

  static void dispose(
      World world, com.badlogic.gdx.physics.box2d.World box2dWorld, Texture ropeTexture) {
    world.dispose();
    box2dWorld.dispose();
    ropeTexture.dispose();
  }

  static void withoutArtemis(Camera camera) {
    LineRenderer renderer = new LineRenderer();
    LinePath path = LinePath.of2D(10, 10, 200, 120);
    RetainedLine line = renderer.add(path, new StrokeStyle().width(4));
    path.add(300, 40);
    renderer.draw(camera);
    line.remove();
    renderer.dispose();
  }

  static void strokes(Lines lines) {
    StrokeStyle road = new StrokeStyle().width(8).unit(WidthUnit.WORLD).join(Join.ROUND);
    lines.create(LinePath.of2D(0, 0, 90, 40)).style(road).color(Color.GRAY);
  }

  static void followers(Lines lines, Events events, int track) {
    int car =
        lines.createPoints(PointList.of2D(0, 0)).width(12).follow(track, 120, PathMode.LOOP).id();
    lines.get(car, WaypointFollower.class).speed = 200;
    events.on(EventType.LAP, event -> System.out.println(event.time()));
  }
}

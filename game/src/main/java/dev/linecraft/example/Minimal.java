package dev.linecraft.example;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.desktop.DesktopWindow;
import dev.linecraft.geometry.PointList;
import dev.linecraft.shape.Curves;
import dev.linecraft.style.Cap;
import dev.linecraft.waypoint.PathMode;

/** A dot that rides a loop. */
public final class Minimal extends ApplicationAdapter {
  private final World world =
      new World(new WorldConfigurationBuilder().with(new LinecraftPlugin().rendering()).build());

  @Override
  public void create() {
    Lines lines = world.getSystem(Lines.class);
    PointList corners = PointList.of2D(120, 120, 520, 100, 480, 380, 300, 240, 140, 360);
    int track = lines.create(Curves.loopThrough(corners)).width(6).color(Color.ORANGE).id();
    lines
        .createPoints(PointList.of2D(0, 0))
        .width(20)
        .cap(Cap.ROUND)
        .follow(track, 200, PathMode.LOOP);
  }

  @Override
  public void render() {
    ScreenUtils.clear(Color.BLACK);
    world.setDelta(Gdx.graphics.getDeltaTime());
    world.process();
  }

  @Override
  public void dispose() {
    world.dispose();
  }

  public static void main(String[] arguments) {
    DesktopWindow.open("Minimal", 640, 480, new Minimal());
  }
}

package com.example.race;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.viewport.FitViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;

/** A line between two sprites: a field under it, and a car that rides on it. */
public class RaceGame extends ApplicationAdapter {
  private final Viewport viewport = new FitViewport(640, 360);
  private final Vector3 position = new Vector3();
  private SpriteBatch batch;
  private Texture fieldPicture;
  private Texture carPicture;
  private World world;
  private Lines lines;
  private int car;

  @Override
  public void create() {
    batch = new SpriteBatch();
    fieldPicture = new Texture("field.png");
    carPicture = new Texture("car.png");
    LinecraftPlugin plugin = new LinecraftPlugin().viewport(viewport).rendering();
    world = new World(new WorldConfigurationBuilder().with(plugin).build());
    lines = world.getSystem(Lines.class);
    car = Race.start(lines);
  }

  @Override
  public void resize(int width, int height) {
    viewport.update(width, height, true);
  }

  @Override
  public void render() {
    ScreenUtils.clear(Color.BLACK);
    batch.setProjectionMatrix(viewport.getCamera().combined);
    batch.begin();
    batch.draw(fieldPicture, 0, 0, 640, 360);
    batch.end();

    world.setDelta(Gdx.graphics.getDeltaTime());
    world.process();

    lines.transform(car).getWorldPosition(position);
    batch.begin();
    batch.draw(carPicture, position.x - 16, position.y - 16);
    batch.end();
  }

  @Override
  public void dispose() {
    world.dispose();
    carPicture.dispose();
    fieldPicture.dispose();
    batch.dispose();
  }
}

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
import dev.linecraft.geometry.Affine3;
import dev.linecraft.transform.TransformSystem;

/** A line between two sprites: a field under it, and a car that rides on it. */
public class RaceGame extends ApplicationAdapter {
  private final Viewport viewport = new FitViewport(640, 360);
  private final Affine3 matrix = new Affine3();
  private final Vector3 position = new Vector3();
  private SpriteBatch batch;
  private Texture fieldPicture;
  private Texture carPicture;
  private World world;
  private TransformSystem transforms;
  private int car;

  @Override
  public void create() {
    batch = new SpriteBatch();
    fieldPicture = new Texture("field.png");
    carPicture = new Texture("car.png");
    LinecraftPlugin plugin = new LinecraftPlugin().viewport(viewport).rendering();
    world = new World(new WorldConfigurationBuilder().with(plugin).build());
    transforms = world.getSystem(TransformSystem.class);
    car = Race.start(world.getSystem(Lines.class));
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

    transforms.drawnMatrix(car, matrix).getTranslation(position);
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

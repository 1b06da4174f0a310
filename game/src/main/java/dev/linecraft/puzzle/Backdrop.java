package dev.linecraft.puzzle;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.gui.Palette;
import dev.linecraft.placement.VisibilityMode;
import dev.linecraft.shape.Shapes;
import dev.linecraft.visibility.BrightnessSystem;
import java.util.Random;

/**
 * The wireframe city behind the game: a world of its own, fogged and culled, that the camera drifts
 * round.
 */
final class Backdrop implements Disposable {
  private static final int BLOCKS = 31;
  private static final float BLOCK = 40;

  private final PerspectiveCamera camera = new PerspectiveCamera(50, 1, 1);
  private final Viewport viewport = new ScreenViewport(camera);
  private final World world =
      new World(
          new WorldConfigurationBuilder()
              .with(new LinecraftPlugin().viewport(viewport).rendering())
              .build());
  private float time;

  Backdrop() {
    camera.far = 520;
    world.getSystem(BrightnessSystem.class).settings().range(80, 500).color(Palette.BACKGROUND);
    Lines lines = world.getSystem(Lines.class);
    Random random = new Random(7);
    for (int i = 0; i < BLOCKS * BLOCKS; i++) {
      float height = 6 + 70 * random.nextFloat() * random.nextFloat();
      int row = i / BLOCKS;
      lines
          .create(Shapes.cube(22, height, 22))
          .at((i % BLOCKS - BLOCKS / 2f) * BLOCK, height / 2, (row - BLOCKS / 2f) * BLOCK)
          .color(0.17f, 0.24f, 0.32f, 1)
          .fog()
          .visibility(VisibilityMode.STATIC);
    }
  }

  /** Draws a frame, turned a little by how far the field is panned. */
  void draw(float seconds, float pan) {
    time += seconds;
    camera.position.set(0, 105, 300).rotate(Vector3.Y, 0.6f * time - pan / 150);
    camera.direction.set(0, -0.1f, -1).nor().rotate(Vector3.Y, 0.6f * time - pan / 150);
    viewport.update(Math.max(1, Gdx.graphics.getWidth()), Math.max(1, Gdx.graphics.getHeight()));
    world.setDelta(seconds);
    world.process();
  }

  @Override
  public void dispose() {
    world.dispose();
  }
}

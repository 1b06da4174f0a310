package dev.linecraft.bench;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.glutils.ShapeRenderer;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.geometry.LinePath;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * The two least programs that draw a zigzag, for {@link LaunchWorkload}. Each writes a byte once
 * its picture is done, and then the picture's blocks.
 */
final class FirstPicture {
  private static final float[] ZIGZAG = {100, 100, 400, 600, 700, 100, 1100, 600};
  private static final float WIDTH = 8;

  private FirstPicture() {}

  private static void handOver(Offscreen screen) throws IOException {
    Gdx.gl.glFinish();
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(System.out));
    out.write(0);
    out.flush();
    double[] blocks = Pictures.blocks(screen.read());
    out.writeInt(blocks.length);
    for (double block : blocks) {
      out.writeDouble(block);
    }
    out.flush();
  }

  private static Offscreen open() {
    Offscreen screen = new Offscreen(GlProfile.DEFAULT, Harness.WIDTH, Harness.HEIGHT);
    screen.clear(Color.BLACK);
    return screen;
  }

  /** Through a world. */
  static final class WithLinecraft {
    private WithLinecraft() {}

    public static void main(String[] args) throws IOException {
      try (Offscreen screen = open()) {
        World world =
            new World(
                new WorldConfigurationBuilder().with(new LinecraftPlugin().rendering()).build());
        world.getSystem(Lines.class).create(LinePath.of2D(ZIGZAG)).width(WIDTH);
        world.process();
        handOver(screen);
      }
    }
  }

  /** With {@code rectLine}. */
  static final class WithShapeRenderer {
    private WithShapeRenderer() {}

    public static void main(String[] args) throws IOException {
      try (Offscreen screen = open()) {
        ShapeRenderer shapes = new ShapeRenderer();
        shapes.begin(ShapeRenderer.ShapeType.Filled);
        for (int at = 2; at < ZIGZAG.length; at += 2) {
          shapes.rectLine(ZIGZAG[at - 2], ZIGZAG[at - 1], ZIGZAG[at], ZIGZAG[at + 1], WIDTH);
        }
        shapes.end();
        handOver(screen);
      }
    }
  }
}

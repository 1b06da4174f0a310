package dev.linecraft.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.artemis.BaseSystem;
import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.Disposable;
import dev.linecraft.LineBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.draw.RenderSystem;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.render.LineRenderer;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Real GL, by default a square, with a world that draws on it, between two systems of a game's own.
 */
public final class WorldCanvas implements AutoCloseable {
  public final Offscreen screen;
  public final World world;
  public final Lines lines;
  public final CameraSystem cameras;
  public final RenderSystem drawing;
  public final LineRenderer renderer;

  /** Runs in the draw phase, before the world's lines are drawn. */
  public Runnable before = () -> {};

  /** Runs in the draw phase, after they are. */
  public Runnable after = () -> {};

  private final List<Disposable> owned = new ArrayList<>();

  public WorldCanvas(GlProfile profile) {
    this(profile, Canvas.SIZE, Canvas.SIZE);
  }

  public WorldCanvas(GlProfile profile, int width, int height) {
    screen = Needs.gl(profile, width, height);
    world =
        new World(
            new WorldConfigurationBuilder()
                .with(new LinecraftPlugin().rendering())
                .with(new Before())
                .with(WorldConfigurationBuilder.Priority.LOWEST, new After())
                .build());
    lines = world.getSystem(Lines.class);
    cameras = world.getSystem(CameraSystem.class);
    drawing = world.getSystem(RenderSystem.class);
    renderer = drawing.renderer();
  }

  /** Disposes of something when the canvas closes. */
  public <D extends Disposable> D own(D resource) {
    owned.add(resource);
    return resource;
  }

  /** A level line from (0, 100) to (100, 100), 10 pixels wide. */
  public LineBuilder bar() {
    return lines.create(LinePath.of2D(0, 100, 100, 100)).width(10);
  }

  public Picture frame() {
    return frame(0);
  }

  public Picture frame(float seconds) {
    screen.clear(Color.BLACK);
    world.setDelta(seconds);
    world.process();
    assertThat(Gdx.gl.glGetError()).as("GL error").isZero();
    return Picture.of(screen);
  }

  /**
   * The bytes that four in five frames stay within, each with an edit that is given the frame's
   * number.
   */
  public long steadyAllocation(IntConsumer edit) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes = new long[101];
    world.setDelta(1 / 90f);
    for (int frame = 0; frame < bytes.length; frame++) {
      long start = threads.getCurrentThreadAllocatedBytes();
      edit.accept(frame);
      world.process();
      bytes[frame] = threads.getCurrentThreadAllocatedBytes() - start;
    }
    Arrays.sort(bytes);
    return bytes[80];
  }

  /**
   * Asserts that no channel of any pixel differs by more than rounding, and that neither picture is
   * blank.
   */
  public static void assertSame(Picture actual, Picture expected, String what) {
    int[] one = actual.assertNotBlank(what).pixels();
    int[] other = expected.assertNotBlank(what + ", the reference").pixels();
    int wrong = 0;
    for (int i = 0; i < 4 * one.length; i++) {
      int shift = i % 4 * 8;
      wrong += Math.abs((one[i / 4] >> shift & 255) - (other[i / 4] >> shift & 255)) > 3 ? 1 : 0;
    }
    if (wrong > 0) {
      actual.save("actual");
      expected.save("expected");
    }
    assertThat(wrong).as("%s: channels that differ; see target/actual.png", what).isZero();
  }

  @Override
  public void close() {
    owned.forEach(Disposable::dispose);
    world.dispose();
    screen.close();
  }

  @RunsIn(Phase.DRAW)
  private final class Before extends BaseSystem {
    @Override
    protected void processSystem() {
      before.run();
    }
  }

  @RunsIn(Phase.DRAW)
  private final class After extends BaseSystem {
    @Override
    protected void processSystem() {
      after.run();
    }
  }
}

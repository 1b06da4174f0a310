package dev.linecraft.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.draw.RenderSystem;
import dev.linecraft.globe.system.GlobePlugin;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.support.Needs;
import dev.linecraft.support.Picture;
import dev.linecraft.surface.system.SurfacePlugin;
import dev.linecraft.survey.system.SurveyPlugin;
import dev.linecraft.terrain.system.TerrainPlugin;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Takes its length and seed from {@code linecraft.soak.operations} and {@code linecraft.soak.seed}.
 * An even seed has artemis-odb delay the removal of components.
 */
class SoakTest {
  private static final long OPERATIONS = Long.getLong("linecraft.soak.operations", 6000);
  private static final long SEED = Long.getLong("linecraft.soak.seed", 1);
  private static final int OPERATIONS_A_FRAME = 50;

  /** The world is emptied and checked after this many at the most. */
  private static final long ROUND = 100_000;

  /**
   * A software rasteriser compiles for each variant that it draws, so a short run draws only the
   * frames that it looks at.
   */
  private static final boolean IS_SHORT = OPERATIONS < ROUND;

  /**
   * Pools, shader variants and artemis-odb's mixes of components grow a little after warming up.
   */
  private static final long HEAP_SLACK = 1 << 20;

  private final Offscreen screen = Needs.gl(GlProfile.DEFAULT, 200, 200);
  private final Texture texture = new Texture(4, 4, Pixmap.Format.RGBA8888);
  private final GlCensus census = new GlCensus();
  private final LinecraftPlugin plugin = new LinecraftPlugin().rendering().unitsPerMeter(20);
  private final com.badlogic.gdx.physics.box2d.World box2d =
      new com.badlogic.gdx.physics.box2d.World(new Vector2(0, -5), true);
  private final World world =
      new World(
          new WorldConfigurationBuilder()
              .alwaysDelayComponentRemoval(SEED % 2 == 0)
              .with(
                  plugin.physics(box2d),
                  new SurfacePlugin(),
                  new TerrainPlugin(),
                  new GlobePlugin(),
                  new SurveyPlugin())
              .build());
  private final Churn churn = new Churn(world, SEED, StrokeTexture.of(texture));

  @AfterEach
  void close() {
    try (screen) {
      world.dispose();
      box2d.dispose();
      texture.dispose();
    }
  }

  @Test
  void heapGlObjectsAndBodiesReturnToWhereTheyBegan() throws JMException, InterruptedException {
    liveBytes(); // The first call loads classes of its own.
    long warmHeap = round(Math.min(OPERATIONS / 2, ROUND));
    long warmBytes = census.bytes();
    Map<String, Integer> warm = census.counts();
    for (long left = OPERATIONS; left > 0; left -= ROUND) {
      long heap = round(Math.min(left, ROUND));
      assertThat(heap - warmHeap).as("bytes that the heap grew by").isLessThan(HEAP_SLACK);
      assertThat(census.bytes()).as("bytes in GL").isEqualTo(warmBytes);
      for (String kind : List.of("Buffer", "Texture", "Framebuffer")) {
        assertThat(census.counts().get(kind)).as(kind).isEqualTo(warm.get(kind));
      }
    }
    churn.frame(OPERATIONS_A_FRAME);
    world.dispose();
    assertThatIllegalStateException().isThrownBy(world::process).withMessageContaining("disposed");
    assertThat(census.counts()).as("GL objects after disposal").isEmpty();
    assertThat(box2d.getBodyCount()).as("bodies after disposal").isZero();
  }

  /** Does some operations, empties the world, and returns the bytes of heap that are in use. */
  private long round(long operations) throws JMException, InterruptedException {
    long end = churn.operations + operations;
    while (churn.operations < end) {
      census.skipsDraws = IS_SHORT;
      screen.clear(Color.BLACK);
      churn.frame(OPERATIONS_A_FRAME);
    }
    census.skipsDraws = false;
    churn.frame(0);
    assertThat(box2d.getFixtureCount()).as("fixtures in use").isPositive();
    assertThat(box2d.getJointCount()).as("joints in use").isPositive();
    assertThat(Picture.of(screen).ink()).as("ink in use").isPositive();
    churn.empty();
    assertNothingIsLeft();
    // The vertex buffer and the atlas shrink to what is drawn, so they are measured after the same
    // work. The end of the first crowd makes the vertex buffer start afresh.
    census.skipsDraws = true;
    churn.crowd();
    churn.crowd();
    churn.data.clear();
    long heap = liveBytes();
    System.out.printf(
        "%d operations, %d events: heap %d KiB, GL %d KiB in %s%n",
        churn.operations, churn.events, heap >> 10, census.bytes() >> 10, census.counts());
    return heap;
  }

  private void assertNothingIsLeft() {
    screen.clear(Color.BLACK);
    world.process();
    assertThat(Picture.of(screen).ink()).as("ink left").isZero();
    assertThat(Gdx.gl.glGetError()).as("GL error").isZero();
    assertThat(world.getSystem(RenderSystem.class).renderer().lineCount())
        .as("retained lines")
        .isZero();
    assertThat(world.getSystem(RenderSystem.class).renderer().stats().bufferBytes())
        .as("vertices held")
        .isZero();
    assertThat(
            List.of(
                box2d.getBodyCount(),
                box2d.getFixtureCount(),
                box2d.getJointCount(),
                box2d.getProxyCount(),
                box2d.getContactCount()))
        .as("bodies, fixtures, joints, proxies and contacts")
        .containsOnly(0);
    System.gc();
    assertThat(
            churn.data.stream()
                .map(Reference::get)
                .filter(Objects::nonNull)
                .map(kept -> kept.getClass().getSimpleName())
                .distinct())
        .as("data of deleted entities that is still reachable")
        .isEmpty();
  }

  /**
   * The sum of HotSpot's class histogram. The heap's own figure counts gaps that the collector has
   * left.
   */
  private static long liveBytes() throws JMException, InterruptedException {
    // The JVM keeps the references that it has cleared until a thread of its own has been through
    // them. Once the second of these is queued, all that came before the first are done with.
    for (int i = 0; i < 2; i++) {
      ReferenceQueue<Object> queue = new ReferenceQueue<>();
      Reference<Object> marker = new WeakReference<>(new Object(), queue);
      System.gc();
      assertThat(queue.remove(10_000)).isSameAs(marker);
    }
    String histogram =
        (String)
            ManagementFactory.getPlatformMBeanServer()
                .invoke(
                    new ObjectName("com.sun.management:type=DiagnosticCommand"),
                    "gcClassHistogram",
                    new Object[] {null},
                    new String[] {String[].class.getName()});
    String total = histogram.strip();
    return Long.parseLong(total.substring(total.lastIndexOf(' ') + 1));
  }
}

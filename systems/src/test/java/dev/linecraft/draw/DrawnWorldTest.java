package dev.linecraft.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.LineBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.Line;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Transform;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PathMode;
import dev.linecraft.geometry.PointList;
import dev.linecraft.render.LineRenderer;
import dev.linecraft.support.Needs;
import dev.linecraft.support.Picture;
import dev.linecraft.support.RandomLines;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DrawnWorldTest {
  private final Offscreen screen = Needs.gl(GlProfile.DEFAULT, 200, 200);
  private final World world =
      new World(new WorldConfigurationBuilder().with(new LinecraftPlugin().rendering()).build());
  private final Lines lines = world.getSystem(Lines.class);
  private final LineRenderer renderer = world.getSystem(RenderSystem.class).renderer();

  @AfterEach
  void close() {
    world.dispose();
    screen.close();
  }

  private Picture frame(float seconds) {
    screen.clear(Color.BLACK);
    world.setDelta(seconds);
    world.process();
    return Picture.of(screen);
  }

  private LineBuilder bar() {
    return lines.create(LinePath.of2D(0, 100, 100, 100)).width(10);
  }

  @Test
  void pointsStylesAndTransformsShowInTheNextFrame() {
    int bar = bar().id();
    assertThat(frame(0).ink()).isCloseTo(1000, within(0.5));
    lines.line(bar).set(1, 50, 100);
    lines.stroke(bar).width(4);
    lines.transform(bar).position(20, 30);
    Picture picture = frame(0);
    assertThat(picture.ink(20, 128, 50, 4)).isEqualTo(200).isEqualTo(picture.ink());
  }

  @Test
  void swappedAndRemovedComponentsShow() {
    int bar = bar().at(0, 50).id();
    frame(0);
    world.edit(bar).add(new Stroke().width(2)).remove(Transform.class);
    assertThat(frame(0).ink(0, 99, 100, 2)).isEqualTo(200);
    world.edit(bar).add(new Line().add(0, 10).add(10, 10));
    assertThat(frame(0).ink()).isEqualTo(20);
  }

  @Test
  void laterEntitiesDrawOverEarlierOnesWhenIdsAreUsedAgain() {
    int first = bar().id();
    bar().color(Color.RED);
    frame(0);
    world.delete(first);
    frame(0);
    assertThat(bar().color(Color.BLUE).id()).isEqualTo(first);
    assertThat(frame(0).color(50, 100)).isEqualTo(Color.BLUE);
  }

  @Test
  void deletingAnEntityFreesWhatItAndItsChildrenHeld() {
    int parent = bar().points(PointList.of2D(5, 5)).id();
    bar().parent(parent);
    frame(0);
    assertThat(renderer.lineCount()).isEqualTo(3);
    world.delete(parent);
    assertThat(frame(0).ink()).isZero();
    assertThat(renderer.lineCount()).isZero();
    assertThat(renderer.stats().bufferBytes()).isZero();
  }

  @Test
  void motionIsDrawnAtTheFramesOwnTime() {
    int path = lines.create(LinePath.of2D(10, 100, 1000, 100)).width(0).id();
    lines.createPoints(PointList.of2D(0, 0)).width(2).follow(path, 1200);
    frame(0);
    for (int frame = 1; frame < 20; frame++) {
      assertThat(frame(1 / 240f).ink(9 + 5 * frame, 99, 2, 2)).isCloseTo(4, within(0.05));
    }
  }

  @Test
  void aSteadyFrameAllocatesNothing() {
    int path = lines.create(RandomLines.spiral(900)).id();
    lines.createPoints(PointList.of2D(0, 0)).follow(path, 500, PathMode.LOOP);
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes = new long[101];
    world.setDelta(1 / 90f);
    for (int frame = 0; frame < bytes.length; frame++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      lines.line(path).set(3, frame, 7);
      world.process();
      bytes[frame] = threads.getCurrentThreadAllocatedBytes() - before;
    }
    Arrays.sort(bytes);
    assertThat(bytes[80]).isZero();
  }
}

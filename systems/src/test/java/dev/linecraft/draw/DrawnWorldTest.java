package dev.linecraft.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.artemis.World;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.Lines;
import dev.linecraft.component.Line;
import dev.linecraft.component.Stroke;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.render.LineRenderer;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Picture;
import dev.linecraft.support.RandomLines;
import dev.linecraft.support.WorldCanvas;
import dev.linecraft.waypoint.PathMode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@InContexts
class DrawnWorldTest {
  private final WorldCanvas canvas = new WorldCanvas(EachContext.profile());
  private final World world = canvas.world;
  private final Lines lines = canvas.lines;
  private final LineRenderer renderer = canvas.renderer;

  @AfterEach
  void close() {
    canvas.close();
  }

  @Test
  void pointsStylesAndTransformsShowInTheNextFrame() {
    int bar = canvas.bar().id();
    assertThat(canvas.frame(0).ink()).isCloseTo(1000, within(0.5));
    lines.line(bar).set(1, 50, 100);
    lines.stroke(bar).width(4);
    lines.transform(bar).position(20, 30);
    Picture picture = canvas.frame(0);
    assertThat(picture.ink(20, 128, 50, 4)).isEqualTo(200).isEqualTo(picture.ink());
  }

  @Test
  void swappedAndRemovedComponentsShow() {
    int bar = canvas.bar().at(0, 50).id();
    canvas.frame(0);
    world.edit(bar).add(new Stroke().width(2)).remove(Transform.class);
    assertThat(canvas.frame(0).ink(0, 99, 100, 2)).isEqualTo(200);
    world.edit(bar).add(new Line().add(0, 10).add(10, 10));
    assertThat(canvas.frame(0).ink()).isEqualTo(20);
  }

  @Test
  void laterEntitiesDrawOverEarlierOnesWhenIdsAreUsedAgain() {
    int first = canvas.bar().id();
    canvas.bar().color(Color.RED);
    canvas.frame(0);
    world.delete(first);
    canvas.frame(0);
    assertThat(canvas.bar().color(Color.BLUE).id()).isEqualTo(first);
    assertThat(canvas.frame(0).color(50, 100)).isEqualTo(Color.BLUE);
  }

  @Test
  void deletingAnEntityFreesWhatItAndItsChildrenHeld() {
    int parent = canvas.bar().points(PointList.of2D(5, 5)).id();
    canvas.bar().parent(parent);
    canvas.frame(0);
    assertThat(renderer.lineCount()).isEqualTo(3);
    world.delete(parent);
    assertThat(canvas.frame(0).ink()).isZero();
    assertThat(renderer.lineCount()).isZero();
    assertThat(renderer.stats().bufferBytes()).isZero();
  }

  @Test
  void motionIsDrawnAtTheFramesOwnTime() {
    int path = lines.create(LinePath.of2D(10, 100, 1000, 100)).width(0).id();
    lines.createPoints(PointList.of2D(0, 0)).width(2).follow(path, 1200);
    canvas.frame(0);
    for (int frame = 1; frame < 20; frame++) {
      assertThat(canvas.frame(1 / 240f).ink(9 + 5 * frame, 99, 2, 2)).isCloseTo(4, within(0.05));
    }
  }

  @Test
  void aSteadyFrameAllocatesNothing() {
    int path = lines.create(RandomLines.spiral(900)).id();
    lines.createPoints(PointList.of2D(0, 0)).follow(path, 500, PathMode.LOOP);
    assertThat(canvas.steadyAllocation(frame -> lines.line(path).set(3, frame, 7))).isZero();
  }
}

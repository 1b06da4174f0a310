package dev.linecraft.visibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import dev.linecraft.LineBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.draw.RenderSystem;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.placement.FogSettings;
import dev.linecraft.placement.VisibilityMode;
import dev.linecraft.render.RenderStats;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Needs;
import dev.linecraft.support.Picture;
import dev.linecraft.support.RandomLines;
import dev.linecraft.testing.TestWorld;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@InContexts
class ShownPixelsTest {
  private final Offscreen screen = Needs.gl(EachContext.profile(), 200, 200);
  private final PerspectiveCamera camera = Canvas.perspective();
  private final TestWorld test = new TestWorld(new LinecraftPlugin().camera(camera).rendering());
  private final Lines lines = test.lines();
  private final RenderStats stats = test.system(RenderSystem.class).renderer().stats();
  private final FogSettings fog = test.system(BrightnessSystem.class).settings();

  @AfterEach
  void close() {
    test.close();
    screen.close();
  }

  private Picture frame() {
    screen.clear(Color.BLACK);
    test.settle();
    return Picture.of(screen);
  }

  /** 100 pixels by 10, at a depth of 10. */
  private LineBuilder bar() {
    return lines.create(LinePath.of2D(-5, 0, 0, 0, 5, 0)).at(0, 0, -10).width(10);
  }

  @Test
  void aStoppedLineShowsEditsOnlyOnRequestAndStillFollowsTheCamera() {
    AutoDrawSystem auto = test.system(AutoDrawSystem.class);
    int bar = bar().id();
    auto.stop(bar);
    lines.line(bar).remove(2);
    lines.stroke(bar).width(4);
    lines.transform(bar).position(0, 5);
    assertThat(frame().ink(50, 95, 100, 10)).isCloseTo(1000, within(0.5));
    auto.draw(bar);
    lines.stroke(bar).width(8);
    assertThat(frame().ink(50, 145, 100, 10)).isCloseTo(200, within(0.5));
    camera.position.z = 10;
    camera.update();
    assertThat(frame().ink()).isCloseTo(100, within(0.5));
    auto.start(bar);
    assertThat(frame().ink()).isCloseTo(200, within(0.5));
    lines.edit(bar).autoDraw(false);
    frame();
    lines.line(bar).clear();
    assertThat(frame().ink()).isCloseTo(200, within(0.5));
  }

  @Test
  void fogBlendsEachSegmentsColourTowardItsOwnAndTessellatesNothing() {
    bar().colors(Color.RED, Color.GREEN).fog();
    lines.create(Shapes.rectangle(4, 4)).at(0, 0, -10).width(0).fill(Color.WHITE).fog().order(-1);
    frame();
    fog.range(0, 40).color(Color.BLUE);
    Picture picture = frame();
    assertThat(List.of(picture.color(60, 100), picture.color(140, 100), picture.color(100, 115)))
        .containsExactly(Color.valueOf("bf0040"), Color.valueOf("00bf40"), Color.valueOf("bfbfff"));
    assertThat(stats.segmentsTessellated()).isZero();
  }

  @Test
  void smoothFogGivesEachPixelTheBrightnessOfItsDistance() {
    fog.range(0, 20).levels(1);
    lines.create(LinePath.of3D(2, 0, 5, 2, 0, -40)).width(6).smoothFog();
    lines
        .create(LinePath.of3D(-2, -9, -2, -2, 9, -2, -2, 9, -40, -2, -9, -40))
        .width(0)
        .fill(Color.WHITE)
        .smoothFog();
    Picture picture = frame();
    for (int x : new int[] {12, 20, 45, 80}) {
      double expected = 1 - Math.hypot(2, 200 / (x + 0.5)) / 20;
      assertThat(picture.ink(100 + x, 100)).isCloseTo(expected, within(0.02));
      assertThat(picture.ink(99 - x, 100)).isCloseTo(expected, within(0.02));
    }
  }

  @Test
  void opacityFadesStrokesAndFills() {
    bar().colors(Color.RED, Color.GREEN).opacity(0.5f);
    lines.create(Shapes.rectangle(2, 2)).at(0, 5, -10).width(0).fill(Color.WHITE).opacity(0.25f);
    assertThat(frame().ink()).isCloseTo(500 + 100, within(4.0));
  }

  @Test
  void cullingChangesNoPixelAndACulledLineIsNotTessellated() {
    Random random = new Random(6);
    int[] entities = new int[300];
    for (int i = 0; i < entities.length; i++) {
      LinePath path = RandomLines.path(random).translate(-100, -100, 0).scale(0.03f, 0.03f, 1);
      StrokeStyle style =
          RandomLines.style(random)
              .color(new Color(random.nextInt() | 0xff))
              .endCap(i % 7 == 0 ? EndCap.ARROW : null);
      if (i % 3 == 0) {
        style.unit(WidthUnit.WORLD).width(style.width() / 20);
      }
      entities[i] =
          lines
              .create(path)
              .style(style)
              .at(random.nextFloat(-40, 40), random.nextFloat(-40, 40), random.nextFloat(-30, 5))
              .id();
      lines.transform(entities[i]).rotation(random.nextFloat(360), random.nextFloat(360), 0);
    }
    Picture culled = frame().assertNotBlank("culled");
    long left = stats.segmentsCulled();
    assertThat(left).isGreaterThan(300);
    for (int entity : entities) {
      lines.edit(entity).visibility(VisibilityMode.ALWAYS);
    }
    assertThat(Arrays.equals(frame().pixels(), culled.pixels())).isTrue();
    assertThat(stats.segmentsCulled()).isZero();
    assertThat(stats.segmentsTessellated()).isGreaterThanOrEqualTo(left);
  }
}

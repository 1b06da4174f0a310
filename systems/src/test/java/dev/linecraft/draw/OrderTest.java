package dev.linecraft.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.Lines;
import dev.linecraft.change.Changes;
import dev.linecraft.component.Fill;
import dev.linecraft.component.Placement;
import dev.linecraft.component.Stroke;
import dev.linecraft.geometry.PointList;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.Layers;
import dev.linecraft.placement.LineMask;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.Tip;
import dev.linecraft.style.WidthCurve;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Picture;
import dev.linecraft.support.WorldCanvas;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@InContexts
class OrderTest {
  private final WorldCanvas canvas = new WorldCanvas(EachContext.profile());
  private final Lines lines = canvas.lines;

  @AfterEach
  void close() {
    canvas.close();
  }

  private Color top() {
    return canvas.frame().color(50, 100);
  }

  @Test
  void hidingTakesAwayFillLineAndDotsAndShowingTessellatesNothing() {
    int id =
        lines
            .create(Shapes.rectangle(40, 40))
            .points(PointList.of2D(50, 50))
            .width(4)
            .fill(Color.RED)
            .at(100, 100)
            .id();
    Picture shown = canvas.frame();
    assertThat(shown.ink()).isCloseTo(44 * 44 + 16, within(1.0));
    lines.placement(id).active(false);
    assertThat(canvas.frame().ink()).isZero();
    lines.placement(id).active(true);
    WorldCanvas.assertSame(canvas.frame(), shown, "shown again");
    assertThat(canvas.renderer.stats().segmentsTessellated()).isZero();
  }

  @Test
  void editsMadeWhileHiddenShowWhenThePlacementIsRemoved() {
    int id = canvas.bar().active(false).id();
    assertThat(canvas.frame().ink()).isZero();
    lines.line(id).set(1, 30, 100);
    canvas.frame();
    canvas.world.edit(id).remove(Placement.class);
    assertThat(canvas.frame().ink()).isEqualTo(300);
  }

  @Test
  void aFillThatIsAddedLaterLiesUnderItsOwnLineAndOverEarlierEntities() {
    canvas.bar().color(Color.BLUE);
    int id = lines.create(Shapes.rectangle(40, 40)).at(50, 100).width(4).id();
    canvas.frame();
    lines.fill(id).color(Color.RED);
    Picture picture = canvas.frame();
    assertThat(List.of(picture.color(50, 100), picture.color(68, 100)))
        .containsExactly(Color.RED, Color.WHITE);
    canvas.world.edit(id).remove(Fill.class);
    assertThat(top()).isEqualTo(Color.BLUE);
  }

  @Test
  void theTopLineIsTheLastByLayerThenOrderThenAgeAfterAnyEdits() {
    record Bar(int id, int age, Color color) {}
    Random random = new Random(3);
    List<Bar> bars = new ArrayList<>();
    Comparator<Bar> rule =
        Comparator.<Bar>comparingInt(bar -> lines.placement(bar.id).layer())
            .thenComparingInt(bar -> lines.placement(bar.id).order())
            .thenComparingInt(Bar::age);
    for (int age = 0; age < 150; age++) {
      Color color = new Color(random.nextInt() | 0xff);
      bars.add(new Bar(canvas.bar().color(color).id(), age, color));
      lines
          .placement(bars.get(random.nextInt(bars.size())).id)
          .layer(31 * random.nextInt(2))
          .order(random.nextInt(-1, 2) * Integer.MAX_VALUE);
      if (bars.size() > 6) {
        Bar gone = random.nextBoolean() ? Collections.max(bars, rule) : bars.get(0);
        bars.remove(gone);
        canvas.world.delete(gone.id);
      }
      assertThat(top()).as("edit %d", age).isEqualTo(Collections.max(bars, rule).color);
    }
  }

  @Test
  void spritesGoBetweenLayersThatAreDrawnByThemselves() {
    SpriteBatch batch = canvas.own(new SpriteBatch());
    Pixmap green = canvas.own(new Pixmap(1, 1, Pixmap.Format.RGBA8888));
    green.drawPixel(0, 0, 0x00ff00ff);
    Texture sprite = canvas.own(new Texture(green));
    canvas.bar().width(2).color(Color.BLUE).layer(2);
    canvas.bar().color(Color.RED);
    canvas.cameras.layers(~Layers.of(0));
    canvas.before =
        () -> {
          canvas.drawing.draw(Layers.of(0));
          batch.begin();
          batch.draw(sprite, 40, 80, 20, 40);
          batch.end();
        };
    for (int frame = 0; frame < 2; frame++) {
      Picture picture = canvas.frame();
      assertThat(List.of(picture.color(20, 103), picture.color(50, 103), picture.color(50, 100)))
          .containsExactly(Color.RED, Color.GREEN, Color.BLUE);
      assertThat(canvas.renderer.stats().segmentsDrawn()).isEqualTo(2);
    }
  }

  @Test
  void theCameraDrawsOnlyItsLayers() {
    int red = canvas.bar().color(Color.RED).layer(3).id();
    canvas.bar().color(Color.BLUE).layer(31);
    canvas.cameras.layers(Layers.of(3));
    assertThat(top()).isEqualTo(Color.RED);
    lines.placement(red).layer(4);
    assertThat(top()).isEqualTo(Color.BLACK);
    canvas.cameras.layers(Layers.ALL);
    assertThat(top()).isEqualTo(Color.BLUE);
  }

  @Test
  void namedEndCapsFollowTheirDefinition() {
    Tip block = Tip.of(WidthCurve.of(1), 2, 3);
    lines.endCaps().define("block", EndCap.back(block));
    int id = canvas.bar().at(50, 0).endCap("block").id();
    Picture back = canvas.frame();
    assertThat(List.of(back.columnInk(60), back.columnInk(140))).containsExactly(10.0, 30.0);
    lines.endCaps().define("block", EndCap.front(block));
    Picture front = canvas.frame();
    assertThat(List.of(front.columnInk(60), front.columnInk(140))).containsExactly(30.0, 10.0);
    lines.endCaps().remove("block");
    assertThat(canvas.frame().ink()).isEqualTo(1000);
    assertThat(lines.stroke(id).endCap()).isNull();
  }

  @Test
  void deletingEntitiesFreesTheirTipsFillsAndMasks() {
    LineMask mask = LineMask.of(new Rectangle(0, 0, 150, 150));
    int id =
        lines
            .create(Shapes.arc(50, 0, 200))
            .at(100, 100)
            .width(4)
            .dash(9, 3)
            .endCap("double-arrow")
            .fill(Color.RED)
            .mask(mask)
            .id();
    Placement placement = lines.placement(id);
    Fill fill = lines.fill(id);
    Stroke stroke = lines.stroke(id);
    assertThat(canvas.frame().ink()).isPositive();
    canvas.world.delete(id);
    assertThat(canvas.frame().ink()).isZero();
    assertThat(canvas.renderer.lineCount()).isZero();
    assertThat(canvas.renderer.stats().bufferBytes()).isZero();
    assertThat(
            List.of(
                mask.changes(),
                mask.points().changes(),
                placement.changes(),
                fill.changes(),
                stroke.style().changes()))
        .noneMatch(Changes::hasListeners);
  }

  @Test
  void steadyFramesWithMasksTipsLayersAndTwoCamerasAllocateNothing() {
    LineMask mask = LineMask.of(Shapes.circle(70));
    Matrix4 place = new Matrix4();
    int arrow =
        lines.create(Shapes.arc(50, 0, 200)).width(4).dash(9, 3).endCap("arrow").mask(mask).id();
    int disc =
        lines
            .create(Shapes.circle(30))
            .color(1, 1, 1, 0.5f)
            .fill(Color.RED)
            .depth(Depth.SCENE)
            .id();
    Viewport extra = new ScreenViewport();
    extra.update(100, 100);
    canvas.cameras.add(extra, Layers.ALL);
    Color color = new Color(Color.RED);
    assertThat(
            canvas.steadyAllocation(
                frame -> {
                  mask.transform(place.setToTranslation(frame % 9, 0, 0));
                  lines.stroke(arrow).dashOffset(frame);
                  lines.transform(arrow).rotation(frame);
                  lines.placement(arrow).order(frame % 3 - 1).active(frame % 5 > 0);
                  lines.fill(disc).color(color.set(frame % 2, 1, 1, 1));
                  extra.getCamera().position.x = frame % 7;
                }))
        .isZero();
  }
}

package dev.linecraft.internal.render.plan;

import static dev.linecraft.internal.render.plan.Scenes.SIZE;
import static dev.linecraft.internal.render.plan.Scenes.opaque;
import static dev.linecraft.internal.render.plan.Scenes.square;
import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Rectangle;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.render.model.Item;
import dev.linecraft.internal.render.model.LineItem;
import dev.linecraft.internal.render.model.Section;
import dev.linecraft.support.Planning;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CullingTest {
  private final Planning planning = Scenes.flat();

  private boolean isWithin(float margin, Item square) {
    float half = SIZE / 2f + margin;
    return new Rectangle(square.points.x(0), square.points.y(0), 40, 40)
        .overlaps(
            new Rectangle(
                planning.camera.position.x - half,
                planning.camera.position.y - half,
                2 * half,
                2 * half));
  }

  @Test
  void justWhatIsInViewIsDrawnWhileTheCameraPansAndThingsComeMoveAndGo() {
    Random random = new Random(1);
    List<LineItem> lines = new ArrayList<>();
    for (int frame = 0; frame < 150; frame++) {
      while (lines.size() < 200) {
        LinePath path = square(random.nextFloat(-600, 1100), random.nextFloat(-600, 1100), 40);
        lines.add(planning.add(path, opaque()));
      }
      planning.items.remove(lines.remove(random.nextInt(lines.size())));
      for (int i = 0; i < 5; i++) {
        lines
            .get(random.nextInt(lines.size()))
            .points
            .translate(random.nextFloat(-300, 300), random.nextFloat(-300, 300));
      }
      planning.camera.position.x = (float) (256 + 500 * Math.sin(frame / 12.0));
      planning.camera.position.y = frame % 50 < 25 ? 0 : 400;
      planning.camera.update();

      List<Item> drawn = Scenes.drawn(planning, Stage.COLOR);
      Set<Item> shown = new HashSet<>(drawn);
      assertThat(lines).as("frame %d", frame).noneMatch(l -> isWithin(2, l) && !shown.contains(l));
      assertThat(drawn)
          .allMatch(line -> isWithin(16, line))
          .isEqualTo(lines.stream().filter(shown::contains).toList());
      assertThat(planning.plan.segmentsDrawn).isEqualTo(4L * drawn.size());
      assertThat(planning.plan.segmentsCulled).isEqualTo(4L * (lines.size() - drawn.size()));
    }
  }

  @Test
  void aSwayingCameraMissesNothingAndSoonKeepsItsPlan() {
    Random random = new Random(2);
    List<LineItem> lines = new ArrayList<>();
    while (lines.size() < 600) {
      LinePath path = square(random.nextFloat(-300, 800), random.nextFloat(-300, 800), 40);
      lines.add(planning.add(path, opaque()));
    }
    planning.frame();
    int version = 0;

    for (int frame = 0; frame < 120; frame++) {
      version = frame == 40 ? planning.plan.version : version;
      planning.pan(frame % 20 < 10 ? 4 : -4, frame % 40 < 20 ? 1 : -1);
      List<Item> drawn = planning.blocks().stream().map(block -> block.shape().item).toList();
      assertThat(drawn).containsAll(lines.stream().filter(line -> isWithin(2, line)).toList());
    }

    assertThat(planning.plan.version).isEqualTo(version);
    planning.pan(200, 0);
    assertThat(planning.blocks()).allMatch(block -> isWithin(16, block.shape().item));
  }

  @Test
  void aLineOutOfViewIsDrawnIfItsInkReachesInOrItIsNotCulled() {
    LineItem line = planning.add(LinePath.of2D(-40, 100, -40, 200), opaque());
    assertThat(planning.frame()).isEmpty();
    line.style.width(90);
    assertThat(planning.frame()).hasSize(1);
    line.style.width(4);
    assertThat(planning.frame()).isEmpty();
    line.culling(false);
    assertThat(planning.frame()).hasSize(1);
  }

  @Test
  void onlyTheSectionsOfALongLineThatAreInViewAreDrawn() {
    LinePath path = new LinePath();
    for (int i = 0; i <= 20_000; i++) {
      path.add(4 * (i - 10_000), 100 + i % 2);
    }
    planning.add(path, opaque());
    planning.frame();
    assertThat(planning.plan.segmentsDrawn).isBetween(SIZE / 4L, SIZE / 4L + 2 * Section.SEGMENTS);
    assertThat(planning.plan.segmentsDrawn + planning.plan.segmentsCulled).isEqualTo(20_000);
  }

  @Test
  void whatLiesBehindAPerspectiveCameraIsNotDrawn() {
    Planning deep = Scenes.deep();
    deep.add(square(-1, -1, 2).translate(0, 0, 10), opaque());
    Item ahead = deep.add(square(-1, -1, 2).translate(0, 0, -10), opaque());
    assertThat(Scenes.drawn(deep, Stage.COLOR)).containsExactly(ahead);
  }
}

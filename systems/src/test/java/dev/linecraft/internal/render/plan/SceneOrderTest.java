package dev.linecraft.internal.render.plan;

import static dev.linecraft.internal.render.plan.Scenes.opaque;
import static dev.linecraft.internal.render.plan.Scenes.translucent;
import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.render.model.FillItem;
import dev.linecraft.internal.render.model.Item;
import dev.linecraft.placement.Depth;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.support.Planning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SceneOrderTest {
  private Planning planning = Scenes.deep();

  private static LinePath square(float distance) {
    return Scenes.square(-2, -2, 4).translate(0, 0, -distance);
  }

  private static <I extends Item> I inScene(I item) {
    item.depth(Depth.SCENE, Item.DEFAULT_BIAS);
    return item;
  }

  private Item line(float distance, StrokeStyle style) {
    return inScene(planning.add(square(distance), style));
  }

  private List<Item> drawn() {
    return Scenes.drawn(planning, Stage.COLOR);
  }

  @Test
  void opaqueFillsGoFirstThenOpaqueLinesThenTheRestFromFarToNear() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      planning = Scenes.deep();
      List<Integer> distances = new ArrayList<>(IntStream.range(10, 40).boxed().toList());
      Collections.shuffle(distances, random);
      List<Item> expected = new ArrayList<>();
      List<Item> lines = new ArrayList<>();
      Map<Integer, Item> farFirst = new TreeMap<>(Collections.reverseOrder());
      for (int distance : distances) {
        switch (random.nextInt(4)) {
          case 0 -> expected.add(inScene(planning.fill(square(distance))));
          case 1 -> lines.add(line(distance, opaque()));
          case 2 -> farFirst.put(distance, line(distance, translucent()));
          default -> {
            FillItem pane = inScene(planning.fill(square(distance)));
            pane.opacity(0.5f);
            farFirst.put(distance, pane);
          }
        }
      }
      expected.addAll(lines);
      expected.addAll(farFirst.values());
      assertThat(drawn()).as("seed %d", seed).isEqualTo(expected);
    }
  }

  @Test
  void theOrderFollowsTheCamera() {
    Item first = line(10, translucent());
    Item second = line(20, translucent());
    assertThat(drawn()).containsExactly(second, first);

    planning.camera.position.z = -30;
    planning.camera.direction.z = 1;
    planning.camera.update();
    assertThat(drawn()).containsExactly(first, second);
  }

  @Test
  void thingsInOnePlaneKeepTheirOrder() {
    Item glass = line(10, translucent());
    Item solid = line(10, opaque());
    Item fill = inScene(planning.fill(square(10)));
    assertThat(drawn()).containsExactly(glass, solid, fill);
  }

  @Test
  void anOpaqueOutlineStaysOverItsTranslucentFill() {
    LinePath shape = square(10);
    FillItem fill = inScene(planning.fill(shape));
    fill.color(new Color(1, 1, 1, 0.5f));
    Item outline = inScene(planning.add(shape, opaque()));
    Item behind = line(20, translucent());
    assertThat(drawn()).containsExactly(behind, fill, outline);
  }

  @Test
  void anOverlayStillComesAfterAllThatItCameAfter() {
    Item near = line(10, translucent());
    Item overlay = planning.add(square(15), opaque());
    Item far = line(20, translucent());
    assertThat(drawn()).containsExactly(far, near, overlay);
  }

  @Test
  void allDepthIsWrittenBeforeAnyColourAndOnlyByWhatIsInTheScene() {
    planning.add(square(10), opaque());
    Item first = line(10, opaque());
    planning.add(square(10), opaque());
    Item second = line(10, opaque());
    assertThat(Scenes.stages(planning)).contains(Stage.COLOR).isSorted();
    assertThat(Scenes.drawn(planning, Stage.DEPTH)).containsExactly(first, second);
  }

  @Test
  void aTranslucentLineThatCrossesItselfGoesThroughEveryStageInOrder() {
    inScene(planning.add(Scenes.bow(-2, -2, 4).translate(0, 0, -10), translucent()));
    assertThat(Scenes.stages(planning))
        .containsExactly(Stage.COVERAGE, Stage.NEAREST, Stage.DEPTH, Stage.COLOR);
  }
}

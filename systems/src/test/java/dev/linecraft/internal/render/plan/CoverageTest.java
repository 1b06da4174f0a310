package dev.linecraft.internal.render.plan;

import static dev.linecraft.internal.render.plan.Scenes.bow;
import static dev.linecraft.internal.render.plan.Scenes.square;
import static dev.linecraft.internal.render.plan.Scenes.translucent;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.render.geometry.Block;
import dev.linecraft.internal.render.geometry.Boxes;
import dev.linecraft.internal.render.geometry.Extra;
import dev.linecraft.internal.render.geometry.Place;
import dev.linecraft.internal.render.geometry.Shape;
import dev.linecraft.internal.render.model.FloatTable;
import dev.linecraft.internal.render.model.Item;
import dev.linecraft.internal.render.model.LineItem;
import dev.linecraft.internal.render.model.SlotTable;
import dev.linecraft.placement.LineMask;
import dev.linecraft.support.Planning;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CoverageTest {
  private final Planning planning = Scenes.flat();

  /** Texels of the atlas, and the step to them from the viewport. */
  private record Spot(Rectangle box, int channel, int stepX, int stepY) {
    boolean clashesWith(Spot other) {
      return box.intersects(other.box)
          && (channel == other.channel || Math.max(channel, other.channel) >= Place.COLOR);
    }
  }

  /** Reads a shape's place from the tables, as the shaders do. */
  private static Spot spotOf(Shape shape, Planning scene) {
    FloatTable styles = scene.items.slots.styles;
    int extras = (int) styles.values[4 * (styles.texels * shape.slot + SlotTable.PEN) + 3];
    float[] data = scene.store.data.values;
    int place = 4 * (scene.store.data.texels * extras + Extra.PLACE.ordinal());
    int clip = 4 * (scene.store.data.texels * extras + Extra.CLIP.ordinal());
    Rectangle box = new Rectangle();
    box.setFrameFromDiagonal(data[clip], data[clip + 1], data[clip + 2], data[clip + 3]);
    return new Spot(box, (int) data[place + 2], (int) data[place], (int) data[place + 1]);
  }

  /** Plans a frame, checks that what it shows from the atlas is there, and returns its rounds. */
  private static List<Map<Shape, Spot>> rounds(Planning scene) {
    List<Map<Shape, Spot>> rounds = new ArrayList<>();
    Map<Shape, Spot> round = Map.of();
    boolean wasInAtlas = false;
    for (Batch batch : scene.frame()) {
      if (batch.stage.isInAtlas() && !wasInAtlas) {
        round = new LinkedHashMap<>();
        rounds.add(round);
      }
      wasInAtlas = batch.stage.isInAtlas();
      for (Block block : Scenes.blocksOf(batch, scene.plan)) {
        if (wasInAtlas) {
          round.put(block.shape(), spotOf(block.shape(), scene));
        } else if (block instanceof Boxes) {
          assertThat(round).containsKey(block.shape());
        }
      }
      if (batch.cutout != null) {
        Place mask = batch.cutout.place;
        assertThat(round.values())
            .anyMatch(
                spot ->
                    spot.stepX == mask.stepX
                        && spot.stepY == mask.stepY
                        && spot.channel == mask.channel);
      }
    }
    return rounds;
  }

  @Test
  void aTranslucentLineTakesAPlaceOnlyWhileItCrossesItself() {
    LinePath path = LinePath.of2D(100, 100, 200, 100, 200, 200, 150, 150);
    planning.add(path, translucent());
    assertThat(Scenes.stages(planning)).containsExactly(Stage.COLOR);
    assertThat(planning.plan.atlasWidth).isZero();

    path.set(3, 150, 50);
    assertThat(Scenes.stages(planning)).containsExactly(Stage.COVERAGE, Stage.COLOR);

    path.set(3, 150, 150);
    assertThat(Scenes.stages(planning)).containsExactly(Stage.COLOR);
  }

  @Test
  void aTranslucentLineTakesAPlaceOnceItIsWiderThanItsGap() {
    LineItem hook =
        planning.add(
            LinePath.of2D(50, 50, 250, 50, 250, 150, 150, 150, 150, 70, 50, 70), translucent());
    assertThat(rounds(planning)).isEmpty();
    hook.style.width(21);
    assertThat(rounds(planning)).hasSize(1);
  }

  @Test
  void anOpaqueLineThatCrossesItselfTakesNoPlace() {
    planning.add(bow(100, 100, 100), Scenes.opaque());
    assertThat(Scenes.stages(planning)).containsExactly(Stage.COLOR);
  }

  @Test
  void aPlaceHoldsAllOfTheInkThatIsInViewAndLittleMore() {
    planning.add(bow(-50, 100, 100), translucent().width(10));
    Spot spot = rounds(planning).get(0).values().iterator().next();
    spot.box.translate(-spot.stepX, -spot.stepY);
    assertThat(spot.box.contains(new Rectangle(0, 95, 55, 110))).as("%s", spot).isTrue();
    assertThat(new Rectangle(0, 60, 90, 180).contains(spot.box)).as("%s", spot).isTrue();
  }

  @Test
  void placesInARoundLieInsideTheAtlasAndNeverShareATexelsChannel() {
    int laterRounds = 0;
    for (int seed = 0; seed < 20; seed++) {
      Planning scene = Scenes.flat();
      int largest = seed % 2 == 0 ? Scenes.SIZE : 4096;
      scene.driver = new Planner.Driver(largest, Integer.MAX_VALUE);
      Scenes.scatter(scene, new Random(seed), 150);
      List<Map<Shape, Spot>> rounds = rounds(scene);
      Rectangle atlas = new Rectangle(scene.plan.atlasWidth, scene.plan.atlasHeight);
      assertThat(Math.max(atlas.width, atlas.height)).isLessThanOrEqualTo(largest);
      for (Map<Shape, Spot> round : rounds) {
        List<Spot> spots = List.copyOf(round.values());
        for (int i = 0; i < spots.size(); i++) {
          assertThat(atlas.contains(spots.get(i).box)).as("seed %d", seed).isTrue();
          assertThat(spots.subList(0, i)).as("seed %d", seed).noneMatch(spots.get(i)::clashesWith);
        }
      }
      laterRounds += rounds.size() - 1;
    }
    assertThat(laterRounds).isGreaterThanOrEqualTo(10);
  }

  @Test
  void aFullAtlasStartsANewRoundAndKeepsTheOrder() {
    List<Item> lines = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      lines.add(planning.add(bow(50, 50, 400), translucent()));
    }
    assertThat(rounds(planning)).extracting(Map::size).containsExactly(9);

    planning.driver = new Planner.Driver(Scenes.SIZE, Integer.MAX_VALUE);
    assertThat(rounds(planning)).extracting(Map::size).containsExactly(4, 4, 1);
    assertThat(Scenes.drawn(planning, Stage.COLOR)).isEqualTo(lines);
  }

  @Test
  void aSharedMaskIsDrawnOnceInEachRoundThatNeedsIt() {
    LineMask mask = LineMask.of(square(50, 50, 400));
    for (int i = 0; i < 6; i++) {
      planning.add(bow(50, 50, 400), translucent()).mask(mask);
    }
    assertThat(rounds(planning)).extracting(Map::size).containsExactly(6 + 1);

    planning.driver = new Planner.Driver(Scenes.SIZE, Integer.MAX_VALUE);
    assertThat(rounds(planning)).extracting(Map::size).containsExactly(3 + 1, 3 + 1);
  }

  @Test
  void aLineAndItsMaskThatCannotBothFitAreRefusedWithAdvice() {
    LineItem line = planning.add(bow(10, 10, 490), translucent());
    line.mask(LineMask.of(square(10, 10, 490)));
    line.fog(1, true);
    planning.driver = new Planner.Driver(Scenes.SIZE, Integer.MAX_VALUE);
    assertThatIllegalStateException()
        .isThrownBy(planning::frame)
        .withMessageContaining("smaller viewport");
  }
}

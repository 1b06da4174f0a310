package dev.linecraft.internal.render.plan;

import static dev.linecraft.internal.render.plan.Scenes.opaque;
import static dev.linecraft.internal.render.plan.Scenes.square;
import static org.assertj.core.api.Assertions.assertThat;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.render.geometry.Block;
import dev.linecraft.internal.render.geometry.Boxes;
import dev.linecraft.internal.render.geometry.Feature;
import dev.linecraft.internal.render.geometry.Shape;
import dev.linecraft.internal.render.model.Item;
import dev.linecraft.internal.render.model.LineItem;
import dev.linecraft.internal.render.plan.Scenes.Placed;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.LineMask;
import dev.linecraft.style.Alignment;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.support.Planning;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BatchingTest {
  private final Planning planning = Scenes.flat();

  /** What two lines can differ in that one draw call cannot serve. */
  enum State {
    TEXTURE,
    SHADER,
    MASK,
    DEPTH,
    ALIGNMENT;

    Consumer<LineItem> look(boolean isFirst) {
      StrokeTexture texture = Scenes.texture();
      StrokeMaterial material = Scenes.shaded();
      LineMask mask = LineMask.of(square(0, 0, 400));
      return switch (this) {
        case TEXTURE -> line -> line.style.texture(texture);
        case SHADER -> line -> line.style.materials(material);
        case MASK -> line -> line.mask(mask);
        case DEPTH -> line -> line.depth(isFirst ? Depth.OVERLAY : Depth.SCENE, Item.DEFAULT_BIAS);
        case ALIGNMENT -> line -> line.style.alignment(isFirst ? Alignment.VIEW : Alignment.FLAT);
      };
    }
  }

  /** Adds four squares in a row, which take turns at two looks. */
  private List<Item> alternate(State state, float step) {
    List<Consumer<LineItem>> looks = List.of(state.look(true), state.look(false));
    List<Item> lines = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      LineItem line = planning.add(square(20 + step * i, 20, 40), opaque());
      looks.get(i % 2).accept(line);
      lines.add(line);
    }
    return lines;
  }

  private static Planning scattered(int seed) {
    Planning scene = Scenes.flat();
    scene.driver = new Planner.Driver(seed % 2 == 0 ? 4096 : Scenes.SIZE, seed % 3 == 0 ? 8 : 9999);
    Scenes.scatter(scene, new Random(seed), 1 + 3 * seed);
    return scene;
  }

  @Test
  void outlinedShapeAfterOutlinedShapeIsOneBatch() {
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < 200; i++) {
      LinePath shape = square(i, i, 40);
      items.add(planning.fill(shape));
      items.add(planning.add(shape, opaque()));
    }
    assertThat(Scenes.stages(planning)).containsExactly(Stage.COLOR);
    assertThat(Scenes.drawn(planning, Stage.COLOR)).isEqualTo(items);
  }

  @Test
  void plainLinesShareABatchWithOneTextureAndOneMask() {
    planning.add(square(20, 20, 40), opaque());
    planning.add(square(25, 20, 40), opaque().texture(Scenes.texture()));
    planning.add(square(30, 20, 40), opaque().dash(4, 4));
    planning.add(square(35, 20, 40), opaque()).mask(LineMask.of(square(0, 0, 50)));
    assertThat(Scenes.stages(planning)).containsExactly(Stage.COVERAGE, Stage.COLOR);
  }

  @ParameterizedTest
  @EnumSource
  void overlappingLinesInDifferentStatesKeepTheirOrderInABatchEach(State state) {
    List<Item> lines = alternate(state, 10);
    assertThat(Scenes.stages(planning)).filteredOn(Stage.COLOR::equals).hasSize(4);
    assertThat(Scenes.drawn(planning, Stage.COLOR)).isEqualTo(lines);
  }

  @ParameterizedTest
  @EnumSource
  void linesThatLieApartAreReorderedIntoABatchForEachState(State state) {
    List<Item> lines = alternate(state, 120);
    assertThat(Scenes.stages(planning)).filteredOn(Stage.COLOR::equals).hasSize(2);
    assertThat(Scenes.drawn(planning, Stage.COLOR))
        .containsExactly(lines.get(0), lines.get(2), lines.get(1), lines.get(3));
  }

  @Test
  void everythingInViewIsDrawnAndThingsThatOverlapKeepTheirOrder() {
    int swapped = 0;
    for (int seed = 0; seed < 30; seed++) {
      Planning scene = Scenes.flat();
      List<Placed> placed = Scenes.scatter(scene, new Random(seed), 80);
      List<Item> drawn = Scenes.drawn(scene, Stage.COLOR);
      assertThat(drawn).containsAll(placed.stream().map(Placed::item).toList());
      for (int i = 0; i < placed.size(); i++) {
        int last = drawn.lastIndexOf(placed.get(i).item());
        for (Placed later : placed.subList(i + 1, placed.size())) {
          if (drawn.indexOf(later.item()) < last) {
            assertThat(later.box().overlaps(placed.get(i).box())).as("seed %d", seed).isFalse();
            swapped++;
          }
        }
      }
    }
    assertThat(swapped).isGreaterThan(1000);
  }

  @Test
  void theBatchesTileTheIndicesAndOnlyDepthPassesRepeatAny() {
    for (int seed = 0; seed < 40; seed++) {
      Planning scene = scattered(seed);
      List<Batch> batches = scene.frame();
      int next = 0;
      for (Batch batch : batches) {
        if (batch.stage == Stage.COLOR || batch.stage == Stage.COVERAGE) {
          assertThat(batch.firstIndex).as("seed %d", seed).isEqualTo(next);
          next += batch.indexCount;
        } else {
          Stage repeated = batch.stage == Stage.DEPTH ? Stage.COLOR : Stage.COVERAGE;
          assertThat(batches)
              .filteredOn(other -> other.stage == repeated && other.firstIndex == batch.firstIndex)
              .extracting(other -> other.indexCount)
              .containsExactly(batch.indexCount);
        }
        assertThat(batch.indexCount).isPositive();
      }
      Plan plan = scene.plan;
      assertThat(next)
          .isEqualTo(plan.indexCount)
          .isEqualTo(
              IntStream.range(0, plan.blocks.size)
                  .map(i -> plan.blocks.get(i).indexCount(plan.linkings.get(i)))
                  .sum());
    }
  }

  @Test
  void everyProgramIsAFixedVariantThatOffersWhatItsBatchNeeds() {
    int rare = Feature.FAR | Feature.FLAT | Feature.TEXTURED | Feature.SHADED;
    for (int seed = 0; seed < 40; seed++) {
      for (Batch batch : scattered(seed).frame()) {
        Variants variants = batch.stage.isInAtlas() ? Variants.ATLAS : Variants.SCENE;
        assertThat(batch.program & ~rare)
            .isIn(IntStream.range(0, variants.count()).mapToObj(variants::get).toList());
        assertThat(batch.needs & (Feature.COMMON | rare) & ~batch.program).isZero();
      }
    }
  }

  @Test
  void everyShapeIsDrawnWithItsOwnTextureAndShader() {
    for (int seed = 0; seed < 40; seed++) {
      Planning scene = scattered(seed);
      for (Batch batch : scene.frame()) {
        for (Block block : Scenes.blocksOf(batch, scene.plan)) {
          Shape shape = block.shape();
          // A box shows a colour that the atlas already holds.
          if (!(block instanceof Boxes) && (shape.texture() != null || shape.shader() != null)) {
            assertThat(batch.material.texture()).isSameAs(shape.texture());
            assertThat(batch.material.shader()).isSameAs(shape.shader());
          }
        }
      }
    }
  }

  @Test
  void aDriverThatLikesSmallBatchesGetsAFewAndNotOneForEachLine() {
    for (int i = 0; i < 400; i++) {
      planning.add(square(i, i, 40), opaque());
    }
    planning.driver = new Planner.Driver(4096, 400);
    assertThat(planning.frame()).hasSize(4);
    planning.driver = new Planner.Driver(4096, 1);
    assertThat(planning.frame()).hasSize(8);
  }
}

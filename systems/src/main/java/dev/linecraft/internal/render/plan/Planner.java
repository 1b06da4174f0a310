package dev.linecraft.internal.render.plan;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.internal.render.geometry.Block;
import dev.linecraft.internal.render.geometry.Coat;
import dev.linecraft.internal.render.geometry.Feature;
import dev.linecraft.internal.render.geometry.FillShape;
import dev.linecraft.internal.render.geometry.Place;
import dev.linecraft.internal.render.geometry.Shape;
import dev.linecraft.internal.render.geometry.ShapeStore;
import dev.linecraft.internal.render.model.FillItem;
import dev.linecraft.internal.render.model.Item;
import dev.linecraft.internal.render.model.ItemSet;
import dev.linecraft.internal.render.model.LineItem;
import org.jspecify.annotations.Nullable;

/** Makes plans: culls the items, orders them, chooses how each is drawn, and batches the draws. */
public final class Planner {
  /** What a box from the atlas keeps of its shape's needs. */
  private static final int SHOWN = Feature.FOGGED | Feature.MASKED;

  private static final int NAMING = Feature.NAMED | Feature.DETAILED | Feature.SEGMENTS;

  private final ItemSet items;
  private final ShapeStore store;

  private final SceneOrder sceneOrder = new SceneOrder();
  private final DrawList scene = new DrawList();
  private final DrawList wires = new DrawList();
  private final Footprint footprint = new Footprint();
  private final StrokePlanner strokes = new StrokePlanner();
  private final FillScale fillScale = new FillScale();
  private final Batcher batcher = new Batcher(footprint);
  private final Coverage coverage;

  /**
   * What a driver allows and likes.
   *
   * @param largest the longest side of a frame buffer
   * @param partWeight the segments past which it would like a batch to end
   */
  public record Driver(int largest, int partWeight) {}

  /** Makes the planner of some items. */
  public Planner(ItemSet items, ShapeStore store) {
    this.items = items;
    this.store = store;
    coverage = new Coverage(store, scene);
  }

  /**
   * Brings a plan up to date, for some layers of its framing. The items must be up to date.
   *
   * @param hasOnlyPanned whether nothing else has changed since it was last made
   */
  public void fill(Plan plan, int layers, boolean hasOnlyPanned, Driver driver) {
    if (plan.nearby.look(plan.framing.view, layers, items.all, hasOnlyPanned)
        && plan.survivesPan()) {
      return;
    }
    plan.begin(items.segmentsIn(layers));
    scene.clear();
    wires.clear();
    coverage.begin(plan.framing, driver.largest);
    Array<Item> visible = sceneOrder.arrange(plan.nearby.visible, plan.framing);
    for (int i = 0; i < visible.size; i++) {
      if (visible.get(i) instanceof LineItem line) {
        add(line, plan);
      } else {
        add((FillItem) visible.get(i), i + 1 < visible.size ? visible.get(i + 1) : null, plan);
      }
    }
    batch(plan, driver);
    plan.end(coverage.packer.width, coverage.packer.height);
    store.vertices.fit();
    // Nothing here may keep a removed item alive.
    scene.clear();
    wires.clear();
    coverage.end();
    batcher.end();
  }

  private void add(LineItem line, Plan plan) {
    for (int i = 0; i < line.coatCount(); i++) {
      Coat coat = store.coatOf(line, i);
      plan.prepare(coat);
      if (coat.pieceCount > 1) {
        plan.tieToView();
      }
      if (coat.blendsOnce && !coat.isClear(plan.framing)) {
        addThroughAtlas(coat, plan);
      } else {
        if (coat.blendsOnce) {
          plan.place(coat, null);
        }
        strokes.add(coat, 0, coverage.cutoutOf(line, plan), plan.framing, scene);
      }
      if (i == 0) {
        plan.count(strokes.drawn, line.counted - strokes.culled);
      }
    }
  }

  private void addThroughAtlas(Coat coat, Plan plan) {
    int channel = 0;
    if (coat.needsDepth() || coat.varies()) {
      channel = coat.glows() && !coat.needsDepth() ? Place.COLOR : Place.NAMED;
    }
    Place place = plan.newPlace();
    place.bound(footprint.of(coat, plan.framing).box);
    if (place.isEmpty()) {
      strokes.skip(coat);
      return;
    }
    coverage.place(coat.line, place, channel, plan);
    plan.place(coat, place);
    DrawList draws = coverage.draws;
    int first = draws.size;
    int extra = channel == Place.NAMED ? NAMING : channel == Place.COLOR ? Feature.DETAILED : 0;
    strokes.add(coat, Feature.ATLAS | extra, null, plan.framing, draws);
    if (channel != Place.NAMED && draws.size > first) {
      addBoxes(coat, place, plan);
    }
    for (int i = first; i < draws.size; i++) {
      int needs = (draws.needs[i] & ~Feature.ATLAS) | (coat.needs & SHOWN);
      if (channel == Place.NAMED) {
        scene.add(draws.blocks[i], needs, coverage.cutout);
      } else if (plan.framing.showsWireframe) {
        wires.add(draws.blocks[i], needs, null);
      }
    }
  }

  private void add(FillItem fill, @Nullable Item next, Plan plan) {
    FillShape shape = store.shapeOf(fill);
    if (shape.mesh().isEmpty()) {
      return;
    }
    if (plan.framing.faceOnScale(fill) == 0) {
      plan.tieToView();
    }
    boolean isOutlined =
        next instanceof LineItem line
            && line.liesOn(fill)
            && store.coatOf(line, line.coatCount() - 1).hidesItsPath(plan.framing);
    Block direct =
        fill.isSmooth && !isOutlined
            ? shape.fringed(
                fillScale.of(fill, plan.framing), fill.isOpaque() && !plan.framing.isFaded)
            : shape.hard();
    if (direct != null) {
      scene.add(direct, shape.needs | Feature.FILLS, coverage.cutoutOf(fill, plan));
    } else {
      addThroughAtlas(shape, plan);
    }
    if (plan.framing.showsWireframe) {
      wires.add(shape.summed(), shape.needs, null);
    }
  }

  private void addThroughAtlas(FillShape shape, Plan plan) {
    Place place = plan.newPlace();
    place.bound(footprint.of(shape, plan.framing).box);
    if (place.isEmpty()) {
      return;
    }
    boolean isNamed = shape.needsDepth();
    coverage.place(shape.item, place, isNamed ? Place.NAMED : 0, plan);
    plan.place(shape, place);
    coverage.draws.add(
        shape.summed(), Coverage.summing(shape) | (isNamed ? Feature.NAMED : 0), null);
    if (isNamed) {
      scene.add(shape.summed(), shape.needs | NAMING, coverage.cutout);
    } else {
      addBoxes(shape, place, plan);
    }
  }

  /** Shows a shape from its place in the atlas, over the footprint in hand. */
  private void addBoxes(Shape shape, Place place, Plan plan) {
    scene.add(
        plan.newBoxes(shape, place, footprint.boxes()),
        Feature.BOXES
            | (shape.needs & SHOWN)
            | (place.channel == Place.COLOR ? Feature.SEGMENTS : 0),
        coverage.cutout);
  }

  private void batch(Plan plan, Driver driver) {
    batcher.begin(scene.weight + coverage.draws.weight, driver.partWeight);
    IntArray ends = coverage.roundEnds;
    ends.add(coverage.draws.size, scene.size);
    for (int i = 0; i < ends.size; i += 2) {
      batcher.add(coverage.draws, i == 0 ? 0 : ends.get(i - 2), ends.get(i), Stage.COVERAGE, plan);
      batcher.add(scene, i == 0 ? 0 : ends.get(i - 1), ends.get(i + 1), Stage.COLOR, plan);
    }
    if (plan.framing.showsWireframe) {
      for (int i = 0; i < scene.size; i++) {
        if ((scene.needs[i] & Feature.STROKES) != 0) {
          wires.add(scene.blocks[i], scene.needs[i], null);
        }
      }
      batcher.add(wires, 0, wires.size, Stage.WIRE, plan);
    }
  }
}

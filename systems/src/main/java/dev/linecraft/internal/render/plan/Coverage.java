package dev.linecraft.internal.render.plan;

import com.badlogic.gdx.utils.IdentityMap;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.ObjectIntMap;
import dev.linecraft.internal.render.geometry.Feature;
import dev.linecraft.internal.render.geometry.FillShape;
import dev.linecraft.internal.render.geometry.Framing;
import dev.linecraft.internal.render.geometry.Place;
import dev.linecraft.internal.render.geometry.ShapeStore;
import dev.linecraft.internal.render.model.FillItem;
import dev.linecraft.internal.render.model.Item;
import dev.linecraft.internal.render.model.MaskShape;
import dev.linecraft.placement.Layers;
import org.jspecify.annotations.Nullable;

/**
 * Gives places in the coverage atlas to the shapes and the masks of a plan, and keeps the draws
 * that fill them. When the atlas is full, a new round starts, which draws it again.
 */
final class Coverage {
  /** The draws into the atlas. */
  final DrawList draws = new DrawList();

  /** For each round but the last, the draws into the atlas and into the scene at its end. */
  final IntArray roundEnds = new IntArray();

  final AtlasPacker packer = new AtlasPacker();

  /** The mask of the shape last placed, if it has one. */
  @Nullable Cutout cutout;

  private final ShapeStore store;
  private final DrawList scene;
  private final Footprint footprint = new Footprint();

  /** The masks in this round, and in how many earlier rounds each has been. */
  private final IdentityMap<MaskShape, Cutout> cutouts = new IdentityMap<>();

  private final ObjectIntMap<MaskShape> copies = new ObjectIntMap<>();

  Coverage(ShapeStore store, DrawList scene) {
    this.store = store;
    this.scene = scene;
  }

  void begin(Framing framing, int largest) {
    end();
    roundEnds.clear();
    packer.begin(framing.visible, largest);
  }

  /** Lets go of the shapes and the masks. */
  void end() {
    draws.clear();
    cutouts.clear();
    copies.clear();
  }

  /** The cutout of an item's mask, in the round that the item will be drawn in; null for none. */
  @Nullable Cutout cutoutOf(Item item, Plan plan) {
    if (item.mask != null) {
      place(item, null, 0, plan);
    }
    return item.mask == null ? null : cutout;
  }

  /**
   * Finds room for a box and for its item's mask, in one round.
   *
   * @param channel as for {@link AtlasPacker#place}
   */
  void place(Item item, @Nullable Place box, int channel, Plan plan) {
    if (tryToPlace(item, box, channel, plan)) {
      return;
    }
    roundEnds.add(draws.size, scene.size);
    cutouts.clear();
    packer.clear();
    if (!tryToPlace(item, box, channel, plan)) {
      throw new IllegalStateException(
          "a masked, translucent line that fills the view needs a frame buffer twice as high as the"
              + " view, which this GL driver cannot make; draw it in a smaller viewport");
    }
  }

  private boolean tryToPlace(Item item, @Nullable Place box, int channel, Plan plan) {
    if (box != null && !packer.place(box, channel)) {
      return false;
    }
    MaskShape mask = item.mask;
    cutout = mask == null ? null : cutouts.get(mask);
    if (mask == null || cutout != null) {
      return true;
    }
    Cutout made = plan.newCutout(mask);
    made.place.bound(0, 0, 0, 0);
    FillItem fill = mask.fill(copies.get(mask, 0));
    if (fill.shows(plan.framing.view, Layers.ALL, 0)) {
      FillShape shape = store.shapeOf(fill);
      made.place.bound(footprint.of(shape, plan.framing).box);
      if (!made.place.isEmpty()) {
        if (!packer.place(made.place, 0)) {
          return false;
        }
        plan.place(shape, made.place);
        draws.add(shape.summed(), summing(shape), null);
      }
    }
    copies.getAndIncrement(mask, 0, 1);
    cutouts.put(mask, made);
    cutout = made;
    return true;
  }

  /** What a fill needs to be summed in the atlas. */
  static int summing(FillShape shape) {
    return Feature.SUMMED | (shape.needs & ~(Feature.FOGGED | Feature.MASKED | Feature.SEGMENTS));
  }
}

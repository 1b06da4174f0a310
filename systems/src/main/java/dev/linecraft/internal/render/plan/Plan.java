package dev.linecraft.internal.render.plan;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.internal.render.geometry.Block;
import dev.linecraft.internal.render.geometry.Boxes;
import dev.linecraft.internal.render.geometry.Coat;
import dev.linecraft.internal.render.geometry.Framing;
import dev.linecraft.internal.render.geometry.Linking;
import dev.linecraft.internal.render.geometry.Patterning;
import dev.linecraft.internal.render.geometry.Place;
import dev.linecraft.internal.render.geometry.Shape;
import dev.linecraft.internal.render.model.ItemSet;
import dev.linecraft.internal.render.model.MaskShape;
import org.jspecify.annotations.Nullable;

/**
 * The commands for one view of some layers, as plain data. It stands until the view or an item
 * changes.
 */
public final class Plan {
  public final Framing framing = new Framing();

  /** In the order that they are drawn. */
  public final Array<Batch> batches = new Array<>();

  /** The blocks whose indices are strung together, and how each is linked. */
  public final Array<Block> blocks = new Array<>();

  public final Array<Linking> linkings = new Array<>();

  /** Differs after each time that it is made. */
  public int version;

  public int indexCount;

  /** The size that the atlas must have. */
  public int atlasWidth;

  public int atlasHeight;
  public long segmentsDrawn;
  public long segmentsCulled;

  /** Whether it wrote to the shared tables something that another view would write differently. */
  public boolean hasViewData;

  final Nearby nearby = new Nearby();

  /** Those in it whose pictures a game can move without notice. */
  private final Array<Patterning> textured = new Array<>();

  private final Array<Batch> spareBatches = new Array<>();
  private final Array<Boxes> boxes = new Array<>();
  private final IntArray allSides = new IntArray();
  private final Array<Place> places = new Array<>();
  private final Array<Cutout> cutouts = new Array<>();
  private int boxesUsed;
  private int placesUsed;
  private int cutoutsUsed;
  private boolean isTiedToView;

  /** Makes an empty plan, which hears of changes to some items. */
  public Plan(ItemSet items) {
    items.watch(nearby);
  }

  /** Whether it is right for the same items after a pan. */
  boolean survivesPan() {
    return !isTiedToView && !hasViewData && placesUsed == 0 && cutoutsUsed == 0;
  }

  /** Notes that it holds something that depends on where things lie in the viewport. */
  void tieToView() {
    isTiedToView = true;
  }

  /** Whether a game has moved the region of a texture since it was made. */
  public boolean hasStalePicture() {
    for (int i = 0; i < textured.size; i++) {
      if (textured.get(i).hasRegionMoved()) {
        return true;
      }
    }
    return false;
  }

  /** Empties it. All of some segments count as culled, until they are drawn. */
  void begin(long segments) {
    spareBatches.addAll(batches);
    batches.clear();
    blocks.clear();
    linkings.clear();
    textured.clear();
    allSides.clear();
    version++;
    indexCount = 0;
    boxesUsed = 0;
    placesUsed = 0;
    cutoutsUsed = 0;
    segmentsDrawn = 0;
    segmentsCulled = segments;
    hasViewData = false;
    isTiedToView = false;
  }

  /** Takes the size of the atlas, and frees what far larger plans have left. */
  void end(int width, int height) {
    atlasWidth = width;
    atlasHeight = height;
    while (boxes.size > 2 * boxesUsed + 64) {
      boxes.pop().release();
    }
    for (int i = boxesUsed; i < boxes.size; i++) {
      boxes.get(i).forget();
      if (boxesUsed == 0) {
        boxes.get(i).release();
      }
    }
    for (int i = 0; i < spareBatches.size; i++) {
      spareBatches.get(i).material(null);
    }
  }

  /** Counts segments as drawn, and others as not culled after all. */
  void count(long drawn, long seen) {
    segmentsDrawn += drawn;
    segmentsCulled -= seen;
  }

  /** Works out what runs along a coat, for its view. */
  void prepare(Coat coat) {
    Patterning patterning = coat.patterning;
    if (patterning != null) {
      hasViewData |= patterning.prepare(framing) || coat.blendsOnce;
      if (coat.texture() != null || patterning.tips != null) {
        textured.add(patterning);
      }
    }
  }

  /** Tells a shape of its place in the atlas, or that it has none. */
  void place(Shape shape, @Nullable Place place) {
    shape.place(place);
    hasViewData |= place != null;
  }

  Batch addBatch() {
    batches.add(spareBatches.isEmpty() ? new Batch() : spareBatches.pop());
    return batches.peek();
  }

  /** Strings a block's indices on to the others, and returns their number. */
  int link(Block block, Linking linking) {
    blocks.add(block);
    linkings.add(linking);
    int count = block.indexCount(linking);
    indexCount += count;
    return count;
  }

  Place newPlace() {
    if (placesUsed == places.size) {
      places.add(new Place());
    }
    return places.get(placesUsed++);
  }

  Cutout newCutout(MaskShape mask) {
    if (cutoutsUsed == cutouts.size) {
      cutouts.add(new Cutout());
    }
    return cutouts.get(cutoutsUsed++).set(mask);
  }

  Boxes newBoxes(Shape shape, Place place, IntArray sides) {
    if (boxesUsed == boxes.size) {
      boxes.add(new Boxes(allSides, shape, place));
    }
    return boxes.get(boxesUsed++).set(shape, place, sides);
  }
}

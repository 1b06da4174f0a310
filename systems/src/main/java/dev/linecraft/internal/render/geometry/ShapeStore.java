package dev.linecraft.internal.render.geometry;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.internal.render.model.Counts;
import dev.linecraft.internal.render.model.FillItem;
import dev.linecraft.internal.render.model.FloatTable;
import dev.linecraft.internal.render.model.ItemSet;
import dev.linecraft.internal.render.model.LineItem;
import dev.linecraft.internal.tessellation.Coarsening;
import dev.linecraft.internal.tessellation.FillMesher;
import dev.linecraft.internal.tessellation.Records;
import dev.linecraft.internal.tessellation.StrokeClearance;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The shape of each slot that has been in view, and all that the shapes share. */
public final class ShapeStore {
  /** Extras, ramps and the details of records, in entries of four texels. */
  public final FloatTable data = new FloatTable(4);

  public final VertexSpace vertices;

  /** Differs when one view has replaced records that the plan of another may hold. */
  public int version;

  final FloatTable styles;
  final Counts counts;
  final Pictures pictures;
  final Ramps ramps = new Ramps(data);
  final Records records = new Records();
  final Coarsening coarsening = new Coarsening();
  final FillMesher mesher = new FillMesher();
  final StrokeClearance clearance = new StrokeClearance();
  final Color color = new Color();

  private @Nullable Shape[] shapes = {};
  private final Blank blank = new Blank();
  private int keys;

  /** Makes the store of a set of items. */
  public ShapeStore(ItemSet items, Pictures pictures, Counts counts) {
    this.pictures = pictures;
    this.counts = counts;
    styles = items.slots.styles;
    vertices = new VertexSpace(counts);
    Extra.writeDefaults(data, data.entries.allocate(Extra.ENTRIES));
    items.slots.onFree(this::drop);
  }

  /** One coat of a line, up to date. */
  public Coat coatOf(LineItem line, int index) {
    return coatOf(line, line.slotOf(index), index);
  }

  /** The shape of a fill, up to date but for its mesh. */
  public FillShape shapeOf(FillItem fill) {
    FillShape shape = (FillShape) at(fill.slot);
    if (shape == null) {
      shape = new FillShape(this, fill);
      shapes[fill.slot] = shape;
    }
    shape.update();
    return shape;
  }

  /** A triangle with no area. */
  public Block blank() {
    vertices.reserve(blank, 2);
    return blank;
  }

  /** Notes that the vertex buffer has gone with its GL context, and perhaps the pictures too. */
  public void forgetContext() {
    vertices.forget();
    for (Shape shape : shapes) {
      if (shape != null) {
        shape.forget();
      }
    }
  }

  Coat coatOf(LineItem line, int slot, int material) {
    Coat coat = (Coat) at(slot);
    if (coat == null) {
      coat = new Coat(this, line, slot, material);
      shapes[slot] = coat;
    }
    coat.update();
    return coat;
  }

  /** A negative number that has not been given lately. */
  int newKey() {
    return ++keys | Integer.MIN_VALUE;
  }

  void replacedRecords() {
    version++;
  }

  private @Nullable Shape at(int slot) {
    if (slot >= shapes.length) {
      shapes = Arrays.copyOf(shapes, slot + slot / 2 + 16);
    }
    return shapes[slot];
  }

  private void drop(int slot) {
    Shape shape = slot < shapes.length ? shapes[slot] : null;
    if (shape != null) {
      shapes[slot] = null;
      shape.release();
    }
  }
}

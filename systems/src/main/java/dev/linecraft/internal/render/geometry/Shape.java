package dev.linecraft.internal.render.geometry;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Texture;
import dev.linecraft.internal.render.model.Item;
import dev.linecraft.internal.render.model.SlotTable;
import dev.linecraft.style.StrokeShader;
import org.jspecify.annotations.Nullable;

/** What is made for one slot: its entries in the tables, and its blocks of records. */
public abstract class Shape {
  public final Item item;
  public final int slot;

  /** The {@link Feature}s that it needs however it is drawn. */
  public int needs;

  final ShapeStore store;

  /** The address of its {@link Extra}s; 0 while it has none of its own. */
  int extras;

  private int itemVersion;

  Shape(ShapeStore store, Item item, int slot) {
    this.store = store;
    this.item = item;
    this.slot = slot;
  }

  /** The texture that it is drawn with, if any. */
  public @Nullable Texture texture() {
    return null;
  }

  /** The user's shader that it is drawn with, if any. */
  public @Nullable StrokeShader shader() {
    return null;
  }

  /** Whether each of its pixels needs its own depth, which a box from the atlas does not have. */
  public final boolean needsDepth() {
    return item.isInScene() || (item.hasSmoothFog && item.isFogged());
  }

  /** Tells the shaders where its coverage is kept in this plan, or that it is drawn directly. */
  public void place(@Nullable Place place) {
    if (place != null) {
      setExtra(Extra.PLACE, place.stepX, place.stepY, place.channel, 0);
      setExtra(
          Extra.CLIP,
          place.left + place.stepX,
          place.bottom + place.stepY,
          place.right + place.stepX,
          place.top + place.stepY);
    } else if (extras != 0) {
      setExtra(Extra.PLACE, 0, 0, 0, 0);
    }
  }

  /** Catches up with its item. */
  final void update() {
    if (itemVersion != item.version) {
      needs = Feature.placing(item) | restyle();
      if (extras != 0 || (item.isInScene() && item.depthBias != Item.DEFAULT_BIAS)) {
        writeCoat();
      }
      place(null);
      itemVersion = item.version;
    }
  }

  /** Makes the next update start afresh. */
  void forget() {
    itemVersion = 0;
  }

  /** Writes its colour and its pen, and returns the features of its look. */
  abstract int restyle();

  /** Writes {@link Extra#COAT}. */
  void writeCoat() {
    setExtra(Extra.COAT, 0, 0, item.depthBias, 0);
  }

  void release() {
    if (extras != 0) {
      store.data.entries.free(extras, Extra.ENTRIES);
    }
  }

  final void setColor(Color color) {
    store.styles.set(slot, SlotTable.COLOR, color.r, color.g, color.b, color.a);
  }

  final void setPen(float first, float second, int switches) {
    store.styles.set(slot, SlotTable.PEN, first, second, switches + PenCode.placing(item), extras);
  }

  /** Writes a texel of its extras, which it gets of its own on first need. */
  final void setExtra(Extra texel, float x, float y, float z, float w) {
    if (extras == 0) {
      extras = store.data.entries.allocate(Extra.ENTRIES);
      Extra.writeDefaults(store.data, extras);
      int pen = store.styles.edit(slot) + 4 * SlotTable.PEN;
      store.styles.values[pen + 3] = extras;
    }
    texel.set(store.data, extras, x, y, z, w);
  }
}

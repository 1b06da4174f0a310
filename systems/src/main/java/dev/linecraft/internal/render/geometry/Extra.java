package dev.linecraft.internal.render.geometry;

import dev.linecraft.internal.render.model.FloatTable;
import dev.linecraft.internal.render.model.Item;
import java.util.Arrays;

/**
 * The texels of a slot's extras, which hold what it has beyond a colour and a pen. Slots with
 * nothing there share the extras at address 0. The shaders know each by its name.
 */
public enum Extra {
  /** The draw range: a segment and the share of the way along it, for each end. */
  RANGE,
  /** The inverse of the length, the pattern's scale or 0, its whole length, and the dash offset. */
  MEASURES,
  /** The cap length, the longest weld, and the corner and cap vertices. */
  OUTLINE,
  /** Whether segments have colours, and widths; the crisp shift; the kind of line. */
  SWITCHES,
  /** The texture's mode, its copies in a unit and its offset; where the curves start. */
  LAYING,
  /** What the material adds to the half width, how much of that is glow, and the depth bias. */
  COAT,
  /** The addresses of the gradient, the width curve and the dashes; the curve's greatest value. */
  RAMPS,
  /** The step from the viewport to its place in the atlas, and the {@link Place#channel}. */
  PLACE,
  /** That place's least x and y in the atlas, and its greatest. */
  CLIP,
  /** The picture's width and then its height, as steps in its texture. */
  REGION_AXES,
  /** Its top left corner there, and half a texel as shares of it. */
  REGION_CORNER;

  /** The entries of the data table that they take. */
  static final int ENTRIES = 3;

  /** Stands for no limit, in a float that the shaders can multiply. */
  static final float UNLIMITED = 1e9f;

  /** Writes the extras of a slot that has nothing special. */
  static void writeDefaults(FloatTable data, int address) {
    for (int entry = 0; entry < ENTRIES; entry++) {
      int at = data.edit(address + entry);
      Arrays.fill(data.values, at, at + 4 * data.texels, 0);
    }
    RANGE.set(data, address, 0, 0, UNLIMITED, 0);
    MEASURES.set(data, address, 0, 1, 0, 0);
    OUTLINE.set(data, address, 0, UNLIMITED, 0, 0);
    COAT.set(data, address, 0, 0, Item.DEFAULT_BIAS, 0);
    RAMPS.set(data, address, 0, 0, 0, 1);
  }

  void set(FloatTable data, int address, float x, float y, float z, float w) {
    data.set(address, PenCode.numberOf(this), x, y, z, w);
  }
}

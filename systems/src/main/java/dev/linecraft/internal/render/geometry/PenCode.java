package dev.linecraft.internal.render.geometry;

import dev.linecraft.internal.render.model.Item;

/**
 * A slot's switches, as the bits of a whole number in a float. The fraction beside them is the fog:
 * up to a half for one brightness, and more for smooth fog. The shaders know each by its name.
 */
public enum PenCode {
  /** These three count in units, by the ordinals of their enums. */
  JOIN(0),
  CAP(2),
  SPACE(4),
  ADDITIVE(6),
  /** The alpha of details and textures is ignored. */
  OPAQUE(7),
  /** Their colour is. */
  TINTED(8),
  MASKED(9),
  TEXTURED(10),
  SHADED(11),
  /** The first bit that is free for the shaders' own use. */
  SPARE(12);

  /** The value of its lowest bit. */
  public final int unit;

  PenCode(int bit) {
    unit = 1 << bit;
  }

  /** The number by which the shaders know a join, a cap, a space or a texture mode. */
  @SuppressWarnings("EnumOrdinal") // The shaders' constants are made from the same ordinals.
  public static int numberOf(Enum<?> choice) {
    return choice.ordinal();
  }

  /** The switches and the fog that any item has. */
  static float placing(Item item) {
    float dimness = item.hasSmoothFog ? 0.75f : (1 - item.brightness) / 2;
    return SPACE.of(item.space) + MASKED.when(item.mask != null) + (item.isFogged() ? dimness : 0);
  }

  int of(Enum<?> choice) {
    return unit * numberOf(choice);
  }

  int when(boolean isOn) {
    return isOn ? unit : 0;
  }
}

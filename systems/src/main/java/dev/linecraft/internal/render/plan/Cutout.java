package dev.linecraft.internal.render.plan;

import dev.linecraft.internal.render.geometry.Place;
import dev.linecraft.internal.render.model.MaskShape;
import dev.linecraft.placement.MaskMode;

/** A mask as one round of a plan has it in the atlas. */
public final class Cutout {
  public final Place place = new Place();

  /** Whether it hides what it covers, and not the rest. */
  public boolean hides;

  Cutout set(MaskShape mask) {
    hides = mask.source.mode() == MaskMode.HIDE;
    return this;
  }
}

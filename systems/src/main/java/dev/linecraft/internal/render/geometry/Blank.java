package dev.linecraft.internal.render.geometry;

import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.internal.tessellation.Records;

/** One triangle with no area, which any program can draw. */
final class Blank extends Block {
  @Override
  public Shape shape() {
    throw new IllegalStateException("a blank is part of no shape");
  }

  @Override
  public int slot() {
    return 0;
  }

  @Override
  public void write(Records out) {
    out.clear(2);
    out.add(0, 0, 0, 0);
    out.add(0, 0, 0, 0);
  }

  @Override
  public int weight() {
    return 1;
  }

  @Override
  public boolean usesQuads(Linking linking) {
    return false;
  }

  @Override
  public int indexCount(Linking linking) {
    return 3;
  }

  @Override
  public int indexKey(Linking linking) {
    return 0;
  }

  @Override
  public void link(Linking linking, int half, IntArray out) {
    out.add(2 * address, 2 * address, 2 * address);
  }
}

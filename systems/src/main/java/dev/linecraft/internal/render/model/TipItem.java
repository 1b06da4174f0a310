package dev.linecraft.internal.render.model;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.style.StrokeStyle;

/**
 * A line of one segment that stands for the tip of one coat of another line. It is set and updated
 * while a plan is made, so its changes call for no other plan.
 */
public final class TipItem extends LineItem {
  /** Whether its size is in pixels, so that it keeps its shape in perspective. */
  public boolean isEven;

  /** Makes a tip that lies along the x axis, from 0 to 1. */
  public TipItem(ItemSet owner) {
    // At z = 1, the matrix's third column is a second translation, finer than the first.
    this(owner, LinePath.of3D(0, 0, 1, 1, 0, 1));
  }

  private TipItem(ItemSet owner, LinePath unit) {
    super(owner, unit.points(), unit, new StrokeStyle());
  }

  /**
   * Takes a line's placement.
   *
   * @param breadth how many times wider than the line it is
   */
  public void follow(LineItem line, float breadth, boolean even) {
    isEven = even;
    points.space(line.space);
    depth(line.depth, line.depthBias / breadth);
    opacity(line.opacity);
    fog(line.brightness, line.hasSmoothFog);
    mask(line.mask == null ? null : line.mask.source);
    update();
  }

  @Override
  int wantedCoats() {
    return 1;
  }

  @Override
  void changed() {}

  @Override
  void announce() {}
}

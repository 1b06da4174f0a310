package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.tessellation.Records;
import dev.linecraft.internal.tessellation.Tessellator;
import dev.linecraft.region.FillRule;
import dev.linecraft.region.Region;
import java.util.function.Function;

/**
 * The inside of a line, which a {@link LineRenderer} keeps and draws. Edits to the line show in the
 * next draw.
 */
public final class RetainedFill extends Retained<RetainedFill> {
  final Array<Piece> pieces = new Array<>(1);
  final Color color = new Color(Color.WHITE);

  private final Function<FillRule, Region> regions;

  private FillRule rule = FillRule.NON_ZERO;
  private boolean isEdited = true;
  private boolean isTessellated;

  RetainedFill(LineSet owner, PointList points, Function<FillRule, Region> regions) {
    super(owner, points);
    this.regions = regions;
    pixelReach = 1;
  }

  /** Sets the colour, by copying it. The default is white. */
  public RetainedFill color(Color newColor) {
    requireLive();
    Require.finite("a part of the colour", newColor.r + newColor.g + newColor.b + newColor.a);
    color.set(newColor);
    isRestyled = true;
    return changed();
  }

  /** Sets what counts as inside. The default is {@link FillRule#NON_ZERO}. */
  public RetainedFill rule(FillRule newRule) {
    requireLive();
    isEdited |= requireNonNull(newRule, "rule") != rule;
    rule = newRule;
    return changed();
  }

  /** Finds the triangles if they are stale, and returns the number of points that took. */
  int tessellate(Records records) {
    if (isTessellated) {
      return 0;
    }
    Region region = regions.apply(rule);
    int count = (region.triangleCount() + Piece.SEGMENTS - 1) / Piece.SEGMENTS;
    dropPieces(count);
    for (int i = 0; i < count; i++) {
      if (i == pieces.size) {
        pieces.add(new Piece(0, new Bounds()));
      }
      Piece piece = pieces.get(i);
      Tessellator.triangles(
          region,
          i * Piece.SEGMENTS,
          Math.min((i + 1) * Piece.SEGMENTS, region.triangleCount()),
          records);
      piece.drawn = records.drawn;
      piece.stride = records.stride;
      // The attributes read one record past the last.
      owner.store.reserve(piece, records.size + 1);
      owner.store.write(piece, records, slot, true);
    }
    isTessellated = true;
    return points().pointCount();
  }

  @Override
  void release() {
    super.release();
    dropPieces(0);
  }

  @Override
  void forgetContext() {
    super.forgetContext();
    isTessellated = false;
  }

  @Override
  void touch(int from, int to) {
    isEdited = true;
  }

  @Override
  void updateShape() {
    if (isEdited) {
      writeBounds(ownBounds().clear().include(points(), 0, points().pointCount()));
      isEdited = false;
      isTessellated = false;
    }
  }

  @Override
  boolean looksDifferentWhenMoved() {
    return false;
  }

  @Override
  boolean updateLook() {
    features |= Features.FILL | Features.ONCE;
    if (isRestyled) {
      owner.table.writePaint(this);
    }
    return color.a > 0 && points().pointCount() > 0;
  }

  private void dropPieces(int kept) {
    while (pieces.size > kept) {
      owner.store.free(pieces.pop());
    }
  }
}

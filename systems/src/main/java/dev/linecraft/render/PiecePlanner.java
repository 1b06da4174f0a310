package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.Projection;
import dev.linecraft.style.Blending;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.tessellation.Records;

/**
 * Culls a line's pieces, tessellates the stale ones that are in view, and chooses how each is
 * drawn.
 */
final class PiecePlanner {
  private final Ribbons ribbons;
  private final RenderStats stats;
  private final Records records = new Records();
  private final Details details = new Details();
  private final Bounds bounds = new Bounds();
  private int thinnings;

  PiecePlanner(Ribbons ribbons, RenderStats stats) {
    this.ribbons = ribbons;
    this.stats = stats;
  }

  /**
   * Adds a line's pieces to a plan, in one material.
   *
   * @param counts whether its segments are to be counted in the plan's figures
   */
  void add(RetainedLine line, int variant, StrokeMaterial material, Plan plan, boolean counts) {
    Projection projection = plan.view.projection(line.points().space());
    Pieces pieces = line.pieces;
    Decoration decoration = line.decoration;
    boolean allowsRibbon =
        (variant & ~Features.TRANSFORMED) == 0 && material.blending() == Blending.ALPHA;
    for (int i = nextInView(line, 0, projection, plan, counts);
        i < pieces.size;
        i = nextInView(line, i + 1, projection, plan, counts)) {
      Piece piece = pieces.items[i];
      int from = i * Piece.SEGMENTS;
      int to = from + Math.max(1, piece.segments);
      if (decoration != null && decoration.span.misses(from, to)) {
        continue;
      }
      if (pieces.size > 1
          && line.isCulled
          && !projection.sees(
              bounds.set(piece.bounds, line.matrix), line.pixelReach, line.worldReach)) {
        plan.segmentsCulled += counts ? piece.segments : 0;
        continue;
      }
      if (!piece.tessellated) {
        pieces.tessellate(i, records);
        line.owner.store.write(piece, records, line.slot);
        stats.segmentsTessellated += piece.segments;
      }
      plan.segmentsDrawn += counts ? piece.segments : 0;
      boolean isDetailed =
          decoration != null
              && ((variant & Features.DETAILED) != 0
                  || !decoration.span.holdsWithMargin(from, to, pieces.segments));
      if (piece.drawn == 0) {
        continue;
      }
      if (isDetailed) {
        details.update(line, requireNonNull(decoration), piece, from);
        ribbons.end(plan);
        plan.add(line, piece, variant | Features.DETAILED | Features.TRANSFORMED, material);
      } else if (!allowsRibbon || !addRibbon(line, piece, from, projection, plan)) {
        ribbons.end(plan);
        plan.add(line, piece, variant, material);
      }
    }
  }

  /** The first piece from an index on that is not in a group out of view. */
  private int nextInView(
      RetainedLine line, int index, Projection projection, Plan plan, boolean counts) {
    Pieces pieces = line.pieces;
    int next = index;
    while (pieces.size > Pieces.GROUP
        && line.isCulled
        && next < pieces.size
        && next % Pieces.GROUP == 0
        && !projection.sees(
            bounds.set(pieces.groups[next / Pieces.GROUP], line.matrix),
            line.pixelReach,
            line.worldReach)) {
      plan.segmentsCulled +=
          counts
              ? Math.min(Pieces.GROUP * Piece.SEGMENTS, pieces.segments - next * Piece.SEGMENTS)
              : 0;
      next += Pieces.GROUP;
    }
    return next;
  }

  /** Returns whether the piece suits a ribbon. */
  private boolean addRibbon(
      RetainedLine line, Piece piece, int from, Projection projection, Plan plan) {
    StrokeStyle style = line.style();
    float scale =
        style.join() == Join.NONE ? 0 : projection.faceOnScale(line.matrix) * plan.pixelScale;
    float halfWidth =
        style.width()
            / 2
            * plan.pixelScale
            * (style.unit() == WidthUnit.WORLD ? projection.pixelsPerUnit() : 1);
    if (!piece.suitsRibbon(scale, halfWidth, style.join() == Join.MITER ? style.miterLimit() : 0)) {
      return false;
    }
    if (piece.thin(requireNonNull(line.path), from, scale, halfWidth)) {
      piece.thinning = ++thinnings;
    }
    ribbons.add(line, piece, plan);
    return true;
  }
}

package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.utils.Array;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.Projection;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.tessellation.Records;

/** Culls lines, tessellates the stale pieces that are in view, and sorts them into draw calls. */
final class Planner {
  /** A shorter run of ribbons saves less than its own draw call costs. */
  private static final int LEAST_RIBBON_SEGMENTS = 512;

  private final LineSet lines;
  private final RenderStats stats;
  private final Records records = new Records();
  private final Bounds pieceBounds = new Bounds();

  /** The start of a run of ribbons, held back until it proves long enough. */
  private final Array<RetainedLine> heldLines = new Array<>();

  private final Array<Piece> heldPieces = new Array<>();
  private int ribbonSegments;
  private int thinnings;

  Planner(LineSet lines, RenderStats stats) {
    this.lines = lines;
    this.stats = stats;
  }

  void fill(Plan plan) {
    plan.begin();
    for (int i = 0; i < lines.ordered.size; i++) {
      RetainedLine line = lines.ordered.get(i);
      if (line.isVisible && !line.isRemoved) {
        visit(line, plan);
      }
    }
    endRibbons(plan);
  }

  private void visit(RetainedLine line, Plan plan) {
    StrokeStyle style = line.style();
    Projection projection = plan.view.projection(line.points().space());
    boolean inWorldUnits = style.unit() == WidthUnit.WORLD;
    float units = inWorldUnits ? style.reach() : 0;
    // A hairline is drawn a pixel wide, miters and all.
    float pixels = (inWorldUnits ? 0 : style.reach()) + style.miterLimit();
    Pieces pieces = line.pieces;
    if (!projection.sees(line.worldBounds, pixels, units)) {
      plan.segmentsCulled += pieces.segments;
      return;
    }
    float scale =
        style.join() == Join.NONE ? 0 : projection.faceOnScale(line.matrix) * plan.pixelScale;
    float halfWidth =
        style.width() / 2 * plan.pixelScale * (inWorldUnits ? projection.pixelsPerUnit() : 1);
    float miterLimit = style.join() == Join.MITER ? style.miterLimit() : 0;
    for (int i = 0; i < pieces.size; i++) {
      Piece piece = pieces.items[i];
      if (pieces.size > 1
          && !projection.sees(pieceBounds.set(piece.bounds, line.matrix), pixels, units)) {
        plan.segmentsCulled += piece.segments;
        continue;
      }
      if (!piece.tessellated) {
        pieces.tessellate(i, records);
        lines.store.write(piece, records, line.slot);
        stats.segmentsTessellated += piece.segments;
      }
      plan.segmentsDrawn += piece.segments;
      if (piece.suitsRibbon(scale, halfWidth, miterLimit)) {
        if (piece.thin(requireNonNull(line.path), i * Piece.SEGMENTS, scale, halfWidth)) {
          piece.thinning = ++thinnings;
        }
        addRibbon(line, piece, plan);
      } else if (piece.drawn > 0) {
        endRibbons(plan);
        plan.add(line, piece, Shaders.SEGMENTS);
      }
    }
  }

  private void addRibbon(RetainedLine line, Piece piece, Plan plan) {
    if (ribbonSegments >= LEAST_RIBBON_SEGMENTS) {
      plan.add(line, piece, Shaders.RIBBON);
      return;
    }
    heldLines.add(line);
    heldPieces.add(piece);
    ribbonSegments += piece.drawn;
    if (ribbonSegments >= LEAST_RIBBON_SEGMENTS) {
      releaseHeld(plan, Shaders.RIBBON);
    }
  }

  private void endRibbons(Plan plan) {
    releaseHeld(plan, Shaders.SEGMENTS);
    ribbonSegments = 0;
  }

  private void releaseHeld(Plan plan, int variant) {
    for (int i = 0; i < heldPieces.size; i++) {
      plan.add(heldLines.get(i), heldPieces.get(i), variant);
    }
    heldLines.clear();
    heldPieces.clear();
  }
}

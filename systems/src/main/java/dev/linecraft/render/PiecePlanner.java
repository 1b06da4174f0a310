package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.Projection;
import dev.linecraft.style.Blending;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;

/** Culls a line's pieces, and chooses how each of the others is drawn. */
final class PiecePlanner {
  /**
   * In perspective any corner can show as a sharp one, so only a line this thin loses points unless
   * its joins are round.
   */
  private static final float THIN_HALF_WIDTH = 1;

  private final Ribbons ribbons;
  private final PieceWriter writer;
  private final Details details = new Details();
  private final Bounds bounds = new Bounds();
  private int thinnings;

  PiecePlanner(Ribbons ribbons, PieceWriter writer) {
    this.ribbons = ribbons;
    this.writer = writer;
  }

  /**
   * Adds a line's pieces to a plan, in one material.
   *
   * @param counts whether its segments are to be counted in the plan's figures
   */
  void add(RetainedLine line, int variant, StrokeMaterial material, Plan plan, boolean counts) {
    Projection projection = plan.view.projection(line.space);
    if (line.onlyPiece != null) {
      add(line, line.onlyPiece, variant, material, plan, counts);
      return;
    }
    Pieces pieces = line.pieces;
    for (int i = nextInView(line, 0, projection, plan, counts);
        i < pieces.size;
        i = nextInView(line, i + 1, projection, plan, counts)) {
      Piece piece = pieces.items[i];
      if (sees(line, piece.bounds, projection)) {
        add(line, piece, variant, material, plan, counts);
      } else if (counts) {
        plan.segmentsCulled += piece.segments;
      }
    }
  }

  private void add(
      RetainedLine line,
      Piece piece,
      int variant,
      StrokeMaterial material,
      Plan plan,
      boolean counts) {
    Decoration decoration = line.decoration;
    int to = piece.from + Math.max(1, piece.segments);
    if (decoration != null && decoration.span.misses(piece.from, to)) {
      return;
    }
    writer.update(line, piece);
    plan.segmentsDrawn += counts ? piece.segments : 0;
    if (piece.drawn == 0) {
      return;
    }
    if (decoration != null
        && ((variant & Features.DETAILED) != 0
            || !decoration.span.holdsWithMargin(piece.from, to, line.pieces.segments))) {
      details.update(line, decoration, piece);
      addQuads(line, piece, variant | Features.DETAILED | Features.TRANSFORMED, material, plan);
    } else {
      addPlain(line, piece, variant, material, plan.view.projection(line.space), plan);
    }
  }

  /** The first piece from an index on that is not in a group out of view. */
  private int nextInView(
      RetainedLine line, int index, Projection projection, Plan plan, boolean counts) {
    Pieces pieces = line.pieces;
    int next = index;
    while (pieces.size > Pieces.GROUP
        && next < pieces.size
        && next % Pieces.GROUP == 0
        && !sees(line, pieces.groups[next / Pieces.GROUP], projection)) {
      plan.segmentsCulled +=
          counts
              ? Math.min(Pieces.GROUP * Piece.SEGMENTS, pieces.segments - next * Piece.SEGMENTS)
              : 0;
      next += Pieces.GROUP;
    }
    return next;
  }

  private boolean sees(RetainedLine line, Bounds part, Projection projection) {
    return !line.isCulled
        || projection.sees(
            bounds.set(part, line.matrix()), line.pixelReach, line.worldReach + line.rounding);
  }

  private void addPlain(
      RetainedLine line,
      Piece full,
      int variant,
      StrokeMaterial material,
      Projection projection,
      Plan plan) {
    if (line.join == Join.NONE) {
      addQuads(line, full, variant, material, plan);
      return;
    }
    float scale =
        plan.pixelScale
            * (line.planeScale > 0
                ? line.planeScale * projection.faceOnScale()
                : projection.faceOnScale(line.matrix()));
    float halfWidth =
        line.halfWidth * plan.pixelScale * (line.isInWorldUnits ? projection.pixelsPerUnit() : 1);
    Piece piece =
        full.spacing * scale < PieceWriter.DENSE
            ? levelOf(line, full, scale, halfWidth, projection, plan)
            : full;
    boolean allowsRibbon =
        (variant & ~Features.PLACING) == 0 && material.blending() == Blending.ALPHA;
    if (!allowsRibbon
        || !piece.suitsRibbon(scale, halfWidth, line.join == Join.MITER ? line.miterLimit : 0)) {
      addQuads(line, piece, variant, material, plan);
      return;
    }
    if (piece == full && piece.thin(requireNonNull(line.path), scale, halfWidth)) {
      piece.thinning = ++thinnings;
    }
    ribbons.add(line, piece, plan);
  }

  /**
   * The piece, or its level of detail. With round joins a line that keeps near its points looks the
   * same; with others, sharp corners must neither come nor go.
   */
  private Piece levelOf(
      RetainedLine line,
      Piece full,
      float faceOnScale,
      float halfWidth,
      Projection projection,
      Plan plan) {
    if (faceOnScale > 0 && full.bounds.minZ == full.bounds.maxZ) {
      boolean isFree = line.join == Join.ROUND && !full.cornersAreSlight(halfWidth);
      return writer.level(line, full, faceOnScale, isFree ? -1 : slightestCorner(halfWidth));
    }
    float perUnit =
        projection.greatestScale(bounds.set(full.bounds, line.matrix())) * plan.pixelScale;
    float scale = perUnit * stretchOf(line.matrix());
    float widest = line.isInWorldUnits ? line.halfWidth * perUnit : halfWidth;
    if (!(full.spacing * scale < PieceWriter.DENSE)
        || (line.join != Join.ROUND && widest > THIN_HALF_WIDTH)) {
      return full;
    }
    return writer.level(
        line, full, scale, line.join == Join.ROUND ? -1 : slightestCorner(THIN_HALF_WIDTH));
  }

  /**
   * The cosine of the sharpest turn at which any join looks like any other. The width is rounded
   * up, to change seldom.
   */
  private static float slightestCorner(float halfWidth) {
    float reach =
        Float.intBitsToFloat(
            (Float.floatToRawIntBits(Piece.reachOf(halfWidth) * 1.01f) + 0x7ffff) & 0xfff80000);
    float miterRatio = 1 + Piece.CORNER_TOLERANCE / reach;
    return 2 / (miterRatio * miterRatio) - 1;
  }

  private void addQuads(
      RetainedLine line, Piece piece, int variant, StrokeMaterial material, Plan plan) {
    ribbons.end(plan);
    writer.complete(line, piece);
    plan.add(line, piece, variant, material);
  }

  /**
   * No less than the most that a matrix lengthens anything by, and just that if it does not shear.
   */
  private static float stretchOf(Affine3 matrix) {
    float[] m = matrix.val;
    float greatest = 0;
    for (int i = 0; i < 3; i++) {
      float sum = 0;
      for (int j = 0; j < 3; j++) {
        sum += Math.abs(m[i] * m[j] + m[4 + i] * m[4 + j] + m[8 + i] * m[8 + j]);
      }
      greatest = Math.max(greatest, sum);
    }
    return (float) Math.sqrt(greatest);
  }
}

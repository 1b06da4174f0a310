package dev.linecraft.internal.render.plan;

import static java.util.Objects.requireNonNull;

import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.internal.render.geometry.Coat;
import dev.linecraft.internal.render.geometry.Feature;
import dev.linecraft.internal.render.geometry.Framing;
import dev.linecraft.internal.render.geometry.FullPiece;
import dev.linecraft.internal.render.geometry.Patterning;
import dev.linecraft.internal.render.geometry.Piece;
import dev.linecraft.internal.render.geometry.Tips;
import dev.linecraft.internal.render.model.LineItem;
import dev.linecraft.internal.render.model.Section;
import dev.linecraft.internal.render.model.Sections;
import dev.linecraft.internal.stroke.DrawnSpan;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import org.jspecify.annotations.Nullable;

/** Culls a coat's pieces, and finds the least that each of the others needs to be drawn rightly. */
final class StrokePlanner {
  /** Triangles are left to GL to clip, which is exact up to about this many pixels. */
  static final float CLIPPED_EXTENT = 32768;

  /** A level of detail is tried where segments are shorter than this many pixels. */
  private static final float DENSE = 1.5f;

  /**
   * In perspective any corner can show as a sharp one, so only a line this thin loses points unless
   * its joins are round.
   */
  private static final float THIN_HALF_WIDTH = 1;

  /** Up to this half width, bands that overlap in a tight corner are within a pixel of right. */
  private static final float FORGIVING_HALF_WIDTH = 2;

  /** Inside a hairpin, bands leave a faint seam. That shows on a line with many, as a chart has. */
  private static final int MOST_HAIRPINS = 2;

  /** How many pixels a corner may move the end of a dash on a band. */
  private static final float DASH_TOLERANCE = 0.75f;

  private final Bounds bounds = new Bounds();

  /** Those of the last {@link #add}: the segments that are drawn, and that are out of view. */
  long drawn;

  long culled;

  /**
   * Adds the pieces of a coat and its tips to a list.
   *
   * @param extra features that all of them need. With {@link Feature#ATLAS} they may overlap freely
   */
  void add(Coat coat, int extra, @Nullable Cutout cutout, Framing framing, DrawList out) {
    Tips tips = coat.patterning == null ? null : coat.patterning.tips;
    drawn = 0;
    culled = 0;
    addCoat(coat, extra, cutout, framing, out);
    long own = drawn;
    for (int i = 0; tips != null && i < tips.shown.size; i++) {
      addCoat(tips.shown.get(i), extra, cutout, framing, out);
    }
    drawn = own;
  }

  /** Counts a coat as wholly out of view. */
  void skip(Coat coat) {
    drawn = 0;
    culled = coat.line.sections.segments;
  }

  private void addCoat(
      Coat coat, int extra, @Nullable Cutout cutout, Framing framing, DrawList out) {
    LineItem line = coat.line;
    if (coat.pieceCount == 1) {
      addPiece(coat, 0, extra, cutout, framing, out);
      return;
    }
    Sections sections = line.sections;
    for (int i = 0; i < sections.size; i++) {
      boolean startsGroup = sections.size > Sections.GROUP && i % Sections.GROUP == 0;
      if (startsGroup && !sees(line, sections.groups[i / Sections.GROUP], framing)) {
        culled +=
            Math.min(Sections.GROUP * Section.SEGMENTS, sections.segments - i * Section.SEGMENTS);
        i += Sections.GROUP - 1;
      } else if (sees(line, sections.items[i].bounds, framing)) {
        addPiece(coat, i, extra, cutout, framing, out);
      } else {
        culled += sections.items[i].segments;
      }
    }
  }

  private boolean sees(LineItem line, Bounds part, Framing framing) {
    return !line.isCulled
        || framing
            .projectionOf(line)
            .sees(
                bounds.set(part, line.matrix()), line.pixelReach, line.worldReach + line.rounding);
  }

  private void addPiece(
      Coat coat, int index, int extra, @Nullable Cutout cutout, Framing framing, DrawList out) {
    int needs = coat.needs | extra;
    Patterning patterning = coat.patterning;
    if (patterning != null && patterning.isCut) {
      Section section = coat.line.sections.items[index];
      int to = section.from + Math.max(1, section.segments);
      if (!patterning.span.meets(section.from, to)) {
        return;
      }
      boolean isWhole =
          holdsWithMargin(patterning.span, section.from, to, coat.line.sections.segments);
      needs |= isWhole ? 0 : Feature.DETAILED;
    }
    FullPiece full = coat.piece(index);
    drawn += full.segments;
    if (full.drawn == 0) {
      return;
    }
    boolean isDetailed = (needs & (Feature.DETAILED | Feature.DASHED)) != 0;
    full.detail(isDetailed);
    float scale = framing.faceOnScale(coat.line);
    float halfWidth = coat.halfWidth * coat.unitOf(framing);
    Piece piece =
        !isDetailed && coat.join != Join.NONE && full.spacing * scale < DENSE
            ? levelOf(coat, full, scale, halfWidth, framing)
            : full;
    boolean isFaceOn = full.isFlat && scale > 0 && full.extent * scale <= CLIPPED_EXTENT;
    needs |=
        isFaceOn && (needs & (Feature.DETAILED | Feature.SEGMENTS)) == 0
            ? wayOf(coat, piece, needs, scale, halfWidth, framing)
            : Feature.SEGMENTS;
    if (piece == full && (needs & (Feature.BANDS | Feature.SEGMENTS)) == 0) {
      full.thin(scale, halfWidth);
    }
    int unused = (needs & Feature.ATLAS) == 0 ? 0 : Feature.FOGGED | Feature.MASKED;
    out.add(piece.reserve(), needs & ~unused, cutout);
  }

  /** Whether some segments, and any that they may be joined to, are all drawn whole. */
  private static boolean holdsWithMargin(DrawnSpan span, int from, int to, int segments) {
    boolean atAnEnd = from < Section.SEGMENTS || to + Section.SEGMENTS > segments;
    return atAnEnd
        ? span.start <= 0 && span.end >= segments
        : span.start <= from - Section.SEGMENTS && span.end >= to + Section.SEGMENTS;
  }

  /** The cheapest way to draw a flat piece that is seen face on. */
  private static int wayOf(
      Coat coat, Piece piece, int needs, float scale, float halfWidth, Framing framing) {
    float reach = Piece.reachOf(halfWidth) / scale;
    boolean isJoined = coat.join != Join.NONE;
    boolean isSlight = isJoined && piece.cornersAreSlight(halfWidth);
    if ((needs & Feature.DASHED) != 0) {
      boolean suits =
          (needs & (Feature.SPREAD | Feature.ATLAS)) == 0
              && hasPlainDashes(coat, framing)
              && piece.slantsAtMost(halfWidth, DASH_TOLERANCE)
              && piece.cornersFit(reach);
      return suits ? Feature.BANDS : Feature.SEGMENTS;
    }
    boolean isMitered = coat.join == Join.MITER && piece.mitersAreWithin(coat.miterLimit);
    if ((needs & Feature.SPREAD) == 0 && (isSlight || (isMitered && piece.cornersFit(reach)))) {
      return coat.hasRoundCaps ? Feature.ROUND_CAPS : 0;
    }
    boolean isInAtlas = (needs & Feature.ATLAS) != 0;
    boolean mayOverlap = isInAtlas || (coat.isOpaque && !framing.isFaded);
    boolean suits =
        !isJoined
            || (isInAtlas && coat.glows())
            || (((isInAtlas && coat.join == Join.ROUND && coat.hasRoundCaps)
                    || (mayOverlap && halfWidth <= FORGIVING_HALF_WIDTH)
                    || piece.cornersFit(reach))
                && piece.hairpins() <= MOST_HAIRPINS);
    return suits && !coat.hasHollowEnds ? Feature.BANDS : Feature.SEGMENTS;
  }

  /** Whether the pattern is one dash and one gap, both square and at least a pixel long. */
  private static boolean hasPlainDashes(Coat coat, Framing framing) {
    StrokeStyle style = coat.line.style;
    Dashes dashes = requireNonNull(style.dashes());
    return dashes.count() == 1
        && style.cap() == Cap.BUTT
        && requireNonNull(coat.patterning).isEven()
        && Math.min(dashes.end(0), dashes.period() - dashes.end(0)) * coat.unitOf(framing) >= 1;
  }

  /**
   * The piece, or its level of detail. With round joins a line that keeps near its points looks the
   * same; with others, sharp corners must neither come nor go.
   */
  private Piece levelOf(
      Coat coat, FullPiece full, float faceOnScale, float halfWidth, Framing framing) {
    if (faceOnScale > 0 && full.isFlat) {
      boolean isFree = coat.join == Join.ROUND && !full.cornersAreSlight(halfWidth);
      return full.level(faceOnScale, isFree ? -1 : slightestCorner(halfWidth));
    }
    Affine3 matrix = coat.line.matrix();
    float perUnit =
        framing.projectionOf(coat.line).greatestScale(bounds.set(full.section.bounds, matrix))
            * framing.pixelScale;
    float scale = perUnit * stretchOf(matrix);
    float widest = coat.isInWorldUnits ? coat.halfWidth * perUnit : halfWidth;
    if (!(full.spacing * scale < DENSE) || (coat.join != Join.ROUND && widest > THIN_HALF_WIDTH)) {
      return full;
    }
    return full.level(scale, coat.join == Join.ROUND ? -1 : slightestCorner(THIN_HALF_WIDTH));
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

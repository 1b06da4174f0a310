package dev.linecraft.internal.render.geometry;

import static java.util.Objects.requireNonNull;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.render.model.Section;
import dev.linecraft.internal.tessellation.Records;
import dev.linecraft.internal.tessellation.Tessellator;
import dev.linecraft.internal.tessellation.Thinning;
import org.jspecify.annotations.Nullable;

/** A piece with every point of its section. */
public final class FullPiece extends Piece {
  /** A point is left out only if that moves the line by less than this many pixels. */
  private static final float POINT_TOLERANCE = 0.249f;

  /** The widest ribbon, as pixels from its middle, whose edges stay true when it is thinned. */
  private static final float THINNING_HALF_WIDTH = 2;

  private static final long[] NO_POINTS = {};

  public final Section section;

  public int segments;

  /** The diagonal of its bounds, and whether they have no depth. */
  public float extent;

  public boolean isFlat;

  private int sectionVersion;

  /** The version of the line's points if a distant edit may change a corner; otherwise -1. */
  private int farVersion = -1;

  /** Whether its records are a plain copy of its points. */
  private boolean isWhole;

  private @Nullable Level level;
  private @Nullable PieceDetails details;
  private long[] dropped = NO_POINTS;
  private int droppedCount;

  /** Stands for {@link #dropped}, as a key of the indices. */
  private int thinning;

  private float thinnedTo;

  FullPiece(Coat coat, Section section) {
    super(coat);
    this.section = section;
  }

  /**
   * It with as few points as a view allows, or itself if most are needed. The choice depends on
   * this view alone, so a piece that two views see at different scales is worked on for each in
   * turn.
   *
   * @param scale the most pixels that one of its units spans
   * @param sharpest the cosine of the sharpest corner that may be made or left out
   */
  public Piece level(float scale, float sharpest) {
    if (!Level.isWorthTrying(this)) {
      return this;
    }
    level = level == null ? new Level(this) : level;
    return level.serves(toleranceAt(scale), sharpest) ? level : this;
  }

  /** Chooses the points that a ribbon leaves out at a scale. */
  public void thin(float scale, float halfWidth) {
    boolean suits = isWhole && halfWidth <= THINNING_HALF_WIDTH && cornersAreSlight(halfWidth);
    float tolerance = suits ? toleranceAt(scale) : 0;
    if (tolerance == thinnedTo) {
      return;
    }
    thinnedTo = tolerance;
    droppedCount = 0;
    if (suits) {

      droppedCount =
          Thinning.mark(requireNonNull(coat.line.path), section.from, drawn, tolerance, dropped);
      thinning = coat.store.newKey();
    }
  }

  /** Gives its records their details, up to date, or takes those away. */
  public void detail(boolean isDetailed) {
    int before = details();
    if (isDetailed) {
      details = details == null ? new PieceDetails(this) : details;
      details.update();
    } else if (details != null) {
      details.release();
    }
    if (details() != before) {
      changed();
    }
  }

  @Override
  public int details() {
    return details == null ? 0 : details.address;
  }

  @Override
  public int indexKey(Linking linking) {
    return linking == Linking.QUADS || droppedCount == 0 ? super.indexKey(linking) : thinning;
  }

  @Override
  public void write(Records out) {
    if (isWhole) {
      Tessellator.wholeChain(
          requireNonNull(coat.line.path), section.from, section.from + section.segments, out);
    } else {
      tessellate(out);
    }
  }

  @Override
  long[] dropped() {
    return droppedCount == 0 ? super.dropped() : dropped;
  }

  @Override
  int droppedCount() {
    return droppedCount;
  }

  /** Catches up with its section. */
  void update() {
    if (sectionVersion == section.version && (farVersion < 0 || farVersion == pointsVersion())) {
      return;
    }
    Records records = coat.store.records;
    tessellate(records);
    describe(records);
    coat.store.counts.tessellated(section.segments);
    LinePath path = coat.line.path;
    isWhole =
        path != null
            && path.type() == LineType.CONTINUOUS
            && drawn == section.segments
            && Float.isFinite(spacing);
    if (isWhole && dropped.length <= drawn / Long.SIZE) {
      dropped = new long[drawn / Long.SIZE + 1];
    }
    segments = section.segments;
    extent = section.bounds.diagonal();
    isFlat = section.bounds.minZ == section.bounds.maxZ;
    sectionVersion = section.version;
    farVersion = records.reachesFar ? pointsVersion() : -1;
    thinnedTo = Float.NaN;
    droppedCount = 0;
    if (level != null) {
      level.forget();
    }
    if (details != null) {
      details.forget();
    }
  }

  void release() {
    detail(false);
    coat.store.vertices.free(this);
    coat.store.vertices.free(level);
  }

  private int pointsVersion() {
    return coat.line.points.version() & Integer.MAX_VALUE;
  }

  private void tessellate(Records out) {
    LinePath path = coat.line.path;
    int to = section.from + section.segments;
    if (path == null) {
      Tessellator.dots(coat.line.points, section.from, to, out);
    } else {
      Tessellator.segments(path, section.from, to, out);
    }
  }

  /**
   * How far a point that is left out may lie from what is drawn, in the line's units. It falls in
   * steps of a tenth or so, so that a slow zoom chooses again only now and then, and each piece has
   * steps of its own.
   */
  private float toleranceAt(float scale) {
    int phase = (Float.floatToRawIntBits(extent) * 0x9E3779B9) >>> 12;
    int bits = Float.floatToRawIntBits(POINT_TOLERANCE / scale);
    return bits < phase ? 0 : Float.intBitsToFloat(((bits - phase) & 0xfff00000) + phase);
  }
}

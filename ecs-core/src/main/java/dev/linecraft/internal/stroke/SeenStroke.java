package dev.linecraft.internal.stroke;

import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.View;
import dev.linecraft.style.Cap;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.Tip;
import org.jspecify.annotations.Nullable;

/**
 * A stroke as a camera sees it: a walker that measures on screen, and the polygons round its
 * stretches. Lengths are those of the {@link Centerline}.
 */
public final class SeenStroke {
  public final Centerline centerline = new Centerline();
  public final StrokeWalker walker;

  private final StyledLine blank = new StyledLine(new PointList(), null, new StrokeStyle());
  public StyledLine line = blank;
  public View view = new View();

  /** The least pixels of a radius, and the pixels that are added to it and to each cap. */
  public double leastRadius;

  public double extraWidth;
  public double extraLength;

  private final Polygons polygons;
  private final double[] corner = new double[4];
  private final Rim rim = (ahead, left) -> add(this.rimPlace, ahead, left);
  private double rimPlace;

  /** Takes polygons, corner by corner. */
  public interface Polygons {
    /** Takes a corner, as {@link Centerline#at} gives it. */
    void add(double[] clip);

    /** Ends the polygon. Returns whether no more are wanted. */
    boolean close();
  }

  /** Makes one that gives its polygons to a taker. */
  public SeenStroke(StrokeWalker.Sees sees, Polygons polygons) {
    walker = new StrokeWalker(centerline, sees);
    this.polygons = polygons;
  }

  /**
   * Looks at the present state of a line.
   *
   * @param isLevel whether all its points have one z
   * @param border what is added all round it, in the width's unit
   */
  public void set(StyledLine newLine, boolean isLevel, double border, View newView) {
    line = newLine;
    view = newView;
    centerline.set(line, isLevel, view);
    walker.set(line.points, line.path, line.style);
    walker.border = border;
    walker.isEven = line.isEvenTip;
  }

  /** Lets go of the line, which may be large and about to be deleted. */
  public void release() {
    line = blank;
    centerline.line = blank;
    walker.set(blank.points, null, blank.style);
  }

  /** Puts tips, or none, on the ends of the drawn part, and cuts that short under them. */
  public void placeTips(
      @Nullable Tip frontTip, TipLine front, @Nullable Tip backTip, TipLine back) {
    DrawnSpan span = walker.span;
    front.isDrawn = false;
    back.isDrawn = false;
    if (line.path != null && line.path.segmentCount() > 0 && span.end > span.start) {
      span.set(
          front.place(frontTip, this, span.start, span.end),
          back.place(backTip, this, span.end, span.start));
    }
  }

  /** The length that a radius in the width's unit has at a place, with the extra width. */
  public double sizeOf(double radius, double along) {
    double pixel = centerline.pixelAt(along, -centerline.dy, centerline.dx);
    return Math.max(radius * centerline.unitAt(along), leastRadius * pixel) + extraWidth * pixel;
  }

  /** The same for an end's own radius. */
  public double sizeOf(End end) {
    return sizeOf(end.radius, end.along);
  }

  /** The length by which an end's cap is moved outwards. */
  public double stemOf(End end) {
    double along = end.along;
    double pixel = centerline.pixelAt(along, centerline.dx, centerline.dy);
    return (line.path == null || end.cap == null ? 0 : extraLength * pixel)
        + end.extraPixels * centerline.wAt(along)
        + end.overhang * centerline.unitAt(along);
  }

  /** Adds a corner that lies ahead of a place on the segment, and to the left of it. */
  public void add(double along, double ahead, double left) {
    polygons.add(centerline.beside(along, ahead, left, corner));
  }

  /** Adds the corners of {@link End#traceCap}, and returns whether those hold any ink. */
  public boolean addCap(End end) {
    rimPlace = end.along;
    return end.traceCap(sizeOf(end), stemOf(end), Math.abs(centerline.wAt(end.along)), rim);
  }

  /** Adds the corners of {@link End#traceJoin}. */
  public void addJoin(End end) {
    rimPlace = end.along;
    end.traceJoin(
        sizeOf(end), sizeOf(end.otherRadius, end.along), Math.abs(centerline.wAt(end.along)), rim);
  }

  /**
   * Gives the convex polygons that a growing disc covers beyond the band of a stretch: the sides
   * touch its rim behind its centre. Returns whether no more are wanted.
   */
  public boolean sweep(End start, End end) {
    if (line.style.cap() != Cap.ROUND || line.style.dashes() != null || walker.part.isPoint) {
      return false;
    }
    double growth = centerline.growth(start.along, sizeOf(start), end.along, sizeOf(end));
    End narrow = growth > 0 ? start : end;
    double wide = (growth > 0 ? end : start).along;
    double small = sizeOf(narrow);
    double large = sizeOf(growth > 0 ? end : start);
    double sin = Math.min(1, Math.abs(growth));
    double cos = Math.sqrt(1 - sin * sin);
    double pixels = Math.abs(large / centerline.wAt(wide));
    if (!(pixels * (1 - cos) > End.SAG)) {
      return false;
    }
    int back = narrow.way;
    if (cos > 0) {
      add(narrow.along, back * sin * small, cos * small);
      add(narrow.along, back * sin * small, -cos * small);
      add(wide, back * sin * large, -cos * large);
      add(wide, back * sin * large, cos * large);
      if (polygons.close()) {
        return true;
      }
    }
    double angle = Math.asin(sin);
    int chords = End.chords(angle, pixels, 0);
    rimPlace = wide;
    for (int side = -1; side <= 1; side += 2) {
      add(wide, 0, 0);
      End.arc(0, side * large, angle / chords, chords, back, rim);
      add(wide, back * sin * large, 0);
      if (polygons.close()) {
        return true;
      }
    }
    return false;
  }
}

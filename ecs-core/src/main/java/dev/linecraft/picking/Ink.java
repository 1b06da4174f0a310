package dev.linecraft.picking;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.stroke.Centerline;
import dev.linecraft.internal.stroke.End;
import dev.linecraft.internal.stroke.Part;
import dev.linecraft.internal.stroke.SeenStroke;
import dev.linecraft.internal.stroke.StrokeSink;
import dev.linecraft.internal.stroke.StrokeWalker;
import dev.linecraft.internal.stroke.StyledLine;
import dev.linecraft.style.Blending;
import dev.linecraft.style.StrokeMaterial;
import java.util.List;
import java.util.function.Predicate;

/** Cuts what one segment or dot draws into convex facets, with its corners and caps. */
final class Ink implements StrokeSink, SeenStroke.Polygons {
  /** A width curve times a blend, or in perspective, is not straight between its stops. */
  private static final int CURVE_STEPS = 8;

  final SeenStroke stroke = new SeenStroke(StrokeWalker.Sees.SHAPE, this);
  final StrokeWalker walker = stroke.walker;
  final Centerline centerline = stroke.centerline;

  private final Facet facet = new Facet();
  private final Color color = new Color();
  private Predicate<Facet> test = unused -> false;
  private boolean isOpaque;

  Ink() {
    // A hairline is drawn a pixel wide.
    stroke.leastRadius = 0.5;
  }

  void set(StyledLine line, boolean isLevel, View view) {
    double border = 0;
    isOpaque = false;
    List<StrokeMaterial> materials = line.style.materials();
    for (int i = 0; i < materials.size(); i++) {
      border = Math.max(border, materials.get(i).border());
      isOpaque |= materials.get(i).blending() == Blending.OPAQUE;
    }
    stroke.set(line, isLevel, border, view);
    walker.steps = line.style.widthCurve() == null || walker.isEven ? 1 : CURVE_STEPS;
  }

  /** Goes to a segment or a dot. Returns whether it draws anything. */
  boolean enter(int segment) {
    return walker.enter(segment) && draws();
  }

  /** Whether the entered segment draws anything. */
  boolean draws() {
    Part part = walker.part;
    return isVisibleAt(part.from) || isVisibleAt((part.from + part.to) / 2) || isVisibleAt(part.to);
  }

  /** Whether a test holds for any facet of the entered segment, taken as solid. */
  boolean any(Predicate<Facet> newTest) {
    test = newTest;
    walker.mostLaps = 0;
    return walker.walk(this);
  }

  /** The same for its dashes about a place. */
  boolean anyNear(double along, Predicate<Facet> newTest) {
    test = newTest;
    walker.mostLaps = Double.POSITIVE_INFINITY;
    return walker.walk(along, this);
  }

  /** Whether the line has a width and a colour at a place on the entered segment. */
  boolean isVisibleAt(double along) {
    int segment = walker.part.segment;
    return walker.widthAt(segment, along) + walker.border > 0
        && (isOpaque
            || walker.colorAt(segment, along, walker.fractionAt(segment, along), color).a > 0);
  }

  /**
   * Whether a pixel is too far to one side of the entered segment for any of its ink. Corners and
   * caps reach along it alone.
   */
  boolean isBeside(double x, double y) {
    double pixels =
        Math.max(centerline.pixelsAt(walker.part.from), centerline.pixelsAt(walker.part.to));
    double radius = (stroke.line.style.greatestWidth() / 2 + walker.border) * pixels;
    return !centerline.isFlat
        && centerline.across(x, y) > Math.max(radius, 0.5) + stroke.extraWidth + 1e-3;
  }

  @Override
  public boolean add(End start, End end) {
    facet.clear();
    return band(start, end) || stroke.sweep(start, end) || finish(start) || finish(end);
  }

  @Override
  public void add(double[] clip) {
    facet.add(clip);
  }

  @Override
  public boolean close() {
    boolean holds = facet.close() && test.test(facet);
    facet.clear();
    return holds;
  }

  private boolean band(End start, End end) {
    if (walker.part.isPoint) {
      return false;
    }
    double first = stroke.sizeOf(start);
    double last = stroke.sizeOf(end);
    stroke.add(start.along, 0, first);
    stroke.add(start.along, 0, -first);
    stroke.add(end.along, 0, -last);
    stroke.add(end.along, 0, last);
    return close();
  }

  private boolean finish(End end) {
    facet.clear();
    if (end.cap != null || end.bulges()) {
      return stroke.addCap(end) && close();
    }
    if (end.join == null) {
      return false;
    }
    stroke.add(end.along, 0, 0);
    stroke.addJoin(end);
    return close();
  }
}

package dev.linecraft.picking;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.stroke.TipLine;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.StrokeStyle;
import java.util.function.Predicate;

/** All that a figure's stroke draws in a view: its segments or dots, and its tips. */
final class Strokes {
  final Ink ink = new Ink();
  final Ink tipInk = new Ink();
  final TipLine front = new TipLine();
  final TipLine back = new TipLine();
  final IntArray found = new IntArray();

  private final Figure blank = new Figure(new PointList(), new StrokeStyle());
  Figure figure = blank;
  View view = new View();

  void set(Figure newFigure, View newView) {
    figure = newFigure;
    view = newView;
    Bounds box = figure.index.bounds();
    ink.set(figure.line, box.minZ == box.maxZ, view);
  }

  /** Lets go of the figure, whose line may be large and about to be deleted. */
  void release() {
    figure = blank;
    ink.stroke.release();
  }

  /** Puts the tips on, and cuts the line short under them. */
  void placeTips() {
    EndCap cap = figure.line.style.endCap();
    ink.stroke.placeTips(
        cap == null ? null : cap.frontTip(), front, cap == null ? null : cap.backTip(), back);
  }

  void widen(double width, double length) {
    ink.stroke.extraWidth = width;
    ink.stroke.extraLength = length;
    tipInk.stroke.extraWidth = width;
    tipInk.stroke.extraLength = length;
  }

  /** The segments that may draw in the window of the centerline's sight. */
  IntArray search() {
    double extra = ink.stroke.extraWidth * figure.cornerFactor() + ink.stroke.extraLength;
    return figure.index.query(
        ink.centerline.sight, (float) (figure.pixelReach() + extra), figure.worldReach(), found);
  }

  /** Whether a test holds for any facet of a tip. */
  boolean any(TipLine tip, Predicate<Facet> test) {
    if (!tip.isDrawn) {
      return false;
    }
    tipInk.set(tip.line, false, view);
    return tipInk.enter(0) && tipInk.any(test);
  }

  /** Describes a place on a segment, whose depth is seen with a radius in pixels. */
  void describe(int segment, double along, double depth, double pixels, Hit out) {
    out.part = figure.path == null ? Hit.Part.DOT : Hit.Part.LINE;
    out.segment = segment;
    out.along = (float) along;
    out.share = 0;
    out.depth = biased(depth, pixels);
    ink.centerline.pointAt(segment, along, out.point);
  }

  /** A depth moved towards the eye, as the shaders move it, by the bias times some pixels. */
  double biased(double depth, double pixels) {
    if (!figure.isInScene()) {
      return depth;
    }
    Projection projection = view.projection(Space.WORLD);
    float[] m = projection.matrix();
    double share = figure.depthBias * pixels / projection.pixelsPerUnit();
    double slope = Vector3.len(m[2], m[6], m[10]);
    return Math.max(
        -1,
        projection.isPerspective()
            ? (depth - slope * Math.min(share, 0.5)) / (1 - Math.min(share, 0.5))
            : depth - slope * share);
  }
}

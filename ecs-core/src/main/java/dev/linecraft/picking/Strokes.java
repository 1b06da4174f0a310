package dev.linecraft.picking;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.style.EndCap;
import java.util.function.Predicate;

/** All that a figure's stroke draws in a view: its segments or dots, and its tips. */
final class Strokes {
  final Ink ink = new Ink();
  final Ink tipInk = new Ink();
  final TipFigure front = new TipFigure();
  final TipFigure back = new TipFigure();
  final IntArray found = new IntArray();
  View view = new View();

  void set(Figure figure, View newView) {
    view = newView;
    ink.set(figure, view);
    front.isDrawn = false;
    back.isDrawn = false;
  }

  /** Puts the tips on, and cuts the line short under them. */
  void placeTips() {
    EndCap cap = ink.figure.style.endCap();
    LinePath path = ink.figure.path;
    Centerline centerline = ink.centerline;
    if (cap != null
        && path != null
        && path.segmentCount() > 0
        && centerline.end > centerline.start) {
      double start = front.place(cap.frontTip(), ink, view, centerline.start, centerline.end);
      centerline.end = back.place(cap.backTip(), ink, view, centerline.end, centerline.start);
      centerline.start = start;
    }
  }

  void widen(double width, double length) {
    ink.extraWidth = width;
    ink.extraLength = length;
    tipInk.extraWidth = width;
    tipInk.extraLength = length;
  }

  /** The segments that may draw in the window of the centerline's sight. */
  IntArray search() {
    Figure figure = ink.figure;
    return figure.index.query(
        ink.centerline.sight,
        (float) (figure.pixelReach() + ink.extraWidth * figure.cornerFactor() + ink.extraLength),
        figure.worldReach(),
        found);
  }

  /** Whether a test holds for any facet of a tip. */
  boolean any(TipFigure tip, Predicate<Facet> test) {
    if (!tip.isDrawn) {
      return false;
    }
    tipInk.set(tip.figure, view);
    return tipInk.enter(0) && tipInk.any(test);
  }

  /** Describes a place on a segment, whose depth is seen with a radius in pixels. */
  void describe(int segment, double along, double depth, double pixels, Hit out) {
    Figure figure = ink.figure;
    out.part = figure.path == null ? Hit.Part.DOT : Hit.Part.LINE;
    out.segment = segment;
    out.along = (float) along;
    out.share = 0;
    out.depth = biased(depth, pixels);
    figure.matrix.applyTo(ink.centerline.pointAt(segment, along, out.point));
  }

  /** A depth moved towards the eye, as the shaders move it, by the bias times some pixels. */
  double biased(double depth, double pixels) {
    if (!ink.figure.isInScene()) {
      return depth;
    }
    Projection projection = view.projection(Space.WORLD);
    float[] m = projection.matrix();
    double share = ink.figure.depthBias * pixels / projection.pixelsPerUnit();
    double slope = Vector3.len(m[2], m[6], m[10]);
    return Math.max(
        -1,
        projection.isPerspective()
            ? (depth - slope * Math.min(share, 0.5)) / (1 - Math.min(share, 0.5))
            : depth - slope * share);
  }
}

package dev.linecraft.svg;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.format.Limits;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.region.FillRule;
import dev.linecraft.scene.Scene;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Turns the shapes of an SVG into a scene's entities, in pixels with y up. */
final class SvgArt {
  /** How far, in pixels, a segment may stray from its curve. */
  private static final double TOLERANCE = 0.04;

  /** A picture with a shorter side than this is flattened as finely as if it were this large. */
  private static final double LEAST_SIDE = 200;

  /** The kinds of thing in the file that are not drawn. */
  final Set<String> leftOut = new TreeSet<>();

  /** A box around the picture and all the ink. */
  final Rectangle2D extent;

  private final int mostKept;
  private final FileHandle file;
  private final Scene scene;
  private final double tolerance;
  private final Deque<List<Mark>> outerGroups = new ArrayDeque<>();
  private List<Mark> marks = new ArrayList<>();
  private long points;

  /** What a shape is painted with and where, and what it should be clipped to. */
  record Brush(AffineTransform transform, Color color, Clip clip, Object source) {}

  /** Past {@code mostKept} points, shapes are only counted. */
  SvgArt(FileHandle file, Scene scene, int mostKept) {
    this.file = file;
    this.scene = scene;
    this.mostKept = mostKept;
    extent = new Rectangle2D.Double(0, 0, scene.width, scene.height);
    tolerance = TOLERANCE * Math.min(1, Math.max(scene.width, scene.height) / LEAST_SIDE);
  }

  Rectangle2D picture() {
    return new Rectangle2D.Double(0, 0, scene.width, scene.height);
  }

  /** Whether every shape so far was kept. */
  boolean isWhole() {
    return points <= mostKept;
  }

  void fill(Shape shape, Brush brush) {
    boolean evenOdd = shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD;
    List<LinePath> rings = counted(Flattener.rings(shape, brush.transform(), tolerance));
    Mark mark =
        new Mark(
            rings,
            null,
            evenOdd ? FillRule.EVEN_ODD : FillRule.NON_ZERO,
            brush.color(),
            brush.source());
    if (admit(mark, brush)) {
      marks.add(mark);
    }
  }

  void stroke(Shape shape, BasicStroke given, Brush brush) {
    AffineTransform transform = brush.transform();
    BasicStroke pen = Pens.scaled(given, Math.sqrt(Math.abs(transform.getDeterminant())));
    List<LinePath> paths = counted(Flattener.lines(shape, transform, tolerance, pen));
    // A square dot has no direction but that of its transform.
    boolean turnedDot =
        pen.getEndCap() == BasicStroke.CAP_SQUARE
            && transform.getShearX() != 0
            && paths.stream().anyMatch(path -> path.length() == 0);
    if (turnedDot || !Pens.fitsAStroke(given, transform, tolerance)) {
      // Dashes are laid out before the transform, and each has an outline of its own.
      double dashes =
          dashCount(
              Flattener.lines(
                  shape, new AffineTransform(), tolerance / Pens.greatestScale(transform), given),
              given);
      Limits.checkPoints(
          file, points + (long) (dashes * (pen.getEndCap() == BasicStroke.CAP_ROUND ? 12 : 4)));
      fill(
          Pens.outline(shape, given, transform),
          new Brush(new AffineTransform(), brush.color(), brush.clip(), new Object()));
      return;
    }
    count((long) (2 * dashCount(paths, pen)));
    Mark mark = new Mark(paths, pen, FillRule.NON_ZERO, brush.color(), brush.source());
    if (admit(mark, brush)) {
      addStroke(mark, pen);
    }
  }

  void beginGroup() {
    outerGroups.push(marks);
    marks = new ArrayList<>();
  }

  /** Fades all since {@link #beginGroup} as one picture. */
  void endGroup(float opacity) {
    List<Mark> members = marks;
    marks = outerGroups.pop();
    if (opacity == 0 || !isWhole()) {
      return;
    }
    List<Mark> pieces = Overlaps.resolve(members, tolerance);
    if (pieces == null) {
      leftOut.add("group opacity (an intricate group fades shape by shape)");
    }
    (pieces == null ? members : pieces).forEach(mark -> marks.add(mark.faded(opacity)));
  }

  /** Adds the entities to the scene. A fill and a stroke of the same single line share one. */
  void finish() {
    int next = 0;
    while (next < marks.size()) {
      Mark mark = marks.get(next++);
      Mark above = next < marks.size() ? marks.get(next) : mark;
      if (mark.pen() == null
          && above.pen() != null
          && above.source().equals(mark.source())
          && isSameLine(mark, above)) {
        next++;
        scene.add(null, (entity, all) -> above.addTo(entity.fill(mark.color(), mark.rule())));
      } else {
        scene.add(null, (entity, all) -> mark.addTo(entity));
      }
    }
  }

  private static boolean isSameLine(Mark fill, Mark stroke) {
    LinePath ring = fill.paths().get(0);
    LinePath line = stroke.paths().get(0);
    return fill.paths().size() == 1
        && stroke.paths().size() == 1
        && line.pointCount() > 2
        && ring.x(0) == line.x(0)
        && ring.y(0) == line.y(0);
  }

  /**
   * A subpath is an entity, since dashes start anew on each. But a translucent stroke must not
   * blend with itself.
   */
  private void addStroke(Mark stroke, BasicStroke pen) {
    boolean translucent = stroke.color().a < 1;
    if (stroke.paths().size() == 1 || (translucent && fitsADiscreteLine(stroke.paths(), pen))) {
      marks.add(stroke);
      return;
    }
    Color opaque = stroke.color().cpy();
    opaque.a = 1;
    List<Mark> subpaths =
        stroke.paths().stream()
            .map(path -> new Mark(List.of(path), pen, stroke.rule(), opaque, stroke.source()))
            .toList();
    List<Mark> pieces = translucent ? Overlaps.resolve(subpaths, tolerance) : subpaths;
    if (pieces == null) {
      marks.add(
          Mark.filled(
              counted(Flattener.rings(stroke.outline(), new AffineTransform(), tolerance)),
              FillRule.NON_ZERO,
              stroke.color()));
    } else {
      pieces.forEach(piece -> marks.add(piece.faded(stroke.color().a)));
    }
  }

  /**
   * A discrete line joins segments wherever they touch, and closes no ring. Only a round pen hides
   * that.
   */
  private static boolean fitsADiscreteLine(List<LinePath> paths, BasicStroke pen) {
    boolean round =
        pen.getEndCap() == BasicStroke.CAP_ROUND && pen.getLineJoin() == BasicStroke.JOIN_ROUND;
    Vector3 end = null;
    for (LinePath path : paths) {
      boolean touches = end != null && end.x == path.x(0) && end.y == path.y(0);
      if (path.length() == 0 || (!round && (path.isClosed() || touches))) {
        return false;
      }
      end = path.point(path.pointCount() - 1, new Vector3());
    }
    return pen.getDashArray() == null;
  }

  /** Notes where a mark lies, and tells whether to keep it. */
  private boolean admit(Mark mark, Brush brush) {
    if (mark.paths().isEmpty()) {
      return false;
    }
    extent.add(mark.reach());
    if (isWhole() && !leftOut.contains("clips") && brush.clip().cuts(mark, picture())) {
      leftOut.add("clips");
    }
    return isWhole();
  }

  private static double dashCount(List<LinePath> paths, BasicStroke pen) {
    return pen.getDashArray() == null
        ? 0
        : Math.min(
            Limits.POINTS,
            paths.stream().mapToDouble(LinePath::length).sum() * Pens.dashDensity(pen));
  }

  private List<LinePath> counted(List<LinePath> paths) {
    count(paths.stream().mapToLong(LinePath::pointCount).sum());
    return paths;
  }

  private void count(long more) {
    points += more;
    Limits.checkPoints(file, points);
  }
}

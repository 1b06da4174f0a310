package dev.linecraft.svgout;

import dev.linecraft.internal.stroke.Centerline;
import dev.linecraft.internal.stroke.End;
import dev.linecraft.internal.stroke.SeenStroke;
import dev.linecraft.style.Cap;
import java.util.Collections;
import java.util.List;

/**
 * Writes a stroke as filled polygons: one for each stretch, with its caps and its half of each
 * join, so that neighbours abut.
 */
final class Outliner {
  private final Tracer tracer;
  private final SeenStroke stroke;
  private final Pen pen;

  /** The colours at both ends of the last stretch. */
  private int firstColor;

  private int lastColor;
  private boolean hasBegun;

  Outliner(Tracer tracer, Pen pen) {
    this.tracer = tracer;
    this.pen = pen;
    stroke = tracer.stroke;
  }

  void write() {
    tracer.walk(true, this::add);
  }

  private void add(End start, End end) {
    if (start.cap == Cap.BUTT && end.cap == Cap.BUTT && !hasLength(start, end)) {
      return;
    }
    int first = tracer.colorAt(start);
    int last = tracer.colorAt(end);
    boolean changes = firstColor != lastColor || lastColor != first || first != last;
    if (hasBegun && start.cap == null && changes && pen.isOpaque(first)) {
      coverSeam(start);
    }
    pen.paint(first, tracer.place(start.along, 0), last, tracer.place(end.along, 0));
    finish(end, start);
    finish(start, end);
    tracer.close();
    stroke.sweep(start, end);
    firstColor = first;
    lastColor = last;
    hasBegun = true;
  }

  private boolean hasLength(End start, End end) {
    return (end.along > start.along && !tracer.isPoint()) || stroke.stemOf(end) > 0;
  }

  /**
   * Two smooth edges that abut let the background through, unless they are in one path. So the path
   * that is still open gets a thin strip beyond the joint.
   */
  private void coverSeam(End start) {
    double pixel = tracer.centerline.wAt(start.along);
    double radius = start.join == null ? start.radius : Math.min(start.radius, start.otherRadius);
    double side = stroke.sizeOf(radius, start.along) - pixel / 2;
    double turn = start.join == null ? 0 : Math.atan2(start.sin, start.cos) / 2;
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    if (side > 0 && cos > 0.05 && tracer.centerline.isFaceOn()) {
      for (int i = 0; i < 4; i++) {
        double ahead = i == 1 || i == 2 ? pixel : 0;
        double left = i < 2 ? -side : side;
        stroke.add(start.along, ahead * cos + left * sin, left * cos - ahead * sin);
      }
      tracer.close();
    }
  }

  /** Goes round one end: from left to right at the stretch's end, and back at its start. */
  private void finish(End end, End other) {
    List<Lens.Place> corners = tracer.corners;
    int first = corners.size();
    int from = 1;
    if (end.join == null || end.bulges()) {
      stroke.addCap(end);
    } else {
      from = end.outside();
      addJoin(end, other);
    }
    if (from != end.way) {
      Collections.reverse(corners.subList(first, corners.size()));
    }
  }

  private void addJoin(End end, End other) {
    double size = stroke.sizeOf(end);
    boolean isStep = Math.abs(end.otherRadius - end.radius) > 0.001 * end.radius;
    if (isStep) {
      stroke.add(end.along, 0, end.outside() * size);
    }
    stroke.addJoin(end);

    // Where the inner edge, which may taper, meets the bisector.
    Centerline centerline = tracer.centerline;
    double length = centerline.lengthOf(end.along, other.along);
    double growth = centerline.growth(end.along, size, other.along, stroke.sizeOf(other));
    double tangent = end.halfTan();
    double inner = size / (1 - tangent * growth);
    double slide = inner * tangent;
    if (!isStep && inner > 0 && slide <= Math.min(length, centerline.roomBeyond(end)) / 2) {
      stroke.add(end.along, -end.way * slide, -end.outside() * inner);
    } else {
      stroke.add(end.along, 0, 0);
      stroke.add(end.along, 0, -end.outside() * size);
    }
  }
}

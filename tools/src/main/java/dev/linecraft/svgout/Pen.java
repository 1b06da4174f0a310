package dev.linecraft.svgout;

import dev.linecraft.style.Cap;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes what a tracer sees: as strokes where SVG has them, and otherwise as filled outlines. Like
 * ink shares a path.
 */
final class Pen {
  private static final Ink GRADIENT = new Ink(0, -1);

  private final Xml xml;
  private final Lens lens;
  private final boolean blendsOnce;
  private final int fullAlpha;
  private @Nullable Ink ink;

  /** What the open path is painted with. A fill has no width. */
  private record Ink(int rgba, float width) {}

  /**
   * Makes a pen.
   *
   * @param blendsOnce whether translucent ink may share a path, in which it does not blend with
   *     itself
   * @param fullAlpha the alpha, up to 255, that an enclosing group applies
   */
  Pen(Xml xml, Lens lens, boolean blendsOnce, int fullAlpha) {
    this.xml = xml;
    this.lens = lens;
    this.blendsOnce = blendsOnce;
    this.fullAlpha = fullAlpha;
  }

  /** Draws a stroke, given its runs with no dashes cut. */
  void draw(Tracer tracer, List<Run> whole) {
    StrokeStyle style = tracer.style.copy().cap(tracer.cap());
    Dashes dashes = tracer.stroke.line.path == null ? null : style.dashes();
    if (dashes != null && areStrokes(tracer, whole) && fallAsInSvg(dashes, tracer, whole)) {
      for (Run run : whole) {
        Run.Vertex first = run.first();
        xml.open("path")
            .stroke(relative(first.rgba()), 2 * first.half(), style)
            .dashes(dashes, first.distance() + style.dashOffset(), first.scale())
            .data();
        follow(run);
        xml.endData();
      }
      return;
    }
    List<Run> runs = dashes == null ? whole : tracer.runs(true);
    if (areStrokes(tracer, runs)) {
      runs.forEach(run -> stroke(run, style));
    } else {
      new Outliner(tracer, this).write();
    }
    lift();
  }

  /** Whether a colour hides what else the enclosing group has. */
  boolean isOpaque(int rgba) {
    return (relative(rgba) & 255) == 255;
  }

  /** Opens a path, or keeps it open, for polygons whose colour runs between two places. */
  void paint(int first, Lens.Place from, int last, Lens.Place to) {
    if (first == last
        || !from.isSeen()
        || !to.isSeen()
        || Math.hypot(lens.x(from) - lens.x(to), lens.y(from) - lens.y(to)) < 1) {
      int mean = (first & last) + (((first ^ last) & 0xfefefefe) >>> 1);
      if (dip(new Ink(mean, 0))) {
        xml.fill(relative(mean)).data();
      }
      return;
    }
    lift();
    String id = xml.newId();
    xml.open("linearGradient")
        .set("id", id)
        .set("gradientUnits", "userSpaceOnUse")
        .set("x1", lens.x(from))
        .set("y1", lens.y(from))
        .set("x2", lens.x(to))
        .set("y2", lens.y(to))
        .enter();
    xml.open("stop").set("offset", 0).color("stop-color", "stop-opacity", relative(first)).end();
    xml.open("stop")
        .set("offset", 1)
        .color("stop-color", "stop-opacity", relative(last))
        .end()
        .leave("linearGradient");
    xml.open("path").set("fill", "url(#" + id + ")").data();
    ink = GRADIENT;
  }

  private boolean areStrokes(Tracer tracer, List<Run> runs) {
    StrokeStyle style = tracer.style;
    return tracer.centerline.isFaceOn()
        && tracer.hasOwnCaps
        && (style.join() != Join.ROUND || style.cornerVertices() == 0)
        && (style.cap() != Cap.ROUND || style.capVertices() == 0)
        && runs.stream()
            .allMatch(
                run ->
                    run.isEven()
                        && style.maxWeldDistance() >= run.first().half() * style.miterLimit()
                        && (shares(run.first().rgba()) || run.vertices.size() <= 2));
  }

  private static boolean fallAsInSvg(Dashes dashes, Tracer tracer, List<Run> runs) {
    return !tracer.hasStems
        && runs.stream()
            .allMatch(
                run ->
                    run.vertices.size() > 1
                        && run.isTrueToScale()
                        && dashes.period() * run.first().scale() >= 1);
  }

  private boolean shares(int rgba) {
    return blendsOnce || (rgba & 255) == 255;
  }

  private int relative(int rgba) {
    return (rgba & ~255) | Math.min(255, Math.round((rgba & 255) * 255f / fullAlpha));
  }

  private void stroke(Run run, StrokeStyle style) {
    Run.Vertex first = run.first();
    if (first.half() > 0 && (run.vertices.size() > 1 || style.cap() != Cap.BUTT)) {
      if (dip(new Ink(first.rgba(), 2 * first.half()))) {
        xml.stroke(relative(first.rgba()), 2 * first.half(), style).data();
      }
      follow(run);
    }
  }

  private void follow(Run run) {
    int count = Math.max(2, run.vertices.size() - (run.isClosed ? 1 : 0));
    for (int i = 0; i < count; i++) {
      Run.Vertex vertex = run.vertices.get(Math.min(i, run.vertices.size() - 1));
      xml.point(i == 0, vertex.x(), vertex.y());
    }
    if (run.isClosed) {
      xml.closePath();
    }
  }

  /** Opens a path for some ink, unless the open one serves. Returns whether it did. */
  private boolean dip(Ink wanted) {
    if (wanted.equals(ink) && shares(wanted.rgba)) {
      return false;
    }
    lift();
    xml.open("path");
    ink = wanted;
    return true;
  }

  /** Ends the open path. */
  private void lift() {
    if (ink != null) {
      xml.endData();
      ink = null;
    }
  }
}

package dev.linecraft.svgout;

import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes runs: as strokes where SVG has them, and otherwise as filled outlines. Like ink shares a
 * path.
 */
final class Pen {
  private final Xml xml;
  private final StrokeStyle style;
  private final Sheet sheet;
  private final Outliner outliner;
  private final float border;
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
  Pen(Xml xml, StrokeStyle style, Sheet sheet, float border, boolean blendsOnce, int fullAlpha) {
    this.xml = xml;
    this.style = style;
    this.sheet = sheet;
    this.border = border;
    this.blendsOnce = blendsOnce;
    this.fullAlpha = fullAlpha;
    outliner = new Outliner(style, sheet);
  }

  void draw(Run run) {
    Dashes dashes = style.dashes();
    if (dashes == null || run.beforeLast() == null) {
      solid(run);
    } else if (isStroke(run)
        && overhang() == 0
        && run.isTrueToScale()
        && dashes.period() * run.first().scale() >= 1) {
      lift();
      Vertex first = run.first();
      xml.open("path")
          .stroke(relative(first.rgba()), 2 * first.half(), style)
          .dashes(dashes, first.distance() + style.dashOffset(), first.scale())
          .data();
      follow(run);
      xml.endData();
    } else {
      Dasher.cut(run, dashes, style.dashOffset(), sheet.isScreen()).forEach(this::solid);
    }
  }

  /** Ends the open path. */
  void lift() {
    if (ink != null) {
      xml.endData();
      ink = null;
    }
  }

  /** A border goes round butt ends too. */
  private float overhang() {
    return style.cap() == Cap.BUTT ? border : 0;
  }

  private boolean isStroke(Run run) {
    boolean hasSvgCorners =
        (style.join() != Join.ROUND || style.cornerVertices() == 0)
            && (style.cap() != Cap.ROUND || style.capVertices() == 0)
            && style.maxWeldDistance() >= run.first().half() * style.miterLimit();
    return sheet.isScreen()
        && hasSvgCorners
        && run.isEven()
        && (shares(run.first().rgba()) || run.vertices.size() <= 2);
  }

  private boolean shares(int rgba) {
    return blendsOnce || (rgba & 255) == 255;
  }

  private int relative(int rgba) {
    return (rgba & ~255) | Math.min(255, Math.round((rgba & 255) * 255f / fullAlpha));
  }

  private void solid(Run run) {
    run.extend(overhang(), 0);
    Vertex first = run.first();
    if (!isStroke(run)) {
      outline(run);
    } else if (first.half() > 0 && (run.vertices.size() > 1 || style.cap() != Cap.BUTT)) {
      dip(first.rgba(), 2 * first.half());
      follow(run);
    }
  }

  private void follow(Run run) {
    int count = Math.max(2, run.vertices.size() - (run.isClosed ? 1 : 0));
    for (int i = 0; i < count; i++) {
      Vertex vertex = run.vertices.get(Math.min(i, run.vertices.size() - 1));
      xml.point(i == 0, vertex.x(), vertex.y());
    }
    if (run.isClosed) {
      xml.closePath();
    }
  }

  private void dip(int rgba, float width) {
    Ink wanted = new Ink(rgba, width);
    if (wanted.equals(ink) && shares(rgba)) {
      return;
    }
    lift();
    xml.open("path");
    (width > 0 ? xml.stroke(relative(rgba), width, style) : xml.fill(relative(rgba))).data();
    ink = wanted;
  }

  private void outline(Run run) {
    List<Vertex> all = run.vertices;
    IntArray edges = new IntArray();
    for (int i = 1; i < all.size(); i++) {
      if (!all.get(i - 1).touches(all.get(i))) {
        edges.add(i);
      }
    }
    if (edges.isEmpty() && style.cap() != Cap.BUTT) {
      dip(run.first().rgba(), 0);
      sheet.lens.patch(outliner.outline(null, run.first(), run.first(), null), xml);
    }
    for (int i = 0; i < edges.size; i++) {
      Vertex a = all.get(edges.get(i) - 1);
      Vertex b = all.get(edges.get(i));
      int next = edges.get((i + 1) % edges.size);
      int previous = edges.get((i + edges.size - 1) % edges.size);
      Vertex before =
          i > 0 || run.isClosed ? all.get(previous - 1).with(all.get(previous).half(), 0) : null;
      Vertex after =
          i + 1 < edges.size || run.isClosed
              ? all.get(next).with(all.get(next - 1).half(), 0)
              : null;
      paint(a, b);
      sheet.lens.patch(outliner.outline(before, a, b, after), xml);
      if (style.cap() == Cap.ROUND && style.dashes() == null) {
        sheet.lens.patch(outliner.sweep(a, b, 1), xml);
        sheet.lens.patch(outliner.sweep(a, b, -1), xml);
      }
      // Two smooth edges that abut let the background through, unless they are in one path.
      Vertex onward = all.get(next - 1);
      boolean changes =
          a.rgba() != b.rgba() || b.rgba() != onward.rgba() || b.rgba() != all.get(next).rgba();
      if (i + 1 < edges.size && changes && (relative(onward.rgba()) & 255) == 255) {
        sheet.lens.patch(
            outliner.seam(a, b, all.get(next), Math.min(b.half(), onward.half())), xml);
      }
      if (a.rgba() != b.rgba()) {
        lift();
      }
    }
  }

  private void paint(Vertex a, Vertex b) {
    Lens lens = sheet.lens;
    Lens.Place from = sheet.place(a.x(), a.y(), a.z());
    Lens.Place to = sheet.place(b.x(), b.y(), b.z());
    if (a.rgba() == b.rgba()
        || !from.isSeen()
        || !to.isSeen()
        || Math.hypot(lens.x(from) - lens.x(to), lens.y(from) - lens.y(to)) < 1) {
      dip(a.toward(b, 0.5).rgba(), 0);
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
    xml.open("stop").set("offset", 0).color("stop-color", "stop-opacity", relative(a.rgba())).end();
    xml.open("stop")
        .set("offset", 1)
        .color("stop-color", "stop-opacity", relative(b.rgba()))
        .end()
        .leave("linearGradient");
    xml.open("path").set("fill", "url(#" + id + ")").data();
    ink = new Ink(a.rgba(), 0);
  }
}

package dev.linecraft.bench;

import com.badlogic.gdx.graphics.OrthographicCamera;
import java.util.List;
import org.lwjgl.nanovg.NanoVG;

/** An SVG in NanoVG, which is given the curves and flattens them for each frame's zoom. */
final class NanoVgArt extends NanoVgSubject {
  private final Artwork art;
  private final List<CurvedShape> shapes;

  private NanoVgArt(Artwork art, List<CurvedShape> shapes) {
    super(shapes.stream().map(CurvedShape::pen).anyMatch(pen -> pen != null && pen.color().a < 1));
    this.art = art;
    this.shapes = shapes;
  }

  static Subject of(Artwork art) {
    return new NanoVgArt(art, CurvedShape.readAll(art.svg));
  }

  @Override
  void draw(OrthographicCamera camera) {
    NanoVG.nvgTranslate(context, Harness.WIDTH / 2f, Harness.HEIGHT / 2f);
    NanoVG.nvgScale(context, art.scale(), -art.scale());
    NanoVG.nvgTranslate(context, -art.page.x / 2f, -art.page.y / 2f);
    for (int i = 0; i < shapes.size(); i++) {
      CurvedShape shape = shapes.get(i);
      NanoVG.nvgBeginPath(context);
      for (int part = 0; part < shape.contours().size(); part++) {
        trace(shape.contours().get(part));
      }
      if (shape.fill() != null) {
        fill(shape.fill());
      }
      CurvedShape.Pen pen = shape.pen();
      if (pen != null) {
        NanoVG.nvgStrokeWidth(context, pen.width());
        NanoVG.nvgLineJoin(context, pen.join());
        NanoVG.nvgLineCap(context, pen.cap());
        NanoVG.nvgMiterLimit(context, pen.miterLimit());
        stroke(pen.color());
      }
    }
  }

  private void trace(CurvedShape.Contour contour) {
    float[] xy = contour.xy();
    NanoVG.nvgMoveTo(context, xy[0], xy[1]);
    for (int at = 2; at < xy.length; at += 6) {
      NanoVG.nvgBezierTo(
          context, xy[at], xy[at + 1], xy[at + 2], xy[at + 3], xy[at + 4], xy[at + 5]);
    }
    if (contour.isClosed()) {
      NanoVG.nvgClosePath(context);
    }
    NanoVG.nvgPathWinding(context, contour.isHole() ? NanoVG.NVG_HOLE : NanoVG.NVG_SOLID);
  }
}

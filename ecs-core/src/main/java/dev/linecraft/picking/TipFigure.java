package dev.linecraft.picking;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.tessellation.TipLayout;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.style.Tip;
import org.jspecify.annotations.Nullable;

/** One tip of an end cap, as a line of one segment that lies where the renderer puts it. */
final class TipFigure {
  private final LinePath path = LinePath.of2D(0, 0, 1, 0);
  final Figure figure = new Figure(path, new StrokeStyle());
  boolean isDrawn;

  /** The end that it is on. */
  int segment;

  double along;

  private final TipLayout layout = new TipLayout();
  private final Vector3 point = new Vector3();
  private final Color color = new Color();

  /** Puts a tip, or none, on one end of a line. Returns the place where the line then stops. */
  double place(@Nullable Tip tip, Ink ink, View view, double from, double limit) {
    Figure line = ink.figure;
    isDrawn = false;
    LinePath whole = line.path;
    Projection screen =
        line.isInWorldUnits() && line.points.space() == Space.WORLD
            ? null
            : view.projection(line.points.space());
    if (tip == null || whole == null || !layout.begin(whole, line.matrix, screen, from, limit)) {
      return from;
    }
    segment = layout.segment;
    along = layout.along;
    float size = ink.widthAt(segment, along) * tip.scale();
    if (!layout.fit(whole, tip, size * lengthOf(tip))) {
      return from;
    }
    point.set(layout.end).mulAdd(layout.step, tip.offset());
    path.set(1, point.x, point.y, point.z);
    point.sub(layout.step);
    path.set(0, point.x, point.y, point.z).space(line.points.space());
    figure
        .style
        .width(size * tip.width() * layout.shrinking)
        .widthCurve(tip.outline())
        .unit(line.style.unit())
        .alignment(line.style.alignment())
        .materials(line.style)
        .color(tip.hasColor() ? tip.getColor(color) : line.style.colorOf(segment, color));
    figure.transform(layout.frame).lit(line.isLit);
    figure.isEvenTip = screen != null && !ink.centerline.isFlat;
    isDrawn = true;
    return layout.stop;
  }

  /** A picture in a file is loaded only by the renderer, so here it counts as square. */
  private static float lengthOf(Tip tip) {
    StrokeTexture picture = tip.texture();
    TextureRegion region = picture == null ? null : picture.region();
    return picture == null
        ? tip.length()
        : region == null ? 1 : region.getRegionWidth() / (float) region.getRegionHeight();
  }
}

package dev.linecraft.internal.stroke;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Projection;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.style.Tip;
import org.jspecify.annotations.Nullable;

/** One tip of an end cap, as a line of one segment that lies where the renderer puts it. */
public final class TipLine {
  private final LinePath path = LinePath.of2D(0, 0, 1, 0);
  public final StyledLine line = new StyledLine(path.points(), path, new StrokeStyle());
  public boolean isDrawn;

  /** The end that it is on. */
  public int segment;

  public double along;

  private final TipLayout layout = new TipLayout();
  private final Vector3 point = new Vector3();
  private final Color color = new Color();

  /** Puts a tip, or none, on one end of a stroke. Returns the place where the line then stops. */
  double place(@Nullable Tip tip, SeenStroke stroke, double from, double limit) {
    StyledLine owner = stroke.line;
    LinePath whole = requireNonNull(owner.path);
    Projection screen = owner.screenIn(stroke.view);
    if (tip == null || !layout.begin(whole, owner.matrix, screen, from, limit)) {
      return from;
    }
    segment = layout.segment;
    along = layout.along;
    StrokeWalker walker = stroke.walker;
    float size = walker.widthAt(segment, along) * tip.scale();
    if (!layout.fit(whole, tip, size * lengthOf(tip))) {
      return from;
    }
    point.set(layout.end).mulAdd(layout.step, tip.offset());
    path.set(1, point.x, point.y, point.z);
    point.sub(layout.step);
    path.set(0, point.x, point.y, point.z).space(owner.points.space());
    line.style
        .width(size * tip.width() * layout.shrinking)
        .widthCurve(tip.outline())
        .unit(owner.style.unit())
        .alignment(owner.style.alignment())
        .materials(owner.style)
        .color(
            tip.hasColor()
                ? tip.getColor(color)
                : walker.colorAt(segment, along, walker.fractionAt(segment, along), color));
    line.matrix.set(layout.frame);
    line.isLit = owner.isLit;
    line.isEvenTip = screen != null && !stroke.centerline.isFlat;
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

package dev.linecraft.render;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.tessellation.TipLayout;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.style.Tip;
import dev.linecraft.style.WidthUnit;
import org.jspecify.annotations.Nullable;

/**
 * A line's end cap. Each tip is a line of one segment, placed for each view by its matrix alone,
 * along the chord that it covers. The line itself is cut short under it.
 */
final class Tips {
  final RetainedLine front;
  final RetainedLine back;

  private final RetainedLine line;
  private final LinePath path;
  private final TipLayout layout = new TipLayout();
  private final Vector3 point = new Vector3();
  private final Affine3 local = new Affine3();
  private final Affine3 placing = new Affine3();
  private final Color color = new Color();

  /** Null if lengths are measured in the world. */
  private @Nullable Projection screen;

  Tips(RetainedLine line, LinePath path) {
    this.line = line;
    this.path = path;
    front = stamp();
    back = stamp();
  }

  /** Puts the tips on the ends of a span, and shortens that. */
  void place(EndCap cap, Span span, Projection projection) {
    screen =
        line.style().unit() == WidthUnit.WORLD && path.space() == Space.WORLD ? null : projection;
    boolean isDrawn = span.end > span.start && path.segmentCount() > 0;
    double start = place(front, isDrawn ? cap.frontTip() : null, span.start, span.end);
    span.end = place(back, isDrawn ? cap.backTip() : null, span.end, span.start);
    span.start = start;
  }

  void release() {
    front.release();
    back.release();
  }

  private RetainedLine stamp() {
    // At z = 1, the matrix's third column is a second translation, finer than the first.
    LinePath unit = LinePath.of3D(0, 0, 1, 1, 0, 1);
    RetainedLine stamp = new RetainedLine(line.owner, unit.points(), unit, new StrokeStyle());
    // It is updated here, while a plan is made, so its changes must not call for another plan.
    stamp.isQueued = true;
    return stamp;
  }

  /** Returns the place where the line is to stop. */
  private double place(RetainedLine stamp, @Nullable Tip tip, double from, double limit) {
    stamp.isActive = false;
    if (tip == null || !layout.begin(path, line.matrix(), screen, from, limit)) {
      return from;
    }
    int segment = layout.segment;
    float along = (float) layout.along;
    StrokeStyle style = line.style();
    float fraction = style.fractionAt(path, segment, along);
    float size = style.widthAt(segment, along, fraction) * tip.scale();
    StrokeTexture picture = tip.texture();
    float length =
        size
            * (picture == null
                ? tip.length()
                : Textures.aspectOf(line.owner.textures.regionOf(picture)));
    if (!layout.fit(path, tip, length)) {
      return from;
    }
    boolean isReversed = picture != null && stamp == front;
    aim(stamp, layout.step, tip.offset(), isReversed);
    stamp
        .style()
        .width(size * tip.width() * layout.shrinking)
        .widthCurve(tip.outline())
        .texture(picture)
        .textureScale(isReversed ? -1 : 1)
        .color(
            tip.hasColor() ? tip.getColor(color) : style.colorAt(segment, along, fraction, color))
        .unit(style.unit())
        .alignment(style.alignment())
        .materials(style);
    stamp.points().space(path.space());
    stamp.depthBias = line.depthBias / (tip.width() * tip.scale());
    stamp.isEvenTip = screen != null;
    stamp.isActive = true;
    stamp.opacity(line.opacity).brightness(line.brightness).smoothFog(line.hasSmoothFog);
    stamp.update();
    return layout.stop;
  }

  /** Lays the stamp's segment along a step, with its point some steps beyond the line's end. */
  private void aim(RetainedLine stamp, Vector3 step, float offset, boolean isReversed) {
    point.set(layout.end).mulAdd(step, isReversed ? offset : offset - 1);
    step.scl(isReversed ? -1 : 1);
    float[] m = local.val;
    m[2] = point.x;
    m[6] = point.y;
    m[10] = point.z;
    m[0] = step.x;
    m[4] = step.y;
    m[8] = step.z;
    m[1] = -step.y;
    m[5] = step.x;
    float[] placed = placing.setToProduct(layout.frame, local).val;
    placed[2] += layout.leftOver.x;
    placed[6] += layout.leftOver.y;
    placed[10] += layout.leftOver.z;
    stamp.transform(placing);
  }
}

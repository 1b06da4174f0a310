package dev.linecraft.internal.render.geometry;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.render.model.LineItem;
import dev.linecraft.internal.render.model.TipItem;
import dev.linecraft.internal.stroke.DrawnSpan;
import dev.linecraft.internal.stroke.TipLayout;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.style.Tip;
import org.jspecify.annotations.Nullable;

/**
 * A coat's end cap. Each tip is a line of one segment, placed for each view by its matrix alone,
 * along the chord that it covers. The line itself is cut short under it.
 */
public final class Tips {
  /** The coats of the tips that show in the view last fitted to. */
  public final Array<Coat> shown = new Array<>(2);

  private final Coat coat;
  private final LineItem line;
  private final LinePath path;
  private final TipItem front;
  private final TipItem back;
  private final TipLayout layout = new TipLayout();
  private final Vector3 point = new Vector3();
  private final Affine3 local = new Affine3();
  private final Affine3 placing = new Affine3();
  private final Color color = new Color();

  /** Null if lengths are measured in the world. */
  private @Nullable Projection screen;

  Tips(Coat coat, LinePath path) {
    this.coat = coat;
    this.path = path;
    line = coat.line;
    front = new TipItem(line.owner);
    back = new TipItem(line.owner);
  }

  /** Puts the tips on the ends of a span, and shortens that. */
  void fit(EndCap cap, DrawnSpan span, Framing framing) {
    screen = coat.isInWorldUnits && line.space == Space.WORLD ? null : framing.projectionOf(line);
    shown.clear();
    boolean isDrawn = span.end > span.start && path.segmentCount() > 0;
    double start = fit(front, isDrawn ? cap.frontTip() : null, span.start, span.end);
    span.set(start, fit(back, isDrawn ? cap.backTip() : null, span.end, span.start));
    for (int i = 0; i < shown.size; i++) {
      Patterning patterning = shown.get(i).patterning;
      if (patterning != null) {
        patterning.prepare(framing);
      }
    }
  }

  /** Gives the tips their coat's place in the atlas. */
  void place(@Nullable Place place) {
    for (int i = 0; i < shown.size; i++) {
      shown.get(i).place(place);
    }
  }

  void release() {
    front.release();
    back.release();
  }

  /** Returns the place where the line is to stop. */
  private double fit(TipItem stamp, @Nullable Tip tip, double from, double limit) {
    if (tip == null || !layout.begin(path, line.matrix(), screen, from, limit)) {
      return from;
    }
    int segment = layout.segment;
    float along = (float) layout.along;
    StrokeStyle style = line.style;
    float fraction = style.fractionAt(path, segment, along);
    float size = style.widthAt(segment, along, fraction) * tip.scale();
    StrokeTexture picture = tip.texture();
    float length =
        size
            * (picture == null
                ? tip.length()
                : Pictures.aspectOf(coat.store.pictures.regionOf(picture)));
    if (!layout.fit(path, tip, length)) {
      return from;
    }
    boolean isReversed = picture != null && stamp == front;
    aim(stamp, layout.step, tip.offset(), isReversed);
    stamp
        .style
        .width(size * tip.width() * layout.shrinking)
        .widthCurve(tip.outline())
        .texture(picture)
        .textureScale(isReversed ? -1 : 1)
        .color(
            tip.hasColor() ? tip.getColor(color) : style.colorAt(segment, along, fraction, color))
        .unit(style.unit())
        .alignment(style.alignment())
        .materials(style);
    stamp.follow(line, tip.width() * tip.scale(), screen != null);
    shown.add(coat.store.coatOf(stamp, stamp.slot, coat.index));
    return layout.stop;
  }

  /** Lays the stamp's segment along a step, with its point some steps beyond the line's end. */
  private void aim(TipItem stamp, Vector3 step, float offset, boolean isReversed) {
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

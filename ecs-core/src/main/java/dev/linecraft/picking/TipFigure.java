package dev.linecraft.picking;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.StrokeTexture;
import dev.linecraft.style.Tip;
import dev.linecraft.style.WidthCurve;
import org.jspecify.annotations.Nullable;

/** One tip of an end cap, as a line of one segment that lies where the renderer puts it. */
final class TipFigure {
  private static final int HALVINGS = 24;
  private final LinePath path = LinePath.of2D(0, 0, 1, 0);
  final Figure figure = new Figure(path, new StrokeStyle());
  boolean isDrawn;

  /** The end that it is on. */
  int segment;

  double along;

  private final Vector3 end = new Vector3();
  private final Vector3 seenEnd = new Vector3();
  private final Vector3 reached = new Vector3();
  private final Vector3 scratch = new Vector3();
  private final Color color = new Color();
  private @Nullable Projection screen;

  /** Puts a tip, or none, on one end of a line. Returns the place where the line then stops. */
  double place(@Nullable Tip tip, Ink ink, View view, double from, double limit) {
    Figure line = ink.figure;
    isDrawn = false;
    screen =
        line.isInWorldUnits() && line.points.space() == Space.WORLD
            ? null
            : view.projection(line.points.space());
    segment = (int) (limit > from ? from : Math.ceil(from) - 1);
    along = from - segment;
    if (tip == null
        || from == limit
        || !see(line, seenEnd.set(ink.centerline.pointAt(segment, along, end)))) {
      return from;
    }
    float size = ink.widthAt(segment, along) * tip.scale();
    float length = size * lengthOf(tip);
    float chord = length * Math.max(1 - tip.offset(), 0.1f);
    walk(ink, from, limit, chord);
    float shrinking = Math.min(1, distanceTo(line, reached) / chord);
    if (!(shrinking > 0)) {
      return from;
    }
    scratch.set(end).sub(reached).scl(length / chord);
    reached.set(end).mulAdd(scratch, tip.offset());
    path.set(0, reached.x - scratch.x, reached.y - scratch.y, reached.z - scratch.z)
        .set(1, reached.x, reached.y, reached.z)
        .space(line.points.space());
    figure
        .style
        .width(size * tip.width() * shrinking)
        .widthCurve(tip.outline())
        .unit(line.style.unit())
        .alignment(line.style.alignment())
        .materials(line.style)
        .color(tip.hasColor() ? tip.getColor(color) : line.style.colorOf(segment, color));
    figure.transform(line.matrix).lit(line.isLit);
    isDrawn = true;
    float covered = length * shrinking * (1 - overlapOf(tip.outline()) - tip.offset());
    return covered > 0 ? walk(ink, from, limit, covered) : from;
  }

  /**
   * The first place at a distance from the end, or else the last before a gap or the limit. Its
   * point is left in {@link #reached}.
   */
  private double walk(Ink ink, double from, double limit, float distance) {
    double place = from;
    reached.set(end);
    while (place != limit) {
      double next =
          limit > from
              ? Math.min(Math.floor(place) + 1, limit)
              : Math.max(Math.ceil(place) - 1, limit);
      int index = (int) Math.min(place, next);
      if (!ink.centerline.pointAt(index, place - index, scratch).equals(reached)) {
        break;
      }
      if (distanceTo(ink.figure, ink.centerline.pointAt(index, next - index, reached)) >= distance) {
        double step = next - place;
        for (int i = 0; i < HALVINGS; i++) {
          step /= 2;
          place +=
              distanceTo(ink.figure, ink.centerline.pointAt(index, place + step - index, reached))
                      < distance
                  ? step
                  : 0;
        }
        ink.centerline.pointAt(index, place - index, reached);
        break;
      }
      place = next;
    }
    return place;
  }

  private float distanceTo(Figure line, Vector3 point) {
    return see(line, scratch.set(point)) ? scratch.dst(seenEnd) : Float.POSITIVE_INFINITY;
  }

  private boolean see(Figure line, Vector3 point) {
    line.matrix.applyTo(point);
    boolean isSeen = screen == null || screen.project(point) > 0;
    point.z = screen == null ? point.z : 0;
    return isSeen;
  }

  /** A picture in a file is loaded only by the renderer, so here it counts as square. */
  private static float lengthOf(Tip tip) {
    StrokeTexture picture = tip.texture();
    TextureRegion region = picture == null ? null : picture.region();
    return picture == null
        ? tip.length()
        : region == null ? 1 : region.getRegionWidth() / (float) region.getRegionHeight();
  }

  private static float overlapOf(@Nullable WidthCurve outline) {
    for (int stop = 0; outline != null && stop < outline.stopCount(); stop++) {
      if (outline.value(stop) == outline.greatest()) {
        return Math.max(0.2f, outline.fraction(stop));
      }
    }
    return 0.02f;
  }
}

package dev.linecraft.extrusion;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.FloatArray;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.Dashes;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.TextureMode;
import dev.linecraft.style.WidthCurve;

/**
 * Cuts a line into {@link Span}s: to its draw range, into its dashes, and at the stops of its
 * gradient and curve.
 */
final class Spans {
  /** Finer dashes than this many on a line could not be seen, and it is left solid. */
  private static final int MOST_DASHES = 1_000_000;

  private final Array<Span> spans = new Array<>();
  private final FloatArray stops = new FloatArray();
  private final Vector3 direction = new Vector3();
  private final LinePath path;
  private final StrokeStyle style;
  private final Affine3 matrix;
  private int count;
  private float tileLength;
  private int segment;
  private int lastSegment;
  private double distance;
  private double length;
  private double startFraction;
  private double fractionLength;

  Spans(LinePath path, StrokeStyle style, Affine3 matrix) {
    this.path = path;
    this.style = style;
    this.matrix = matrix;
  }

  int count() {
    return count;
  }

  Span get(int index) {
    return spans.get(index);
  }

  void cut(float textureAspect) {
    count = 0;
    distance = 0;
    tileLength = textureAspect * (style.width() > 0 ? style.width() : 1);
    findStops();
    double whole = path.distanceTo(path.segmentCount());
    double from = path.drawStartDistance();
    double to = path.drawEndDistance();
    Dashes dashes = style.dashes();
    for (segment = 0; segment < path.segmentCount(); segment++) {
      length = path.segmentLength(segment, matrix);
      double start = path.distanceTo(segment);
      double own = path.distanceTo(segment + 1) - start;
      if (length > 0 && own > 0 && start < to && start + own > from) {
        matrix.applyToDirection(path.directionOf(segment, direction)).nor();
        startFraction = start / whole;
        fractionLength = own / whole;
        double first = Math.max(0, (from - start) / own);
        double last = Math.min(1, (to - start) / own);
        if (dashes == null
            || length / fractionLength * dashes.count() > (double) dashes.period() * MOST_DASHES) {
          addStretch(first, last);
        } else {
          addDashes(dashes, first, last);
        }
      }
      distance += length;
    }
  }

  private void findStops() {
    stops.clear();
    ColorGradient gradient = style.gradient();
    for (int i = 0; gradient != null && i < gradient.stopCount(); i++) {
      stops.add(gradient.fraction(i));
    }
    WidthCurve curve = style.widthCurve();
    for (int i = 0; curve != null && i < curve.stopCount(); i++) {
      stops.add(curve.fraction(i));
    }
    stops.sort();
  }

  private void addDashes(Dashes dashes, double first, double last) {
    double phase = (distance + style.dashOffset()) % dashes.period();
    for (double base = -phase - dashes.period(); base < length; base += dashes.period()) {
      for (int i = 0; i < dashes.count(); i++) {
        double on = (base + dashes.start(i)) / length;
        double off = (base + dashes.end(i)) / length;
        if (on < last && (off > first || on == first)) {
          addStretch(Math.max(on, first), Math.min(off, last));
        }
      }
    }
  }

  private void addStretch(double first, double last) {
    double from = first;
    float fraction = fractionAt(first);
    for (int i = 0; i < stops.size; i++) {
      float stop = stops.get(i);
      if (stop > fraction && stop < fractionAt(last)) {
        double along = (stop - startFraction) / fractionLength;
        add(from, fraction, along, stop);
        from = along;
        fraction = stop;
      }
    }
    add(from, fraction, last, fractionAt(last));
  }

  private float fractionAt(double along) {
    return (float) (startFraction + along * fractionLength);
  }

  private void add(double from, float fromFraction, double to, float toFraction) {
    if (count == spans.size) {
      spans.add(new Span());
    }
    Span span = spans.get(count);
    span.direction.set(direction);
    set(span.start, from, fromFraction);
    // Two stops at one fraction make a step, which this span must not take.
    set(
        span.end,
        to,
        stops.contains(toFraction) && hasStepAt(toFraction)
            ? Math.nextDown(toFraction)
            : toFraction);
    span.joined =
        count > 0
            && (segment == lastSegment || style.join() != Join.NONE)
            && touch(spans.get(count - 1), span);
    lastSegment = segment;
    count++;
  }

  private boolean hasStepAt(float fraction) {
    return stops.indexOf(fraction) != stops.lastIndexOf(fraction);
  }

  static boolean touch(Span before, Span after) {
    return before.end.place.epsilonEquals(after.start.place, 0);
  }

  private void set(Span.End end, double along, float fraction) {
    matrix.applyTo(path.pointOn(segment, along, end.place));
    end.radius = style.widthAt(segment, (float) along, fraction) / 2;
    style.colorAt(segment, (float) along, fraction, end.color);
    end.distance = distance + along * length;
    TextureMode mode = style.textureMode();
    double copies =
        mode == TextureMode.STRETCH
            ? fractionAt(along)
            : mode == TextureMode.TILE
                ? end.distance / tileLength
                : (segment + along) / (mode == TextureMode.DISTRIBUTE ? path.segmentCount() : 1);
    end.u = (float) (copies / style.textureScale() + style.textureOffset());
  }
}

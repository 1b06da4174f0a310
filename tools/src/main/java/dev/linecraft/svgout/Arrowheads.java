package dev.linecraft.svgout;

import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.internal.tessellation.TipLayout;
import dev.linecraft.style.Tip;
import dev.linecraft.style.WidthCurve;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Puts a tip on the end of a run, along the chord that it covers, and shortens the run under it.
 */
final class Arrowheads {
  private static final int HALVINGS = 24;

  private Arrowheads() {}

  /**
   * The tip as a run of its own, if it can be drawn.
   *
   * @param border what the material adds all round, in the width's unit
   * @param trims collects the run's shortening, which must wait until both its tips are placed
   */
  static @Nullable Run place(Run run, Tip tip, float border, int rgba, List<Runnable> trims) {
    WidthCurve outline = tip.outline();
    Vertex end = run.last();
    Vertex before = run.beforeLast();
    if (outline == null || before == null) {
      return null;
    }
    float size = (end.half() - border * end.scale()) * 2 * tip.scale();
    double foreshortening =
        end.to(before) / (Math.abs(end.distance() - before.distance()) * before.scale());
    double length = size * tip.length() * (Double.isFinite(foreshortening) ? foreshortening : 1);
    double chord = length * TipLayout.chordShare(tip);
    Place base = walk(run.vertices, chord);
    Vertex reached = base.vertex();
    double shrinking = Math.min(1, end.to(reached) / chord);
    if (!(shrinking > 0)) {
      return null;
    }
    double step = length * shrinking;
    List<Vertex> stops = new ArrayList<>();
    for (int i = -1; i <= outline.stopCount(); i++) {
      int stop = MathUtils.clamp(i, 0, outline.stopCount() - 1);
      float fraction = i == stop ? outline.fraction(stop) : i < 0 ? 0 : 1;
      stops.add(
          end.beyond(reached, (tip.offset() - 1 + fraction) * step)
              .with(
                  (float) (size * tip.width() * shrinking * outline.value(stop) / 2)
                      + border * end.scale(),
                  rgba));
    }
    Run head = new Run(stops.get(0));
    stops.forEach(head::add);
    double covered = step * TipLayout.coveredShare(tip);
    if (covered > 0) {
      // A run that bends under the tip would leave by its side, so it runs in no farther than a
      // straight one.
      List<Vertex> under =
          new ArrayList<>(run.vertices.subList(base.index() + 1, run.vertices.size()));
      Collections.reverse(under);
      under.add(reached);
      double cut = Math.max(covered, end.to(walk(under, chord * shrinking - covered).vertex()));
      trims.add(() -> shorten(run, cut));
    }
    return head;
  }

  private static void shorten(Run run, double distance) {
    Place stop = walk(run.vertices, distance);
    run.vertices.subList(stop.index() + 1, run.vertices.size()).clear();
    run.add(stop.vertex());
  }

  /** The first place that is a distance from the end in a straight line, or else the start. */
  private static Place walk(List<Vertex> all, double distance) {
    int far = all.size() - 1;
    Vertex end = all.get(far);
    while (far > 0 && all.get(far).to(end) < distance) {
      far--;
    }
    Vertex found = all.get(far);
    if (found.to(end) > Math.max(distance, 0)) {
      double t = 0;
      double step = 1;
      for (int i = 0; i < HALVINGS; i++) {
        step /= 2;
        t += all.get(far).toward(all.get(far + 1), t + step).to(end) >= distance ? step : 0;
      }
      found = found.toward(all.get(far + 1), t);
    }
    return new Place(far, found);
  }

  /** A vertex that lies on the segment after an index. */
  private record Place(int index, Vertex vertex) {}
}

package dev.linecraft.svgout;

import dev.linecraft.style.Dashes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts a run into its dashes, where SVG's own pattern would not fall in the same places. */
final class Dasher {
  /**
   * With more dashes than this an edge is drawn in their mean colour, as it is if they are finer
   * than a pixel.
   */
  private static final int MOST_LAPS = 20_000;

  private final Dashes dashes;
  private final double offset;
  private final boolean isOnScreen;
  private final List<Run> cut = new ArrayList<>();
  private @Nullable Run open;

  private Dasher(Dashes dashes, double offset, boolean isOnScreen) {
    this.dashes = dashes;
    this.offset = offset;
    this.isOnScreen = isOnScreen;
  }

  static List<Run> cut(Run run, Dashes dashes, double offset, boolean isOnScreen) {
    Dasher dasher = new Dasher(dashes, offset, isOnScreen);
    List<Run> cut = dasher.cut;
    for (int i = 1; i < run.vertices.size(); i++) {
      dasher.edge(run.vertices.get(i - 1), run.vertices.get(i));
    }
    if (run.isClosed && dasher.open != null && cut.get(0).first().touches(run.first())) {
      if (cut.size() == 1) {
        dasher.open.isClosed = true;
      } else {
        cut.remove(0).vertices.forEach(dasher.open::add);
      }
    }
    return cut;
  }

  private void edge(Vertex a, Vertex b) {
    double from = a.distance() + offset;
    double to = b.distance() + offset;
    double period = dashes.period();
    if (a.touches(b) || !(to > from)) {
      return;
    }
    double laps = (to - from) / period;
    if (laps > (isOnScreen ? a.to(b) : MOST_LAPS)) {
      draw(mean(a), mean(b), true);
      return;
    }
    double base = Math.floor(from / period) * period;
    boolean goesOn = false;
    for (int i = 0; i < (Math.ceil(laps) + 1) * dashes.count(); i++) {
      int lap = i / dashes.count();
      double on = base + lap * period + dashes.start(i % dashes.count());
      double off = base + lap * period + dashes.end(i % dashes.count());
      if (on < to && (off > from || on == from)) {
        if (on >= from) {
          open = null;
        }
        goesOn = off > to;
        draw(on <= from ? a : a.at(on - offset, b), off >= to ? b : a.at(off - offset, b), goesOn);
      }
    }
    if (!goesOn) {
      open = null;
    }
  }

  private void draw(Vertex from, Vertex to, boolean goesOn) {
    Run run = open;
    if (run == null) {
      run = new Run(from);
      cut.add(run);
    }
    run.add(from);
    run.add(to);
    open = goesOn ? run : null;
  }

  private Vertex mean(Vertex vertex) {
    float inked = 0;
    for (int i = 0; i < dashes.count(); i++) {
      inked += dashes.end(i) - dashes.start(i);
    }
    return vertex.with(
        vertex.half(),
        (vertex.rgba() & ~255) | Math.round((vertex.rgba() & 255) * inked / dashes.period()));
  }
}

package dev.linecraft.support;

import dev.linecraft.LineBuilder;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.style.Cap;
import dev.linecraft.style.WidthCurve;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** A straight line with round caps, whose radius changes evenly, in a square of 300. */
public record Taper(float x0, float y0, float r0, float x1, float y1, float r1, int segments) {
  public static final int SIZE = 300;

  /** Steep ones: both ways, cut into segments, slanted, and with one cap inside the other. */
  public static Stream<Taper> steep() {
    return Stream.of(1, 5)
        .flatMap(
            segments ->
                Stream.of(
                    new Taper(70, 150, 7, 190, 150, 70, segments),
                    new Taper(190, 150, 70, 70, 150, 7, segments),
                    new Taper(100, 90, 20, 160, 170, 100, segments),
                    new Taper(150, 150, 90, 190, 150, 10, segments)));
  }

  public LineBuilder addTo(Lines lines) {
    float most = Math.max(r0, r1);
    return lines
        .create(path())
        .width(2 * most)
        .cap(Cap.ROUND)
        .widthCurve(WidthCurve.of(r0 / most, r1 / most));
  }

  public LinePath path() {
    LinePath path = new LinePath();
    for (int i = 0; i <= segments; i++) {
      path.add(x0 + (x1 - x0) * i / segments, y0 + (y1 - y0) * i / segments);
    }
    return path;
  }

  /**
   * The first few pixels, a margin or more from the swept disc's outline, that a test misjudges.
   */
  public List<String> misjudged(double margin, BiPredicate<Integer, Integer> isInside) {
    List<String> wrong = new ArrayList<>();
    for (int y = 0; y < SIZE; y += 3) {
      for (int x = 0; x < SIZE; x += 3) {
        double outside = outside(x + 0.5, y + 0.5);
        if (Math.abs(outside) >= margin && isInside.test(x, y) != (outside < 0)) {
          wrong.add(x + "," + y);
        }
      }
    }
    return wrong.subList(0, Math.min(8, wrong.size()));
  }

  /** The distance from the nearest of the discs, which is negative inside one. */
  private double outside(double x, double y) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= 100; i++) {
      double share = i / 100.0;
      double dx = x0 + (x1 - x0) * share - x;
      double dy = y0 + (y1 - y0) * share - y;
      least = Math.min(least, Math.sqrt(dx * dx + dy * dy) - (r0 + (r1 - r0) * share));
    }
    return least;
  }
}

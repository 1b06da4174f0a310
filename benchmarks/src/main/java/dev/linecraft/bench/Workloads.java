package dev.linecraft.bench;

import com.badlogic.gdx.math.Rectangle;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import java.util.List;

/** The workloads, by name. */
final class Workloads {
  static final List<String> NAMES = List.of("static", "lasso", "neighbours", "geodesic");

  private Workloads() {}

  /** Measures one workload. */
  static List<Row> run(String name, int frames) {
    return switch (name) {
      case "lasso" -> Duel.measure(name, LassoWorkload.subjects(), frames, 1, 1);
      case "neighbours" ->
          Duel.measure(
              name, NeighboursWorkload.subjects(), frames, 1, NeighboursWorkload.baselineScale());
      case "geodesic" ->
          Duel.measure(
              name,
              GeodesicWorkload.subjects(),
              frames,
              1.0 / GeodesicWorkload.PAIRS,
              1.0 / GeodesicWorkload.PAIRS);
      default -> draw(name, frames);
    };
  }

  private static List<Row> draw(String name, int frames) {
    try (Offscreen screen = new Offscreen(GlProfile.DEFAULT, Harness.WIDTH, Harness.HEIGHT)) {
      Harness harness = new Harness(screen, frames);
      int margin = Harness.PAN + 2;
      Polylines data =
          Polylines.wandering(
              2000,
              100,
              4,
              2,
              new Rectangle(
                  margin, margin, Harness.WIDTH - 2 * margin, Harness.HEIGHT - 2 * margin));
      List<Subject> subjects =
          List.of(
              new LinecraftSubject(data), new ShapeRendererSubject(data), new NanoVgSubject(data));
      try {
        return harness.measure(name, subjects);
      } finally {
        subjects.forEach(Subject::dispose);
      }
    }
  }
}

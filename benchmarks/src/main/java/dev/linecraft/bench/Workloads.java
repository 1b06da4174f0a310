package dev.linecraft.bench;

import com.badlogic.gdx.math.Rectangle;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import java.util.List;

/** The workloads, by name. */
final class Workloads {
  static final List<String> NAMES =
      List.of(
          "static",
          "dynamic",
          "swarm",
          "world",
          "overview",
          "append",
          "pick",
          "followers",
          "lasso",
          "neighbours",
          "geodesic");

  /** The large world's side, in views: one view is 2% of it. */
  private static final float WORLD_SIDE = (float) Math.sqrt(50);

  private Workloads() {}

  /** Measures one workload. */
  static List<Row> run(String name, int frames) {
    return switch (name) {
      case "static" -> draw(name, new Stage(inView(2000, 100), Stage.Motion.NONE, 1), frames);
      case "dynamic" -> draw(name, new Stage(inView(2000, 100), Stage.Motion.POINTS, 1), frames);
      case "swarm" -> draw(name, new Stage(inView(20_000, 8), Stage.Motion.TRANSFORMS, 1), frames);
      case "world" -> draw(name, new Stage(largeWorld(), Stage.Motion.NONE, 1), frames);
      case "overview" ->
          draw(name, new Stage(largeWorld(), Stage.Motion.NONE, WORLD_SIDE * 1.01f), frames / 3);
      case "append" -> AppendWorkload.measure(20 * frames);
      case "pick" ->
          Duel.measure(
              name,
              PickWorkload.subjects(largeWorld()),
              frames,
              1.0 / PickWorkload.PLACES,
              1.0 / PickWorkload.PLACES);
      case "followers" -> Duel.measure(name, FollowersWorkload.subjects(), 5 * frames, 1, 1);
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
      default -> throw new IllegalArgumentException("there is no workload named \"" + name + "\"");
    };
  }

  private static Polylines inView(int count, int segments) {
    int margin = Harness.PAN + 2;
    return Polylines.wandering(
        count,
        segments,
        4,
        2,
        new Rectangle(margin, margin, Harness.WIDTH - 2 * margin, Harness.HEIGHT - 2 * margin));
  }

  private static Polylines largeWorld() {
    return Polylines.wandering(
        10_000,
        100,
        4,
        2,
        new Rectangle(0, 0, Harness.WIDTH * WORLD_SIDE, Harness.HEIGHT * WORLD_SIDE)
            .setCenter(Harness.WIDTH / 2f, Harness.HEIGHT / 2f));
  }

  private static List<Row> draw(String name, Stage stage, int frames) {
    try (Offscreen screen = new Offscreen(GlProfile.DEFAULT, Harness.WIDTH, Harness.HEIGHT)) {
      Harness harness = new Harness(screen, frames);
      List<Subject> subjects =
          List.of(
              new LinecraftSubject(stage),
              new ShapeRendererSubject(stage),
              new NanoVgSubject(stage));
      try {
        return harness.measure(name, stage, subjects);
      } finally {
        subjects.forEach(Subject::dispose);
      }
    }
  }
}

package dev.linecraft.bench;

import com.badlogic.gdx.math.Rectangle;
import dev.linecraft.desktop.Offscreen;
import java.util.List;

/** The workloads, by name. */
final class Workloads {
  /** The large world's side, in views: one view is 2% of it. */
  static final float WORLD_SIDE = (float) Math.sqrt(50);

  /** The zoom that shows all of the large world. */
  static final float OVERVIEW = WORLD_SIDE * 1.01f;

  /** Measures a workload, under its name, for about so many frames. */
  private interface Method {
    List<Row> measure(String name, int frames);
  }

  private record Workload(String name, String work, Method method) {}

  private static final List<Workload> ALL =
      List.of(
          new Workload(
              "static",
              "2,000 lines of 100 segments; the camera pans",
              (name, frames) ->
                  draw(name, new Stage(inView(2000, 100), Stage.Motion.NONE, 1), frames)),
          new Workload(
              "dynamic",
              "The same, and every point moves",
              (name, frames) ->
                  draw(name, new Stage(inView(2000, 100), Stage.Motion.POINTS, 1), frames)),
          new Workload(
              "swarm",
              "20,000 moving entities of 8 segments",
              (name, frames) ->
                  draw(name, new Stage(inView(20_000, 8), Stage.Motion.TRANSFORMS, 1), frames)),
          new Workload(
              "world",
              "A million segments, 2% in view",
              (name, frames) -> draw(name, new Stage(largeWorld(), Stage.Motion.NONE, 1), frames)),
          new Workload(
              "overview",
              "The same, all in view",
              (name, frames) ->
                  draw(name, new Stage(largeWorld(), Stage.Motion.NONE, OVERVIEW), frames / 3)),
          new Workload(
              "append",
              "A point added to a line of a million",
              (name, frames) -> AppendWorkload.measure(20 * frames)),
          new Workload(
              "pick",
              "A pick among a million segments",
              (name, frames) ->
                  Duel.measure(
                      name,
                      PickWorkload.subjects(largeWorld()),
                      frames,
                      1.0 / PickWorkload.PLACES,
                      1.0 / PickWorkload.PLACES)),
          new Workload(
              "followers",
              "A step of 100,000 followers",
              (name, frames) ->
                  Duel.measure(name, FollowersWorkload.subjects(100_000), 5 * frames, 1, 1)),
          new Workload(
              "lasso",
              "A loop raised on a height map",
              (name, frames) -> Duel.measure(name, LassoWorkload.subjects(), frames, 1, 1)),
          new Workload(
              "neighbours",
              "The neighbours of every quad of a sphere",
              (name, frames) ->
                  Duel.measure(
                      name,
                      NeighboursWorkload.subjects(),
                      frames,
                      1,
                      NeighboursWorkload.baselineScale())),
          new Workload(
              "geodesic",
              "A shortest path over 6,000 triangles",
              (name, frames) ->
                  Duel.measure(
                      name,
                      GeodesicWorkload.subjects(),
                      frames,
                      1.0 / GeodesicWorkload.PAIRS,
                      1.0 / GeodesicWorkload.PAIRS)),
          new Workload(
              "translucent",
              "500 translucent lines with round joins",
              (name, frames) -> drawTranslucent(name, inView(500, 100).translucent(8), frames / 2)),
          new Workload(
              "collider-build",
              "A collider of 10,000 points is made",
              (name, frames) -> ColliderWorkload.build(name, 10_000, frames)),
          new Workload(
              "collider-edit",
              "One of its points is moved",
              (name, frames) -> ColliderWorkload.edit(name, 10_000, 5 * frames)),
          new Workload(
              "static-10x",
              "static, with 20,000 lines",
              (name, frames) ->
                  draw(name, new Stage(inView(20_000, 100), Stage.Motion.NONE, 1), frames / 6)),
          new Workload(
              "followers-10x",
              "A step of a million followers",
              (name, frames) ->
                  Duel.measure(name, FollowersWorkload.subjects(1_000_000), frames, 1, 1)),
          new Workload(
              "launch",
              "From starting Java to the first picture",
              (name, frames) -> LaunchWorkload.measure(frames / 4)),
          new Workload(
              "memory",
              "The bytes that a segment and a line keep",
              (name, frames) -> MemoryWorkload.measure()),
          new Workload(
              "churn",
              "A line made and one deleted, among a million",
              (name, frames) -> ChurnWorkload.measure(1_000_000, 20 * frames)));

  static final List<String> NAMES = ALL.stream().map(Workload::name).toList();

  private Workloads() {}

  /** A line for each workload, with its name and its work. */
  static List<String> summaries() {
    return ALL.stream().map(each -> String.format("  %-15s %s", each.name, each.work)).toList();
  }

  /** Measures one of {@link #NAMES}. */
  static List<Row> run(String name, int frames) {
    return ALL.get(NAMES.indexOf(name)).method.measure(name, frames);
  }

  static Polylines inView(int count, int segments) {
    int margin = Harness.PAN + 2;
    return Polylines.wandering(
        count,
        segments,
        4,
        2,
        new Rectangle(margin, margin, Harness.WIDTH - 2 * margin, Harness.HEIGHT - 2 * margin));
  }

  static Polylines largeWorld() {
    return Polylines.wandering(
        10_000,
        100,
        4,
        2,
        new Rectangle(0, 0, Harness.WIDTH * WORLD_SIDE, Harness.HEIGHT * WORLD_SIDE)
            .setCenter(Harness.WIDTH / 2f, Harness.HEIGHT / 2f));
  }

  private static List<Row> draw(String name, Stage stage, int frames) {
    try (Offscreen screen = Harness.openScreen()) {
      Harness harness = new Harness(screen, frames);
      return harness.measure(
          name,
          stage,
          List.of(
              new LinecraftSubject(stage),
              new ShapeRendererSubject(stage),
              new NanoVgSubject(stage)));
    }
  }

  private static List<Row> drawTranslucent(String name, Polylines data, int frames) {
    try (Offscreen screen = Harness.openScreen()) {
      Harness harness = new Harness(screen, frames);
      Harness.drawWithStencil();
      Stage stage = new Stage(data, Stage.Motion.NONE, 1);
      return harness.measure(
          name, stage, List.of(new LinecraftSubject(stage), new NanoVgSubject(stage)));
    }
  }
}

package dev.linecraft.bench;

import com.badlogic.gdx.math.Rectangle;
import dev.linecraft.desktop.Offscreen;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The workloads, by name. */
final class Workloads {
  /** The large world's side, in views: one view is 2% of it. */
  static final float WORLD_SIDE = (float) Math.sqrt(50);

  /** The zoom that shows all of the large world. */
  static final float OVERVIEW = WORLD_SIDE * 1.01f;

  static final Look PLAIN = Look.of(2);

  /** Measures a workload, under its name. */
  private interface Method {
    List<Row> measure(String name, Settings settings);
  }

  private record Workload(String name, String work, Method method) {}

  private static final List<Workload> OTHERS =
      List.of(
          new Workload(
              "static",
              "2,000 lines of 100 segments; the camera pans",
              (name, given) ->
                  draw(name, new Stage(inView(2000, 100), PLAIN, Stage.Motion.NONE), given, 1)),
          new Workload(
              "dynamic",
              "The same, and every point moves",
              (name, given) ->
                  draw(name, new Stage(inView(2000, 100), PLAIN, Stage.Motion.POINTS), given, 1)),
          new Workload(
              "swarm",
              "20,000 moving entities of 8 segments",
              (name, given) ->
                  draw(
                      name,
                      new Stage(inView(20_000, 8), PLAIN, Stage.Motion.TRANSFORMS),
                      given,
                      1)),
          new Workload(
              "world",
              "A million segments, 2% in view",
              (name, given) ->
                  draw(name, new Stage(largeWorld(), PLAIN, Stage.Motion.NONE), given, 1)),
          new Workload(
              "overview",
              "The same, all in view",
              (name, given) ->
                  draw(
                      name, new Stage(largeWorld(), PLAIN, Stage.Motion.NONE, OVERVIEW), given, 3)),
          new Workload(
              "append",
              "A point added to a line of a million",
              (name, given) -> AppendWorkload.measure(20 * given.frames())),
          new Workload(
              "pick",
              "A pick among a million segments",
              (name, given) ->
                  Duel.measure(
                      name,
                      PickWorkload.subjects(largeWorld()),
                      given.frames(),
                      1.0 / PickWorkload.PLACES,
                      1.0 / PickWorkload.PLACES)),
          new Workload(
              "followers",
              "A step of 100,000 followers",
              (name, given) ->
                  Duel.measure(
                      name, FollowersWorkload.subjects(100_000), 5 * given.frames(), 1, 1)),
          new Workload(
              "lasso",
              "A loop raised on a height map",
              (name, given) -> Duel.measure(name, LassoWorkload.subjects(), given.frames(), 1, 1)),
          new Workload(
              "neighbours",
              "The neighbours of every quad of a sphere",
              (name, given) ->
                  Duel.measure(
                      name,
                      NeighboursWorkload.subjects(),
                      given.frames(),
                      1,
                      NeighboursWorkload.baselineScale())),
          new Workload(
              "geodesic",
              "A shortest path over 6,000 triangles",
              (name, given) ->
                  Duel.measure(
                      name,
                      GeodesicWorkload.subjects(),
                      given.frames(),
                      1.0 / GeodesicWorkload.PAIRS,
                      1.0 / GeodesicWorkload.PAIRS)),
          new Workload(
              "translucent",
              "500 translucent lines with round joins",
              (name, given) ->
                  draw(
                      name,
                      new Stage(
                          inView(500, 100), Look.of(8, Look.Trait.TRANSLUCENT), Stage.Motion.NONE),
                      given,
                      2)),
          new Workload(
              "collider-build",
              "A collider of 10,000 points is made",
              (name, given) -> ColliderWorkload.build(name, 10_000, false, given.frames())),
          new Workload(
              "collider-edit",
              "One of its points is moved",
              (name, given) -> ColliderWorkload.edit(name, 10_000, false, 5 * given.frames())),
          new Workload(
              "ground-build",
              "collider-build, closed and filled",
              (name, given) -> ColliderWorkload.build(name, 10_000, true, given.frames())),
          new Workload(
              "ground-edit",
              "collider-edit, closed and filled",
              (name, given) -> ColliderWorkload.edit(name, 10_000, true, 5 * given.frames())),
          new Workload(
              "bodies",
              "200 circles, rounded boxes and stars fall",
              (name, given) -> HeapWorkload.mixed(name, 200, 1 + given.frames() / 4)),
          new Workload(
              "heap",
              "30 bodies of each curved shape, beside boxes",
              (name, given) -> HeapWorkload.byShape(name, 1 + given.frames() / 4)),
          new Workload(
              "static-10x",
              "static, with 20,000 lines",
              (name, given) ->
                  draw(name, new Stage(inView(20_000, 100), PLAIN, Stage.Motion.NONE), given, 6)),
          new Workload(
              "followers-10x",
              "A step of a million followers",
              (name, given) ->
                  Duel.measure(name, FollowersWorkload.subjects(1_000_000), given.frames(), 1, 1)),
          new Workload(
              "launch",
              "From starting Java to the first picture",
              (name, given) -> LaunchWorkload.measure(given.frames() / 4)),
          new Workload(
              "memory",
              "The bytes that a segment and a line keep",
              (name, given) -> MemoryWorkload.measure()),
          new Workload(
              "churn",
              "A line made and one deleted, among a million",
              (name, given) -> ChurnWorkload.measure(1_000_000, 20 * given.frames())));

  private static final List<Workload> ALL =
      Stream.concat(Stream.of(GameScene.values()).map(Workloads::of), OTHERS.stream()).toList();

  static final List<String> NAMES = ALL.stream().map(Workload::name).toList();

  private Workloads() {}

  /** A line for each workload, with its name and its work. */
  static List<String> summaries() {
    return ALL.stream().map(each -> String.format("  %-15s %s", each.name, each.work)).toList();
  }

  /** Measures one of {@link #NAMES}. */
  static List<Row> run(String name, Settings settings) {
    return ALL.get(NAMES.indexOf(name)).method.measure(name, settings);
  }

  static Polylines inView(int count, int segments) {
    int margin = Harness.PAN + 2;
    return Polylines.wandering(
        count,
        segments,
        4,
        0.5f,
        new Rectangle(margin, margin, Harness.WIDTH - 2 * margin, Harness.HEIGHT - 2 * margin));
  }

  static Polylines largeWorld() {
    return Polylines.wandering(
        10_000,
        100,
        4,
        0.5f,
        new Rectangle(0, 0, Harness.WIDTH * WORLD_SIDE, Harness.HEIGHT * WORLD_SIDE)
            .setCenter(Harness.WIDTH / 2f, Harness.HEIGHT / 2f));
  }

  private static Workload of(GameScene scene) {
    return new Workload(
        scene.workload(), scene.work, (name, given) -> draw(name, scene.show(given), given, 1));
  }

  /** A workload whose frames are some times as slow as most is timed over that many times fewer. */
  private static List<Row> draw(String name, Show show, Settings settings, int slowness) {
    try (Offscreen screen = Harness.openScreen()) {
      Harness harness = new Harness(screen, show, settings.frames() / slowness);
      List<Subject> subjects = new ArrayList<>(List.of(show.linecraft()));
      subjects.addAll(show.peers(settings.warnings()));
      return harness.measure(name, subjects);
    }
  }
}

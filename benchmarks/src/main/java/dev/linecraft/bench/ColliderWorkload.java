package dev.linecraft.bench;

import com.badlogic.gdx.math.MathUtils;
import java.util.List;
import java.util.function.Function;

/** Rolling hills, made solid and then edited. The baseline is a Box2D chain. */
final class ColliderWorkload {
  /** The metres between points, across. */
  private static final float SPACING = 0.25f;

  /** The points from one edit to the next: a prime, so that edits fall all over the line. */
  private static final int STRIDE = 7919;

  private ColliderWorkload() {}

  static List<Row> build(String name, int points, boolean isFilled, int frames) {
    return measure(
        name,
        hills(points),
        isFilled,
        frames,
        ground -> {
          ground.remove();
          return new Duel.Undoable() {
            @Override
            public void run() {
              ground.build();
            }

            @Override
            public void undo() {
              ground.remove();
            }
          };
        });
  }

  static List<Row> edit(String name, int points, boolean isFilled, int frames) {
    float[] xy = hills(points);
    return measure(
        name,
        xy,
        isFilled,
        frames,
        ground -> {
          int[] edits = {0};
          return () -> {
            int edit = edits[0]++;
            int point = (int) ((long) edit * STRIDE % points);
            ground.move(point, xy[2 * point + 1] + 0.05f * MathUtils.sin(edit));
          };
        });
  }

  /** Throws unless rays from above meet a ground at its points, give or take the line's width. */
  static void check(Ground ground, float[] xy) {
    for (int at = 2; at < xy.length - 2; at += 2) {
      float[] top = {Float.NaN};
      ground
          .box2d()
          .rayCast(
              (fixture, point, normal, fraction) -> {
                top[0] = point.y;
                return fraction;
              },
              xy[at] + 0.01f,
              20,
              xy[at] + 0.01f,
              -20);
      if (!(Math.abs(top[0] - xy[at + 1]) < 2 * LineGround.WIDTH)) {
        throw new IllegalStateException(
            "the ground at x = " + xy[at] + " is at " + top[0] + ", not " + xy[at + 1]);
      }
    }
  }

  static float[] hills(int points) {
    float[] xy = new float[2 * points];
    for (int i = 0; i < points; i++) {
      xy[2 * i] = SPACING * (i - points / 2f);
      xy[2 * i + 1] = (float) (3 * Math.sin(i / 40.0) + 0.5 * Math.sin(i / 7.0));
    }
    return xy;
  }

  private static List<Row> measure(
      String name, float[] xy, boolean isFilled, int frames, Function<Ground, Runnable> work) {
    List<Ground> grounds = List.of(new LineGround(xy, isFilled), new ChainGround(xy));
    try {
      for (Ground ground : grounds) {
        ground.build();
        check(ground, xy);
      }
      return Duel.measure(name, grounds.stream().map(work).toList(), frames, 1, 1);
    } finally {
      grounds.forEach(Ground::dispose);
    }
  }
}

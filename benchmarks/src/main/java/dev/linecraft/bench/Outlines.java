package dev.linecraft.bench;

import com.badlogic.gdx.graphics.Color;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded closed shapes, which lie at random all over the picture. */
final class Outlines {
  /** Gives one shape's distances from its centre, at even angles, as shares of its radius. */
  private interface Profile {
    double[] radii(Random random);
  }

  private Outlines() {}

  /** Spikes and notches in turn, on 11 corners. */
  static Polylines jagged(int count) {
    return scattered(
        count,
        20,
        56,
        random ->
            IntStream.range(0, 11)
                .mapToDouble(
                    corner ->
                        corner % 2 == 0 ? random.nextDouble(0.85, 1) : random.nextDouble(0.45, 0.7))
                .toArray());
  }

  /** Regular polygons of 28 corners. */
  static Polylines discs(int count) {
    return scattered(
        count, 16, 52, random -> IntStream.range(0, 28).mapToDouble(corner -> 1).toArray());
  }

  /** Three to six lobes with hollows between them, on 60 points. */
  static Polylines blobs(int count) {
    return scattered(
        count,
        50,
        110,
        random -> {
          int lobes = random.nextInt(3, 7);
          double phase = random.nextDouble(2 * Math.PI);
          return IntStream.range(0, 60)
              .mapToDouble(point -> 2 * Math.PI * point / 60)
              .map(
                  angle ->
                      0.78 + 0.17 * Math.sin(lobes * angle) + 0.05 * Math.sin(7 * angle + phase))
              .toArray();
        });
  }

  private static Polylines scattered(
      int count, float leastAcross, float mostAcross, Profile profile) {
    Random random = new Random(1);
    Polylines all = new Polylines(new float[count][], new float[count][], new Color[count]);
    for (int i = 0; i < count; i++) {
      float x = random.nextFloat(Harness.WIDTH);
      float y = random.nextFloat(Harness.HEIGHT);
      double radius = random.nextDouble(leastAcross, mostAcross) / 2;
      double start = random.nextDouble(2 * Math.PI);
      double[] radii = profile.radii(random);
      float[] xy = new float[2 * radii.length];
      for (int point = 0; point < radii.length; point++) {
        double angle = start + 2 * Math.PI * point / radii.length;
        xy[2 * point] = x + (float) (radius * radii[point] * Math.cos(angle));
        xy[2 * point + 1] = y + (float) (radius * radii[point] * Math.sin(angle));
      }
      all.points()[i] = xy;
      all.origins()[i] = new float[] {x, y};
      all.colors()[i] = Polylines.anyColor(random);
    }
    return all;
  }
}

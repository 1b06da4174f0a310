package dev.linecraft.bench;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import dev.linecraft.geometry.Bounds;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The data that every subject draws.
 *
 * @param points x, y pairs of each line
 * @param origins the x, y pair that each line turns about; all of an outline is in sight of it
 * @param colors each line's colour
 */
@SuppressWarnings("ArrayRecordComponent") // Shared, not compared.
record Polylines(float[][] points, float[][] origins, Color[] colors) {
  /**
   * Seeded random walks, which turn by up to {@code mostTurn} radians at a point. One that would
   * leave the area is moved, whole, to lie inside it.
   */
  static Polylines wandering(int count, int segments, float step, float mostTurn, Rectangle area) {
    Random random = new Random(1);
    float[][] points = new float[count][2 * segments + 2];
    Color[] colors = new Color[count];
    for (int i = 0; i < count; i++) {
      float[] xy = points[i];
      Bounds box = new Bounds().include(0, 0, 0);
      double heading = random.nextDouble() * 2 * Math.PI;
      for (int at = 2; at < xy.length; at += 2) {
        heading += (2 * random.nextDouble() - 1) * mostTurn;
        xy[at] = xy[at - 2] + step * (float) Math.cos(heading);
        xy[at + 1] = xy[at - 1] + step * (float) Math.sin(heading);
        box.include(xy[at], xy[at + 1], 0);
      }
      float x = area.x - box.minX + random.nextFloat() * (area.width - box.maxX + box.minX);
      float y = area.y - box.minY + random.nextFloat() * (area.height - box.maxY + box.minY);
      for (int at = 0; at < xy.length; at += 2) {
        xy[at] += x;
        xy[at + 1] += y;
      }
      colors[i] = anyColor(random);
    }
    float[][] starts =
        Stream.of(points).map(xy -> new float[] {xy[0], xy[1]}).toArray(float[][]::new);
    return new Polylines(points, starts, colors);
  }

  static Color anyColor(Random random) {
    return new Color(0, 0, 0, 1).fromHsv(360 * random.nextFloat(), 0.7f, 1);
  }
}

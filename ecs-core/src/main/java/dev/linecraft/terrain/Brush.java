package dev.linecraft.terrain;

import com.badlogic.gdx.utils.IntArray;

/**
 * A round brush, swept along segments. Each sample takes the greatest weight that the stroke gives
 * it, so the result depends on the way alone and not on how it was cut up.
 */
final class Brush {
  private final HeightMap map;
  private final History history;
  private final float[] weights;
  private final float[] before;
  private final IntArray touched = new IntArray();
  private final Interval within = new Interval();
  private Sculpt sculpt = Sculpt.raise(0);
  private float radius;
  private float softEdge;
  private double lastX;
  private double lastZ;

  Brush(HeightMap map, History history) {
    this.map = map;
    this.history = history;
    weights = new float[map.heights.length];
    before = new float[weights.length];
  }

  void begin(float x, float z, float newRadius, float newSoftEdge, Sculpt newSculpt) {
    for (int i = 0; i < touched.size; i++) {
      weights[touched.get(i)] = 0;
    }
    touched.clear();
    sculpt = newSculpt;
    radius = newRadius;
    softEdge = Math.min(newSoftEdge, newRadius);
    lastX = x;
    lastZ = z;
    moveTo(x, z);
  }

  void moveTo(float x, float z) {
    double alongX = x - lastX;
    double alongZ = z - lastZ;
    double reach = (double) radius + map.spacing();
    int endRow = map.firstFrom(Math.max(z, lastZ) + reach, map.rows());
    for (int row = map.firstFrom(Math.min(z, lastZ) - reach, map.rows()); row < endRow; row++) {
      double rowZ = map.place(row);
      if (!within.set(0, 1).clip(lastZ, alongZ, rowZ - reach, rowZ + reach)) {
        continue;
      }
      double a = lastX + within.from * alongX;
      double b = lastX + within.to * alongX;
      int end = map.firstFrom(Math.max(a, b) + reach, map.columns());
      for (int column = map.firstFrom(Math.min(a, b) - reach, map.columns());
          column < end;
          column++) {
        double inside =
            radius - Sculpt.distance(map.place(column) - lastX, rowZ - lastZ, alongX, alongZ);
        if (inside >= 0) {
          paint(row * map.columns() + column, Sculpt.weight(inside, softEdge));
        }
      }
    }
    lastX = x;
    lastZ = z;
  }

  private void paint(int sample, float weight) {
    if (weight <= weights[sample]) {
      return;
    }
    if (weights[sample] == 0) {
      touched.add(sample);
      before[sample] = map.heights[sample];
      history.save(sample, sample + 1);
    }
    weights[sample] = weight;
    map.heights[sample] = sculpt.apply(before[sample], weight);
    map.touch(sample, sample + 1);
  }
}

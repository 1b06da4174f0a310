package dev.linecraft.support;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import java.util.List;
import java.util.Random;

/** Seeded lines and styles for property tests. */
public final class RandomLines {
  private RandomLines() {}

  /** A few points in a 200 pixel square, with long, short and repeated steps. */
  public static LinePath path(Random random) {
    LinePath path = new LinePath().add(random.nextFloat(40, 160), random.nextFloat(40, 160));
    for (int i = 0, count = random.nextInt(1, 9); i < count; i++) {
      int kind = i == 0 ? 9 : random.nextInt(10);
      if (kind == 0) {
        path.add(path.x(i), path.y(i));
      } else if (kind < 3) {
        path.add(path.x(i) + random.nextFloat(-6, 6), path.y(i) + random.nextFloat(-6, 6));
      } else {
        path.add(random.nextFloat(20, 180), random.nextFloat(20, 180));
      }
    }
    return path.closed(path.pointCount() > 3 && random.nextInt(3) == 0);
  }

  public static StrokeStyle style(Random random) {
    return new StrokeStyle()
        .width(random.nextFloat(1.5f, 24))
        .miterLimit(random.nextFloat(1, 8))
        .join(List.of(Join.MITER, Join.ROUND, Join.BEVEL).get(random.nextInt(3)))
        .cap(Cap.values()[random.nextInt(3)]);
  }

  /** A spiral about the middle of that square, whose turns are 7 pixels apart. */
  public static LinePath spiral(int points) {
    LinePath path = new LinePath();
    for (int i = 0; i < points; i++) {
      double angle = 70.0 * i / points;
      double radius = 15 + angle * 7 / (2 * Math.PI);
      path.add((float) (100 + radius * Math.cos(angle)), (float) (100 + radius * Math.sin(angle)));
    }
    return path;
  }

  /** The same picture under {@link Canvas#perspective}, with each point at a depth of its own. */
  public static LinePath deepened(LinePath flat, Random random) {
    LinePath deep = new LinePath().closed(flat.isClosed());
    float depth = 1;
    for (int i = 0; i < flat.pointCount(); i++) {
      depth = i > 0 && flat.x(i) == flat.x(i - 1) ? depth : random.nextFloat(0.5f, 30);
      deep.add((flat.x(i) / 100 - 1) * depth, (flat.y(i) / 100 - 1) * depth, -depth);
    }
    return deep;
  }
}

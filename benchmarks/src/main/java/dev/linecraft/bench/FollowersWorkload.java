package dev.linecraft.bench;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import dev.linecraft.waypoint.PathMode;
import java.util.List;
import java.util.Random;

/**
 * One step of riders that lap a few loops. The baseline keeps each one's segment, distance and
 * position in arrays.
 */
final class FollowersWorkload {

  private static final int PATHS = 100;
  private static final int SEGMENTS = 64;

  private final float[][] points = new float[PATHS][];
  private final float[][] lengths = new float[PATHS][SEGMENTS];
  private final float[] speeds;
  private final int[] segments;
  private final double[] distances;
  private final float[] positions;

  private FollowersWorkload(int count) {
    speeds = new float[count];
    segments = new int[count];
    distances = new double[count];
    positions = new float[3 * count];
  }

  /** Linecraft's step, and then the baseline's. */
  static List<Runnable> subjects(int count) {
    FollowersWorkload plain = new FollowersWorkload(count);
    World world = new World(new WorldConfigurationBuilder().with(new LinecraftPlugin()).build());
    Lines lines = world.getSystem(Lines.class);
    int[] paths = new int[PATHS];
    for (int i = 0; i < PATHS; i++) {
      LinePath loop = Shapes.ellipse(200 + i, 100 + 2 * i, Detail.segments(SEGMENTS));
      paths[i] = lines.create(loop).id();
      plain.points[i] = loop.copy().add(loop.x(0), loop.y(0)).toArray(3);
      for (int segment = 0; segment < SEGMENTS; segment++) {
        plain.lengths[i][segment] = (float) loop.segmentLength(segment);
      }
    }
    Random random = new Random(9);
    int[] riders = new int[count];
    for (int i = 0; i < count; i++) {
      plain.speeds[i] = random.nextFloat(20, 120);
      riders[i] = lines.create().follow(paths[i % PATHS], plain.speeds[i], PathMode.LOOP).id();
    }
    world.setDelta(1 / 60f);
    List<Runnable> subjects = List.of(world::process, plain::step);
    for (int step = 0; step < 30; step++) {
      subjects.forEach(Runnable::run);
    }
    for (int i = 0; i < count; i++) {
      if (lines
              .transform(riders[i])
              .getPosition(new Vector3())
              .dst(plain.positions[3 * i], plain.positions[3 * i + 1], plain.positions[3 * i + 2])
          > 0.01f) {
        throw new IllegalStateException(
            "followers: rider " + i + " is not where the plain loop has it");
      }
    }
    return subjects;
  }

  private void step() {
    for (int i = 0; i < speeds.length; i++) {
      float[] length = lengths[i % PATHS];
      float[] xyz = points[i % PATHS];
      int segment = segments[i];
      double distance = distances[i] + speeds[i] / 60.0;
      for (; distance >= length[segment]; segment = (segment + 1) % SEGMENTS) {
        distance -= length[segment];
      }
      segments[i] = segment;
      distances[i] = distance;
      float share = (float) (distance / length[segment]);
      for (int axis = 0; axis < 3; axis++) {
        positions[3 * i + axis] =
            MathUtils.lerp(xyz[3 * segment + axis], xyz[3 * segment + 3 + axis], share);
      }
    }
  }
}

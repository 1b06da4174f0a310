package dev.linecraft.bench;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import java.util.Arrays;
import java.util.List;

/**
 * A frame in which one line in view is deleted and another is made. The baseline is the same among
 * a thousand lines, as many of which are in view.
 */
final class ChurnWorkload implements Runnable {
  private static final int IN_VIEW = 200;
  private static final int COLUMNS = 1000;

  final World world =
      new World(new WorldConfigurationBuilder().with(new LinecraftPlugin().rendering()).build());

  private final Lines lines = world.getSystem(Lines.class);
  private final LinePath path = LinePath.of2D(0, 0, 0, 0);
  private final int[] seen = new int[IN_VIEW];
  private int oldest;

  ChurnWorkload(int count) {
    for (int i = 0; i < count - IN_VIEW; i++) {
      int row = i / COLUMNS;
      create(2 * Harness.WIDTH + 20 * (i % COLUMNS), 20 * row);
    }
    Arrays.setAll(seen, this::createInView);
    world.setDelta(1 / 60f);
    world.process();
  }

  static List<Row> measure(int count, int frames) {
    return CountingGl.withoutDraws(
        gl -> {
          List<ChurnWorkload> worlds = List.of(new ChurnWorkload(count), new ChurnWorkload(1000));
          try {
            return Duel.measure("churn", List.<Runnable>copyOf(worlds), frames, 1, 1);
          } finally {
            worlds.forEach(each -> each.world.dispose());
          }
        });
  }

  @Override
  public void run() {
    world.delete(seen[oldest]);
    seen[oldest] = createInView(oldest);
    oldest = (oldest + 1) % IN_VIEW;
    world.process();
  }

  private int createInView(int place) {
    return create(20 + 6 * place, 20 + 3 * place);
  }

  private int create(float x, float y) {
    return lines.create(path.set(0, x, y).set(1, x + 8, y - 8)).width(2).id();
  }
}

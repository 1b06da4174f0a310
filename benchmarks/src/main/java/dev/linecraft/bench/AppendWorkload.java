package dev.linecraft.bench;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.graphics.OrthographicCamera;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.Line;
import dev.linecraft.geometry.LinePath;
import java.util.List;

/**
 * A chart that gains a point in each frame, with the camera on its end. The baseline is the same on
 * a short one.
 */
final class AppendWorkload implements Runnable {
  /** The line is cut back after this many frames, so that it keeps its length. */
  private static final int MOST_ADDED = 1000;

  private final OrthographicCamera camera = new OrthographicCamera();
  private final World world =
      new World(
          new WorldConfigurationBuilder()
              .with(new LinecraftPlugin().camera(camera).rendering())
              .build());
  private final Line line;
  private final int points;

  private AppendWorkload(int points) {
    this.points = points;
    camera.setToOrtho(false, Harness.WIDTH, Harness.HEIGHT);
    Lines lines = world.getSystem(Lines.class);
    line = lines.line(lines.create(new LinePath()).width(2).id());
    while (line.pointCount() < points) {
      grow();
    }
  }

  static List<Row> measure(int frames) {
    return CountingGl.withoutDraws(
        gl -> {
          List<AppendWorkload> charts =
              List.of(new AppendWorkload(1_000_000), new AppendWorkload(10_000));
          try {
            return Duel.measure("append", List.<Runnable>copyOf(charts), frames, 1, 1);
          } finally {
            charts.forEach(chart -> chart.world.dispose());
          }
        });
  }

  @Override
  public void run() {
    if (line.pointCount() == points + MOST_ADDED) {
      line.resize(points);
    }
    grow();
    camera.position.x = line.x(line.pointCount() - 1) - Harness.WIDTH / 2f;
    camera.update();
    world.setDelta(1 / 60f);
    world.process();
  }

  private void grow() {
    int x = line.pointCount() - points;
    line.add(x, 360 + 200 * (float) Math.sin(x / 90.0));
  }
}

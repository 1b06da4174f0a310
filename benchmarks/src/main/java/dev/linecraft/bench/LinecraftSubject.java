package dev.linecraft.bench;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.graphics.OrthographicCamera;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.Line;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.style.Join;
import java.util.stream.IntStream;

/** Linecraft with its default joins and smooth edges, through {@code world.process()}. */
final class LinecraftSubject implements Subject {
  private final World world =
      new World(new WorldConfigurationBuilder().with(new LinecraftPlugin().rendering()).build());
  private final CameraSystem cameras = world.getSystem(CameraSystem.class);

  private final Stage stage;
  private final Line[] drawn;
  private final Transform[] transforms;

  LinecraftSubject(Stage stage) {
    this.stage = stage;
    Polylines data = stage.data;
    Lines lines = world.getSystem(Lines.class);
    int[] ids =
        IntStream.range(0, data.points().length)
            .map(
                i ->
                    lines
                        .create(LinePath.of2D(data.points()[i]))
                        .width(data.width())
                        .color(data.colors()[i])
                        .id())
            .toArray();
    if (data.isTranslucent()) {
      IntStream.of(ids).forEach(id -> lines.stroke(id).join(Join.ROUND));
    }
    drawn =
        IntStream.of(ids)
            .limit(stage.motion == Stage.Motion.POINTS ? ids.length : 0)
            .mapToObj(lines::line)
            .toArray(Line[]::new);
    transforms =
        IntStream.of(ids)
            .limit(stage.motion == Stage.Motion.TRANSFORMS ? ids.length : 0)
            .mapToObj(lines::transform)
            .toArray(Transform[]::new);
  }

  @Override
  public String name() {
    return "linecraft";
  }

  @Override
  public void frame(OrthographicCamera camera) {
    for (int i = 0; i < drawn.length; i++) {
      drawn[i].setRange(0, stage.data.points()[i], 2);
    }
    for (int i = 0; i < transforms.length; i++) {
      transforms[i]
          .position(stage.poses[3 * i], stage.poses[3 * i + 1])
          .rotation(stage.poses[3 * i + 2]);
    }
    cameras.camera(camera);
    world.setDelta(1 / 60f);
    world.process();
  }

  @Override
  public void dispose() {
    world.dispose();
  }
}

package dev.linecraft.bench;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import dev.linecraft.LineBuilder;
import dev.linecraft.Lines;
import dev.linecraft.component.Line;
import dev.linecraft.component.Transform;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import java.util.stream.IntStream;

/** A stage in Linecraft, with an entity for each line. */
final class LinecraftLines extends LinecraftSubject {
  private static final float HALO = 14;

  private final Stage stage;
  private final Look look;
  private final Line[] drawn;
  private final Transform[] transforms;

  LinecraftLines(Stage stage, Look look) {
    this.stage = stage;
    this.look = look;
    Lines lines = world.getSystem(Lines.class);
    int[] ids = IntStream.range(0, stage.data.points().length).map(i -> create(lines, i)).toArray();
    drawn =
        IntStream.of(ids)
            .limit(stage.motion.movesPoints() ? ids.length : 0)
            .mapToObj(lines::line)
            .toArray(Line[]::new);
    transforms =
        IntStream.of(ids)
            .limit(stage.motion == Stage.Motion.TRANSFORMS ? ids.length : 0)
            .mapToObj(lines::transform)
            .toArray(Transform[]::new);
  }

  /** The baseline of a stage that has halos. */
  static Subject withoutHalo(Stage stage) {
    return new LinecraftLines(stage, stage.look.without(Look.Trait.HALO));
  }

  private int create(Lines lines, int index) {
    Color own = stage.data.colors()[index];
    LineBuilder line =
        lines
            .create(LinePath.of2D(stage.data.points()[index]).closed(look.is(Look.Trait.CLOSED)))
            .width(look.width())
            .color(look.stroke(own, new Color()));
    for (Look.Trait trait : look.traits()) {
      switch (trait) {
        case FILLED -> line.fill(look.fill(own, new Color()));
        case TRANSLUCENT -> line.join(Join.ROUND);
        case DASHED -> line.dash(Look.DASH, Look.GAP);
        case HALO -> line.materials(StrokeMaterial.halo(HALO), StrokeMaterial.ALPHA);
        case CLOSED -> {}
      }
    }
    return line.id();
  }

  @Override
  public String name() {
    return isBaseline() ? "baseline" : super.name();
  }

  @Override
  public boolean isBaseline() {
    return !look.equals(stage.look);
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
    super.frame(camera);
  }
}

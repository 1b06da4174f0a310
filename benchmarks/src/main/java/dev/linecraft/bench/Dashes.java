package dev.linecraft.bench;

import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.geometry.LinePath;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cuts a stage's lines into dashes once, for the peers that have none of their own. */
final class Dashes {
  private Dashes() {}

  /** For each line, the x, y pairs of each dash. A solid look has no lines here. */
  static float[][][] of(Stage stage) {
    return stage.look.is(Look.Trait.DASHED)
        ? Stream.of(stage.data.points()).map(Dashes::cut).toArray(float[][][]::new)
        : new float[0][][];
  }

  static float[][] cut(float[] xy) {
    LinePath path = LinePath.of2D(xy);
    float length = path.length();
    return IntStream.range(0, MathUtils.ceil(length / (Look.DASH + Look.GAP)))
        .mapToObj(
            dash -> {
              float from = dash * (Look.DASH + Look.GAP);
              float to = Math.min(length, from + Look.DASH);
              return path.drawFraction(from / length, to / length).drawnPart().toArray(2);
            })
        .toArray(float[][]::new);
  }
}

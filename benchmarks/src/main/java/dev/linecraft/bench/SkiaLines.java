package dev.linecraft.bench;

import com.badlogic.gdx.graphics.Color;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.Paint;
import io.github.humbleui.skija.PaintMode;
import io.github.humbleui.skija.PaintStrokeJoin;
import io.github.humbleui.skija.Path;
import io.github.humbleui.skija.PathEffect;
import io.github.humbleui.skija.Picture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A stage in Skia. A still one is a {@link Picture}, a line that moves whole keeps its {@link
 * Path}, and only one whose points move is traced again.
 */
final class SkiaLines extends SkiaSubject {
  private final Paint fill = own(new Paint());
  private final Paint stroke = own(new Paint());
  private final Color ink = new Color();
  private final Stage stage;
  private final Path[] paths;
  private final @Nullable Picture still;

  SkiaLines(Stage stage) {
    this.stage = stage;
    Look look = stage.look;
    // An outline hides the fill's edge, which then needs no smoothing.
    fill.setAntiAlias(!look.isStroked());
    stroke
        .setAntiAlias(true)
        .setMode(PaintMode.STROKE)
        .setStrokeWidth(look.width() * stage.zoom(0))
        .setStrokeMiter(Look.MITER_LIMIT)
        .setStrokeJoin(
            look.is(Look.Trait.TRANSLUCENT) ? PaintStrokeJoin.ROUND : PaintStrokeJoin.MITER);
    if (look.is(Look.Trait.DASHED)) {
      stroke.setPathEffect(own(PathEffect.makeDash(new float[] {Look.DASH, Look.GAP}, 0)));
    }
    paths =
        Stream.of(stage.data.points())
            .map(
                xy ->
                    own(new Path())
                        .addPoly(xy, look.is(Look.Trait.CLOSED))
                        .setVolatile(stage.motion.movesPoints()))
            .toArray(Path[]::new);
    still = stage.motion == Stage.Motion.NONE ? record(this::drawLines) : null;
  }

  @Override
  void draw(Canvas onto) {
    if (still == null) {
      drawLines(onto);
    } else {
      onto.drawPicture(still);
    }
  }

  private void drawLines(Canvas onto) {
    for (int i = 0; i < paths.length; i++) {
      if (stage.motion.movesPoints()) {
        paths[i].rewind().addPoly(stage.data.points()[i], stage.look.is(Look.Trait.CLOSED));
      }
      if (stage.motion == Stage.Motion.TRANSFORMS) {
        onto.save();
        onto.translate(stage.poses[3 * i], stage.poses[3 * i + 1]).rotate(stage.poses[3 * i + 2]);
        drawLine(onto, i);
        onto.restore();
      } else {
        drawLine(onto, i);
      }
    }
  }

  private void drawLine(Canvas onto, int line) {
    Color own = stage.data.colors()[line];
    if (stage.look.is(Look.Trait.FILLED)) {
      onto.drawPath(paths[line], fill.setColor(Color.argb8888(stage.look.fill(own, ink))));
    }
    if (stage.look.isStroked()) {
      onto.drawPath(paths[line], stroke.setColor(Color.argb8888(stage.look.stroke(own, ink))));
    }
  }
}

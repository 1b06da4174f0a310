package dev.linecraft.bench;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import org.lwjgl.nanovg.NanoVG;

/** A stage in NanoVG, which keeps no paths and is given each line anew. */
final class NanoVgLines extends NanoVgSubject {
  private final Color ink = new Color();
  private final Stage stage;
  private final float[][][] dashes;

  NanoVgLines(Stage stage) {
    super(stage.look.is(Look.Trait.TRANSLUCENT));
    this.stage = stage;
    dashes = Dashes.of(stage);
  }

  @Override
  void draw(OrthographicCamera camera) {
    Look look = stage.look;
    NanoVG.nvgStrokeWidth(context, look.width() * camera.zoom);
    NanoVG.nvgMiterLimit(context, Look.MITER_LIMIT);
    NanoVG.nvgLineJoin(
        context, look.is(Look.Trait.TRANSLUCENT) ? NanoVG.NVG_ROUND : NanoVG.NVG_MITER);
    for (int i = 0; i < stage.data.points().length; i++) {
      float[] xy = stage.visiblePoints(i, camera);
      if (xy == null) {
        continue;
      }
      NanoVG.nvgBeginPath(context);
      if (look.is(Look.Trait.DASHED)) {
        for (float[] dash : dashes[i]) {
          trace(dash);
        }
      } else {
        trace(xy);
      }
      if (look.is(Look.Trait.FILLED)) {
        // An outline hides the fill's edge, which then needs no fringe.
        NanoVG.nvgShapeAntiAlias(context, !look.isStroked());
        fill(look.fill(stage.data.colors()[i], ink));
        NanoVG.nvgShapeAntiAlias(context, true);
      }
      if (look.isStroked()) {
        stroke(look.stroke(stage.data.colors()[i], ink));
      }
    }
  }

  private void trace(float[] xy) {
    NanoVG.nvgMoveTo(context, xy[0], xy[1]);
    for (int at = 2; at < xy.length; at += 2) {
      NanoVG.nvgLineTo(context, xy[at], xy[at + 1]);
    }
    if (stage.look.is(Look.Trait.CLOSED)) {
      NanoVG.nvgClosePath(context);
    }
  }
}

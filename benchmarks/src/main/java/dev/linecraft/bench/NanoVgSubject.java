package dev.linecraft.bench;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import org.lwjgl.nanovg.NVGColor;
import org.lwjgl.nanovg.NanoVG;
import org.lwjgl.nanovg.NanoVGGL2;

/**
 * NanoVG, smoothed. Only translucent lines get its stencil strokes, which opaque ones do not need.
 */
final class NanoVgSubject implements Subject {
  private final long context;
  private final NVGColor color = NVGColor.calloc();
  private final Polylines data;

  private final Stage stage;

  NanoVgSubject(Stage stage) {
    this.stage = stage;
    data = stage.data;
    context =
        NanoVGGL2.nvgCreate(
            NanoVGGL2.NVG_ANTIALIAS | (data.isTranslucent() ? NanoVGGL2.NVG_STENCIL_STROKES : 0));
    if (context == 0) {
      throw new IllegalStateException("NanoVG does not start on this GL driver");
    }
  }

  @Override
  public String name() {
    return "nanovg";
  }

  @Override
  public boolean usesGdxGl() {
    return false;
  }

  @Override
  public void frame(OrthographicCamera camera) {
    NanoVG.nvgBeginFrame(context, camera.viewportWidth, camera.viewportHeight, 1);
    NanoVG.nvgTranslate(
        context,
        camera.viewportWidth / 2 - camera.position.x / stage.zoom,
        camera.viewportHeight / 2 + camera.position.y / stage.zoom);
    NanoVG.nvgScale(context, 1 / stage.zoom, -1 / stage.zoom);
    NanoVG.nvgStrokeWidth(context, data.width() * stage.zoom);
    NanoVG.nvgLineJoin(context, data.isTranslucent() ? NanoVG.NVG_ROUND : NanoVG.NVG_MITER);
    for (int i = 0; i < data.points().length; i++) {
      float[] xy = stage.visiblePoints(i, camera);
      if (xy == null) {
        continue;
      }
      Color ink = data.colors()[i];
      NanoVG.nvgBeginPath(context);
      NanoVG.nvgMoveTo(context, xy[0], xy[1]);
      for (int at = 2; at < xy.length; at += 2) {
        NanoVG.nvgLineTo(context, xy[at], xy[at + 1]);
      }
      NanoVG.nvgStrokeColor(context, color.r(ink.r).g(ink.g).b(ink.b).a(ink.a));
      NanoVG.nvgStroke(context);
    }
    NanoVG.nvgEndFrame(context);
    // NanoVG leaves these on, and the next subject should not pay for them.
    Gdx.gl.glDisable(GL20.GL_BLEND);
    Gdx.gl.glDisable(GL20.GL_CULL_FACE);
  }

  @Override
  public void dispose() {
    NanoVGGL2.nvgDelete(context);
    color.free();
  }
}

package dev.linecraft.bench;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import org.lwjgl.nanovg.NVGColor;
import org.lwjgl.nanovg.NanoVG;
import org.lwjgl.nanovg.NanoVGGL2;

/** NanoVG, smoothed, under a libGDX camera. */
abstract class NanoVgSubject implements Subject {
  final long context;
  private final GlDefaults defaults = new GlDefaults();
  private final NVGColor color = NVGColor.calloc();

  /** Only translucent strokes need NanoVG's stencil strokes, which are slower. */
  NanoVgSubject(boolean hasTranslucentStrokes) {
    context =
        NanoVGGL2.nvgCreate(
            NanoVGGL2.NVG_ANTIALIAS | (hasTranslucentStrokes ? NanoVGGL2.NVG_STENCIL_STROKES : 0));
    if (context == 0) {
      throw new IllegalStateException("NanoVG does not start on this GL driver");
    }
  }

  /** Draws in world coordinates. */
  abstract void draw(OrthographicCamera camera);

  final void fill(Color ink) {
    NanoVG.nvgFillColor(context, color.r(ink.r).g(ink.g).b(ink.b).a(ink.a));
    NanoVG.nvgFill(context);
  }

  final void stroke(Color ink) {
    NanoVG.nvgStrokeColor(context, color.r(ink.r).g(ink.g).b(ink.b).a(ink.a));
    NanoVG.nvgStroke(context);
  }

  @Override
  public final String name() {
    return "nanovg";
  }

  @Override
  public final boolean usesGdxGl() {
    return false;
  }

  @Override
  public final void frame(OrthographicCamera camera) {
    NanoVG.nvgBeginFrame(context, camera.viewportWidth, camera.viewportHeight, 1);
    NanoVG.nvgTranslate(context, camera.viewportWidth / 2, camera.viewportHeight / 2);
    NanoVG.nvgScale(context, 1 / camera.zoom, -1 / camera.zoom);
    NanoVG.nvgTranslate(context, -camera.position.x, -camera.position.y);
    draw(camera);
    NanoVG.nvgEndFrame(context);
    defaults.restore();
  }

  @Override
  public final void dispose() {
    NanoVGGL2.nvgDelete(context);
    color.free();
  }
}

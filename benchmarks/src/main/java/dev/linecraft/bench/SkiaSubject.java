package dev.linecraft.bench;

import com.badlogic.gdx.graphics.OrthographicCamera;
import io.github.humbleui.skija.BackendRenderTarget;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.DirectContext;
import io.github.humbleui.skija.FramebufferFormat;
import io.github.humbleui.skija.Picture;
import io.github.humbleui.skija.PictureRecorder;
import io.github.humbleui.skija.Surface;
import io.github.humbleui.skija.SurfaceColorFormat;
import io.github.humbleui.skija.SurfaceOrigin;
import io.github.humbleui.skija.impl.Managed;
import io.github.humbleui.types.Rect;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Skia's GL backend, smoothed, under a libGDX camera. The current frame buffer needs a stencil. */
abstract class SkiaSubject implements Subject {
  private static final int STENCIL_BITS = 8;

  /** The half side of a square that holds every workload, in world units. */
  private static final float REACH = 100_000;

  private final GlDefaults defaults = new GlDefaults();
  private final Deque<Managed> owned = new ArrayDeque<>();
  private final DirectContext context = own(DirectContext.makeGL());
  private final Canvas canvas;

  SkiaSubject() {
    BackendRenderTarget target =
        own(
            BackendRenderTarget.makeGL(
                Harness.WIDTH,
                Harness.HEIGHT,
                0,
                STENCIL_BITS,
                defaults.target,
                FramebufferFormat.GR_GL_RGBA8));
    canvas =
        own(Surface.wrapBackendRenderTarget(
                context, target, SurfaceOrigin.BOTTOM_LEFT, SurfaceColorFormat.RGBA_8888, null))
            .getCanvas();
    defaults.restore();
  }

  /** Makes a subject, or warns that Skia has no natives for this platform or dislikes its GL. */
  static Optional<Subject> tryToStart(Supplier<Subject> maker, Consumer<String> warnings) {
    try {
      return Optional.of(maker.get());
    } catch (LinkageError | RuntimeException failure) {
      warnings.accept("Skia is left out, since it does not start here: " + failure);
      return Optional.empty();
    }
  }

  /** Draws in world coordinates. */
  abstract void draw(Canvas onto);

  /** Closes a native object along with this subject. */
  final <T extends Managed> T own(T object) {
    owned.push(object);
    return object;
  }

  /** Keeps drawing that does not change. */
  final Picture record(Consumer<Canvas> drawing) {
    try (PictureRecorder recorder = new PictureRecorder()) {
      drawing.accept(recorder.beginRecording(Rect.makeLTRB(-REACH, -REACH, REACH, REACH)));
      return own(recorder.finishRecordingAsPicture());
    }
  }

  @Override
  public final String name() {
    return "skia";
  }

  @Override
  public final boolean usesGdxGl() {
    return false;
  }

  @Override
  public final void frame(OrthographicCamera camera) {
    context.resetGLAll();
    canvas.save();
    canvas
        .translate(camera.viewportWidth / 2, camera.viewportHeight / 2)
        .scale(1 / camera.zoom, -1 / camera.zoom)
        .translate(-camera.position.x, -camera.position.y);
    draw(canvas);
    canvas.restore();
    context.flush().submit(false);
    defaults.restore();
  }

  @Override
  public final void dispose() {
    context.resetGLAll();
    owned.forEach(Managed::close);
    defaults.restore();
  }
}

package dev.linecraft.cli;

import static java.util.Objects.requireNonNull;

import com.artemis.BaseSystem;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.desktop.Screenshots;
import dev.linecraft.draw.RenderSystem;
import dev.linecraft.draw.TessellationSystem;
import dev.linecraft.gif.GifWriter;
import dev.linecraft.model.LitLineSystem;
import dev.linecraft.scene.Scene;
import dev.linecraft.svgout.SvgWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws scenes to PNG, SVG and GIF files. It opens GL when the first picture needs it. */
final class Pictures implements AutoCloseable {
  /** In hundredths of a second, the unit of a GIF. */
  private static final int GIF_FRAME = 4;

  /** The seconds to simulate before the first frame. */
  double time;

  /** How long a GIF lasts. */
  double seconds;

  private final Task task;
  private @Nullable Offscreen gl;

  Pictures(Task task) {
    this.task = task;
  }

  /** A world that blends its motion between steps as a picture has it, and draws nothing. */
  static SceneWorld withoutGl(Scene scene) {
    SceneWorld loaded = new SceneWorld(scene, new LinecraftPlugin().rendering());
    for (Class<? extends BaseSystem> drawing :
        List.of(TessellationSystem.class, LitLineSystem.class, RenderSystem.class)) {
      loaded.world.getSystem(drawing).setEnabled(false);
    }
    return loaded;
  }

  /** Draws the scene of a source file, in the format that the target's extension names. */
  void write(File source, Scene scene, Path target) {
    if (Target.of(target) == Target.SVG) {
      try (SceneWorld loaded = withoutGl(scene)) {
        loaded.clock().run(time, 60);
        OutputFiles.write(
            target,
            out ->
                SvgWriter.picture(
                    loaded.world, scene, out, loss -> task.warn(target + ": " + loss)));
      }
      return;
    }
    if (gl == null) {
      gl = new Offscreen(GlProfile.DEFAULT, 1, 1);
    }
    FrameBuffer buffer = new FrameBuffer(Pixmap.Format.RGBA8888, scene.width, scene.height, true);
    try (SceneWorld loaded = new SceneWorld(scene, new LinecraftPlugin().rendering())) {
      buffer.begin();
      if (Target.of(target) == Target.GIF) {
        OutputFiles.write(target, out -> animate(loaded, scene, out));
      } else {
        OutputFiles.writePng(target, frame(loaded, scene, time));
      }
    } catch (IllegalStateException undrawable) {
      // A scene's own shader is found to be wrong only now.
      throw new IllegalArgumentException(source + ": " + Failures.describe(undrawable), undrawable);
    } finally {
      buffer.end();
      buffer.dispose();
    }
  }

  @Override
  public void close() {
    if (gl != null) {
      gl.close();
    }
  }

  private void animate(SceneWorld loaded, Scene scene, OutputStream out) throws IOException {
    // Browsers show a frame of under two hundredths for a tenth of a second.
    long hundredths = Math.max(2, Math.round(100 * seconds));
    long frames = (hundredths + GIF_FRAME - 2) / GIF_FRAME;
    try (Progress progress = task.progress("Frames", frames);
        GifWriter gif = new GifWriter(out, scene.width, scene.height, scene.background)) {
      for (long i = 0; i < frames; i++) {
        Pixmap picture = frame(loaded, scene, i == 0 ? time : GIF_FRAME / 100.0);
        try {
          gif.add(picture, i < frames - 1 ? GIF_FRAME : (int) (hundredths - i * GIF_FRAME));
        } finally {
          picture.dispose();
        }
        progress.step();
      }
    }
  }

  /** Simulates for some seconds more, and draws. */
  private Pixmap frame(SceneWorld loaded, Scene scene, double later) {
    RenderSystem drawing = loaded.world.getSystem(RenderSystem.class);
    drawing.setEnabled(false);
    loaded.clock().run(later, 60);
    drawing.setEnabled(true);
    requireNonNull(gl).clear(scene.background);
    loaded.clock().run(0, 60);
    return Screenshots.read(scene.width, scene.height);
  }
}

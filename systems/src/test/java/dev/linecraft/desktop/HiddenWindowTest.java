package dev.linecraft.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.utils.BufferUtils;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.placement.Depth;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.Picture;
import dev.linecraft.support.VirtualDisplay;
import dev.linecraft.support.WorldCanvas;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.opengl.GL11C;
import org.lwjgl.system.Configuration;

/** An {@link Offscreen} in a process that has a display and no EGL. */
class HiddenWindowTest {
  @Test
  void itsFrameBufferObjectActsAsTheWindow(@TempDir Path folder) throws IOException {
    try (VirtualDisplay display = new VirtualDisplay(folder)) {
      display.run(WithoutEgl.class);
      assertThat(display.exitStatus()).as(display::output).isZero();
    }
  }

  static final class WithoutEgl {
    private WithoutEgl() {}

    public static void main(String[] arguments) {
      Configuration.EGL_LIBRARY_NAME.set("no-such-library");
      for (GlProfile profile : List.of(GlProfile.DEFAULT, GlProfile.CORE)) {
        try (WorldCanvas canvas = new WorldCanvas(profile)) {
          addLines(canvas);
          assertActsAsTheWindow(canvas);
          canvas.screen.loseContext();
          assertActsAsTheWindow(canvas);
          new Offscreen(profile, 8, 8).close();
          assertThatThrownBy(() -> new Offscreen(profile, 1 << 20, 1))
              .isInstanceOf(NoGlException.class);
          assertActsAsTheWindow(canvas);
        }
      }
    }

    /** A red line before a later green one, and a corner that needs a coverage pass. */
    private static void addLines(WorldCanvas canvas) {
      canvas.cameras.camera(Canvas.perspective());
      canvas
          .lines
          .create(LinePath.of3D(-1, 0, -2, 1, 0, -2))
          .width(10)
          .color(Color.RED)
          .depth(Depth.SCENE);
      canvas
          .lines
          .create(LinePath.of3D(0, -1, -4, 0, 1, -4))
          .width(10)
          .color(Color.GREEN)
          .depth(Depth.SCENE);
      canvas
          .lines
          .create(LinePath.of3D(0.5f, 0.9f, -1, 0.9f, 0.9f, -1, 0.9f, 0.5f, -1))
          .width(10)
          .color(1, 1, 1, 0.6f);
    }

    private static void assertActsAsTheWindow(WorldCanvas canvas) {
      assertThat(GL11C.glGetInteger(GL20.GL_FRAMEBUFFER_BINDING))
          .as("GL's own answer")
          .isPositive();
      Picture picture = canvas.frame();
      assertThat(picture.color(100, 100)).isEqualTo(Color.RED);
      assertThat(picture.color(100, 115)).isEqualTo(Color.GREEN);
      assertThat(picture.ink(140, 140, 60, 60)).isCloseTo(0.6 * 800, within(2.0));
      assertBound(0);

      FrameBuffer buffer = new FrameBuffer(Pixmap.Format.RGBA8888, 16, 16, false);
      buffer.begin();
      assertBound(buffer.getFramebufferHandle());
      ScreenUtils.clear(Color.BLUE);
      buffer.end();
      assertBound(0);
      WorldCanvas.assertSame(Picture.of(canvas.screen), picture, "after end()");
      buffer.bind();
      buffer.dispose();
      assertBound(0);
      WorldCanvas.assertSame(Picture.of(canvas.screen), picture, "after deleting what was bound");

      Gdx.gl.glEnable(GL20.GL_SCISSOR_TEST);
      canvas.screen.clear(Color.BLUE);
      Gdx.gl.glDisable(GL20.GL_SCISSOR_TEST);
      assertThat(Picture.of(canvas.screen).color(199, 199)).isEqualTo(Color.BLUE);
    }

    private static void assertBound(int name) {
      IntBuffer ints = BufferUtils.newIntBuffer(16);
      FloatBuffer floats = BufferUtils.newFloatBuffer(16);
      Gdx.gl.glGetIntegerv(GL20.GL_FRAMEBUFFER_BINDING, ints);
      Gdx.gl.glGetFloatv(GL20.GL_FRAMEBUFFER_BINDING, floats);
      assertThat(List.of(ints.get(0), (int) floats.get(0))).containsOnly(name);
    }
  }
}

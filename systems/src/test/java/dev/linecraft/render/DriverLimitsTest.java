package dev.linecraft.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.GL30;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.glutils.FrameBuffer;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.BufferUtils;
import dev.linecraft.component.Stroke;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.placement.Layers;
import dev.linecraft.placement.LineMask;
import dev.linecraft.placement.MaskMode;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Overlap;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.GlSpy;
import dev.linecraft.support.Look;
import dev.linecraft.support.Picture;
import dev.linecraft.support.Sampler;
import dev.linecraft.support.WorldCanvas;
import java.io.File;
import java.lang.reflect.Proxy;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real GL behind a wrapper that reports an older or smaller driver. */
class DriverLimitsTest {
  private static final String ES2 = "OpenGL ES 2.0";
  private static final String BASICS = "GL_OES_texture_float GL_OES_element_index_uint";

  private final Map<Integer, Object> answers = new HashMap<>();
  private WorldCanvas canvas;
  private int widestTarget;
  @TempDir private File folder;

  @AfterEach
  void close() {
    if (canvas != null) {
      canvas.close();
    }
  }

  private void open(GlProfile profile) {
    close();
    canvas = new WorldCanvas(profile);
    GL20 real = Gdx.gl20;
    Gdx.gl20 =
        (GL20)
            Proxy.newProxyInstance(
                GL20.class.getClassLoader(),
                new Class<?>[] {GL20.class},
                (proxy, method, arguments) -> {
                  if (method.getName().equals("glTexImage2D")
                      && arguments[7].equals(GL20.GL_UNSIGNED_BYTE)) {
                    widestTarget = Math.max(widestTarget, (Integer) arguments[3]);
                  }
                  boolean isQuery = method.getName().matches("glGet(String|Integerv)");
                  Object answer = isQuery ? answers.get(arguments[0]) : null;
                  if (answer instanceof Integer number) {
                    ((IntBuffer) arguments[1]).put(0, number);
                    return null;
                  }
                  return answer == null ? method.invoke(real, arguments) : answer;
                });
  }

  private void assertRefused(String... words) {
    assertThatIllegalStateException().isThrownBy(canvas::frame).withMessageContainingAll(words);
  }

  @ParameterizedTest
  @CsvSource({"ES2, OpenGL ES 2.0", "DEFAULT, 2.1 Metal"})
  void theOldestShadingLanguagesDrawTheSame(GlProfile profile, String version) {
    open(profile);
    Sampler.addTo(canvas.lines, folder);
    Picture expected = Sampler.assertWhole(canvas.frame());
    open(profile);
    answers.put(GL20.GL_VERSION, version);
    Sampler.addTo(canvas.lines, folder);
    WorldCanvas.assertSame(canvas.frame(), expected, version);
  }

  @ParameterizedTest
  @CsvSource({
    "ES2, OpenGL ES 2.0, GL_OES_texture_float_linear GL_OES_element_index_uint, GL_OES_texture_float",
    "ES2, OpenGL ES 2.0, GL_OES_texture_float, GL_OES_element_index_uint",
    "DEFAULT, 2.1, GL_ARB_multisample, GL_ARB_texture_float"
  })
  void aMissingExtensionIsNamed(GlProfile profile, String version, String offered, String missing) {
    open(profile);
    answers.putAll(Map.of(GL20.GL_VERSION, version, GL20.GL_EXTENSIONS, offered));
    canvas.bar();
    assertRefused("needs " + missing + ",", version);
  }

  @Test
  void aDriverWithNoTexturesInVertexShadersIsRefused() {
    open(GlProfile.ES2);
    answers.put(GL20.GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, 0);
    canvas.bar();
    assertRefused("texture in a vertex shader", "has 0");
  }

  @Test
  void aSmallDriverDrawsPlainLinesAndNamesWhatOthersNeed() {
    open(GlProfile.ES2);
    answers.putAll(
        Map.of(GL20.GL_VERSION, ES2, GL20.GL_EXTENSIONS, BASICS, GL20.GL_MAX_VARYING_VECTORS, 8));
    Stroke stroke = canvas.lines.stroke(canvas.bar().id());
    assertThat(canvas.frame().ink()).isCloseTo(1000, within(1.0));

    canvas.lines.line(0).add(100, 150, 0).add(150, 150);
    stroke.color(1, 1, 1, 0.5f);
    assertThat(canvas.frame().ink()).isCloseTo(1000, within(10.0));
    canvas.lines.line(0).add(150, 120).add(80, 120);
    assertRefused("GL_EXT_blend_minmax", "Overlap.PLAIN");
    stroke.overlap(Overlap.PLAIN);
    assertThat(canvas.frame().ink()).isCloseTo(1500 - 25, within(15.0));

    canvas.renderer.wireframe(true);
    assertRefused("GL_OES_standard_derivatives");
    canvas.renderer.wireframe(false);
    stroke.dash(4, 4);
    assertRefused("varying vectors", "has 8");
    answers.put(GL20.GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, 1);
    assertRefused("textures in a vertex shader", "has 1");
  }

  @Test
  void aViewportMayReachBeyondTheLargestTexture() {
    open(GlProfile.ES2);
    answers.put(GL20.GL_MAX_RENDERBUFFER_SIZE, 256);
    canvas.lines.create(LinePath.of2D(-900, 20, 1900, 20, 100, 20)).width(10).color(1, 1, 1, 0.5f);
    Gdx.gl.glViewport(0, 0, 2000, 2000);
    assertThat(canvas.frame().ink()).isCloseTo(1000, within(10.0));
    assertThat(widestTarget).isBetween(Canvas.SIZE, 256);
  }

  @Test
  void anAtlasThatIsFilledManyTimesDrawsTheSame() {
    Picture expected = maskedCrowd();
    assertThat(widestTarget).isGreaterThan(512);
    widestTarget = 0;
    answers.put(GL20.GL_MAX_RENDERBUFFER_SIZE, 512);

    WorldCanvas.assertSame(maskedCrowd(), expected, "in rounds");
    assertThat(widestTarget).isLessThanOrEqualTo(512);
  }

  @Test
  void aLargeAtlasThatGoesUnusedIsFreedAndComesBack() {
    Picture expected = maskedCrowd();
    List<String> calls = new ArrayList<>();
    GlSpy.install(
        (name, arguments) -> {
          calls.add(name);
          return null;
        });
    canvas.bar().layer(1);
    canvas.cameras.layers(Layers.of(1));
    for (int frame = 0; frame < 400; frame++) {
      canvas.world.process();
    }

    assertThat(calls).containsOnlyOnce("glDeleteFramebuffer");
    canvas.cameras.layers(Layers.of(0));
    WorldCanvas.assertSame(canvas.frame(), expected, "afterwards");
  }

  private Picture maskedCrowd() {
    open(GlProfile.DEFAULT);
    Random random = new Random(11);
    LineMask[] masks = {
      null,
      LineMask.of(Shapes.circle(70).translate(100, 100, 0)),
      LineMask.of(new Rectangle(30, 90, 140, 40)).mode(MaskMode.HIDE)
    };
    for (int i = 0; i < 150; i++) {
      Look look = i % 2 == 0 ? Look.CHART_LINE : Look.FILL_UNDER_A_HALO;
      canvas.lines.placement(look.addTo(canvas.lines, random, 200, 200)).mask(masks[i % 3]);
    }
    return canvas.frame();
  }

  @Test
  void aFullTableSaysSoAndWorksAgainOnceThereIsRoom() {
    open(GlProfile.ES2);
    answers.put(GL20.GL_MAX_TEXTURE_SIZE, 2048);
    // The table of details is 2,048 texels square, and a segment takes four.
    int room = 2048 * 2048 / 4;
    canvas.bar();
    LinePath dense = new LinePath();
    for (int i = 0; i <= room; i++) {
      dense.add(i * 200f / room, 20);
    }
    int id = canvas.lines.create(dense).dash(4, 4).id();
    assertRefused("room for " + room);
    canvas.world.delete(id);
    assertThat(canvas.frame().ink()).isCloseTo(1000, within(1.0));
  }

  @Test
  void stateThatOnlyGl3HasDrawsTheSameAndIsPutBack() {
    canvas = new WorldCanvas(GlProfile.ES3);
    Sampler.addTo(canvas.lines, folder);
    Picture expected = Sampler.assertWhole(canvas.frame());
    canvas.screen.loseContext();

    GL30 gl = Gdx.gl30;
    IntBuffer ints = BufferUtils.newIntBuffer(1);
    gl.glGenSamplers(1, ints);
    int sampler = ints.get(0);
    int buffer = gl.glGenBuffer();
    gl.glBindSampler(0, sampler);
    gl.glBindBuffer(GL30.GL_PIXEL_UNPACK_BUFFER, buffer);
    gl.glPixelStorei(GL30.GL_UNPACK_ROW_LENGTH, 7);
    WorldCanvas.assertSame(canvas.frame(), expected, "in a strange state");
    gl.glActiveTexture(GL20.GL_TEXTURE0);
    Map.of(
            GL30.GL_SAMPLER_BINDING,
            sampler,
            GL30.GL_PIXEL_UNPACK_BUFFER_BINDING,
            buffer,
            GL30.GL_UNPACK_ROW_LENGTH,
            7)
        .forEach(
            (name, value) -> {
              gl.glGetIntegerv(name, ints);
              assertThat(ints.get(0)).isEqualTo(value);
            });
  }

  @Test
  void multisamplingThatGlEsCannotTurnOffChangesNoStroke() {
    canvas = new WorldCanvas(GlProfile.ES3);
    LinePath zigzag = LinePath.of2D(-70, -30, -40, 33, -9, -28, 60, 7, 20, 30);
    canvas.lines.create(zigzag.copy()).at(100, 45).width(9).color(1, 1, 1, 0.5f);
    canvas.lines.create(zigzag.copy()).at(100, 100).width(5).fill(Color.GRAY);
    canvas.lines.create(Shapes.spiral(2, 45, 4, Detail.segments(900))).at(150, 150).width(1);
    Picture expected = canvas.frame().assertNotBlank("with one sample");
    GL30 gl = Gdx.gl30;
    int size = Canvas.SIZE;
    int samples = gl.glGenRenderbuffer();
    gl.glBindRenderbuffer(GL20.GL_RENDERBUFFER, samples);
    gl.glRenderbufferStorageMultisample(GL20.GL_RENDERBUFFER, 4, GL30.GL_RGBA8, size, size);
    int multisampled = gl.glGenFramebuffer();
    gl.glBindFramebuffer(GL20.GL_FRAMEBUFFER, multisampled);
    gl.glFramebufferRenderbuffer(
        GL20.GL_FRAMEBUFFER, GL20.GL_COLOR_ATTACHMENT0, GL20.GL_RENDERBUFFER, samples);
    canvas.after =
        () -> {
          FrameBuffer resolved =
              canvas.own(new FrameBuffer(Pixmap.Format.RGBA8888, size, size, false));
          gl.glBindFramebuffer(GL30.GL_READ_FRAMEBUFFER, multisampled);
          gl.glBindFramebuffer(GL30.GL_DRAW_FRAMEBUFFER, resolved.getFramebufferHandle());
          gl.glBlitFramebuffer(
              0, 0, size, size, 0, 0, size, size, GL20.GL_COLOR_BUFFER_BIT, GL20.GL_NEAREST);
          resolved.bind();
        };
    Picture actual = canvas.frame();
    for (int i = 0; i < size * size; i++) {
      assertThat(actual.ink(i % size, i / size))
          .as("%d, %d", i % size, i / size)
          .isCloseTo(expected.ink(i % size, i / size), within(0.06));
    }
  }
}

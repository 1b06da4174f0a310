package dev.linecraft.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.OrthographicCamera;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.support.Needs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lwjgl.opengl.GL33C;

class PeersTest {
  private static final int[] STATE = {
    GL33C.GL_FRAMEBUFFER_BINDING,
    GL33C.GL_VIEWPORT,
    GL33C.GL_CURRENT_PROGRAM,
    GL33C.GL_VERTEX_ARRAY_BINDING,
    GL33C.GL_ARRAY_BUFFER_BINDING,
    GL33C.GL_ELEMENT_ARRAY_BUFFER_BINDING,
    GL33C.GL_PIXEL_UNPACK_BUFFER_BINDING,
    GL33C.GL_UNPACK_ALIGNMENT,
    GL33C.GL_UNPACK_ROW_LENGTH,
    GL33C.GL_PACK_ALIGNMENT,
    GL33C.GL_ACTIVE_TEXTURE,
    GL33C.GL_SAMPLER_BINDING,
    GL33C.GL_SCISSOR_TEST,
    GL33C.GL_STENCIL_TEST,
    GL33C.GL_BLEND,
    GL33C.GL_CULL_FACE,
    GL33C.GL_COLOR_WRITEMASK,
    GL33C.GL_DEPTH_WRITEMASK
  };

  private static List<String> state() {
    List<String> all = new ArrayList<>();
    for (int name : STATE) {
      int[] values = new int[4];
      GL33C.glGetIntegerv(name, values);
      all.add(Integer.toHexString(name) + Arrays.toString(values));
    }
    for (int attribute = 0; attribute < 8; attribute++) {
      all.add(
          "enabled " + GL33C.glGetVertexAttribi(attribute, GL33C.GL_VERTEX_ATTRIB_ARRAY_ENABLED));
      all.add(
          "divisor " + GL33C.glGetVertexAttribi(attribute, GL33C.GL_VERTEX_ATTRIB_ARRAY_DIVISOR));
    }
    return all;
  }

  /** Few enough shapes that a wrong one is not hidden by the others. */
  private static Show sample(GameScene scene) {
    Show whole = scene.show(GameSceneTest.SETTINGS);
    if (whole instanceof Stage stage) {
      Polylines few =
          stage.look.is(Look.Trait.CLOSED) ? Outlines.blobs(20) : Workloads.inView(20, 100);
      return new Stage(few, stage.look, stage.motion);
    }
    return whole;
  }

  @ParameterizedTest
  @EnumSource
  void theyDrawWhatLinecraftDraws(GameScene scene) {
    Show show = sample(scene);
    try (Offscreen screen = Needs.gl(GlProfile.DEFAULT, Harness.WIDTH, Harness.HEIGHT)) {
      Harness harness = new Harness(screen, show, 1);
      List<Subject> subjects = new ArrayList<>(List.of(show.linecraft()));
      subjects.addAll(show.peers(PeersTest::allowMissingSkia));
      assertThat(subjects)
          .extracting(Subject::name)
          .contains(scene == GameScene.NEON ? "baseline" : "nanovg");
      harness.checkPictures(scene.workload(), subjects);
      subjects.forEach(Subject::dispose);
    }
  }

  @Test
  void theyLeaveGlAsTheyFoundIt() {
    Offscreen screen = Needs.gl(GlProfile.DEFAULT, Harness.WIDTH, Harness.HEIGHT);
    try (screen) {
      Harness.drawWithStencil();
      OrthographicCamera camera = new OrthographicCamera();
      camera.setToOrtho(false, Harness.WIDTH, Harness.HEIGHT);
      List<String> before = state();
      for (Subject peer : sample(GameScene.ART).peers(PeersTest::allowMissingSkia)) {
        peer.frame(camera);
        assertThat(state()).as("after a frame of %s", peer.name()).isEqualTo(before);
        peer.dispose();
        assertThat(state()).as("after the end of %s", peer.name()).isEqualTo(before);
      }
      assertThat(GL33C.glGetError()).isZero();
    }
  }

  @Test
  void skiaIsLeftOutWithAWarningWhereItHasNoNatives() {
    List<String> warnings = new ArrayList<>();
    Supplier<Subject> missing =
        () -> {
          throw new UnsatisfiedLinkError("no skija");
        };
    assertThat(SkiaSubject.tryToStart(missing, warnings::add)).isEmpty();
    assertThat(warnings).singleElement().asString().contains("Skia is left out", "no skija");
  }

  private static void allowMissingSkia(String warning) {
    assertThat(OS.LINUX.isCurrentOs() && "amd64".equals(System.getProperty("os.arch")))
        .as(warning)
        .isFalse();
  }
}

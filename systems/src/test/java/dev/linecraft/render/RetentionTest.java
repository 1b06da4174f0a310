package dev.linecraft.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Disposable;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.render.geometry.VertexSpace;
import dev.linecraft.internal.render.model.Section;
import dev.linecraft.internal.render.model.Sections;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.Picture;
import dev.linecraft.support.RandomLines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RetentionTest {
  private final Canvas canvas = new Canvas(GlProfile.DEFAULT);
  private final LineRenderer renderer = canvas.renderer;
  private final RenderStats stats = renderer.stats();

  @AfterEach
  void close() {
    canvas.close();
  }

  @Test
  void movingTheCameraTheTransformOrTheStyleTessellatesNothing() {
    StrokeStyle style = new StrokeStyle();
    RetainedLine line = renderer.add(RandomLines.spiral(2000), style);
    canvas.draw();
    assertThat(stats.segmentsTessellated()).isEqualTo(1999);
    canvas.camera = Canvas.perspective();
    line.transform(new Matrix4().translate(-100, -100, -120));
    style.width(5).join(Join.ROUND).color(Color.RED);
    assertThat(canvas.draw().ink()).isPositive();
    assertThat(stats.segmentsTessellated()).isZero();
    canvas.draw();
    assertThat(stats.bytesUploaded()).isZero();
  }

  @Test
  void anEditTessellatesOnlyItsOwnPiece() {
    LinePath path = RandomLines.spiral(200_000);
    renderer.add(path, new StrokeStyle());
    canvas.draw();
    path.set(100_000, 100, 100).add(5, 5);
    canvas.draw();
    assertThat(stats.segmentsTessellated()).isBetween(2L, 2L * Section.SEGMENTS);
  }

  @Test
  void anyRunOfEditsDrawsWhatAFreshLineDraws() {
    Random random = new Random(5);
    LinePath path = RandomLines.spiral(700);
    StrokeStyle style = new StrokeStyle().width(3).cap(Cap.ROUND);
    RetainedLine kept = renderer.add(path, style);
    for (int edit = 0; edit < 250; edit++) {
      edit(path, random);
      Picture edited = canvas.draw().assertNotBlank("edit " + edit);
      kept.active(false);
      assertThat(Arrays.equals(canvas.draw(path.copy(), style).pixels(), edited.pixels()))
          .as("edit %d", edit)
          .isTrue();
      kept.active(true);
    }
  }

  private static void edit(LinePath path, Random random) {
    int count = path.pointCount();
    int near =
        random.nextBoolean()
            ? random.nextInt(4) * Section.SEGMENTS + random.nextInt(-3, 4)
            : count - random.nextInt(3);
    int at = MathUtils.clamp(near, 0, count - 1);
    switch (random.nextInt(8)) {
      case 0 -> path.insert(at, random.nextInt(200), random.nextInt(200));
      case 1 -> path.remove(at);
      case 2 -> path.set(at, path.x(Math.max(0, at - 1)), path.y(Math.max(0, at - 1)));
      case 3 -> path.closed(!path.isClosed());
      case 4 -> path.type(random.nextInt(3) == 0 ? LineType.DISCRETE : LineType.CONTINUOUS);
      case 5 -> path.resize(MathUtils.clamp(count + random.nextInt(-280, 300), 250, 1100));
      default -> path.set(at, random.nextInt(200), random.nextInt(200));
    }
  }

  @Test
  void linesOfAnyWidthColourAndJoinShareADrawCall() {
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      renderer.add(
          RandomLines.path(random),
          RandomLines.style(random).color(new Color(random.nextInt() | 0xff)));
    }
    canvas.draw();
    assertThat(stats.drawCalls()).isEqualTo(1);
  }

  @Test
  void linesOutOfViewAreNeitherTessellatedNorDrawn() {
    renderer.add(LinePath.of2D(500, 0, 600, 0, 700, 9), new StrokeStyle());
    renderer.add(LinePath.of2D(-4, 0, -4, 200), new StrokeStyle().width(10));
    assertThat(canvas.draw().ink()).isCloseTo(200, within(0.5));
    assertThat(List.of(stats.segmentsCulled(), stats.segmentsDrawn(), stats.segmentsTessellated()))
        .containsExactly(2L, 1L, 1L);
  }

  @Test
  void removingEveryLineFreesEveryByte() {
    List<RetainedLine> lines = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      lines.add(renderer.add(RandomLines.spiral(2 + 3 * i), new StrokeStyle()));
    }
    canvas.draw();
    assertThat(stats.bufferBytes()).isGreaterThan(65_536 * VertexSpace.RECORD_BYTES);
    lines.forEach(RetainedLine::remove);
    assertThat(canvas.draw().ink()).isZero();
    assertThat(stats.bufferBytes()).isZero();
    assertThat(renderer.lineCount()).isZero();
  }

  @Test
  void drawingInsideASpriteBatchDisturbsNeither() {
    SpriteBatch batch = new SpriteBatch();
    Pixmap red = new Pixmap(1, 1, Pixmap.Format.RGBA8888);
    red.drawPixel(0, 0, 0xff000080);
    Texture texture = new Texture(red);
    renderer.add(LinePath.of2D(0, 100, 200, 100), new StrokeStyle().width(10));
    canvas.screen.clear(Color.BLACK);
    Gdx.gl.glEnable(GL20.GL_CULL_FACE);
    Gdx.gl.glCullFace(GL20.GL_FRONT);
    batch.begin();
    batch.draw(texture, 0, 0, 20, 20);
    batch.flush();
    renderer.draw(canvas.camera);
    batch.draw(texture, 50, 0, 20, 20);
    batch.end();
    Picture picture = Picture.of(canvas.screen);
    assertThat(picture.color(60, 10)).isEqualTo(picture.color(10, 10)).isNotEqualTo(Color.BLACK);
    assertThat(picture.ink(100, 100)).isEqualTo(1);
    assertThat(Gdx.gl.glIsEnabled(GL20.GL_CULL_FACE)).isTrue();
    List.of(batch, red, texture).forEach(Disposable::dispose);
  }

  @Test
  void useAfterRemovalSaysSo() {
    RetainedLine line = renderer.add(new LinePath(), new StrokeStyle());
    line.remove();
    assertThatIllegalStateException()
        .isThrownBy(() -> line.active(false))
        .withMessageContaining("removed");
  }

  @Test
  void aLineOfManyGroupsIsCulledRightlyThroughEdits() {
    Random random = new Random(2);
    int group = Sections.GROUP * Section.SEGMENTS;
    LinePath path = new LinePath();
    StrokeStyle style = new StrokeStyle().width(3);
    RetainedLine kept = renderer.add(path, style);
    for (int edit = 0; edit < 60; edit++) {
      int count =
          edit % 4 == 0
              ? random.nextInt(1, 5) * group + random.nextInt(-2, 300)
              : path.pointCount();
      while (path.pointCount() < count) {
        path.add(1000 + path.pointCount(), 500);
      }
      int at =
          Math.floorMod(
              random.nextInt(4) * group + random.nextInt(-2, 3), path.resize(count).pointCount());
      path.set(at, random.nextInt(200), random.nextInt(200)).closed(edit % 16 > 11);
      if (edit % 7 == 6) {
        path.type(LineType.values()[random.nextInt(2)]);
      }
      Picture edited = canvas.draw();
      assertThat(stats.segmentsDrawn() + stats.segmentsCulled()).isEqualTo(path.segmentCount());
      kept.active(false);
      assertThat(Arrays.equals(canvas.draw(path.copy(), style).pixels(), edited.pixels()))
          .as("edit %d", edit)
          .isTrue();
      kept.active(true);
    }
  }

  @Test
  void aCameraThatPansSeesWhatAFreshOneSees() {
    Random random = new Random(4);
    for (int i = 0; i < 150; i++) {
      renderer.add(
          RandomLines.path(random)
              .scale(0.2f, 0.2f, 1)
              .translate(random.nextInt(900), random.nextInt(300), 0),
          RandomLines.style(random).width(3));
    }
    renderer.addFill(Shapes.circle(30).translate(700, 100, 0));
    renderer.add(LinePath.of2D(450, 50, 480, 90), new StrokeStyle().width(3).endCap(EndCap.ARROW));
    OrthographicCamera panned = new OrthographicCamera(200, 200);
    for (int frame = 0; frame < 80; frame++) {
      OrthographicCamera fresh = new OrthographicCamera(200, 200);
      for (OrthographicCamera camera : List.of(panned, fresh)) {
        camera.position.set(100 + 9.5f * frame, 100 + frame, 0);
        camera.update();
      }
      canvas.camera = panned;
      Picture slid = canvas.draw().assertNotBlank("frame " + frame);
      canvas.camera = fresh;
      assertThat(Arrays.equals(canvas.draw().pixels(), slid.pixels()))
          .as("frame %d", frame)
          .isTrue();
    }
  }

  @Test
  void churnKeepsTheOrderTheCountsAndTheMemory() {
    Random random = new Random(8);
    List<RetainedLine> lines = new ArrayList<>();
    long settled = 0;
    for (int frame = 0; frame < 300; frame++) {
      for (int i = 0; i < 40 && frame > 0; i++) {
        lines.remove(random.nextInt(lines.size())).remove();
      }
      while (lines.size() < 400) {
        LinePath path = new LinePath();
        int left = random.nextInt(3) * 500;
        for (int i = random.nextInt(1, 300); i >= 0; i--) {
          path.add(left + 2 * i, 100);
        }
        lines.add(
            renderer
                .add(path, new StrokeStyle().width(4).color(new Color(random.nextInt() | 0xff)))
                .layer(random.nextInt(3)));
      }
      RetainedLine raised = lines.get(random.nextInt(400)).layer(4);
      raised.points().setAll(PointList.of2D(0, 100, 200, 100));
      assertThat(canvas.draw().color(100, 100).toString())
          .isEqualTo(raised.style().getColor(new Color()).toString());
      raised.layer(0);
      assertThat(stats.segmentsDrawn() + stats.segmentsCulled())
          .isEqualTo(lines.stream().mapToInt(line -> line.points().pointCount() - 1).sum());
      settled = frame == 50 ? stats.bufferBytes() : settled;
    }
    assertThat(stats.bufferBytes()).isBetween(settled / 2, 3 * settled / 2);
  }
}

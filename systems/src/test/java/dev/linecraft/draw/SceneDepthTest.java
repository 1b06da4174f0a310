package dev.linecraft.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelBatch;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.attributes.ColorAttribute;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LineBuilder;
import dev.linecraft.component.Placement;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Space;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.LineMask;
import dev.linecraft.placement.MaskMode;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Picture;
import dev.linecraft.support.WorldCanvas;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@InContexts({GlProfile.DEFAULT, GlProfile.CORE, GlProfile.ES2, GlProfile.ES3})
class SceneDepthTest {
  private WorldCanvas canvas;
  private PerspectiveCamera camera;
  private ModelInstance wall;
  private Runnable drawWall;

  /** A blue square wall, which covers the middle 100 pixels at a depth of 4. */
  private void open() {
    canvas = new WorldCanvas(EachContext.profile());
    camera = Canvas.perspective();
    canvas.cameras.camera(camera);
    wall =
        new ModelInstance(
            canvas.own(
                new ModelBuilder()
                    .createRect(
                        -2,
                        -2,
                        0,
                        2,
                        -2,
                        0,
                        2,
                        2,
                        0,
                        -2,
                        2,
                        0,
                        0,
                        0,
                        1,
                        new Material(ColorAttribute.createDiffuse(Color.BLUE)),
                        Usage.Position)),
            0,
            0,
            -4);
    ModelBatch batch = canvas.own(new ModelBatch());
    drawWall =
        () -> {
          batch.begin(canvas.cameras.camera());
          batch.render(wall);
          batch.end();
        };
  }

  @AfterEach
  void close() {
    if (canvas != null) {
      canvas.close();
    }
  }

  /** A line across the view, 10 pixels wide. */
  private LineBuilder across(float depth, Color color) {
    return canvas
        .lines
        .create(LinePath.of3D(-depth, 0, -depth, 0, 0, -depth, depth, 0, -depth))
        .width(10)
        .color(color)
        .depth(Depth.SCENE);
  }

  private Color middle() {
    return canvas.frame().color(100, 100);
  }

  @Test
  void modelsHideLinesInTheSceneWhicheverIsDrawnFirst() {
    open();
    int far = across(8, Color.RED).id();
    across(2, Color.GREEN).rotation(90);
    canvas.before = drawWall;
    Picture modelFirst = canvas.frame();
    canvas.before = () -> {};
    canvas.after = drawWall;
    for (Picture picture : List.of(modelFirst, canvas.frame())) {
      assertThat(
              List.of(
                  picture.color(20, 100),
                  picture.color(70, 100),
                  picture.color(100, 100),
                  picture.color(100, 70)))
          .containsExactly(Color.RED, Color.BLUE, Color.GREEN, Color.GREEN);
    }
    canvas.lines.placement(far).depth(Depth.OVERLAY);
    canvas.before = drawWall;
    canvas.after = () -> {};
    assertThat(canvas.frame().color(70, 100)).isEqualTo(Color.RED);
  }

  @Test
  void anOverlayLeavesTheDepthBufferAlone() {
    open();
    across(2, Color.RED).depth(Depth.OVERLAY);
    canvas.after = drawWall;
    assertThat(middle()).isEqualTo(Color.BLUE);
  }

  @Test
  void nearerLinesHideFartherOnesInAnyOrderWithNoDarkFringe() {
    open();
    int near = across(2, Color.GREEN).width(9).id();
    across(8, Color.RED).width(30);
    for (int order = -1; order <= 1; order += 2) {
      canvas.lines.placement(near).order(order);
      Picture picture = canvas.frame();
      assertThat(picture.color(60, 100)).isEqualTo(Color.GREEN);
      Color edge = picture.color(60, 104);
      assertThat(edge.r + edge.g).isCloseTo(1, within(0.02f));
    }
  }

  @Test
  void aLineThroughAWallIsCutWhereItEnters() {
    open();
    canvas.before = drawWall;
    canvas
        .lines
        .placement(
            canvas
                .lines
                .create(LinePath.of3D(-1, 0, -2, 1, 0, -6))
                .width(4)
                .color(Color.RED)
                .depth(Depth.SCENE)
                .id())
        .depthBias(0);
    Picture picture = canvas.frame();
    assertThat(List.of(picture.color(98, 100), picture.color(101, 100)))
        .containsExactly(Color.RED, Color.BLUE);
  }

  @Test
  void aLineOnASlantedSurfaceIsWholeAtAnyDistance() {
    open();
    canvas.before = drawWall;
    int ring = canvas.lines.create(Shapes.circle(1.2f, Detail.segments(40))).color(Color.RED).id();
    Placement placement = canvas.lines.placement(ring);
    for (float distance : new float[] {0.3f, 1, 7, 40, 300}) {
      for (int slant : new int[] {0, 40, 60}) {
        for (float width : new float[] {1, 6}) {
          wall.transform
              .setToTranslation(0, 0, -distance)
              .rotate(Vector3.X, -slant)
              .scale(distance / 4, distance / 4, distance / 4);
          canvas.lines.transform(ring).matrix(wall.transform);
          canvas.lines.stroke(ring).width(width);
          placement.depth(Depth.OVERLAY);
          Picture whole = canvas.frame();
          placement.depth(Depth.SCENE);
          assertThat(red(canvas.frame()))
              .as("%s px at %s, slant %s", width, distance, slant)
              .isCloseTo(red(whole), withinPercentage(1));
        }
      }
    }
    wall.transform.setToTranslation(0, 0, -4).rotate(Vector3.X, -60);
    canvas.lines.transform(ring).matrix(wall.transform);
    double biased = red(canvas.frame());
    placement.depthBias(0);
    assertThat(red(canvas.frame())).isLessThan(0.8 * biased);
  }

  @Test
  void theBiasAlsoHoldsUnderAnOrthographicCameraAndForFills() {
    open();
    canvas.before = drawWall;
    OrthographicCamera flat = new OrthographicCamera(8, 8);
    flat.update();
    canvas.cameras.camera(flat);
    wall.transform.rotate(Vector3.X, -60);
    int id =
        canvas.lines.create(Shapes.circle(1.5f)).width(6).color(Color.RED).fill(Color.RED).id();
    canvas.lines.transform(id).matrix(wall.transform);
    double whole = red(canvas.frame());
    canvas.lines.placement(id).depth(Depth.SCENE);
    assertThat(red(canvas.frame())).isCloseTo(whole, withinPercentage(0.5));
    canvas.lines.transform(id).translate(0, 0, -2);
    assertThat(red(canvas.frame())).isZero();
  }

  @Test
  void aTranslucentLineBlendsOnceAndOnlyWhereSomePartOfItIsInFront() {
    open();
    canvas.before = drawWall;
    // On screen: an upright part in front of the wall, and then a level part behind it.
    LinePath hook =
        LinePath.of3D(0, -1.6f, -2, 0, 1.6f, -2, 6.4f, 6.4f, -8, 6.4f, 0, -8, -6.4f, 0, -8);
    canvas.lines.create(hook).width(10).color(1, 0, 0, 0.5f).depth(Depth.SCENE);
    Picture picture = canvas.frame();
    assertThat(List.of(picture.color(100, 100), picture.color(100, 70), picture.color(30, 100)))
        .allSatisfy(color -> assertThat(color.r).isCloseTo(0.5f, within(0.01f)));
    assertThat(picture.color(70, 100)).isEqualTo(Color.BLUE);
    canvas.before = () -> Gdx.gl.glClearDepthf(0);
    assertThat(middle().r).as("with no wall").isCloseTo(0.5f, within(0.01f));
  }

  @Test
  void whatIsBehindATranslucentLineOrAMaskedPartShows() {
    open();
    int near = across(2, new Color(1, 0, 0, 0.5f)).id();
    across(8, Color.GREEN);
    assertThat(middle().g).isGreaterThan(0.45f);
    canvas
        .lines
        .edit(near)
        .color(Color.RED)
        .mask(LineMask.of(new Rectangle(90, 90, 20, 20)).space(Space.SCREEN).mode(MaskMode.HIDE));
    Picture picture = canvas.frame();
    assertThat(List.of(picture.color(100, 100), picture.color(60, 100)))
        .containsExactly(Color.GREEN, Color.RED);
  }

  @Test
  void theGapsOfDashesHideNothing() {
    open();
    across(2, Color.RED).dash(20, 20);
    canvas.after = drawWall;
    Picture picture = canvas.frame();
    assertThat(List.of(picture.color(90, 100), picture.color(110, 100)))
        .containsExactly(Color.RED, Color.BLUE);
  }

  private static double red(Picture picture) {
    return Arrays.stream(picture.pixels()).map(pixel -> pixel >> 16 & 255).sum() / 255.0;
  }
}

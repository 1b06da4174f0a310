package dev.linecraft.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Rectangle;
import dev.linecraft.LineBuilder;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.placement.LineMask;
import dev.linecraft.placement.MaskMode;
import dev.linecraft.shape.Detail;
import dev.linecraft.shape.Shapes;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Picture;
import dev.linecraft.support.WorldCanvas;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@InContexts
class MaskTest {
  private final WorldCanvas canvas = new WorldCanvas(EachContext.profile());
  private final Lines lines = canvas.lines;
  private final LineMask box = LineMask.of(new Rectangle(20, 50, 30, 100));

  @AfterEach
  void close() {
    canvas.close();
  }

  private LineBuilder sheet() {
    return lines.create(LinePath.of2D(0, 100, 200, 100)).width(200);
  }

  @Test
  void aRectangleRevealsOrHidesAndCanBeTakenOff() {
    int id = canvas.bar().mask(box).id();
    Picture revealed = canvas.frame();
    assertThat(revealed.ink(20, 95, 30, 10)).isEqualTo(300).isEqualTo(revealed.ink());
    box.mode(MaskMode.HIDE);
    Picture hidden = canvas.frame();
    assertThat(List.of(hidden.ink(), hidden.ink(20, 95, 30, 10))).containsExactly(700.0, 0.0);
    lines.placement(id).mask(null);
    assertThat(canvas.frame().ink()).isEqualTo(1000);
  }

  @Test
  void aClosedLineMasksWithSmoothEdgesWhereItsMatrixPutsIt() {
    LineMask disc = LineMask.of(Shapes.circle(30, Detail.segments(200)));
    sheet().mask(disc);
    canvas.frame();
    disc.transform(new Matrix4().translate(120, 80, 0).scl(2, 1, 1));
    canvas
        .frame()
        .assertMatches(
            Picture.java2d(
                200, 200, g -> g.fill(new java.awt.geom.Ellipse2D.Float(60, 50, 120, 60))),
            "ellipse");
  }

  @Test
  void editsToTheOutlineShowInTheNextFrame() {
    LinePath outline = LinePath.of2D(10, 10, 110, 10, 110, 110).closed(true);
    sheet().mask(LineMask.of(outline));
    assertThat(canvas.frame().ink()).isCloseTo(5000, within(10.0));
    outline.add(10, 110);
    assertThat(canvas.frame().ink()).isCloseTo(10_000, within(1.0));
    outline.clear();
    assertThat(canvas.frame().ink()).isZero();
  }

  @Test
  void aMeshMasksWithoutSeamsWhicheverWayItsPolygonsFace() {
    PolygonMesh mesh = new PolygonMesh();
    mesh.vertices().add(10, 10).add(110, 10).add(110, 60).add(10, 60);
    mesh.addPolygon(0, 1, 2).addPolygon(0, 3, 2);
    sheet().mask(LineMask.of(mesh));
    assertThat(canvas.frame().ink(10, 10, 100, 50)).isEqualTo(5000);
    mesh.vertices().translate(50, 100);
    Picture moved = canvas.frame();
    assertThat(moved.ink(60, 110, 100, 50)).isEqualTo(5000).isEqualTo(moved.ink());
  }

  @Test
  void aMaskOutOfViewRevealsNothingAndHidesNothing() {
    canvas.bar().mask(box);
    canvas.frame();
    box.transform(new Matrix4().translate(900, 0, 0));
    assertThat(canvas.frame().ink()).isZero();
    box.mode(MaskMode.HIDE);
    assertThat(canvas.frame().ink()).isEqualTo(1000);
  }

  @Test
  void eachLineKeepsItsOwnMaskAmongSharedOnes() {
    int first = canvas.bar().mask(box).id();
    canvas.bar().at(0, 10).mask(LineMask.of(new Rectangle(0, 0, 10, 200)).mode(MaskMode.HIDE));
    canvas.bar().at(0, 20);
    canvas.bar().at(0, 30).mask(box);
    Picture picture = canvas.frame();
    assertThat(List.of(100, 110, 120, 130))
        .map(picture::rowInk)
        .containsExactly(30.0, 90.0, 100.0, 30.0);
    canvas.world.delete(first);
    box.transform(new Matrix4().translate(70, 0, 0));
    assertThat(canvas.frame().rowInk(130)).isEqualTo(10);
  }

  @Test
  void masksCutFillsDotsTipsAndTranslucentLinesAlike() {
    List<LineBuilder> all =
        List.of(
            lines.create(Shapes.circle(30)).at(50, 160).fill(new Color(1, 0, 0, 0.5f)).width(0),
            lines
                .create(LinePath.of2D(10, 80, 90, 120, 90, 80, 10, 120))
                .width(9)
                .color(1, 1, 1, 0.5f),
            lines.create(LinePath.of2D(5, 55, 65, 55)).width(6).endCap("arrow"),
            lines.createPoints(PointList.of2D(50, 20)).width(20));
    Picture whole = canvas.frame();
    LineMask left = LineMask.of(new Rectangle(-9, -9, 59, 300));
    all.forEach(each -> each.mask(left));
    Picture cut = canvas.frame();
    assertThat(cut.ink(0, 0, 50, 200))
        .isCloseTo(whole.ink(0, 0, 50, 200), within(2.0))
        .isEqualTo(cut.ink());
    assertThat(cut.ink(48, 100)).isCloseTo(0.5, within(0.01));
  }

  @Test
  void aScreenMaskStaysPutAndAWorldMaskMovesWithTheCamera() {
    OrthographicCamera camera = new OrthographicCamera(100, 100);
    camera.position.set(50, 100, 0);
    camera.update();
    canvas.cameras.camera(camera);
    canvas.bar().mask(box);
    Picture inWorld = canvas.frame();
    assertThat(inWorld.ink(40, 95, 60, 10)).isCloseTo(600, within(0.5)).isEqualTo(inWorld.ink());
    box.space(Space.SCREEN);
    Picture onScreen = canvas.frame();
    assertThat(onScreen.ink(20, 95, 30, 10)).isEqualTo(300).isEqualTo(onScreen.ink());
  }
}

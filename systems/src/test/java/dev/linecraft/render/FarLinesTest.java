package dev.linecraft.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.style.Alignment;
import dev.linecraft.style.Cap;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Java2d;
import dev.linecraft.support.Picture;
import dev.linecraft.support.SharedCanvas;
import dev.linecraft.support.WorldCanvas;
import dev.linecraft.ui.LineActor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A million units out, floats are a sixteenth apart, so the points here are multiples of that. */
@InContexts
class FarLinesTest {
  @RegisterExtension static final SharedCanvas SHARED = new SharedCanvas();
  private static final float FAR = 1e6f;

  /**
   * A pixel is an eighth of a unit, so that one rounding would move an edge by a quarter of one.
   */
  private static final float VIEW = 25;

  private final Canvas canvas = SHARED.open(EachContext.profile());

  enum Look {
    MITERS(style -> style),
    ROUND(style -> style.join(Join.ROUND).cap(Cap.ROUND)),
    TRANSLUCENT(style -> style.join(Join.BEVEL).color(1, 1, 1, 0.5f)),
    DASHES(style -> style.dash(1.7f * style.width(), 0.9f * style.width())),
    TIPS(style -> style.width(style.width() / 2).endCap(EndCap.DOUBLE_ARROW)),
    FLAT(style -> style.alignment(Alignment.FLAT)),
    PART(style -> style),
    FILL(style -> style.width(style.width() / 8)),
    DENSE(style -> style.width(style.width() / 6));

    private final UnaryOperator<StrokeStyle> change;

    Look(UnaryOperator<StrokeStyle> change) {
      this.change = change;
    }

    StrokeStyle style(WidthUnit unit) {
      return change.apply(new StrokeStyle().unit(unit).width(unit == WidthUnit.WORLD ? 1.1f : 9));
    }

    LinePath path() {
      if (this == DENSE) {
        LinePath wave = new LinePath();
        for (int i = 0; i < 700; i++) {
          wave.add(
              Math.round(150 * Math.sin(i * 0.031)) / 16f,
              Math.round(150 * Math.sin(i * 0.047)) / 16f);
        }
        return wave;
      }
      LinePath zigzag =
          LinePath.of2D(
              -9, -8.0625f, -5.5f, 7.125f, -1.1875f, -6, 2, 3.3125f, 9.0625f, 4, 5.25f, -8.5f);
      return this == PART ? zigzag.drawFraction(0.137f, 0.871f) : zigzag;
    }
  }

  private static Camera camera(boolean isPerspective, float x, float y) {
    Camera camera = isPerspective ? Canvas.perspective() : new OrthographicCamera(VIEW, VIEW);
    camera.position.set(x, y, 0);
    if (isPerspective) {
      // A perspective camera adds its direction to its position, which rounds it to a sixteenth.
      camera.position.add(0, -7, 14);
      camera.direction.set(0, 0.5f, -1);
    }
    camera.update();
    return camera;
  }

  private Picture draw(Look look, WidthUnit unit, LinePath path, Matrix4 matrix, Camera camera) {
    List<Retained<?>> items = new ArrayList<>();
    if (look == Look.FILL) {
      items.add(canvas.renderer.addFill(path).color(Color.GRAY));
    }
    items.add(canvas.renderer.add(path, look.style(unit)));
    items.forEach(item -> item.transform(matrix));
    canvas.camera = camera;
    try {
      return canvas.draw();
    } finally {
      items.forEach(Retained::remove);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFarLineLooksAsItDoesAtTheOrigin(Look look) {
    Matrix4 none = new Matrix4();
    Matrix4 turned = new Matrix4().rotate(Vector3.Z, 31).scale(0.9f, 0.9f, 0.9f);
    for (WidthUnit unit : WidthUnit.values()) {
      for (boolean isPerspective : new boolean[] {false, true}) {
        String what = look + " in " + unit + (isPerspective ? " in perspective" : "");
        Camera near = camera(isPerspective, 0, 0);
        Camera far = camera(isPerspective, FAR, -FAR);
        Picture expected = draw(look, unit, look.path(), none, near);
        assertThat(expected.ink()).as(what).isGreaterThan(300);
        WorldCanvas.assertSame(
            draw(look, unit, look.path().translate(FAR, -FAR), none, far),
            expected,
            what + ", far points");
        WorldCanvas.assertSame(
            draw(look, unit, look.path(), turned.cpy().trn(FAR, -FAR, 0), far),
            draw(look, unit, look.path(), turned, near),
            what + ", a far transform");
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MITERS", "TRANSLUCENT", "DASHES", "FILL"})
  void farPointsThatAreTurnedMatchTheirExactPlaces(Look look) {
    Matrix4 turn = new Matrix4().rotate(Vector3.Z, 31);
    double x = (double) turn.val[Matrix4.M00] * FAR;
    double y = (double) turn.val[Matrix4.M10] * FAR;
    Matrix4 rest = turn.cpy().trn((float) (x - Math.round(x)), (float) (y - Math.round(y)), 0);
    WorldCanvas.assertSame(
        draw(
            look,
            WidthUnit.WORLD,
            look.path().translate(FAR, 0),
            turn,
            camera(false, Math.round(x), Math.round(y))),
        draw(look, WidthUnit.WORLD, look.path(), rest, camera(false, 0, 0)),
        look.name());
  }

  @ParameterizedTest
  @EnumSource(names = {"MITER", "ROUND", "BEVEL"})
  void segmentsAMillionLongKeepTheirJoinAndWidth(Join join) {
    StrokeStyle style = new StrokeStyle().width(13).join(join);
    LinePath path = LinePath.of2D(0, 0, FAR, 0.75f * FAR, 0.5f * FAR, -0.25f * FAR);
    OrthographicCamera camera = new OrthographicCamera(Canvas.SIZE, Canvas.SIZE);
    camera.position.set(FAR, 0.75f * FAR, 0);
    camera.update();
    canvas.camera = camera;
    LinePath seen = LinePath.of2D(-300, -200, 100, 100, -100, -300);
    canvas.draw(path, style).assertMatches(Java2d.stroke(Canvas.SIZE, seen, style), "the corner");

    camera.position.set(0.4f * FAR, 0.3f * FAR, 0);
    camera.update();
    seen = LinePath.of2D(-300, -200, 500, 400);
    canvas.draw(path, style).assertMatches(Java2d.stroke(Canvas.SIZE, seen, style), "the middle");
  }

  @Test
  void anActorOnAFarStageLooksAsItDoesAtTheOrigin() {
    SpriteBatch batch = new SpriteBatch();
    List<Picture> pictures = new ArrayList<>();
    for (float place : new float[] {0, FAR}) {
      RetainedLine line =
          canvas.renderer.add(
              Look.MITERS.path().translate(place, place), Look.MITERS.style(WidthUnit.WORLD));
      batch.getProjectionMatrix().setToOrtho2D(place - 16, place - 16, 32, 32);
      canvas.screen.clear(Color.BLACK);
      new LineActor(canvas.renderer).draw(batch, 1);
      pictures.add(Picture.of(canvas.screen));
      line.remove();
    }
    batch.dispose();
    assertThat(pictures.get(0).ink()).isGreaterThan(300);
    WorldCanvas.assertSame(pictures.get(1), pictures.get(0), "the actor");
  }
}

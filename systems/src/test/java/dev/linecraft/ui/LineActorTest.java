package dev.linecraft.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Container;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.utils.viewport.FitViewport;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Picture;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@InContexts
class LineActorTest {
  private final Canvas canvas = new Canvas(EachContext.profile());
  private final Stage stage = new Stage(new FitViewport(200, 200));
  private final LineActor actor = new LineActor(canvas.renderer);

  @BeforeEach
  void addLine() {
    canvas.renderer.add(LinePath.of2D(0, 0, 40, 0), new StrokeStyle().width(4));
  }

  @AfterEach
  void close() {
    stage.dispose();
    canvas.close();
  }

  private Picture draw() {
    canvas.screen.clear(Color.BLACK);
    stage.draw();
    return Picture.of(canvas.screen);
  }

  private void assertInkFills(int x, int y, int width, int height, double alpha) {
    Picture picture = draw();
    assertThat(picture.ink(x, y, width, height))
        .isCloseTo(alpha * width * height, withinPercentage(1))
        .isCloseTo(picture.ink(), within(0.5));
  }

  @Test
  void itsPlaceRotationAndScaleApplyButNotToTheWidth() {
    stage.addActor(actor);
    actor.setPosition(50, 60);
    assertInkFills(50, 58, 40, 4, 1);
    actor.setOrigin(10, 0);
    actor.setRotation(90);
    actor.setScale(2);
    assertInkFills(58, 40, 4, 80, 1);
  }

  @Test
  void itsParentsTransformAndAlphaApply() {
    Group group = new Group();
    group.setPosition(100, 20);
    group.setRotation(90);
    group.getColor().a = 0.5f;
    group.addActor(actor);
    stage.addActor(group);
    actor.setPosition(10, 0);
    actor.getColor().a = 0.8f;
    assertInkFills(98, 30, 4, 40, 0.4);
    group.setTransform(false);
    assertInkFills(110, 18, 40, 4, 0.4);
  }

  @Test
  void theRenderersOwnOpacityAppliesAndIsKept() {
    canvas.renderer.opacity(0.5f);
    stage.addActor(actor);
    actor.setY(10);
    actor.getColor().a = 0.8f;
    assertInkFills(0, 8, 40, 4, 0.4);
    assertInkFills(0, 8, 40, 4, 0.4);
  }

  @Test
  void aParentClipsIt() {
    Container<LineActor> frame = new Container<>(actor).fill();
    frame.setBounds(50, 50, 25, 25);
    frame.setClip(true);
    stage.addActor(frame);
    assertInkFills(50, 50, 25, 2, 1);
  }

  @Test
  void actorsThatShareARendererDrawInTurnWithImages() {
    Pixmap red = new Pixmap(1, 1, Pixmap.Format.RGBA8888);
    red.drawPixel(0, 0, 0xff0000ff);
    Texture texture = new Texture(red);
    Image image = new Image(texture);
    image.setSize(20, 50);
    LineActor over = new LineActor(canvas.renderer);
    actor.setY(10);
    over.setY(30);
    List.of(actor, image, over).forEach(stage::addActor);
    Picture picture = draw();
    assertThat(List.of(picture.color(10, 10), picture.color(30, 10), picture.color(10, 30)))
        .containsExactly(Color.RED, Color.WHITE, Color.WHITE);
    red.dispose();
    texture.dispose();
  }
}

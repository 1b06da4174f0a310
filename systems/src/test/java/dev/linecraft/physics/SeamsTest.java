package dev.linecraft.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.LineBuilder;
import dev.linecraft.component.BodyKind;
import dev.linecraft.component.Collider;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.WidthUnit;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every ground here has its top at y = 0, from x = 0 to 40. */
class SeamsTest extends PhysicsFixture {
  enum Ground {
    FILLED,
    STROKED,
    ROUND_JOINED,
    THICKLY_ROUND_JOINED,
    KINEMATIC,
    TURNED,
    DASHES,
    ONE_WAY,
    LARGE_FILL
  }

  /** Each reaches 0.4 below its origin. */
  enum Slider {
    BOX,
    UPRIGHT_BOX,
    BALL,
    CAPSULE,
    ROUNDED_BOX,
    SLED
  }

  static Stream<Arguments> pairs() {
    return Stream.of(Ground.values())
        .flatMap(ground -> Stream.of(Slider.values()).map(slider -> Arguments.of(ground, slider)));
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void bodyKeepsItsSpeedOverLevelGround(Ground ground, Slider slider) {
    lay(ground);
    for (float speed : new float[] {0.3f, 1, -2.7f, 7, -19, 45}) {
      for (float height : new float[] {0.4f, 0.415f, 0.45f}) {
        int body = slider(slider, speed > 0 ? 1.3f : 38.7f, height);
        rigid(body).velocity(speed, 0);
        test.run(Math.min(4, 30 / Math.abs(speed)));
        assertThat(velocity(body).x)
            .as("from a height of " + height)
            .isCloseTo(speed, within(0.005f * Math.abs(speed)));
        assertThat(test.position(body).y).isCloseTo(0.41f, within(0.012f));
        test.world().delete(body);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pairs")
  void wallStillStopsIt(Ground ground, Slider slider) {
    lay(ground);
    tile().at(6.5f, 0.5f);
    for (float speed : new float[] {2, 30}) {
      int body = slider(slider, 3, 0.415f);
      rigid(body).fixedRotation(true).velocity(speed, 0);
      test.run(2);
      assertThat(test.position(body).x).isLessThan(5.61f);
      assertThat(test.position(body).y).isCloseTo(0.41f, within(0.012f));
      test.world().delete(body);
    }
  }

  @ParameterizedTest
  @EnumSource
  void stepOfThreeCentimetresStillStopsABox(Ground ground) {
    lay(ground);
    tile().at(6.5f, -0.47f);
    int box = slider(Slider.UPRIGHT_BOX, 3, 0.415f);
    rigid(box).velocity(3, 0);
    test.run(2);
    assertThat(test.position(box).x).isCloseTo(5.585f, within(0.02f));
  }

  @ParameterizedTest
  @EnumSource
  void bodyGainsSpeedDownTiltedTilesAsOnOneSlope(Slider slider) {
    Vector2 along = new Vector2(1, 0).rotateDeg(-20);
    for (int i = 0; i < 30; i++) {
      lines.transform(tile().at(i * along.x, i * along.y).id()).rotation(-20);
    }
    Vector2 start = new Vector2(1, 0.915f).rotateDeg(-20);
    int body = slider(slider, start.x, start.y);
    lines.transform(body).rotation(-20);
    test.run(3);
    assertThat(velocity(body).dot(along)).isCloseTo(-30 * along.y, within(0.05f));
  }

  @ParameterizedTest
  @EnumSource
  void bodyKeepsItsSpeedOverADynamicDeckOfSeveralPieces(Slider slider) {
    wall(LinePath.of2D(-1, -1.115f, 21, -1.115f));
    LinePath comb = LinePath.of2D(20, 0, 0, 0);
    for (int i = 0; i <= 20; i++) {
      comb.add(i, i % 2 == 0 ? -1 : -0.3f);
    }
    lines.get(filled(comb).body().id(), Collider.class).density(20);
    int body = slider(slider, 1.3f, 0.415f);
    rigid(body).velocity(3, 0);
    test.run(5);
    assertThat(velocity(body).x).isCloseTo(3, within(0.03f));
  }

  @ParameterizedTest
  @EnumSource
  void stackThatLandsAskewOnASeamFallsAsleep(Ground ground) {
    lay(ground);
    int[] boxes = new int[24];
    for (int i = 0; i < boxes.length; i++) {
      boxes[i] = slider(Slider.BOX, 1.7f + i / 3 * 3.09f, 0.5f + i % 3 * 0.9f);
      lines.get(boxes[i], Collider.class).friction(0.5f);
      lines.transform(boxes[i]).rotation(i % 5 - 2);
    }
    test.run(6);
    for (int i = 0; i < boxes.length; i++) {
      assertThat(body(boxes[i]).isAwake()).as("box " + i).isFalse();
      assertThat(test.position(boxes[i]).y).isCloseTo(0.415f + i % 3 * 0.815f, within(0.02f));
    }
  }

  private void lay(Ground ground) {
    if (ground == Ground.LARGE_FILL) {
      LinePath outline = LinePath.of2D(40, -3, 0, -3);
      for (int i = 0; i <= 1000; i++) {
        outline.add(i * 0.04f, 0);
      }
      filled(outline).collider();
      return;
    }
    for (int i = 0; i < 40; i++) {
      LineBuilder tile =
          ground == Ground.DASHES ? wall(LinePath.of2D(-0.5f, 0.4f, 0.5f, 0.4f)) : tile();
      tile.at(i + 0.5f, -0.5f);
      switch (ground) {
        case STROKED -> tile.width(0.1f).join(Join.MITER).at(i + 0.5f, -0.55f);
        case ROUND_JOINED -> tile.width(0.1f).join(Join.ROUND).at(i + 0.5f, -0.55f);
        case THICKLY_ROUND_JOINED -> tile.width(0.4f).join(Join.ROUND).at(i + 0.5f, -0.7f);
        case KINEMATIC -> rigid(tile.body().id()).kind(BodyKind.KINEMATIC);
        case TURNED -> lines.transform(tile.id()).rotation(90 * i);
        case ONE_WAY -> lines.get(tile.id(), Collider.class).oneWay(0, i % 3 == 0 ? 0 : 1);
        default -> tile.cap(Cap.ROUND);
      }
    }
  }

  private int slider(Slider slider, float x, float y) {
    LineBuilder builder =
        switch (slider) {
          case BOX, UPRIGHT_BOX -> filled(Shapes.rectangle(0.8f, 0.8f));
          case BALL -> lines.create().ball(0.4f);
          case CAPSULE -> wall(LinePath.of2D(-0.3f, 0, 0.3f, 0)).width(0.8f).cap(Cap.ROUND);
          case ROUNDED_BOX -> filled(Shapes.rectangle(0.8f, 0.6f)).width(0.2f).join(Join.ROUND);
          case SLED ->
              filled(LinePath.of2D(-0.4f, -0.4f, 0.4f, -0.4f, 0.8f, -0.3f, 0, -0.2f, -0.8f, -0.3f));
        };
    int body = builder.at(x, y).body().id();
    lines.get(body, Collider.class).friction(0);
    rigid(body).fixedRotation(slider == Slider.UPRIGHT_BOX);
    return body;
  }

  private LineBuilder tile() {
    return filled(Shapes.rectangle(1, 1)).collider();
  }

  private LineBuilder filled(LinePath path) {
    return lines.create(path.closed(true)).width(0).unit(WidthUnit.WORLD).fill(Color.GRAY);
  }
}

package dev.linecraft.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.LineBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.component.BodyKind;
import dev.linecraft.component.Collider;
import dev.linecraft.component.RigidBody;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.loop.EventType;
import dev.linecraft.shape.Shapes;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OneWayTest extends PhysicsFixture {
  /** Each reaches half a metre below its origin, or a little more. */
  enum Jumper {
    BALL,
    BOX,
    DIAMOND,
    TEE,
    TWO_BARS
  }

  static Stream<Arguments> jumps() {
    return Stream.of(Jumper.values())
        .flatMap(
            jumper ->
                Stream.of(
                    Arguments.of(jumper, 1, 0f),
                    Arguments.of(jumper, 200, 0f),
                    Arguments.of(jumper, 60, 0.02f),
                    Arguments.of(jumper, 60, -0.02f)));
  }

  @ParameterizedTest
  @MethodSource("jumps")
  void bodyJumpsThroughFreelyAndLandsOnTop(Jumper jumper, int segments, float bend) {
    platform(segments, bend);
    int body = jumper(jumper, -2);
    rigid(body).velocity(0, 9);
    test.run(0.9);
    assertThat(velocity(body).len()).isCloseTo(0, within(1e-3f));
    assertThat(test.events(EventType.CONTACT)).isEmpty();
    test.run(1.5);
    assertThat(test.position(body).y).isCloseTo(0.6f, within(0.04f));
    assertThat(test.events(EventType.CONTACT).get(0).getNormal(new Vector2()).y)
        .isGreaterThan(0.99f);
  }

  @ParameterizedTest
  @MethodSource("jumps")
  void bodyThatGetsPartWayFallsBackUntouched(Jumper jumper, int segments, float bend) {
    platform(segments, bend);
    for (float top = -0.4f; top < 0.56f; top += 0.05f) {
      int body = jumper(jumper, -2);
      // Steps of 1/60 s lose half a step's speed, at 10 m/s².
      float speed = (float) Math.sqrt(20 * (top + 2)) + 1 / 12f;
      rigid(body).velocity(0.1f, speed);
      test.run(1.5);
      assertThat(velocity(body).dst(0.1f, speed - 15)).as("to " + top).isLessThan(1e-3f);
      test.world().delete(body);
    }
    assertThat(test.events(EventType.CONTACT)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("jumps")
  void fastBodyPassesOneWayAndIsStoppedTheOther(Jumper jumper, int segments, float bend) {
    platform(segments, bend);
    int body = jumper(jumper, -3);
    rigid(body).gravityScale(0).velocity(0, 100);
    test.run(0.1);
    assertThat(test.position(body).y).isCloseTo(7, within(1e-3f));
    rigid(body).velocity(0, -100);
    test.run(0.2);
    assertThat(test.position(body).y).isGreaterThan(0.55f);
  }

  @ParameterizedTest
  @MethodSource("jumps")
  void bodySlidesAlongItWithoutFallingThrough(Jumper jumper, int segments, float bend) {
    lines.get(platform(segments, bend), Collider.class).friction(0);
    int body = jumper(jumper, 0.62f);
    rigid(body).velocity(2, 0);
    test.run(1);
    assertThat(test.position(body).x).isGreaterThan(1.7f);
    assertThat(test.position(body).y).isGreaterThan(0.45f);
  }

  @Test
  void directionTurnsAndMirrorsWithTheEntity() {
    for (int turned = 0; turned < 2; turned++) {
      use(new LinecraftPlugin().physics(new Vector2()));
      int gate = platform(1, 0);
      lines.transform(gate).rotation(180 * turned).scale(1, turned == 0 ? -1 : 1, 1);
      int down = ball(-2, 2).id();
      int up = ball(2, -2).id();
      rigid(down).velocity(0, -4);
      rigid(up).velocity(0, 4);
      test.run(1);
      assertThat(test.position(down).y).isCloseTo(-2, within(1e-3f));
      assertThat(test.position(up).y).isCloseTo(-0.6f, within(0.03f));
    }
  }

  @Test
  void liftSinksThroughABodyAndThenCarriesItUp() {
    floor();
    int box = jumper(Jumper.BOX, 0.615f);
    int lift = lines.edit(platform(4, 0)).at(0, 2).body().id();
    rigid(lift).kind(BodyKind.KINEMATIC).velocity(0, -2);
    test.run(1);
    assertThat(test.position(box).y).isCloseTo(0.615f, within(0.01f));
    rigid(lift).velocity(0, 2);
    test.run(1);
    assertThat(test.position(box).y).isCloseTo(2.615f, within(0.02f));
  }

  @Test
  void bodyStandsOnOneFloorWithItsHeadThroughTheNext() {
    int floors = wall(LinePath.of2D(-5, 0, 5, 0, 5, 0.9f, -5, 0.9f)).id();
    lines.get(floors, Collider.class).oneWay(0, 1);
    int box = jumper(Jumper.BOX, 0.75f);
    test.run(2);
    assertThat(test.position(box).y).isCloseTo(0.615f, within(0.01f));
  }

  @Test
  void sleepingBodyFallsWhenTheDirectionIsReversed() {
    int platform = platform(1, 0);
    int box = jumper(Jumper.BOX, 0.62f);
    test.run(3);
    assertThat(body(box).isAwake()).isFalse();
    lines.get(platform, Collider.class).oneWay(0, -1);
    test.run(1);
    assertThat(test.position(box).y).isLessThan(-4);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void noneOfATumblingHeapFallsThroughAWavyFloor(int seed) {
    LinePath waves = new LinePath();
    for (int i = -120; i <= 120; i++) {
      waves.add(i / 20f, 0.3f * (float) Math.sin(i / 13.0));
    }
    lines.get(wall(waves).id(), Collider.class).oneWay(0, 1);
    wall(LinePath.of2D(-5, -9, -5, 40, 5, 40, 5, -9));
    Random random = new Random(seed);
    int[] bodies = new int[40];
    for (int i = 0; i < bodies.length; i++) {
      bodies[i] = jumper(Jumper.values()[random.nextInt(4)], 0);
      lines.transform(bodies[i]).position(i % 5 * 1.6f - 3.2f, 2 + i / 5 * 1.6f);
      rigid(bodies[i])
          .fixedRotation(false)
          .velocity(random.nextFloat(-5, 5), random.nextFloat(-15, 0))
          .angularVelocity(random.nextFloat(-400, 400));
    }
    test.run(8);
    for (int body : bodies) {
      assertThat(test.position(body).y).isGreaterThan(-0.3f);
    }
  }

  @Test
  void compoundBodyIsNotCaughtByItsUpperPart() {
    platform(1, 0);
    int body = jumper(Jumper.BOX, -3);
    int flag = filled(Shapes.rectangle(2, 0.2f)).id();
    test.world().getMapper(RigidBody.class).remove(flag);
    lines.get(flag, Collider.class).attached(true);
    lines.transform(flag).parent(lines.transform(body)).position(0, 0.6f);
    rigid(body).velocity(0, 8);
    test.run(2);
    assertThat(velocity(body).y).isCloseTo(-12, within(1e-3f));
  }

  @Test
  void directionMustBeFinite() {
    assertThatThrownBy(() -> new Collider().oneWay(0, Float.NaN))
        .hasMessageContaining("one-way direction");
  }

  private int platform(int segments, float bend) {
    float[] xy = new float[2 * segments + 2];
    for (int i = 0; i <= segments; i++) {
      xy[2 * i] = 10f * i / segments - 5;
      xy[2 * i + 1] = bend * xy[2 * i] * xy[2 * i];
    }
    int platform = wall(LinePath.of2D(xy)).id();
    lines.get(platform, Collider.class).oneWay(0, 1);
    return platform;
  }

  private int jumper(Jumper jumper, float y) {
    LineBuilder builder =
        switch (jumper) {
          case BALL -> ball(0, 0);
          case BOX -> filled(Shapes.rectangle(1, 1));
          case DIAMOND -> filled(LinePath.of2D(0, -0.5f, 0.7f, 0, 0, 0.5f, -0.7f, 0));
          case TEE ->
              filled(
                  LinePath.of2D(
                      -0.1f, -0.5f, 0.1f, -0.5f, 0.1f, 0.3f, 0.6f, 0.3f, 0.6f, 0.5f, -0.6f, 0.5f,
                      -0.6f, 0.3f, -0.1f, 0.3f));
          case TWO_BARS ->
              wall(LinePath.of2D(-0.3f, -0.4f, 0.3f, -0.4f, -0.3f, 0.4f, 0.3f, 0.4f)
                      .type(LineType.DISCRETE))
                  .body();
        };
    int body = builder.at(0, y).id();
    rigid(body).fixedRotation(true);
    return body;
  }

  private LineBuilder filled(LinePath path) {
    return lines.create(path.closed(true)).width(0).fill(Color.RED).body();
  }
}

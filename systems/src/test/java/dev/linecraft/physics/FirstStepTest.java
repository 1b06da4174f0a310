package dev.linecraft.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.BodyDef.BodyType;
import dev.linecraft.component.Tween;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.style.Cap;
import org.junit.jupiter.api.Test;

class FirstStepTest extends PhysicsFixture {

  @Test
  void aFlipperStrikesInItsFirstStepAsItDoesAfterADelay() {
    Vector2 late = flip(0.5f);
    // It turns at 21 radians a second, and the ball lies 1.7 m out.
    assertThat(late.len()).isGreaterThan(25);
    assertThat(flip(0).dst(late)).isLessThan(0.5f);
  }

  @Test
  void aFollowerStrikesInItsFirstStepButNotOnItsWayToTheStart() {
    weightless();
    int path = lines.create(LinePath.of2D(0, 0, 0.5f, 0)).id();
    wall(LinePath.of2D(0, -1, 0, 1)).at(-1.8f, 0).follow(path, 30);
    int behind = ball(-1, 0).id();
    int ahead = ball(0.605f, 0).id();
    test.run(0.1);
    assertThat(velocity(ahead).x).isCloseTo(30, within(0.5f));
    assertThat(velocity(behind).len()).isZero();
  }

  @Test
  void aColliderThatIsPlacedAfterItWasBuiltDragsNothing() {
    weightless();
    lines.create().tween(Tween.moveBy(1, 0).seconds(1));
    int wall = wall(LinePath.of2D(0, -1, 0, 1)).at(0, 0).id();
    int ball = ball(0.605f, 0).id();
    test.settle();
    assertThat(holds(wall, 0, 0)).isTrue();
    lines.transform(wall).position(1.5f, 0);
    test.run(0.1);
    assertThat(velocity(ball).len()).isZero();
    assertThat(body(wall).getType()).isEqualTo(BodyType.StaticBody);
  }

  private Vector2 flip(float delay) {
    weightless();
    wall(LinePath.of2D(0, 0, 2, 0))
        .width(0.1f)
        .cap(Cap.ROUND)
        .rotation(-30)
        .tween(Tween.turnBy(60).seconds(0.05f).delay(delay));
    int ball = lines.create().at(1.6f, -0.65f).ball(0.1f).id();
    test.run(1);
    return velocity(ball);
  }
}

package dev.linecraft.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector2;
import dev.linecraft.Lines;
import dev.linecraft.component.Tween;
import dev.linecraft.loop.EventType;
import dev.linecraft.testing.TestWorld;
import org.junit.jupiter.api.Test;

class LifetimeTest {
  private final TestWorld test = new TestWorld();
  private final Lines lines = test.lines();

  @Test
  void everyLifetimeEndsInItsOwnStep() {
    for (int steps = 1; steps <= 1200; steps++) {
      lines.create().lifetime(steps / 60f);
    }
    test.run(20, 144);
    assertThat(test.events(EventType.EXPIRED))
        .hasSize(1200)
        .allSatisfy(
            event -> assertThat(event.time() * 60).isCloseTo(event.entity() + 1, within(1e-6)));
  }

  @Test
  void anEntityLivesUntilItsLastStep() {
    int entity = lines.create().lifetime(2).id();
    test.run(119 / 60.0);
    assertThat(lines.isAlive(entity)).isTrue();
    test.step();
    assertThat(lines.isAlive(entity)).isFalse();
  }

  @Test
  void aFadeMultipliesTheOpacityAndARenewalUndoesIt() {
    int entity = lines.create().opacity(0.8f).lifetime(2, 1).id();
    test.run(1);
    assertThat(lines.placement(entity).opacity()).isCloseTo(0.8f, within(1e-5f));
    test.run(0.75);
    assertThat(lines.placement(entity).opacity()).isCloseTo(0.2f, within(1e-5f));
    lines.edit(entity).lifetime(2, 1);
    test.step();
    assertThat(lines.placement(entity).opacity()).isCloseTo(0.8f, within(1e-5f));
  }

  @Test
  void oneCallMakesATimedRay() {
    int ray = lines.timedRay(new Vector2(1, 2), new Vector2(3, 4), 0.5f).id();
    assertThat(lines.line(ray).toArray(2)).containsExactly(1, 2, 4, 6);
    test.run(1);
    assertThat(test.events(EventType.EXPIRED, ray).get(0).time()).isCloseTo(0.5, within(1e-9));
  }

  @Test
  void aFadeAndATweenOfTheOpacityMultiply() {
    int entity = lines.create().lifetime(2, 2).tween(Tween.opacityTo(0).seconds(4)).id();
    test.run(1);
    assertThat(lines.placement(entity).opacity()).isCloseTo(0.5f * 0.75f, within(1e-5f));
  }
}

package dev.linecraft.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector2;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.component.Collider;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class EnabledTest extends PhysicsFixture {

  @Test
  void aFloorThatIsSwitchedOffEndsItsContactAndDropsASleepingBall() {
    int floor = floor().id();
    int ball = ball(0, 0.7f).id();
    test.run(2);
    assertThat(body(ball).isAwake()).isFalse();
    collider(floor).enabled(false);
    test.step();
    assertThat(test.events(EventType.CONTACT_END))
        .extracting(Event::entity, Event::other)
        .containsExactly(tuple(ball, floor));
    assertThat(holds(floor, 3, 0)).isFalse();
    assertThat(test.system(ColliderSystem.class).obstacles())
        .extracting(Obstacle::entity)
        .containsExactly(ball);
    assertThat(test.run(59 / 60.0).position(ball).y).isCloseTo(0.6f - 5, within(0.15f));
  }

  @Test
  void aBodyThatIsOffKeepsItsMassAndItsSpeedAndIsNotSensed() {
    weightless();
    wall(LinePath.of2D(3, -5, 3, 5)).sensor();
    wall(LinePath.of2D(6, -5, 6, 5));
    int crate = plate(2, 1, 3).velocity(10, 0).id();
    test.step();
    collider(crate).enabled(false);
    assertThat(body(crate).getMass()).isCloseTo(6, within(1e-4f));
    assertThat(test.run(59 / 60.0).position(crate).x).isCloseTo(10, within(1e-3f));
    assertThat(test.events())
        .extracting(Event::type)
        .doesNotContain(EventType.CONTACT, EventType.SENSOR_ENTER);
  }

  @Test
  void itComesBackInTheNextStepWithTheEditsMadeMeanwhileAndItsUserData() {
    weightless();
    int gate = floor().sensor().id();
    int ball = ball(0, 0).id();
    collider(ball).enabled(false);
    test.step();
    body(gate).getFixtureList().first().setUserData("gate");
    collider(gate).enabled(false);
    test.step();
    rigid(ball).radius(2);
    test.step();
    collider(ball).enabled(true);
    collider(gate).enabled(true);
    assertThat(test.step().events(EventType.SENSOR_ENTER)).hasSize(1);
    assertThat(holds(ball, 0, 1.9f)).isTrue();
    assertThat(body(gate).getFixtureList().first().getUserData()).isEqualTo("gate");
  }

  @Test
  void switchingPooledBulletsAllocatesNothing() {
    weightless();
    Collider[] pool = new Collider[20];
    for (int i = 0; i < pool.length; i++) {
      pool[i] = collider((i % 2 == 0 ? ball(3 * i, 0) : plate(1, 1, 1).at(3 * i, 0).body()).id());
    }
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long[] bytes = new long[41];
    test.step();
    for (int frame = 0; frame < bytes.length; frame++) {
      long start = threads.getCurrentThreadAllocatedBytes();
      for (Collider each : pool) {
        each.enabled(frame % 2 == 0);
      }
      test.world().process();
      bytes[frame] = threads.getCurrentThreadAllocatedBytes() - start;
      assertThat(physics().box2d().getFixtureCount()).isEqualTo(frame % 2 == 0 ? 20 : 0);
    }
    assertThat(Arrays.stream(bytes).filter(count -> count > 0).count()).isLessThan(6);
  }

  @Test
  void itIsSaved() {
    collider(floor().name("floor").id()).enabled(false);
    int floor = reload(new LinecraftPlugin().physics(Vector2.Zero)).entity("floor");
    test.step();
    assertThat(holds(floor, 0, 0)).isFalse();
  }
}

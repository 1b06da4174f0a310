package dev.linecraft.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.artemis.ArtemisPlugin;
import com.artemis.InvocationStrategy;
import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.testing.TestWorld;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class InvocationStrategyTest {
  static final class Profiling extends InvocationStrategy {}

  private final ArtemisPlugin profiler = builder -> builder.register(new Profiling());

  @Test
  void aLaterPluginsStrategyFailsAtStartUp() {
    var builder = new WorldConfigurationBuilder().with(new LinecraftPlugin(), profiler);
    assertNamesTheCause(() -> new World(builder.build()));
  }

  @Test
  void aStrategySetOnTheConfigurationFailsAtStartUp() {
    var configuration = new WorldConfigurationBuilder().with(new LinecraftPlugin()).build();
    assertNamesTheCause(() -> new World(configuration.setInvocationStrategy(new Profiling())));
  }

  @Test
  void aStrategyThatASubclassSetsLaterFailsInTheFirstFrame() {
    World world =
        new World(new WorldConfigurationBuilder().with(new LinecraftPlugin()).build()) {
          {
            setInvocationStrategy(new Profiling());
          }
        };
    assertNamesTheCause(world::process);
  }

  @Test
  void anEarlierStrategyGivesWayWithAWarning() {
    assertThat(warningsOf(new WorldConfigurationBuilder().with(profiler, new LinecraftPlugin())))
        .contains(Profiling.class.getName(), "will not run");
    assertThat(
            warningsOf(
                new WorldConfigurationBuilder()
                    .with(new LinecraftPlugin())
                    .register(new Profiling())))
        .contains(Profiling.class.getName());
    assertThat(warningsOf(new WorldConfigurationBuilder().with(new LinecraftPlugin()))).isEmpty();
  }

  private static String warningsOf(WorldConfigurationBuilder builder) {
    PrintStream before = System.err;
    var warnings = new ByteArrayOutputStream();
    System.setErr(new PrintStream(warnings, true, StandardCharsets.UTF_8));
    try (TestWorld test = new TestWorld(builder)) {
      int spark = test.lines().create().lifetime(0.1f).id();
      assertThat(test.run(0.2).lines().isAlive(spark)).isFalse();
    } finally {
      System.setErr(before);
    }
    return warnings.toString(StandardCharsets.UTF_8);
  }

  private static void assertNamesTheCause(Runnable action) {
    assertThatIllegalStateException()
        .isThrownBy(action::run)
        .withMessageContainingAll("invocation strategy", Profiling.class.getName());
  }
}

package dev.linecraft.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.artemis.Aspect;
import com.artemis.BaseSystem;
import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.component.Name;
import dev.linecraft.internal.entity.Headcount;
import dev.linecraft.testing.TestWorld;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PhasesTest {
  private final List<String> log = new ArrayList<>();

  private World world(LinecraftPlugin plugin) {
    return new World(
        new WorldConfigurationBuilder()
            .with(plugin)
            .with(new Late(), new Stepped(), new Plain())
            .build());
  }

  @Test
  void systemsRunInTheirPhasesAndStepsSeeTheFixedDelta() {
    World world = world(new LinecraftPlugin().stepsPerSecond(4));
    world.setDelta(0.5f);
    world.process();
    assertThat(log).containsExactly("update 0.5", "step 0.25", "step 0.25", "draw 0.5");
  }

  @Test
  void aLongFrameIsCappedAndLeavesNoDebt() {
    World world = world(new LinecraftPlugin().maxCatchUp(3));
    world.setDelta(10);
    world.process();
    world.setDelta(0);
    world.process();
    assertThat(world.getSystem(StepClock.class).steps()).isEqualTo(3);
  }

  @Test
  void childrenGoWithAParentThatIsDeletedBeforeItsFirstFrame() {
    World world = world(new LinecraftPlugin());
    Lines lines = world.getSystem(Lines.class);
    int parent = lines.create().id();
    int grandchild = lines.create().parent(lines.create().parent(parent).id()).id();
    int bystander = lines.create().id();
    world.delete(parent);
    world.process();
    assertThat(List.of(lines.isAlive(grandchild), lines.isAlive(bystander), lines.isAlive(99_999)))
        .containsExactly(false, true, false);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lines.transform(grandchild))
        .withMessageContaining("deleted");
  }

  private class Plain extends BaseSystem {
    String word = "update";

    @Override
    protected void processSystem() {
      log.add(word + " " + world.getDelta());
    }
  }

  @RunsIn(Phase.SIMULATE)
  private final class Stepped extends Plain {
    Stepped() {
      word = "step";
    }
  }

  @RunsIn(Phase.DRAW)
  private final class Late extends Plain {
    Late() {
      word = "draw";
    }
  }

  @Test
  void aComponentGivenToAJustDeletedEntityDoesNotPassToTheNext() {
    World world = world(new LinecraftPlugin());
    Lines lines = world.getSystem(Lines.class);
    int doomed = lines.create().id();
    world.process();
    world.delete(doomed);
    lines.edit(doomed).width(9);
    world.process();
    assertThat(lines.create().id()).isEqualTo(doomed);
    assertThat(lines.stroke(doomed).width()).isEqualTo(1);
  }

  @Test
  void framesOfOneStepStayOneStepEach() {
    try (TestWorld test = new TestWorld()) {
      for (int frame = 0; frame < 40_000; frame++) {
        test.step();
      }
      assertThat(test.system(StepClock.class).steps()).isEqualTo(40_000);
    }
  }

  @Test
  void anIdleSystemIsPassedOverAndHearsOfEntitiesMadeEarlierInTheFrame() {
    World world =
        new World(
            new WorldConfigurationBuilder()
                .with(new LinecraftPlugin())
                .with(new Maker(), new Waiter())
                .build());
    world.process();
    assertThat(log).isEmpty();
    world.getSystem(Maker.class).makes = true;
    world.process();
    assertThat(log).containsExactly("awake");
    world.getSystem(Maker.class).makes = false;
    world.delete(world.getSystem(Lines.class).find("made"));
    world.process();
    assertThat(log).containsExactly("awake");
  }

  private static final class Maker extends BaseSystem {
    boolean makes;

    @Override
    protected void processSystem() {
      if (makes) {
        world.getSystem(Lines.class).create().name("made");
      }
    }
  }

  private final class Waiter extends BaseSystem implements Idling {
    private Headcount named;

    @Override
    public boolean isIdle() {
      return named.isZero();
    }

    @Override
    protected void initialize() {
      named = new Headcount(world, Aspect.all(Name.class));
    }

    @Override
    protected void processSystem() {
      log.add("awake");
    }
  }
}

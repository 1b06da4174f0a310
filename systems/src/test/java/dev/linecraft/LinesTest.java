package dev.linecraft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.component.Fill;
import dev.linecraft.component.Line;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.testing.TestWorld;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinesTest {
  private final World world =
      new World(new WorldConfigurationBuilder().with(new LinecraftPlugin()).build());
  private final Lines lines = world.getSystem(Lines.class);
  private final LinePath corner = LinePath.of2D(0, 0, 1, 0, 1, 1);

  @Test
  void aNameFindsTheOldestLivingEntityThatHasIt() {
    int gone = lines.create().name("road").id();
    int older = lines.create().name("road").id();
    assertThat(lines.find("road")).isEqualTo(gone);
    world.delete(gone);
    world.process();
    assertThat(lines.create().name("road").id()).isEqualTo(gone);
    assertThat(lines.find("road")).isEqualTo(older);
    lines.edit(older).name("river");
    assertThat(List.of("road", "river", "rail")).map(lines::find).containsExactly(gone, older, -1);
  }

  @Test
  void listsMustSuitTheLineWhicheverIsGivenFirst() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lines.create(corner).colors(Color.RED))
        .withMessageContainingAll("is 1", "must be 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lines.createPoints(corner).widths(1, 2))
        .withMessageContainingAll("is 2", "must be 3");
    LineBuilder early = lines.create().widths(1, 2, 3, 4);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> early.line(corner))
        .withMessageContainingAll("is 4", "must be 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> early.points(corner))
        .withMessageContainingAll("is 4", "must be 3");
    assertThat(world.getMapper(Line.class).has(early.id())).isFalse();
  }

  @Test
  void aLineWithListsCanStillBeReplacedByALongerOne() {
    LineBuilder line = lines.create(corner).width(7).widths(1, 2).line(Shapes.rectangle(1, 1));
    assertThat(line.segmentWidth(3)).isEqualTo(7);
  }

  @Test
  void anUnknownCapNameListsTheKnownOnes() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lines.create(corner).endCap("arow"))
        .withMessageContainingAll("arow", "arrow, double-arrow");
  }

  @Test
  void eachWorldHasItsOwnCapNames() {
    Lines other =
        new World(new WorldConfigurationBuilder().with(new LinecraftPlugin()).build())
            .getSystem(Lines.class);
    LineBuilder line = other.create(corner).endCap("arrow");
    lines.endCaps().remove("arrow");
    assertThat(line.endCap()).isSameAs(EndCap.ARROW).isSameAs(other.endCaps().get("arrow"));
  }

  @Test
  void aRefusedCallAddsNoComponent() {
    LineBuilder line = lines.create(corner);

    assertThatIllegalArgumentException().isThrownBy(() -> line.fill(new Color(Float.NaN, 0, 0, 1)));
    assertThat(world.getMapper(Fill.class).has(line.id())).isFalse();
  }

  @Test
  void oneFrameLinesNeedNoRendering() {
    StrokeStyle first = lines.debug().line(0, 0, 1, 1).width(3);
    world.process();
    assertThat(lines.debug().path(corner).widths(1, 2))
        .as("one style serves them all")
        .isSameAs(first);
  }

  @Test
  void aKeptBuilderDoesNotEditALaterEntityWithItsId() {
    try (TestWorld own = new TestWorld()) {
      LineBuilder kept = own.lines().create(LinePath.of2D(0, 0, 1, 0));
      own.step();
      kept.width(2);
      own.world().delete(kept.id());
      int later = own.step().lines().create(LinePath.of2D(0, 0, 1, 0)).width(3).id();
      assertThat(later).isEqualTo(kept.id());
      assertThatThrownBy(() -> kept.width(9)).hasMessageContaining("deleted");
      assertThatThrownBy(() -> kept.lifetime(1)).hasMessageContaining("deleted");
      assertThat(own.lines().stroke(later).width()).isEqualTo(3);
    }
  }
}

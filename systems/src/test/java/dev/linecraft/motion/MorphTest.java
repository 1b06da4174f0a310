package dev.linecraft.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.Lines;
import dev.linecraft.component.Line;
import dev.linecraft.component.Morph;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import dev.linecraft.shape.Shapes;
import dev.linecraft.testing.TestWorld;
import org.junit.jupiter.api.Test;

class MorphTest {
  private final TestWorld test = new TestWorld();
  private final Lines lines = test.lines();

  @Test
  void loopsThatRunOppositeWaysDoNotTwist() {
    LinePath other = Shapes.polygon(20, 90).scale(1, -1, 1).rotate(130);
    int entity = lines.create(Shapes.polygon(10, 64)).morph(other, 1).id();
    test.run(0.5);
    Line line = lines.line(entity);
    for (int i = 0; i < line.pointCount(); i++) {
      assertThat(line.point(i, new Vector3()).len()).isCloseTo(15, within(0.05f));
    }
    test.run(1);
    assertThat(line.toArray(3)).isEqualTo(other.toArray(3));
    assertThat(test.events(EventType.MORPH_END, entity))
        .extracting(Event::time)
        .containsExactly(1.0);
  }

  @Test
  void dotsSplitAndAYoyoBringsThemBack() {
    int entity =
        lines
            .createPoints(PointList.of2D(0, 0))
            .morph(
                new Morph()
                    .to(PointList.of2D(8, 0, 0, 8))
                    .interpolation(Interpolation.pow2In)
                    .repeat(1)
                    .yoyo(true))
            .id();
    test.run(0.5);
    assertThat(lines.points(entity).toArray(2))
        .containsExactly(new float[] {2, 0, 0, 2}, within(1e-4f));
    test.run(1.5);
    assertThat(lines.points(entity).toArray(2)).containsExactly(0, 0);
  }

  @Test
  void aNewMorphStartsFromWhereTheOldOneWasAndBarePointsKeepTheLinks() {
    int entity =
        lines
            .create(LinePath.of2D(0, 0, 4, 0, 0, 4).closed(true))
            .morph(PointList.of2D(0, 0, 12, 0, 0, 4), 1)
            .id();
    test.run(0.5);
    lines.edit(entity).morph(PointList.of2D(0, 0, 2, 0, 0, 4), 1);
    test.run(0.5);
    assertThat(lines.line(entity).x(1)).isCloseTo(5, within(1e-4f));
    assertThat(lines.line(entity).isClosed()).isTrue();
  }
}

package dev.linecraft.survey.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.survey.component.AngleMeasure;
import dev.linecraft.survey.component.DistanceMeasure;
import dev.linecraft.survey.component.Measure;
import dev.linecraft.survey.component.Measure.Status;
import dev.linecraft.survey.component.PlaneMeasure;
import org.junit.jupiter.api.Test;

class SurveyTest {
  private final World world =
      new World(
          new WorldConfigurationBuilder().with(new SurveyPlugin(), new LinecraftPlugin()).build());
  private final Lines lines = world.getSystem(Lines.class);
  private final Survey survey = world.getSystem(Survey.class);
  private final int a = at(0, 0, 0);
  private final int b = at(4, 0, 0);
  private final int c = at(0, 3, 0);
  private final int plane = survey.plane(a, b, c).id();
  private final PlaneMeasure span = lines.get(plane, PlaneMeasure.class);

  private int at(float x, float y, float z) {
    return lines.create().at(x, y, z).id();
  }

  private void assertSays(Measure measure, String text, float lift) {
    assertThat(lines.line(measure.label).toArray(3))
        .isEqualTo(survey.font().path(text, 0, 12 * lift).toArray(3));
  }

  @Test
  void aPlaneIsItsParallelogramUntilThePointsAreInARow() {
    world.process();
    assertThat(lines.line(plane).toArray(2)).containsExactly(0, 0, 4, 0, 4, 3, 0, 3);
    assertThat(lines.line(span.normal).toArray(3))
        .containsExactly(2, 1.5f, 0, 2, 1.5f, (float) Math.sqrt(3));
    lines.transform(c).position(9, 0, 0);
    world.process();
    assertThat(span.status).isEqualTo(Status.NO_PLANE);
    assertSays(span, "no plane", -1.5f);
    assertThat(lines.line(plane).pointCount() + lines.line(span.normal).pointCount()).isZero();
  }

  @Test
  void anAngleFollowsItsLinesTransformAndPoints() {
    int beam = lines.create(LinePath.of2D(-1, 0, 1, 0)).id();
    AngleMeasure angle = lines.get(survey.angle(beam, plane).id(), AngleMeasure.class);
    lines.transform(beam).rotation(0, 30, 0);
    world.process();
    assertSays(angle, "30.0°", 0);
    lines.line(beam).set(1, -1, 0);
    world.process();
    assertSays(angle, "no line", 1.5f);
    world.delete(plane);
    world.process();
    assertThat(angle.status).isEqualTo(Status.MISSING);
    assertSays(angle, "", 0);
  }

  @Test
  void distancesAreWrittenAtAnySize() {
    DistanceMeasure gap =
        lines.get(survey.distance(b, c).format(2, " m").id(), DistanceMeasure.class);
    world.process();
    assertSays(gap, "5.00 m", 1.25f);
    lines.transform(b).position(3e38f, 0, 0);
    lines.transform(c).position(-3e38f, 1e38f, 0);
    world.process();
    assertSays(gap, "6.08e38 m", 1.25f);
  }

  @Test
  void aDeletedEntitysIdIsNotFollowedAgain() {
    int label = span.label;
    world.delete(c);
    world.delete(label);
    world.process();
    assertThat(new int[] {at(0, 5, 0), at(0, 6, 0)}).containsExactlyInAnyOrder(c, label);
    world.process();
    assertThat(span.status).isEqualTo(Status.MISSING);
    assertThat(span.c).isEqualTo(-1);
    assertThat(span.label).isEqualTo(-1);
  }

  @Test
  void partsAreDeletedWithTheirMeasurement() {
    world.process();
    world.delete(plane);
    world.process();
    assertThat(lines.isAlive(span.label) || lines.isAlive(span.normal)).isFalse();
  }

  @Test
  void aFollowerIsMeasuredInTheFrameThatMovesIt() {
    lines.edit(b).follow(lines.create(LinePath.of2D(0, 0, 100, 0)).id(), 60);
    DistanceMeasure gap = lines.get(survey.distance(a, b).id(), DistanceMeasure.class);
    world.setDelta(0.0499f);
    world.process();
    assertThat(gap.distance).isCloseTo(3, within(1e-4));
  }

  @Test
  void aStillWorldEditsNoLine() {
    world.process();
    int version = lines.line(plane).points().version();
    world.process();
    assertThat(lines.line(plane).points().version()).isEqualTo(version);
  }

  @Test
  void wrongEntitiesAreRefused() {
    assertThatThrownBy(() -> survey.distance(a, 999)).hasMessageContaining("999");
    assertThatThrownBy(() -> survey.angle(a, b, c)).hasMessageContaining("no PlaneMeasure");
  }
}

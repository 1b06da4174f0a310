package dev.linecraft.survey.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.support.EachContext;
import dev.linecraft.support.InContexts;
import dev.linecraft.support.Needs;
import dev.linecraft.survey.component.DistanceMeasure;
import dev.linecraft.transform.TransformSystem;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@InContexts
class SurveyDrawingTest {
  private final Offscreen screen = Needs.gl(EachContext.profile(), 200, 200);
  private final PerspectiveCamera camera = new PerspectiveCamera(60, 200, 200);
  private final World world =
      new World(
          new WorldConfigurationBuilder()
              .with(new LinecraftPlugin().camera(camera).rendering(), new SurveyPlugin())
              .build());
  private final Lines lines = world.getSystem(Lines.class);
  private final Survey survey = world.getSystem(Survey.class);
  private final int origin = lines.create().id();
  private final int rider =
      lines.create().follow(lines.create(LinePath.of2D(0, 0, 1000, 0)).id(), 60).id();

  @AfterEach
  void close() {
    world.dispose();
    screen.close();
  }

  @Test
  void readingsAndLabelsKeepUpBetweenSteps() {
    DistanceMeasure gap = lines.get(survey.distance(origin, rider).id(), DistanceMeasure.class);
    world.setDelta(0.007f);
    for (int frame = 1; frame <= 20; frame++) {
      camera.position.set(frame, 5, 30);
      camera.lookAt(0, 0, 0);
      camera.update();
      world.process();
      Affine3 label = world.getSystem(TransformSystem.class).drawnMatrix(gap.label, new Affine3());
      assertThat(gap.distance).isCloseTo(0.42 * frame, within(1e-4));
      assertThat(label.getTranslation(new Vector3()).x).isCloseTo(0.21f * frame, within(1e-4f));
      assertThat(label.applyToDirection(new Vector3(0, 0, -1)).nor().dst(camera.direction))
          .isLessThan(1e-4f);
    }
  }

  @Test
  void movingMeasurementsAllocateNothingOnceWarm() {
    World bare =
        new World(
            new WorldConfigurationBuilder()
                .with(new LinecraftPlugin(), new SurveyPlugin())
                .build());
    Lines own = bare.getSystem(Lines.class);
    Survey measures = bare.getSystem(Survey.class);
    int a = own.create().id();
    int b = own.create().at(1, 0).id();
    int c = own.create().at(0, 1).id();
    int top = own.create().at(1, 1, 1).id();
    measures.angle(a, top, measures.plane(a, b, c).id());
    measures.distance(a, top);
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    long[] bytes = new long[200];
    for (int frame = 0; frame < bytes.length; frame++) {
      long start = threads.getCurrentThreadAllocatedBytes();
      own.transform(c).position(0, 1, frame % 20 / 10f);
      bare.process();
      bytes[frame] = threads.getCurrentThreadAllocatedBytes() - start;
    }
    Arrays.sort(bytes);
    assertThat(bytes[170]).isZero();
  }
}

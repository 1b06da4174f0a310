package dev.linecraft.example;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.survey.Incidence;
import dev.linecraft.survey.PlaneSpan;
import dev.linecraft.survey.component.AngleMeasure;
import dev.linecraft.survey.system.Survey;
import dev.linecraft.survey.system.SurveyPlugin;

/** The snippets of the manual's page on measuring. */
final class SurveySamples {
  private SurveySamples() {}

  static World world() {
    World world =
        new World(
            new WorldConfigurationBuilder()
                .with(new LinecraftPlugin(), new SurveyPlugin())
                .build());
    return world;
  }

  static double measure(World world, Lines lines, int a, int b, int c, int beam) {
    Survey survey = world.getSystem(Survey.class);
    int roof = survey.plane(a, b, c).color(Color.CYAN).id();
    int pitch = survey.angle(beam, roof).color(Color.YELLOW).id();
    survey.distance(a, b).format(1, " m");
    world.process();
    double degrees = lines.get(pitch, AngleMeasure.class).incidence().degrees();
    return degrees;
  }

  static void geometry(Vector3 a, Vector3 b, Vector3 c, Vector3 from, Vector3 to, LinePath arc) {
    PlaneSpan plane = new PlaneSpan().set(a, b, c);
    new Incidence().set(plane, from, to).wedge(2, arc);
  }
}

package dev.linecraft.physics;

import static dev.linecraft.joint.Joint.WORLD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LineBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.component.Collider;
import dev.linecraft.component.Line;
import dev.linecraft.component.Rope;
import dev.linecraft.draw.RenderSystem;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.joint.Joint;
import dev.linecraft.loop.EventType;
import dev.linecraft.shape.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RopeTest extends JointFixture {
  @Test
  void aSlackRopeHangsAsASmoothCatenary() {
    // y = 4 cosh(x / 4) from -4 to 4 is 8 sinh 1 long, and sags by 4 (cosh 1 - 1).
    float depth = (float) Math.sqrt(Math.pow(4 * Math.sinh(1), 2) - 16);
    int rope = cord(-4, 0, 0, -depth, 4, 0).at(10, 20).bridge(24).id();
    test.run(15);

    Line line = lines.line(rope);
    for (int i = 0; i < line.pointCount(); i++) {
      assertThat((double) line.y(i))
          .isCloseTo(4 * (Math.cosh(line.x(i) / 4) - Math.cosh(1)), within(0.05));
    }
    for (int i = 2; i < line.pointCount(); i++) {
      double turn = heading(line, i) - heading(line, i - 1);
      assertThat(Math.abs(Math.toDegrees(turn))).isLessThan(2);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 200", "50, 1", "50, 200"})
  void aCarOfAnyWeightCrossesABridgeThroughASave(float m, float density) {
    use(new LinecraftPlugin().unitsPerMeter(m).physics(new Vector2(0, -10 * m)));
    cord(-30 * m, 0, -5 * m, 0).width(0.15f * m);
    cord(5 * m, 0, 60 * m, 0).width(0.15f * m);
    int bridge =
        cord(-5 * m, 0, 0, -0.6f * m, 5 * m, 0).width(0.15f * m).name("bridge").bridge(16).id();
    float length = lines.line(bridge).length();
    Collider heavy = new Collider().density(density).friction(1);
    LineBuilder car = lines.create(Shapes.rectangle(2.4f * m, 0.6f * m)).fill(Color.RED);
    car.width(0).name("car").at(-8 * m, 1.1f * m).collider(heavy).body();
    for (float x : new float[] {-8.9f, -7.1f}) {
      Joint wheel = Joint.wheel(car.id()).motor(-400, 8 * density * m * m);
      lines.create().at(x * m, 0.5f * m).collider(heavy).ball(0.4f * m).joint(wheel);
    }
    test.runUntil(() -> at("car").x > 0, 5);
    assertThat(lines.line(bridge).length()).isCloseTo(length, withinPercentage(2));
    String save = saved();
    test.run(0.5);
    Vector3 expected = at("car");

    load(save);
    assertThat(saved()).isEqualTo(save);
    test.run(0.5);
    // Box2D starts its search for the forces afresh, so the manual promises no better than this.
    assertThat(at("car").dst(expected) / m).isLessThan(0.2f);
    test.runUntil(() -> at("car").x > 8 * m, 5);
    assertThat(at("car").y / m).isCloseTo(1, within(0.2f));
  }

  @Test
  void aLightRopeHoldsAHeavyLoadAndBreaksUnderItsWeight() {
    float weight = 10 * 1000 * (float) Math.PI / 4;
    for (float strength : new float[] {1.3f, 0.7f}) {
      int load = ball(0, -5).id();
      lines.get(load, Collider.class).density(1000);
      int rope = cord(0, 0, 0, -5).rope(20, WORLD, load).id();
      lines.get(rope, Rope.class).breakForce(strength * weight);
      test.run(2);

      assertThat(test.position(load).y > -5.05f).isEqualTo(strength > 1);
      assertThat(test.events(EventType.JOINT_BROKEN).isEmpty()).isEqualTo(strength > 1);
      test.world().delete(rope);
      test.world().delete(load);
    }
  }

  @Test
  void theLinksTakeTheMassAndTheCollider() {
    int entity = cord(0, 0, 4, 0).friction(0.9f).rope(4, WORLD, Rope.LOOSE).id();
    Rope rope = lines.get(entity, Rope.class).mass(10);
    test.run(0.1);

    assertThat(body(rope.link(2)).getMass()).isCloseTo(2.5f, within(0.01f));
    assertThat(lines.get(rope.link(2), Collider.class).friction()).isEqualTo(0.9f);
    assertThat(physics().bodyOf(entity)).isNull();
    assertThat(garbage(() -> {})).isZero();
  }

  @Test
  void deletingALinkCutsTheRopeAndDeletingTheRopeLeavesNothing() {
    int entity = cord(-4, 0, 0, -1, 4, 0).name("rope").bridge(8).id();
    test.run(0.5);
    test.world().delete(lines.get(entity, Rope.class).link(3));
    test.step();
    load(saved());
    test.run(3);

    Rope rope = lines.get(lines.find("rope"), Rope.class);
    assertThat(rope.link(3)).isEqualTo(-1);
    assertThat(test.position(rope.link(4)).y).isLessThan(-1.5f);
    Line line = lines.line(lines.find("rope"));
    assertThat(line.type()).isEqualTo(LineType.DISCRETE);
    assertThat(line.length()).isCloseTo(7f / 8 * 2 * (float) Math.sqrt(17), withinPercentage(3));

    test.world().delete(lines.find("rope"));
    test.step();
    assertThat(physics().box2d().getBodyCount()).isZero();
    assertThat(physics().box2d().getJointCount()).isZero();
  }

  @Test
  void theLineIsDrawnAtTheFramesPoses() {
    use(new LinecraftPlugin().rendering().physics(new Vector2()));
    test.system(RenderSystem.class).setEnabled(false);
    int rope = cord(0, 0, 4, 0).velocity(0, 6).rope(4, Rope.LOOSE, Rope.LOOSE).id();
    test.run(0.5);

    for (int frame = 1; frame <= 8; frame++) {
      test.run(1 / 240.0, 240);
      assertThat(lines.line(rope).y(5)).isCloseTo(6 * (0.5f + frame / 240f), within(1e-3f));
    }
  }

  @Test
  void aLineThatCannotBeARopeIsNamedAndKept() {
    int ring = lines.create(Shapes.circle(1)).name("ring").collider().bridge(8).id();

    assertThatThrownBy(test::step).hasMessageContainingAll("\"ring\"", "open");
    assertThat(physics().bodyOf(ring)).isNotNull();
  }

  private LineBuilder cord(float... xy) {
    return wall(LinePath.of2D(xy)).width(0.1f).friction(1);
  }

  private static double heading(Line line, int end) {
    return Math.atan2(line.y(end) - line.y(end - 1), line.x(end) - line.x(end - 1));
  }
}

package dev.linecraft.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LineBuilder;
import dev.linecraft.Lines;
import dev.linecraft.component.Timed;
import dev.linecraft.component.Tween;
import dev.linecraft.component.Tweens;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.testing.TestWorld;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class TweenTest {
  private final TestWorld test = new TestWorld();
  private final Lines lines = test.lines();

  private float angle(int entity) {
    float[] m = lines.transform(entity).worldMatrix().val;
    return (float) Math.toDegrees(Math.atan2(m[4], m[0]));
  }

  @Test
  void aMoveWaitsIsEasedAndEndsExactlyInItsOwnStep() {
    int entity =
        lines
            .create()
            .at(0.3f, 0, 7)
            .tween(
                Tween.moveTo(100.1f, 0)
                    .seconds(0.4f)
                    .delay(0.1f)
                    .interpolation(Interpolation.pow2In)
                    .tag(5))
            .id();
    test.run(0.1);
    assertThat(test.position(entity).x).isEqualTo(0.3f);
    test.run(0.2);
    assertThat(test.position(entity).x).isCloseTo(0.3f + 99.8f / 4, within(1e-3f));
    test.run(1);
    assertThat(test.position(entity)).isEqualTo(new Vector3(100.1f, 0, 7));
    assertThat(test.events(EventType.TWEEN_END))
        .singleElement()
        .satisfies(
            event -> {
              assertThat(event.time()).isCloseTo(0.5, within(1e-9));
              assertThat(event.index()).isEqualTo(5);
            });
    assertThat(test.world().getMapper(Tweens.class).has(entity)).isFalse();
  }

  @Test
  void turnByGoesAllTheWayAndTurnToTheShortWay() {
    int by = lines.create().rotation(10).tween(Tween.turnBy(800)).id();
    int to = lines.create().rotation(170).tween(Tween.turnTo(-110)).id();
    test.run(0.25);
    assertThat(angle(by)).isCloseTo(210 - 360, within(1e-2f));
    assertThat(angle(to)).isCloseTo(190 - 360, within(1e-2f));
    test.run(1);
    assertThat(angle(by)).isCloseTo(90, within(1e-2f));
    assertThat(angle(to)).isCloseTo(-110, within(1e-2f));
  }

  @Test
  void aSequenceLosesNoTimeWhereItsPartsEndBetweenSteps() {
    LineBuilder entity = lines.create();
    for (int i = 0; i < 200; i++) {
      entity.then(Tween.moveBy(1, 0).seconds(0.01f).tag(i));
    }
    test.run(1.05, 144);
    assertThat(test.position(entity.id()).x).isCloseTo(105, within(1e-3f));
    test.run(0.95, 30);
    assertThat(test.position(entity.id()).x).isEqualTo(200);
    assertThat(test.events(EventType.TWEEN_END)).extracting(Event::index).hasSize(200).isSorted();
  }

  @Test
  void aDelayedTweenStartsWhereAnEarlierOneEndedInWhateverOrderTheyWereAdded() {
    int entity = lines.create().tween(Tween.moveBy(0, 10).delay(1)).tween(Tween.moveBy(10, 0)).id();
    test.run(2);
    assertThat(test.position(entity)).isEqualTo(new Vector3(10, 10, 0));
  }

  @Test
  void severalRunAtOnce() {
    int entity =
        lines
            .create(LinePath.of2D(0, 0, 10, 0))
            .color(Color.RED)
            .fill(Color.BLACK)
            .width(2)
            .tween(Tween.colorTo(Color.BLUE))
            .tween(Tween.fillTo(Color.WHITE))
            .tween(Tween.widthTo(4))
            .tween(Tween.scaleTo(3))
            .tween(Tween.drawTo(0.5f, 0.5f))
            .id();
    int dots =
        lines.createPoints(new PointList().resize(8)).tween(Tween.drawTo(0, 1).from(0, 0)).id();
    test.run(0.5);
    assertThat(lines.stroke(entity).getColor(new Color())).isEqualTo(new Color(0.5f, 0, 0.5f, 1));
    assertThat(lines.fill(entity).getColor(new Color()).g).isCloseTo(0.5f, within(1e-5f));
    assertThat(
            new float[] {
              lines.stroke(entity).width(),
              lines.transform(entity).getScale(new Vector3()).y,
              lines.line(entity).drawFractionStart(),
              lines.line(entity).drawFractionEnd()
            })
        .containsExactly(new float[] {3, 2, 0.25f, 0.75f}, within(1e-5f));
    assertThat(lines.points(dots).drawEnd()).isEqualTo(3);
  }

  @Test
  void aRepeatJumpsBackAndAYoyoReturns() {
    int saw = lines.create().tween(Tween.moveBy(6, 0).seconds(0.1f).repeat(Timed.FOREVER)).id();
    int yoyo = lines.create().tween(Tween.moveBy(6, 0).seconds(0.1f).repeat(3).yoyo(true)).id();
    for (int step = 1; step <= 24; step++) {
      test.step();
      assertThat(test.position(saw).x).isCloseTo((step - 1) % 6 + 1, within(1e-4f));
      assertThat(test.position(yoyo).x).isCloseTo(6 - Math.abs(step % 12 - 6), within(1e-4f));
    }
    assertThat(List.of(lines.transform(saw).jumps(), lines.transform(yoyo).jumps()))
        .containsExactly(3, 0);
    assertThat(test.events(EventType.TWEEN_END)).extracting(Event::entity).containsExactly(yoyo);
    assertThatThrownBy(() -> lines.edit(saw).then(Tween.scaleTo(2)))
        .hasMessageContaining("for ever");
  }

  @Test
  void anOvershootStopsAtTheLimitsOfWidthAndOpacity() {
    int entity =
        lines
            .create()
            .tween(Tween.opacityTo(0).interpolation(Interpolation.swing))
            .tween(Tween.widthTo(0).interpolation(Interpolation.swing))
            .id();
    test.run(0.8);
    assertThat(lines.placement(entity).opacity()).isZero();
    assertThat(lines.stroke(entity).width()).isZero();
  }

  @Test
  void aListenerCanStartTheNextAndACopyCarriesOnTheSame() {
    int entity = lines.create().tween(Tween.moveBy(1, 0).seconds(0)).id();
    test.system(Events.class)
        .on(
            EventType.TWEEN_END,
            event ->
                lines.edit(entity).tween(Tween.moveTo(9, 9).interpolation(Interpolation.bounce)));
    test.run(0.3);
    int twin = lines.create().tween(lines.get(entity, Tweens.class).get(0)).id();
    test.run(0.3);
    assertThat(test.position(twin)).isEqualTo(test.position(entity)).isNotEqualTo(Vector3.X);
  }

  @Test
  void clearedTweensStopWhereTheyAreAndTellNobody() {
    int entity = lines.create().tween(Tween.moveTo(100, 0)).id();
    test.run(0.5);
    lines.get(entity, Tweens.class).clear();
    test.run(1);
    assertThat(test.position(entity).x).isCloseTo(50, within(1e-3f));
    assertThat(test.events(EventType.TWEEN_END)).isEmpty();
  }

  @Test
  void aListenerThatIsOffHearsNoLaterEnd() {
    List<Integer> ended = new ArrayList<>();
    Consumer<Event> listener = event -> ended.add(event.entity());
    test.system(Events.class).on(EventType.TWEEN_END, listener);
    int early = lines.create().tween(Tween.scaleTo(2)).id();
    lines.create().tween(Tween.scaleTo(2).seconds(3));
    test.run(2).system(Events.class).off(listener);
    assertThat(test.run(2).events(EventType.TWEEN_END)).hasSize(2);
    assertThat(ended).containsExactly(early);
  }
}

package dev.linecraft.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.artemis.Aspect;
import com.artemis.BaseEntitySystem;
import com.artemis.BaseSystem;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.math.Interpolation;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.Morph;
import dev.linecraft.component.Tween;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import dev.linecraft.loop.Events;
import dev.linecraft.loop.Phase;
import dev.linecraft.loop.RunsIn;
import dev.linecraft.planet.component.Planet;
import dev.linecraft.scene.Scene;
import dev.linecraft.selection.Drag;
import dev.linecraft.selection.DragListener;
import dev.linecraft.selection.SelectionInput;
import dev.linecraft.selection.SelectionSystem;
import dev.linecraft.support.Picture;
import dev.linecraft.support.WorldCanvas;
import dev.linecraft.terrain.HeightMap;
import dev.linecraft.terrain.component.Scatter;
import dev.linecraft.testing.TestWorld;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThrowingListenersTest {
  private final AssertionError bang = new AssertionError("bang");
  private final List<String> heard = new ArrayList<>();

  private void bang() {
    throw bang;
  }

  /** A second with callbacks that throw every time must end exactly as one without them. */
  private void assertHarmless(Consumer<Playground> hook, BaseSystem... systems) {
    try (Playground calm = new Playground();
        Playground upset = new Playground(systems)) {
      hook.accept(upset);
      assertThat(calm.run()).isEmpty();
      assertThat(upset.run()).isNotEmpty().containsOnly(bang);
      assertThat(calm.test.events())
          .extracting(Event::type)
          .contains(
              EventType.CONTACT,
              EventType.CONTACT_END,
              EventType.WAYPOINT,
              EventType.EXPIRED,
              EventType.TWEEN_END);
      assertThat(upset.outcome()).isEqualTo(calm.outcome());
    }
  }

  @Test
  void anEventListenerTakesNoEventFromTheLaterOnes() {
    List<Event> all = new ArrayList<>();
    assertHarmless(
        ground -> {
          Events events = ground.test.system(Events.class);
          events.onAny(
              event -> {
                all.add(event.copy());
                bang();
              });
          events.onAny(event -> heard.add(event.toString()));
        });
    assertThat(heard).doesNotHaveDuplicates().isEqualTo(all.stream().map(Event::toString).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"begin", "end", "pre", "post"})
  void aContactListenerInsideTheStep(String call) {
    assertHarmless(
        ground ->
            ground.physics.contactListener(
                new Contacts(
                    made -> {
                      if (made.equals(call)) {
                        bang();
                      }
                    })));
  }

  @Test
  void aContactFilterOnTheBox2dWorld() {
    try (Playground ground = new Playground()) {
      int bystander = ground.lines.create().at(50, 0).ball(1).id();
      ground
          .physics
          .box2d()
          .setContactFilter(
              (one, two) -> {
                throw bang;
              });
      assertThatThrownBy(() -> ground.test.run(1)).isSameAs(bang);
      assertThat(ground.test.position(bystander).y)
          .isEqualTo(ground.physics.bodyOf(bystander).getPosition().y);
      ground.physics.box2d().setContactFilter(null);
      assertThat(ground.run()).isEmpty();
    }
  }

  @Test
  void aMorphsInterpolationHoldsUpNoOtherMorph() {
    try (Playground ground = new Playground()) {
      int[] bars = new int[2];
      for (int i = 0; i < 2; i++) {
        bars[i] =
            ground
                .lines
                .create(LinePath.of2D(0, 0, 1, 0))
                .morph(LinePath.of2D(0, 0, 7, 0), 0.5f)
                .id();
      }
      ground
          .lines
          .get(bars[0], Morph.class)
          .interpolation(
              new Interpolation() {
                @Override
                public float apply(float share) {
                  throw bang;
                }
              });
      assertThat(ground.run()).isNotEmpty().containsOnly(bang);
      assertThat(ground.lines.line(bars[1]).length()).isEqualTo(7);
      assertThat(ground.test.events(EventType.MORPH_END)).hasSize(2);
    }
  }

  @Test
  void changeListenersOfWhatTheSystemsMove() {
    assertHarmless(
        ground -> {
          for (int entity : new int[] {ground.ball, ground.rider, ground.slider}) {
            ground.lines.transform(entity).changes().subscribe((from, to) -> bang());
          }
          ground.lines.line(ground.slider + 1).points().changes().subscribe((from, to) -> bang());
        });
  }

  @Test
  void aSystemInEveryPhase() {
    assertHarmless(ground -> {}, new Thrower());
  }

  @Test
  void anInterpolation() {
    assertHarmless(
        ground ->
            ground
                .lines
                .edit(ground.floor)
                .tween(
                    Tween.opacityTo(0)
                        .seconds(9)
                        .interpolation(
                            new Interpolation() {
                              @Override
                              public float apply(float share) {
                                throw bang;
                              }
                            })));
  }

  @Test
  void aSubscriptionListenerTakesNoChangeFromTheOthers() {
    assertHarmless(ground -> {}, new Watcher());
    try (Playground ground = new Playground(new Watcher())) {
      ground.run();
      ground.world.delete(ground.floor);
      assertThatThrownBy(ground.test::step).isSameAs(bang);
      assertThat(ground.physics.box2d().getBodyCount()).isOne();
    }
  }

  @Test
  void aSubscriptionListenerCanStillBeRemoved() {
    Watcher watcher = new Watcher();
    try (Playground ground = new Playground(watcher)) {
      ground.run();
      watcher.getSubscription().removeSubscriptionListener(watcher);
      ground.world.delete(ground.floor);
      assertThat(ground.run()).isEmpty();
    }
  }

  @Test
  void laterFailuresAreSuppressedOnesOfTheFirst() {
    try (TestWorld test = new TestWorld()) {
      test.system(Events.class)
          .onAny(
              event -> {
                throw new IllegalStateException("entity " + event.entity());
              });
      test.lines().create().lifetime(0);
      test.lines().create().lifetime(0);
      assertThatThrownBy(test::step)
          .hasMessage("entity 0")
          .hasSuppressedException(new IllegalStateException("entity 1"));
      assertThat(test.step().events()).hasSize(2);
    }
  }

  @Test
  void anEditThrowsAtOnceAndStillShowsInTheNextFrame() {
    try (WorldCanvas canvas = new WorldCanvas(GlProfile.DEFAULT)) {
      int parent = canvas.lines.create().id();
      int first = canvas.lines.create().parent(parent).id();
      int bar = canvas.bar().parent(parent).id();
      canvas.frame();
      canvas.lines.transform(first).changes().subscribe((from, to) -> bang());
      canvas.lines.line(bar).points().changes().subscribe((from, to) -> bang());
      assertThatThrownBy(() -> canvas.lines.transform(parent).position(0, 50)).isSameAs(bang);
      assertThatThrownBy(() -> canvas.lines.line(bar).set(1, 40, 100)).isSameAs(bang);
      Picture picture = canvas.frame();
      assertThat(picture.ink(0, 145, 40, 10)).isEqualTo(400).isEqualTo(picture.ink());
    }
  }

  @Test
  void aFailedFrameLeavesNoDebugLineForTheNext() {
    try (WorldCanvas canvas = new WorldCanvas(GlProfile.DEFAULT)) {
      canvas.bar();
      canvas.before =
          () -> {
            canvas.lines.debug().line(0, 20, 99, 20);
            bang();
          };
      assertThatThrownBy(canvas::frame).isSameAs(bang);
      canvas.before = () -> {};
      assertThat(canvas.frame().ink()).isEqualTo(1000);
    }
  }

  @Test
  void aContactThatAQueryEndsThrowsFromTheQuery() {
    try (Playground ground = new Playground()) {
      ground.test.run(3);
      ground.physics.contactListener(
          new Contacts(
              call -> {
                ground.physics.bodyOf(ground.floor);
                bang();
              }));
      ground.lines.line(ground.floor).translate(0, -9);
      assertThatThrownBy(() -> ground.physics.bodyOf(ground.ball)).isSameAs(bang);
      assertThat(ground.test.run(0.5).position(ground.ball).y).isLessThan(-0.5f);
    }
  }

  @Test
  void aDragEndsForEveryListenerAndAFilterHoldsUpNoEvent() {
    try (TestWorld test = new TestWorld()) {
      test.system(CameraSystem.class).size(200, 200);
      int bar = test.lines().create(LinePath.of2D(0, 100, 100, 100)).width(10).selectable().id();
      SelectionInput input =
          new SelectionInput(test.world())
              .addListener(telling(call -> bang()))
              .addListener(telling(heard::add));
      input.touchDown(50, 100, 0, Input.Buttons.LEFT);
      assertThatThrownBy(() -> input.touchDragged(60, 100, 0)).isSameAs(bang);
      input.snapping((drag, place) -> bang());
      assertThatThrownBy(() -> input.touchUp(70, 100, 0, Input.Buttons.LEFT)).isSameAs(bang);
      assertThat(heard).containsExactly("started", "moved", "ended");
      assertThat(test.position(bar).x).isCloseTo(10, within(1e-3f));
      test.system(SelectionSystem.class)
          .picker()
          .filter(
              entity -> {
                throw bang;
              });
      assertThatThrownBy(test::step).isSameAs(bang);
      assertThat(test.events(EventType.SELECTED)).hasSize(1);
      test.system(SelectionSystem.class).picker().filter(entity -> true);
      assertThat(test.step().system(SelectionSystem.class).hovered()).isEqualTo(bar);
    }
  }

  @Test
  void aSpawnActionCostsNoSite() {
    try (Playground ground = new Playground()) {
      int[] lands = {ground.lines.create().id(), ground.lines.create().id()};
      for (int land : lands) {
        ground.lines.obtain(land, Scatter.class).map(new HeightMap(33, 33, 1)).rules().spacing(8);
      }
      ground.lines.get(lands[0], Scatter.class).onSpawn(child -> bang());
      assertThat(ground.run()).containsExactly(bang);
      assertThat(ground.lines.transform(lands[0]).childCount())
          .isGreaterThan(1)
          .isEqualTo(ground.lines.transform(lands[1]).childCount());
    }
  }

  @Test
  void aReliefThatFailsOnceLeavesNoMarkOnItsPlanet() {
    try (Playground ground = new Playground()) {
      int[] planets = {ground.lines.create().id(), ground.lines.create().id()};
      int[] calls = {0};
      ground
          .lines
          .obtain(planets[0], Planet.class)
          .sphere()
          .relief(
              (x, y, z) -> {
                if (++calls[0] == 100) {
                  bang();
                }
                return x;
              },
              0.1f);
      ground.lines.obtain(planets[1], Planet.class).sphere().relief((x, y, z) -> x, 0.1f);
      assertThat(ground.run()).containsExactly(bang);
      assertThat(ground.lines.line(planets[0]).toArray(3))
          .isNotEmpty()
          .isEqualTo(ground.lines.line(planets[1]).toArray(3));
    }
  }

  @Test
  void aSceneThatFailsLeavesNoEntity() {
    try (TestWorld test = new TestWorld()) {
      Scene scene = new Scene().add("good").add("bad", (entity, instance) -> entity.width(-1));
      assertThatIllegalArgumentException().isThrownBy(() -> scene.addTo(test.world()));
      assertThat(test.step().lines().find("good")).isEqualTo(-1);
    }
  }

  @Test
  void aFrameWithinAFrameIsRefused() {
    try (Playground ground = new Playground()) {
      ground.test.system(Events.class).on(EventType.EXPIRED, event -> ground.world.process());
      assertThat(ground.run()).singleElement().isInstanceOf(IllegalStateException.class);
    }
  }

  private static DragListener telling(Consumer<String> calls) {
    return new DragListener() {
      @Override
      public void started(Drag drag) {
        calls.accept("started");
      }

      @Override
      public void moved(Drag drag) {
        calls.accept("moved");
      }

      @Override
      public void ended(Drag drag) {
        calls.accept("ended");
      }
    };
  }

  @RunsIn({Phase.UPDATE, Phase.SIMULATE, Phase.PREPARE, Phase.DRAW})
  private final class Thrower extends BaseSystem {
    @Override
    protected void processSystem() {
      bang();
    }
  }

  private final class Watcher extends BaseEntitySystem {
    Watcher() {
      super(Aspect.all());
    }

    @Override
    protected void inserted(int entity) {
      bang();
    }

    @Override
    protected void removed(int entity) {
      bang();
    }

    @Override
    protected void processSystem() {}
  }
}

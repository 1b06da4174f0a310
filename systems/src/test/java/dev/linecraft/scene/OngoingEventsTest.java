package dev.linecraft.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.component.RigidBody;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import dev.linecraft.testing.TestWorld;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OngoingEventsTest {
  private static final FileHandle FILE = new FileHandle("level.json");
  private static final String LEVEL =
      """
      {"entities": [
        {"line": {"points": [[0, 0], [9, 0]]}, "stroke": {"width": 0.2}, "collider": {}},
        {"name": "gate", "line": {"points": [[5, 0.5], [5, 2]]}, "stroke": {"width": 0.2},
         "collider": {"sensor": true, "oneWay": [1, 0]}},
        {"name": "ball", "line": {"shape": {"kind": "circle", "radius": 0.5}},
         "transform": {"position": [5, 0.7]}, "body": {"radius": 0.5}}
      ]}
      """;

  private final SceneFormat format = new SceneFormat();
  private final List<TestWorld> worlds = new ArrayList<>();

  @AfterEach
  void close() {
    worlds.forEach(TestWorld::close);
  }

  @Test
  void freshSceneGetsItsFirstEventsAndSavesNoneBeforeThem() {
    TestWorld fresh = open(LEVEL);
    assertThat(save(fresh)).doesNotContain("ongoing").contains("oneWay");
    assertThat(ballEvents(fresh.run(1)))
        .containsExactlyInAnyOrder(EventType.CONTACT, EventType.SENSOR_ENTER, EventType.VIEW_ENTER);
  }

  @Test
  void loadedWorldSendsOnlyTheEnds() {
    TestWorld loaded = open(save(open(LEVEL).run(1))).run(1);
    assertThat(loaded.events()).isEmpty();
    loaded.lines().get(loaded.lines().find("ball"), RigidBody.class).velocity(-50, 20);
    assertThat(ballEvents(loaded.run(1)))
        .containsExactlyInAnyOrder(
            EventType.CONTACT_END, EventType.SENSOR_EXIT, EventType.VIEW_EXIT);
  }

  @Test
  void savingAtAnyStepGivesTheSameEventsAsPlayingOn() {
    String bouncing =
        LEVEL
            .replace("[5, 0.7]", "[3, 1]")
            .replace("\"body\": {", "\"body\": {\"velocity\": [4, 0], ")
            .replace("\"collider\": {}", "\"collider\": {\"restitution\": 0.6}");
    List<EventType> whole = ballEvents(open(bouncing).run(1));
    assertThat(whole).contains(EventType.CONTACT_END, EventType.SENSOR_EXIT);
    for (int steps = 1; steps < 60; steps++) {
      TestWorld first = open(bouncing).run(steps / 60.0);
      List<EventType> joined = new ArrayList<>(ballEvents(first));
      joined.addAll(ballEvents(open(save(first)).run(1 - steps / 60.0)));
      assertThat(joined).as("saved after " + steps).containsExactlyInAnyOrderElementsOf(whole);
    }
  }

  @Test
  void saveThatIsSavedAgainBeforeAStepIsTheSame() {
    String saved = save(open(LEVEL).run(1));
    assertThat(save(open(saved))).isEqualTo(saved).contains("touching", "inside", "inView");
  }

  @Test
  void deletionBeforeTheFirstStepEndsWhatWasGoingOn() {
    TestWorld loaded = open(save(open(LEVEL).run(1)));
    loaded.world().delete(loaded.lines().find("gate"));
    assertThat(ballEvents(loaded.run(1))).containsExactly(EventType.SENSOR_EXIT);
  }

  @Test
  void unknownNameIsRefused() {
    assertThatThrownBy(() -> open("{\"entities\": [{\"ongoing\": {\"inside\": [\"pond\"]}}]}"))
        .hasMessageContaining("no entity is named \"pond\"");
  }

  private TestWorld open(String json) {
    Scene scene = format.read(json, FILE);
    TestWorld world = new TestWorld(scene.configure(new LinecraftPlugin()));
    worlds.add(world);
    scene.addTo(world.world());
    scene.applyCameras(world.world(), 200, 200);
    return world;
  }

  private String save(TestWorld world) {
    return format.write(world.world(), new Scene(), FILE);
  }

  private static List<EventType> ballEvents(TestWorld world) {
    int ball = world.lines().find("ball");
    return world.events().stream().filter(e -> e.entity() == ball).map(Event::type).toList();
  }
}

package dev.linecraft.physics;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.loop.Event;
import dev.linecraft.loop.EventType;
import dev.linecraft.scene.Scene;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ColliderScenesTest extends PhysicsFixture {
  @Test
  void aBallRestsOnRepeatedPointsInsideALoopAndAfterAFastFall() {
    for (String name : List.of("near-duplicate-points", "closing-point-repeated", "fast-ball")) {
      assertThat(heightAfter(fixture(name), "ball")).as(name).isCloseTo(0.6f, within(0.03f));
    }
  }

  @Test
  void aSliverLiesOnTheFloor() {
    assertThat(heightAfter(fixture("sliver-body"), "sliver")).isCloseTo(0.1f, within(0.05f));
  }

  @Test
  void aSleepingBallFallsWhenItsFloorExpires() {
    assertThat(heightAfter(fixture("expires-in-contact"), "ball")).isLessThan(-3);
    assertThat(test.events())
        .extracting(Event::type)
        .containsSubsequence(EventType.CONTACT, EventType.EXPIRED);
  }

  @Test
  void aSceneInPixelsFallsAsOneInMetres(@TempDir Path folder) {
    FileHandle file = new FileHandle(folder.resolve("pixels.json").toFile());
    file.writeString(
        "{'unitsPerMeter': 50, 'entities': [{'name': 'ball', 'body': {'radius': 9, 'density': 2, 'gravityScale': 0.5, 'velocity': [0, 100]}}]}"
            .replace('\'', '"'),
        false);
    assertThat(heightAfter(Scene.read(file), "ball"))
        .isCloseTo(300 - 9.81f * 50 * 9 / 4, within(7f));
  }

  @Test
  void aWorldWithoutPhysicsRefusesASceneThatNeedsIt() {
    use(new LinecraftPlugin());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> fixture("fast-ball").addTo(test.world()))
        .withMessageContaining("no physics");
  }

  private float heightAfter(Scene scene, String name) {
    use(scene.configure(new LinecraftPlugin()));
    scene.applyCameras(test.world(), scene.width, scene.height);
    int entity = scene.addTo(test.world()).entity(name);
    return test.run(3).position(entity).y;
  }

  private static Scene fixture(String name) {
    return Scene.read(
        new FileHandle(
            requireNonNull(
                    ColliderScenesTest.class.getResource("/scenes/collider-" + name + ".json"))
                .getPath()));
  }
}

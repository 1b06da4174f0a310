package dev.linecraft.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.GdxNativesLoader;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.testing.TestWorld;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Drives the scene with no GL. */
class VehicleSceneTest {
  private final VehicleScene scene = new VehicleScene();
  private TestWorld test;
  private InputProcessor input;

  @BeforeEach
  void start() {
    GdxNativesLoader.load();
    Viewport viewport = scene.createViewport();
    viewport.setScreenBounds(0, 0, 1280, 720);
    viewport.setWorldSize(1280, 720);
    test = new TestWorld(scene.createPlugin().viewport(viewport), scene);
    scene.build();
    input = scene.createInput(viewport);
  }

  @AfterEach
  void close() {
    test.close();
  }

  private Vector3 chassis() {
    return test.position(test.lines().find("chassis"));
  }

  /** Runs until the chassis passes an x, and returns its height there. */
  private float heightAt(float x) {
    float side = Math.signum(chassis().x - x);
    for (int step = 0; Math.signum(chassis().x - x) == side; step++) {
      assertThat(step).as("steps on the way to %s", x).isLessThan(900);
      test.step();
    }
    return chassis().y;
  }

  @Test
  void itCrossesTheBridgePassesThroughTheRampAndComesBackOverIt() {
    for (int lap = 0; lap < 3; lap++) {
      assertThat(heightAt(25)).as("on the bridge").isBetween(-60f, 20f);
      float under = heightAt(330);
      heightAt(540);

      assertThat(under).as("through the ramp").isLessThan(-25);
      assertThat(heightAt(330)).as("on the ramp").isGreaterThan(under + 25);
      heightAt(-540);
    }
  }

  @Test
  void aSaveOnTheBridgeGoesOnAsTheWorldDid() {
    heightAt(0);
    input.keyDown(Input.Keys.S);
    Vector3 saved = chassis();
    test.run(0.75f);
    Vector3 later = chassis();

    input.keyDown(Input.Keys.L);
    test.run(0.75f);

    assertThat(later.x - saved.x).isGreaterThan(100);
    assertThat(chassis().dst(later)).as("at the far end of the bridge").isLessThan(3);
    assertThat(heightAt(540)).as("on the far side").isBetween(-90f, -30f);
  }

  @Test
  void theKeysDriveAndBrake() {
    input.keyDown(Input.Keys.D);
    heightAt(-320);
    input.keyUp(Input.Keys.D);
    test.run(2);
    float stopped = chassis().x;
    test.run(1);
    assertThat(chassis().x).isCloseTo(stopped, within(2f));

    input.keyDown(Input.Keys.A);
    test.run(1);
    assertThat(chassis().x).isLessThan(stopped - 60);
  }
}

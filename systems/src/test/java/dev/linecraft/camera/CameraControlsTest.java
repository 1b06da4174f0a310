package dev.linecraft.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Plane;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.BoundingBox;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.scene.SceneCamera;
import dev.linecraft.support.Needs;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CameraControlsTest {
  private final Offscreen screen = Needs.gl(GlProfile.DEFAULT, 400, 300);

  @AfterEach
  void close() {
    screen.close();
  }

  private static Camera camera(float height) {
    SceneCamera lens = new SceneCamera();
    lens.height = height;
    return lens.create(400, 300);
  }

  @ParameterizedTest
  @ValueSource(floats = {0, 12})
  void aPointStaysUnderThePointerThroughDragAndZoom(float height) {
    Camera camera = camera(height);
    CameraControls controls = new CameraControls(camera);
    Vector3 point = new Vector3();
    Intersector.intersectRayPlane(camera.getPickRay(100, 50), new Plane(Vector3.Z, 0), point);
    controls.touchDown(100, 50, 0, Input.Buttons.LEFT);
    controls.touchDragged(250, 200, 0);
    controls.touchUp(250, 200, 0, Input.Buttons.LEFT);
    float before = camera.project(new Vector3(point).add(1, 0, 0)).x - 250;
    controls.scrolled(0, -3);
    Vector3 onScreen = camera.project(new Vector3(point));
    assertThat(Vector2.dst(onScreen.x, onScreen.y, 250, 100)).isLessThan(0.1f);
    assertThat(camera.project(point.add(1, 0, 0)).x - 250)
        .isCloseTo(before * 1.15f * 1.15f * 1.15f, within(0.2f));
  }

  @Test
  void draggingAndZoomingStopAtTheLimits() {
    OrthographicCamera camera = (OrthographicCamera) camera(12);
    CameraControls controls =
        new CameraControls(camera)
            .zoomLimits(0.5f, 2)
            .limits(new BoundingBox(new Vector3(-1, -2, 0), new Vector3(1, 2, 0)));
    controls.scrolled(0, 50);
    controls.touchDown(0, 0, 0, Input.Buttons.LEFT);
    controls.touchDragged(400, 300, 0);
    assertThat(camera.position).isEqualTo(new Vector3(-1, 2, 10));
    assertThat(camera.zoom).isEqualTo(2);
  }

  @Test
  void orbitingKeepsTheDistanceAndStopsShortOfThePole() {
    Camera camera = camera(0);
    CameraControls controls = new CameraControls(camera);
    controls.orbit(90, 0);
    assertThat(camera.position.dst(10, 0, 0)).isLessThan(1e-3f);
    controls.orbit(0, -500);
    assertThat(camera.position.len()).isCloseTo(10, within(1e-3f));
    assertThat(camera.position.y).isCloseTo(10 * MathUtils.sinDeg(89), within(1e-2f));
    assertThat(camera.up.y).isPositive();
  }
}

package dev.linecraft.physics;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.physics.box2d.BodyDef.BodyType;
import dev.linecraft.LineBuilder;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Space;
import dev.linecraft.scene.SceneInstance;
import org.junit.jupiter.api.Test;

class PixelWidthTest extends PhysicsFixture {

  private final OrthographicCamera camera = new OrthographicCamera();

  @Test
  void aColliderBuiltBeforeTheCameraHasASizeIsBuiltAgainOnce() {
    for (boolean isUpdated : new boolean[] {false, true}) {
      OrthographicCamera unsized = new OrthographicCamera();
      if (isUpdated) {
        unsized.update();
      }
      use(new LinecraftPlugin().camera(unsized).physics(Vector2.Zero));
      int wall = pixelWall().id();
      int bar =
          lines
              .create(LinePath.of2D(0, 300, 800, 300).space(Space.SCREEN))
              .width(20)
              .collider()
              .id();
      test.run(0.1);
      size(unsized);
      test.step();
      assertThickness(wall, 0, 0.5f);
      assertThickness(bar, 2.5f, 0.5f);
      assertThat(body(bar).getType()).isEqualTo(BodyType.StaticBody);
      unsized.zoom = 3;
      unsized.update();
      test.step();
      assertThickness(wall, 0, 0.5f);
    }
  }

  @Test
  void aColliderBuiltWhileTheWindowHasNoSizeIsBuiltAgain() {
    use(new LinecraftPlugin().camera(new OrthographicCamera(20, 10)).physics(Vector2.Zero));
    int wall = pixelWall().id();
    test.step();
    assertThickness(wall, 0, 20 * 10 / 720f);
    test.system(CameraSystem.class).size(800, 400);
    assertThickness(wall, 0, 0.5f);
  }

  @Test
  void aSaveKeepsTheThicknessAndThePlaceThatAZoomHasNotChanged() {
    use(new LinecraftPlugin().camera(camera).physics(Vector2.Zero));
    size(camera);
    pixelWall().name("wall");
    lines
        .create(LinePath.of2D(0, 300, 800, 300).space(Space.SCREEN))
        .width(20)
        .collider()
        .name("bar");
    floor().at(0, -4);
    test.step();
    assertThat(saved()).doesNotContain("\"view\"");
    camera.zoom = 3;
    camera.update();
    SceneInstance loaded = null;
    for (int round = 0; round < 3; round++) {
      assertThat(saved().split("\"view\"", -1)).hasSize(3);
      loaded = reload(new LinecraftPlugin().camera(camera).physics(Vector2.Zero));
      test.system(CameraSystem.class).size(800, 400);
      if (round > 0) {
        test.step();
        assertThickness(loaded.entity("wall"), 0, 0.5f);
        assertThickness(loaded.entity("bar"), 2.5f, 0.5f);
      }
    }
    test.system(ColliderSystem.class).rebuild(loaded.entity("wall"));
    assertThickness(loaded.entity("wall"), 0, 1.5f);
  }

  @Test
  void aPanAloneAddsNothingToASave() {
    use(new LinecraftPlugin().camera(camera).physics(Vector2.Zero));
    size(camera);
    pixelWall();
    test.step();
    camera.translate(5, 5);
    camera.update();
    assertThat(saved()).doesNotContain("\"view\"");
  }

  private LineBuilder pixelWall() {
    return lines.create(LinePath.of2D(-5, 0, 5, 0)).width(20).collider();
  }

  /** Gives a unit 40 pixels. */
  private void size(OrthographicCamera which) {
    which.viewportWidth = 20;
    which.viewportHeight = 10;
    which.update();
    test.system(CameraSystem.class).size(800, 400);
  }

  private void assertThickness(int entity, float y, float thickness) {
    assertThat(holds(entity, 0, y + thickness / 2 - 0.01f)).isTrue();
    assertThat(holds(entity, 0, y + thickness / 2 + 0.01f)).isFalse();
  }
}

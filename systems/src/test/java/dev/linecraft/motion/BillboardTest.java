package dev.linecraft.motion;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.Tween;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.shape.Shapes;
import dev.linecraft.support.WorldCanvas;
import dev.linecraft.testing.TestWorld;
import dev.linecraft.transform.TransformSystem;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BillboardTest {
  private final LinecraftPlugin plugin = new LinecraftPlugin();
  private final PerspectiveCamera camera = new PerspectiveCamera(60, 800, 600);
  private final TestWorld test = new TestWorld(plugin.camera(camera));
  private final Lines lines = test.lines();

  private void look(float x, float y, float z) {
    camera.position.set(x, y, z);
    camera.up.set(Vector3.Y);
    camera.lookAt(0, 0, 0);
    camera.update();
  }

  private Vector3 onScreen(Affine3 matrix, float x, float y) {
    Vector3 origin = camera.project(matrix.applyTo(new Vector3()), 0, 0, 800, 600);
    return camera.project(matrix.applyTo(new Vector3(x, y, 0)), 0, 0, 800, 600).sub(origin);
  }

  @Test
  void itIsUprightOnScreenUnderAnyParentFromAnyPlace() {
    test.system(CameraSystem.class).size(800, 600);
    int parent = lines.create().id();
    int plain = lines.create().billboard().scale(2).parent(parent).at(1, 1, 0).id();
    int label = lines.create().label("A").parent(plain).at(0, 0.5f).id();
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      look(random.nextFloat(-30, 30), random.nextFloat(-30, 30), random.nextFloat(15, 30));
      lines
          .transform(parent)
          .rotation(random.nextFloat(360), random.nextFloat(360), 0)
          .scale(1, trial % 2 == 0 ? 1 : -2, 1);
      test.settle();
      assertThat(onScreen(lines.transform(label).worldMatrix(), 10, 20).dst(10, 20, 0))
          .isLessThan(0.01f);
      Vector3 across = onScreen(lines.transform(plain).worldMatrix(), 1, 0);
      assertThat(across.nor().dst(Vector3.X)).isLessThan(1e-3f);
      assertThat(onScreen(lines.transform(plain).worldMatrix(), 0, 1).y).isPositive();
      assertThat(lines.transform(plain).getScale(new Vector3()).x).isEqualTo(2);
    }
  }

  @Test
  void itDoesNothingWhileAllIsStillAndLeavesCollidersAlone() {
    look(5, 5, 5);
    int label = lines.create().label("A").id();
    int wall = lines.create(Shapes.circle(1)).billboard().collider().id();
    test.step();
    int[] changes = {0};
    lines.transform(label).changes().subscribe((from, to) -> changes[0]++);
    test.run(1);
    assertThat(changes[0]).isZero();
    look(5, 5, 9);
    test.step();
    assertThat(changes[0]).isOne();
    assertThat(lines.transform(wall).worldMatrix().isIdt()).isTrue();
  }

  @Test
  void itDoesNotWobbleBetweenTheStepsOfATurningParent() {
    try (WorldCanvas canvas = new WorldCanvas(GlProfile.DEFAULT)) {
      canvas.cameras.camera(camera);
      int parent = canvas.lines.create().tween(Tween.turnBy(Vector3.Y, 900)).id();
      int sign = canvas.lines.create(Shapes.circle(1)).billboard().parent(parent).at(2, 0).id();
      for (int frame = 0; frame < 20; frame++) {
        look(frame, 3, 10);
        canvas.frame(1 / 144f);
        Affine3 drawn =
            canvas.world.getSystem(TransformSystem.class).drawnMatrix(sign, new Affine3());
        assertThat(drawn.applyToDirection(new Vector3(0, 0, -1)).dst(camera.direction))
            .isLessThan(1e-4f);
      }
    }
  }
}

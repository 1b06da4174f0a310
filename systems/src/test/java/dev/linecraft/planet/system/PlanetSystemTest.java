package dev.linecraft.planet.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.component.Line;
import dev.linecraft.planet.QuadSphere;
import dev.linecraft.planet.Quads;
import dev.linecraft.planet.component.Planet;
import dev.linecraft.testing.TestWorld;
import org.junit.jupiter.api.Test;

class PlanetSystemTest {
  @Test
  void aMovedPlanetFollowsTheCameraAndRestsWithIt() {
    PerspectiveCamera camera = new PerspectiveCamera();
    try (TestWorld test =
        new TestWorld(
            new WorldConfigurationBuilder()
                .with(new LinecraftPlugin().camera(camera), new PlanetPlugin()))) {
      int id = test.lines().create().at(50, 0, 0).scale(10).id();
      Planet planet = test.lines().obtain(id, Planet.class);
      QuadSphere sphere = planet.sphere();
      camera.position.set(50, 0, 20);
      test.step();
      Line line = test.lines().line(id);
      int far = sphere.tree().leafCount();
      assertThat(line.pointCount()).isPositive();
      for (int i = 0; i < line.pointCount(); i++) {
        assertThat(line.z(i)).isGreaterThan(0.4999f);
      }
      int version = sphere.version();
      test.step();
      assertThat(sphere.version()).isEqualTo(version);
      Vector3 hit = new Vector3();
      long leaf =
          test.system(PlanetSystem.class).pick(id, new Ray(camera.position, camera.direction), hit);
      assertThat(Quads.face(leaf)).isEqualTo(2);
      assertThat(hit.dst(50, 0, 10)).isLessThan(1e-4f);
      planet.refines = false;
      camera.position.z = 10.1f;
      test.step();
      assertThat(sphere.tree().leafCount()).isEqualTo(far);
      planet.refines = true;
      test.step();
      assertThat(sphere.tree().leafCount()).isGreaterThan(far);
      int culled = line.pointCount();
      planet.culls = false;
      test.step();
      assertThat(line.pointCount()).isGreaterThan(culled);
    }
  }
}

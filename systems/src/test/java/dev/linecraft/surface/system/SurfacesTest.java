package dev.linecraft.surface.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.support.Solids;
import dev.linecraft.surface.TriangleSurface;
import dev.linecraft.surface.component.Highlight;
import dev.linecraft.surface.component.ShortestPath;
import org.junit.jupiter.api.Test;

class SurfacesTest {
  private final World world =
      new World(
          new WorldConfigurationBuilder().with(new LinecraftPlugin(), new SurfacePlugin()).build());
  private final Lines lines = world.getSystem(Lines.class);
  private final Surfaces surfaces = world.getSystem(Surfaces.class);
  private final TriangleSurface cube = TriangleSurface.of(Solids.cube());

  private void run(float seconds) {
    world.setDelta(1 / 60f);
    for (int i = 0; i < Math.round(seconds * 60); i++) {
      world.process();
    }
  }

  @Test
  void aHighlightSpreadsAndThenGoes() {
    int lit = surfaces.highlight(surfaces.create(Solids.flat(12)).id(), 156, 2, 0.5f).id();
    run(0.05f);
    assertThat(lines.line(lit).segmentCount()).isEqualTo(3);
    run(0.1f);
    assertThat(lines.line(lit).segmentCount()).isEqualTo(24);
    run(0.6f);
    assertThat(lines.isAlive(lit)).isFalse();
  }

  @Test
  void aHighlightWithABadValueIsReportedOnce() {
    int lit = surfaces.highlight(surfaces.create(Solids.flat(12)).id(), 156, 2, 0.5f).id();
    lines.get(lit, Highlight.class).interval = Float.NaN;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> run(0.05f))
        .withMessageContainingAll("entity " + lit, "Highlight.interval");
    run(1);
    assertThat(lines.isAlive(lit)).isTrue();
  }

  @Test
  void turnedAndMirroredTilesCombineIntoOneLargeSurface() {
    int root = lines.create().at(5, 6, 7).rotation(20).id();
    int arm = lines.create().rotation(30).parent(root).id();
    TriangleSurface tile = Solids.flat(190);
    surfaces.create(tile).parent(arm);
    surfaces.create(tile).rotation(120).parent(root);
    lines.transform(surfaces.create(tile).parent(arm).id()).scale(1, -1, 1);
    surfaces.create(cube);
    TriangleSurface all = surfaces.combine(root);
    assertThat(all.vertexCount()).isEqualTo(3 * 191 * 191 - 2 * 191);
    assertThat(all.normal(all.triangleCount() - 1, new Vector3()).z).isPositive();
  }

  @Test
  void aPathFollowsItsEndsUntilOneIsDeleted() {
    int box = surfaces.create(cube).at(10, 0, 0).id();
    int a = lines.create().at(10, 0, 1).id();
    int b = lines.create().at(11, 0, 0).id();
    int line = surfaces.shortestPath(box, a, b, 0.1f).id();
    ShortestPath path = lines.get(line, ShortestPath.class);
    assertThat(path.length).isCloseTo(2, within(1e-4));
    lines.transform(b).position(10, 0, -1);
    run(0.05f);
    assertThat(path.length).isCloseTo(4, within(1e-4));
    int version = lines.line(line).points().version();
    run(0.05f);
    assertThat(lines.line(line).points().version()).isEqualTo(version);
    world.delete(b);
    run(0.05f);
    assertThat(path.exists()).isFalse();
    assertThat(lines.line(line).pointCount()).isZero();
  }

  @Test
  void aFollowerOfADrapeIsUprightAndTheDrapeFollowsItsSource() {
    int box = surfaces.create(cube).id();
    int source = lines.create(LinePath.of3D(3, -0.9f, 0, 3, 0.9f, 0)).id();
    int rider = lines.create().follow(surfaces.drape(box, source, 0.1f).id(), 1).id();
    run(0.2f);
    assertThat(lines.transform(rider).worldMatrix().applyToDirection(new Vector3(Vector3.Z)).x)
        .isCloseTo(1, within(1e-4f));
    lines.transform(source).position(-6, 0, 0);
    run(0.2f);
    assertThat(lines.transform(rider).getPosition(new Vector3()).x).isCloseTo(-1.1f, within(1e-4f));
  }

  @Test
  void aSectionFollowsItsPlane() {
    int plane = lines.create().at(0, 0, 5).id();
    int cut = surfaces.section(surfaces.create(cube).id(), plane, 0).id();
    assertThat(lines.line(cut).pointCount()).isZero();
    lines.transform(plane).position(0, 0, 0.5f);
    run(0.05f);
    LinePath loop = lines.line(cut).path();
    assertThat(loop.distanceTo(loop.segmentCount())).isCloseTo(8, within(1e-4));
  }

  @Test
  void aSurfaceMadeSinceTheLastCombiningIsCombinedToo() {
    int root = surfaces.create(cube).id();
    surfaces.combine(root);
    surfaces.create(cube).at(5, 0, 0).parent(root);
    assertThat(surfaces.combine(root).triangleCount()).isEqualTo(24);
  }
}

package dev.linecraft.surface.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.artemis.World;
import com.artemis.WorldConfigurationBuilder;
import com.badlogic.gdx.math.Plane;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.Lines;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.surface.SurfaceCutter;
import dev.linecraft.surface.SurfacePoint;
import dev.linecraft.surface.TriangleRings;
import dev.linecraft.surface.TriangleSurface;
import dev.linecraft.surface.component.ShortestPath;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SurfacesTest {
  private final World world =
      new World(
          new WorldConfigurationBuilder().with(new LinecraftPlugin(), new SurfacePlugin()).build());
  private final Lines lines = world.getSystem(Lines.class);
  private final Surfaces surfaces = world.getSystem(Surfaces.class);
  private final TriangleSurface cube = TriangleSurface.of(cube());
  private final LinePath out = new LinePath();
  private final PointList normals = new PointList();

  private static PolygonMesh cube() {
    PolygonMesh mesh = new PolygonMesh();
    for (int i = 0; i < 8; i++) {
      mesh.vertices().add(i % 2 * 2 - 1, i / 2 % 2 * 2 - 1, i / 4 * 2 - 1);
    }
    return mesh.addPolygon(0, 2, 3, 1)
        .addPolygon(4, 5, 7, 6)
        .addPolygon(0, 1, 5, 4)
        .addPolygon(2, 6, 7, 3)
        .addPolygon(0, 4, 6, 2)
        .addPolygon(1, 3, 7, 5);
  }

  private static PolygonMesh grid(int size, Random rough, float height, float holes) {
    PolygonMesh mesh = new PolygonMesh();
    for (int y = 0; y <= size; y++) {
      for (int x = 0; x <= size; x++) {
        mesh.vertices().add(x, y, height * rough.nextFloat());
      }
    }
    for (int i = 0; i < size * size; i++) {
      int at = i + i / size;
      if (rough.nextFloat() >= holes) {
        mesh.addPolygon(at, at + 1, at + size + 2, at + size + 1);
      }
    }
    return mesh;
  }

  private static TriangleSurface flat(int size) {
    return TriangleSurface.of(grid(size, new Random(1), 0, 0));
  }

  private static double length(LinePath line) {
    return line.distanceTo(line.segmentCount());
  }

  private void run(float seconds) {
    world.setDelta(1 / 60f);
    for (int i = 0; i < Math.round(seconds * 60); i++) {
      world.process();
    }
  }

  @Test
  void aLineOverAPlaneStaysStraightThroughVerticesAndEdges() {
    for (float y : new float[] {0, 3.3f, 8}) {
      flat(8).drape(LinePath.of3D(0, 0, 2, 8, y, 5), 0.5f, out, normals);
      assertThat(length(out)).isCloseTo(Math.hypot(8, y), within(1e-3));
      for (int i = 0; i < out.pointCount(); i++) {
        assertThat(out.z(i)).isEqualTo(0.5f);
      }
    }
  }

  @Test
  void aLoopRoundACubeKeepsItsOffsetFromEveryFace() {
    cube.drape(
        LinePath.of2D(3, 0.5f, -0.5f, 3, -3, -0.5f, 0.5f, -3).closed(true), 0.25f, out, normals);
    assertThat(out.isClosed()).isTrue();
    assertThat(length(out)).isCloseTo(10, within(1e-3));
    assertThat(normals.pointCount()).isEqualTo(out.pointCount());
  }

  @Test
  void drapedLinesLieOnRoughMeshesWithHoles() {
    Random random = new Random(4);
    SurfacePoint place = new SurfacePoint();
    for (int trial = 0; trial < 60; trial++) {
      TriangleSurface rough = TriangleSurface.of(grid(12, random, 2, 0.08f));
      LinePath line = new LinePath().type(trial % 2 == 0 ? LineType.DISCRETE : LineType.CONTINUOUS);
      for (int i = 0; i < 6; i++) {
        line.add(
            random.nextFloat() * 16 - 2, random.nextFloat() * 16 - 2, random.nextFloat() * 6 - 2);
      }
      rough.drape(line, 0, out, normals);
      assertThat(out.segmentCount()).isGreaterThan(3);
      for (int i = 0; i < out.segmentCount(); i++) {
        rough.nearest(out.pointOn(i, 0.5, new Vector3()), place);
        assertThat(place.distance()).isLessThan(1e-3f);
      }
    }
  }

  @Test
  void planesThroughFacesEdgesAndVerticesGiveOneLoop() {
    float[][] cases = {
      {0, 0, 1, 0, 8},
      {0, 0, 1, -1, 8},
      {0, 0, 1, 1, 8},
      {1, 1, 0, 0, 9.656854f},
      {1, 1, 1, -1, 8.485281f},
      {1, 1, 1, 0, 8.485281f}
    };
    for (float[] c : cases) {
      Plane plane = new Plane();
      plane.set(c[0], c[1], c[2], c[3]);
      List<LinePath> cut = new SurfaceCutter(cube).cut(plane);
      assertThat(cut).hasSize(1);
      LinePath loop = cut.get(0);
      assertThat(loop.isClosed()).isTrue();
      assertThat(length(loop)).isCloseTo(c[4], within(1e-4));
      assertThat(loop.point(0, new Vector3()).crs(loop.point(1, new Vector3())).dot(plane.normal))
          .isPositive();
    }
    assertThat(new SurfaceCutter(flat(3)).cut(new Plane(Vector3.Z, 0)))
        .singleElement()
        .satisfies(rim -> assertThat(length(rim)).isEqualTo(12));
  }

  @Test
  void aFinOnASolidIsCutAsALineBesideTheLoop() {
    PolygonMesh mesh = cube();
    mesh.vertices().add(4, 5, -1).add(4, 5, 1);
    assertThat(
            new SurfaceCutter(TriangleSurface.of(mesh.addPolygon(3, 8, 9, 7)))
                .cut(new Plane(Vector3.Z, 0)))
        .extracting(line -> line.isClosed() + " " + Math.round(length(line)))
        .containsExactlyInAnyOrder("true 8", "false 5");
  }

  @Test
  void ringsGrowAsOnATriangularLattice() {
    TriangleSurface grid = flat(12);
    TriangleRings byEdge = new TriangleRings(grid, 156, 3, TriangleRings.Sharing.EDGE);
    TriangleRings byVertex = new TriangleRings(grid, 156, 3, TriangleRings.Sharing.VERTEX);
    for (int ring = 1; ring <= 3; ring++) {
      assertThat(byEdge.triangles(ring)).hasSize(3 * ring);
      assertThat(byVertex.triangles(ring)).hasSize(12 * ring);
    }
    TriangleRings all = new TriangleRings(cube, 0, 99, TriangleRings.Sharing.EDGE);
    assertThat(all.edges(0, all.count(), out).segmentCount()).isEqualTo(18);
  }

  @Test
  void aHighlightSpreadsAndThenGoes() {
    int lit = surfaces.highlight(surfaces.create(flat(12)).id(), 156, 2, 0.5f).id();
    run(0.05f);
    assertThat(lines.line(lit).segmentCount()).isEqualTo(3);
    run(0.1f);
    assertThat(lines.line(lit).segmentCount()).isEqualTo(24);
    run(0.6f);
    assertThat(lines.isAlive(lit)).isFalse();
  }

  @Test
  void turnedAndMirroredTilesCombineIntoOneLargeSurface() {
    int root = lines.create().at(5, 6, 7).rotation(20).id();
    int arm = lines.create().rotation(30).parent(root).id();
    TriangleSurface tile = flat(190);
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
    assertThat(length(lines.line(cut).path())).isCloseTo(8, within(1e-4));
  }

  @Test
  void aSurfaceMadeSinceTheLastCombiningIsCombinedToo() {
    int root = surfaces.create(cube).id();
    surfaces.combine(root);
    surfaces.create(cube).at(5, 0, 0).parent(root);
    assertThat(surfaces.combine(root).triangleCount()).isEqualTo(24);
  }
}

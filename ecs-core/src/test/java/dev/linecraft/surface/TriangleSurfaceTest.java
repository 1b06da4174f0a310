package dev.linecraft.surface;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Intersector;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import dev.linecraft.mesh.PolygonMesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches are held to a scan, for numbers of triangles that fill a tree and that do not. */
class TriangleSurfaceTest {
  private final Random random = new Random(1);
  private final SurfacePoint place = new SurfacePoint();

  private Vector3 anywhere(float size) {
    return new Vector3(random.nextFloat(), random.nextFloat(), random.nextFloat()).scl(size);
  }

  private PolygonMesh scattered(int triangles) {
    PolygonMesh mesh = new PolygonMesh();
    for (int i = 0; i < triangles; i++) {
      Vector3 at = anywhere(10);
      mesh.vertices().add(at).add(anywhere(3).add(at)).add(anywhere(3).add(at));
      mesh.addPolygon(3 * i, 3 * i + 1, 3 * i + 2);
    }
    return mesh;
  }

  private static Vector3 corner(TriangleSurface surface, int triangle, int corner) {
    return surface.vertex(surface.corner(triangle, corner), new Vector3());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4, 5, 32, 33, 300})
  void aRayMeetsTheFirstTriangleThatLibgdxFinds(int triangles) {
    TriangleSurface surface = TriangleSurface.of(scattered(triangles));
    Vector3 hit = new Vector3();
    for (int trial = 0; trial < 300; trial++) {
      Ray ray = new Ray(anywhere(12), anywhere(2).sub(1));
      int first = -1;
      float least = Float.POSITIVE_INFINITY;
      for (int i = 0; i < triangles; i++) {
        if (Intersector.intersectRayTriangle(
                ray, corner(surface, i, 0), corner(surface, i, 1), corner(surface, i, 2), hit)
            && hit.dst(ray.origin) < least) {
          least = hit.dst(ray.origin);
          first = i;
        }
      }
      assertThat(surface.pick(ray, place) ? place.triangle : -1).isEqualTo(first);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 5, 32, 33, 300})
  void eachTriangleIsNearestToItsOwnMiddleAndIsInOneBox(int triangles) {
    TriangleSurface surface = TriangleSurface.of(scattered(triangles));
    for (int i = 0; i < triangles; i++) {
      Vector3 middle = corner(surface, i, 0).add(corner(surface, i, 1)).add(corner(surface, i, 2));
      surface.nearest(middle.scl(1 / 3f), place);
      assertThat(place.triangle).isEqualTo(i);
    }
    List<Integer> named = new ArrayList<>();
    surface.query((minX, minY, minZ, maxX, maxY, maxZ, pixels, units) -> true, named::add);
    assertThat(named)
        .containsExactlyInAnyOrderElementsOf(IntStream.range(0, triangles).boxed().toList());
  }

  @Test
  void nothingIsNearestOnNoTriangles() {
    assertThat(TriangleSurface.of(new PolygonMesh()).nearest(Vector3.Zero, place)).isFalse();
  }
}

package dev.linecraft.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.Mesh.VertexDataType;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.linecraft.shape.Wireframes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A mesh that is a vertex array needs no GL. */
class MeshesTest {
  @BeforeAll
  static void loadNatives() {
    GdxNativesLoader.load();
  }

  private static Mesh mesh(float... xy) {
    return new Mesh(
            VertexDataType.VertexArray,
            true,
            xy.length / 2,
            0,
            new VertexAttribute(Usage.Position, 2, "a_position"))
        .setVertices(xy);
  }

  @Test
  void stripsAndFansNeedNoIndices() {
    PolygonMesh strip = Meshes.of(mesh(0, 0, 1, 0, 0, 1, 1, 1), GL20.GL_TRIANGLE_STRIP);
    assertThat(Wireframes.creases(strip, 0).length()).isEqualTo(4);
    assertThat(strip.polygonNormal(1, new Vector3()).z).isEqualTo(1);
    Mesh mesh = mesh(0, 0, 1, 0, 1, 1, 0, 1);
    assertThat(Wireframes.of(Meshes.of(mesh, GL20.GL_TRIANGLE_FAN)).segmentCount()).isEqualTo(5);
    assertThat(Wireframes.creases(Meshes.of(mesh, GL20.GL_LINE_LOOP), 180).length()).isEqualTo(4);
  }

  @Test
  void aPartReadsItsOwnIndicesAsUnsigned() {
    float[] xyz = new float[3 * 40_000];
    xyz[3 * 39_998] = 3;
    xyz[3 * 39_999 + 1] = 4;
    Mesh mesh =
        new Mesh(VertexDataType.VertexArray, true, 40_000, 6, VertexAttribute.Position())
            .setVertices(xyz)
            .setIndices(new short[] {1, 2, 3, 0, (short) 39_998, (short) 39_999});
    PolygonMesh part = Meshes.of(new MeshPart("last", mesh, 3, 3, GL20.GL_TRIANGLES));
    assertThat(part.vertices().pointCount()).isEqualTo(3);
    assertThat(Wireframes.of(part).length()).isEqualTo(12);
  }

  @Test
  void bonesPoseAnInstance() {
    Mesh mesh =
        new Mesh(
                VertexDataType.VertexArray,
                true,
                1,
                0,
                VertexAttribute.Position(),
                VertexAttribute.BoneWeight(0),
                VertexAttribute.BoneWeight(1))
            .setVertices(new float[] {1, 0, 0, 0, 0.25f, 1, 0.75f});
    ModelBuilder builder = new ModelBuilder();
    builder.begin();
    builder.part("dot", mesh, GL20.GL_POINTS, 0, 1, new Material());
    ModelInstance instance = new ModelInstance(builder.end(), 0, 0, 5);
    instance.nodes.first().parts.first().bones =
        new Matrix4[] {new Matrix4(), new Matrix4().setToTranslation(0, 4, 0)};
    assertThat(Meshes.of(instance).vertices().toArray(3)).containsExactly(1, 3, 5);
  }

  @Test
  void theTrianglesThatStitchStripsTogetherAreLeftOut() {
    Mesh stitched = mesh(0, 0, 1, 0, 0, 1, 0, 1, 5, 0, 5, 0, 6, 0, 5, 1);
    assertThat(Meshes.of(stitched, GL20.GL_TRIANGLE_STRIP).polygonCount()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource({"0.0005,5", "0.01,6"})
  void onlyACrackUnderAThousandthOfAnEdgeIsClosed(float gap, int edges) {
    PolygonMesh halves = Meshes.of(mesh(0, 0, 1, 0, 0, 1, 1 + gap, 0, 1, 1, gap, 1));
    assertThat(Wireframes.of(halves).segmentCount()).isEqualTo(edges);
  }

  @Test
  void anUnknownPrimitiveIsNamed() {
    assertThatThrownBy(() -> Meshes.of(mesh(0, 0), 77)).hasMessageContaining("type is 77");
  }
}

package dev.linecraft.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Mesh;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.ModelInstance;
import com.badlogic.gdx.graphics.g3d.model.MeshPart;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.graphics.g3d.utils.shapebuilders.BoxShapeBuilder;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.PointList;
import dev.linecraft.mesh.Meshes;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.support.Needs;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Here because libGDX's meshes need GL. */
class WireframesTest {
  private static final int LIT = Usage.Position | Usage.Normal;
  private final Offscreen screen = Needs.gl(GlProfile.DEFAULT, 1, 1);
  private final ModelBuilder builder = new ModelBuilder();
  private final Vector3 out = new Vector3();

  @AfterEach
  void close() {
    screen.close();
  }

  @Test
  void aBoxHasTwelveCreasesAndSixDiagonals() {
    PolygonMesh box = Meshes.of(builder.createBox(1, 2, 3, new Material(), LIT).meshes.first());
    assertThat(Wireframes.of(box).segmentCount()).isEqualTo(18);
    assertThat(Wireframes.creases(box, 0).length()).isEqualTo(24);
    assertThat(Wireframes.creases(box, 89).segmentCount()).isEqualTo(12);
    assertThat(Wireframes.creases(box, 90).segmentCount()).isZero();
    assertThatThrownBy(() -> Wireframes.creases(box, 200))
        .hasMessageContaining("200.0; it must be from 0 to 180");
  }

  @Test
  void theSeamsOfBuiltShapesAreNoCreases() {
    for (int around = 10; around <= 128; around++) {
      assertNoSeams(around, 7 + around % 9);
    }
  }

  private void assertNoSeams(int around, int down) {
    PolygonMesh sphere =
        Meshes.of(builder.createSphere(2, 2, 2, around, down, new Material(), LIT));
    assertThat(Wireframes.of(sphere).segmentCount()).isEqualTo(3 * around * (down - 1));
    assertThat(Wireframes.creases(sphere, 40).segmentCount()).isZero();
    assertThat(
            Wireframes.creases(
                    Meshes.of(builder.createCylinder(2, 2, 2, around, new Material(), LIT)), 40)
                .segmentCount())
        .isEqualTo(2 * around);
    assertThat(
            Wireframes.creases(
                    Meshes.of(builder.createCone(2, 2, 2, around, new Material(), LIT)), 40)
                .segmentCount())
        .isEqualTo(around);
  }

  @ParameterizedTest
  @ValueSource(ints = {Usage.Position | Usage.TextureCoordinates, LIT})
  void nodesPlaceTheirPartsAndNormalsPointOutThroughAMirror(int attributes) {
    builder.begin();
    Node child = builder.node();
    BoxShapeBuilder.build(
        builder.part("box", GL20.GL_TRIANGLES, attributes, new Material()), 2, 2, 2);
    Model model = builder.end();
    Node parent = new Node();
    parent.translation.set(10, 0, 0);
    child.scale.set(-3, 1, 1);
    parent.addChild(child);
    model.nodes.set(0, parent);
    PointList points = Wireframes.vertices(Meshes.of(model), 1);
    float grown = attributes == LIT ? 1 : (float) Math.sqrt(1 / 3.0);
    Bounds bounds = new Bounds().include(points, 0, points.pointCount());
    assertThat(new float[] {bounds.minX, bounds.maxX, bounds.maxY})
        .containsExactly(new float[] {7 - grown, 13 + grown, 1 + grown}, within(1e-5f));
  }

  @Test
  void stripsAndFansNeedNoIndices() {
    Mesh mesh = new Mesh(true, 4, 0, new VertexAttribute(Usage.Position, 2, "a_position"));
    PolygonMesh strip =
        Meshes.of(mesh.setVertices(new float[] {0, 0, 1, 0, 0, 1, 1, 1}), GL20.GL_TRIANGLE_STRIP);
    assertThat(Wireframes.creases(strip, 0).length()).isEqualTo(4);
    assertThat(strip.polygonNormal(1, out).z).isEqualTo(1);
    mesh.setVertices(new float[] {0, 0, 1, 0, 1, 1, 0, 1});
    assertThat(Wireframes.of(Meshes.of(mesh, GL20.GL_TRIANGLE_FAN)).segmentCount()).isEqualTo(5);
    assertThat(Wireframes.creases(Meshes.of(mesh, GL20.GL_LINE_LOOP), 180).length()).isEqualTo(4);
  }

  @Test
  void aPartReadsItsOwnIndicesAsUnsigned() {
    float[] xyz = new float[3 * 40_000];
    xyz[3 * 39_998] = 3;
    xyz[3 * 39_999 + 1] = 4;
    Mesh mesh =
        new Mesh(true, 40_000, 6, VertexAttribute.Position())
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
                true,
                1,
                0,
                VertexAttribute.Position(),
                VertexAttribute.BoneWeight(0),
                VertexAttribute.BoneWeight(1))
            .setVertices(new float[] {1, 0, 0, 0, 0.25f, 1, 0.75f});
    builder.begin();
    builder.part("dot", mesh, GL20.GL_POINTS, 0, 1, new Material());
    ModelInstance instance = new ModelInstance(builder.end(), 0, 0, 5);
    instance.nodes.first().parts.first().bones =
        new Matrix4[] {new Matrix4(), new Matrix4().setToTranslation(0, 4, 0)};
    assertThat(Meshes.of(instance).vertices().toArray(3)).containsExactly(1, 3, 5);
  }

  @Test
  void windingMakesNoCreaseButAThirdPolygonDoes() {
    PolygonMesh mesh = new PolygonMesh();
    mesh.vertices().addAll(new float[] {0, 0, 0, 1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1}, 3);
    mesh.addPolygon(0, 1, 1).addPolygon(0, 1, 2).addPolygon(0, 1, 3);
    assertThat(Wireframes.creases(mesh, 10).segmentCount()).isEqualTo(4);
    assertThat(Wireframes.creases(mesh.addPolygon(0, 1, 4), 180).segmentCount()).isEqualTo(7);
  }
}

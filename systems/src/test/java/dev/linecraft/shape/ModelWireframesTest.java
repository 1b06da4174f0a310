package dev.linecraft.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.VertexAttributes.Usage;
import com.badlogic.gdx.graphics.g3d.Material;
import com.badlogic.gdx.graphics.g3d.Model;
import com.badlogic.gdx.graphics.g3d.model.Node;
import com.badlogic.gdx.graphics.g3d.utils.ModelBuilder;
import com.badlogic.gdx.graphics.g3d.utils.shapebuilders.BoxShapeBuilder;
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

/** Here because the meshes that {@link ModelBuilder} makes need GL. */
class ModelWireframesTest {
  private static final int LIT = Usage.Position | Usage.Normal;
  private final Offscreen screen = Needs.gl(GlProfile.DEFAULT, 1, 1);
  private final ModelBuilder builder = new ModelBuilder();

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
}

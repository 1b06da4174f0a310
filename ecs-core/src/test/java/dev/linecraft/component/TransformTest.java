package dev.linecraft.component;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.linecraft.geometry.Affine3;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TransformTest {
  @Test
  void chainsAgreeWithLibgdxMatrices() {
    GdxNativesLoader.load();
    Random random = new Random(2);
    Transform leaf = null;
    Matrix4 expected = new Matrix4();
    for (int depth = 0; depth < 6; depth++) {
      Vector3 v =
          new Vector3(
              random.nextFloat(0.5f, 2), random.nextFloat(0.5f, 2), random.nextFloat(-2, -0.5f));
      leaf =
          new Transform()
              .parent(leaf)
              .position(v)
              .rotation(90 * v.x, 90 * v.y, 90 * v.z)
              .scale(v.x, v.y, v.z);
      expected
          .translate(v)
          .rotate(Vector3.Z, 90 * v.z)
          .rotate(Vector3.Y, 90 * v.y)
          .rotate(Vector3.X, 90 * v.x)
          .scale(v.x, v.y, v.z);
      assertThat(leaf.worldMatrix().toMatrix4(new Matrix4()).val)
          .containsExactly(expected.val, within(1e-3f));
    }
  }

  @Test
  void aMatrixGivesItsRotationAndScale() {
    Matrix4 matrix = new Transform().rotation(10, 20, 30).scale(-2, 3, 4).getMatrix(new Matrix4());
    assertThat(new Transform().matrix(matrix).scale(-2, 3, 4).getMatrix(new Matrix4()).val)
        .containsExactly(matrix.val, within(1e-5f));
  }

  @Test
  void aChildFollowsItsParentAtOnce() {
    Transform parent = new Transform();
    Transform child = new Transform().parent(parent).position(1, 0);
    child.worldMatrix();
    parent.rotation(90).position(5, 5);
    assertThat(child.getWorldPosition(new Vector3()).dst(5, 6, 0)).isLessThan(1e-6f);
  }

  @Test
  void cyclesAndDeepChainsAreRefusedAndChangeNothing() {
    Transform root = new Transform();
    Transform leaf = root;
    for (int depth = 0; depth < Transform.MAX_DEPTH; depth++) {
      leaf = new Transform().parent(leaf);
    }
    Transform last = leaf;
    assertThatThrownBy(() -> root.parent(last)).hasMessageContaining("cycle");
    assertThatThrownBy(() -> root.parent(new Transform())).hasMessageContaining("256");
    assertThatThrownBy(() -> root.position(0, Float.NaN)).hasMessageContaining("NaN");
    assertThat(root.parent()).isNull();
    assertThat(last.getWorldPosition(new Vector3())).isEqualTo(Vector3.Zero);
  }

  @Test
  void theMatrixIsTheSameWheneverItIsFirstAskedFor() {
    Transform early = new Transform();
    Affine3 live = early.worldMatrix();
    Transform late = new Transform();
    for (Transform each : List.of(early, late)) {
      each.position(1, 2, 3).rotation(90).scale(2, 3, 4).translate(1, 1, 1);
    }
    float[] expected = {0, -3, 0, 2, 2, 0, 0, 3, 0, 0, 4, 4};
    assertThat(live.val).containsExactly(expected, within(1e-6f));
    assertThat(late.getWorldMatrix(new Affine3()).val).containsExactly(live.val);
    assertThat(late.worldMatrix().val).containsExactly(live.val);
    assertThat(new Transform().worldMatrix().isIdt()).isTrue();
  }

  @Test
  void aMatrixSetsThePositionAndItsShearOutlastsAMove() {
    Matrix4 sheared = new Matrix4().setTranslation(5, 6, 7);
    sheared.val[Matrix4.M01] = 2;
    Transform transform = new Transform().matrix(sheared).translate(1, 0, 0);
    assertThat(transform.getWorldPosition(new Vector3())).isEqualTo(new Vector3(6, 6, 7));
    assertThat(transform.getWorldMatrix(new Affine3()).val)
        .containsExactly(1, 2, 0, 6, 0, 1, 0, 6, 0, 0, 1, 7);
    assertThat(new Transform().worldMatrix().isIdt()).isTrue();
  }
}

package dev.linecraft.internal.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class BodyFrameTest {
  private final View view = new View().set(null, 800, 600);

  private static Affine3 placed(float x, float y, float degrees, float scale) {
    float half = (float) Math.toRadians(degrees) / 2;
    Quaternion turn = new Quaternion(0, 0, (float) Math.sin(half), (float) Math.cos(half));
    return new Affine3().setLinear(turn, new Vector3(scale, scale, scale)).setTranslation(x, y, 0);
  }

  private BodyFrame frame(Affine3 matrix, Space space) {
    BodyFrame frame = new BodyFrame(view, 10);
    frame.set(matrix, space);
    return frame;
  }

  private static void assertPose(BodyFrame frame, double x, double y, double degrees) {
    assertThat(new double[] {frame.x(), frame.y(), Math.toDegrees(frame.angle())})
        .containsExactly(new double[] {x, y, degrees}, within(1e-4));
  }

  @Test
  void theBodyTakesTheMoveAndTheTurnInMetres() {
    assertPose(frame(placed(30, -50, 120, 7), Space.WORLD), 3, -5, 120);
  }

  @Test
  void theShapeTakesTheScaleAndKeepsItsWidth() {
    Shaped bar = new Shaped(LinePath.of2D(0, 0, 4, 0));
    bar.frame.set(placed(30, -50, 120, 3), Space.WORLD);
    Envelope box = bar.area().getEnvelopeInternal();
    assertThat(new double[] {box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()})
        .containsExactly(new double[] {0, 12, -0.5, 0.5}, within(1e-5));
  }

  @Test
  void aMoveAndATurnKeepTheShapeButAScaleDoesNot() {
    BodyFrame first = frame(placed(0, 0, 0, 2), Space.WORLD);
    assertThat(frame(placed(900, 40, 77, 2), Space.WORLD).hasShapeOf(first)).isTrue();
    assertThat(frame(placed(0, 0, 0, 2.001f), Space.WORLD).hasShapeOf(first)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"false,1", "true,-1"})
  void aBodyOnScreenLiesWhereTheCameraShowsItAndComesBack(boolean yDown, int sign) {
    GdxNativesLoader.load();
    OrthographicCamera camera = new OrthographicCamera();
    camera.setToOrtho(yDown, 80, 60);
    view.set(camera, 800, 600);
    BodyFrame frame = frame(placed(100, 400, 30, 1), Space.SCREEN);
    assertPose(frame, 1, 3 + sign, 30 * sign);
    assertThat(frame.handedness()).isEqualTo(sign);
    assertThat(frame.translationAt(frame.x(), frame.y(), new Vector3()).dst(100, 400, 0))
        .isLessThan(1e-3f);
  }
}

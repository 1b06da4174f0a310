package dev.linecraft.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Bezier;
import com.badlogic.gdx.math.Polygon;
import com.badlogic.gdx.math.Polyline;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LinePathTest {
  @Test
  void editsAndMeasuresAgreeWithAPlainList() {
    Random random = new Random(3);
    LinePath path = new LinePath();
    List<Vector3> model = new ArrayList<>();
    for (int edit = 0; edit < 3000; edit++) {
      Vector3 p = new Vector3(random.nextInt(9), random.nextInt(9), random.nextInt(2));
      int at = random.nextInt(model.size() + 1);
      int kind = at == model.size() ? 0 : random.nextInt(7);
      switch (kind) {
        case 0 -> {
          path.insert(at, p.x, p.y, p.z);
          model.add(at, p);
        }
        case 1 -> {
          path.insertAll(at, new float[] {p.x, p.y, p.y, p.x}, 2);
          model.addAll(at, List.of(new Vector3(p.x, p.y, 0), new Vector3(p.y, p.x, 0)));
        }
        case 2 -> {
          path.set(at, p.x, p.y, p.z);
          model.set(at, p);
        }
        case 3 -> {
          path.remove(at);
          model.remove(at);
        }
        case 4 -> {
          path.resize(at + 1);
          model.subList(at + 1, model.size()).clear();
        }
        case 5 -> path.closed(random.nextBoolean());
        default -> path.type(LineType.values()[random.nextInt(2)]);
      }
      assertThat((double) path.length()).isCloseTo(length(model, path), within(1e-3));
    }
  }

  private static double length(List<Vector3> points, LinePath like) {
    boolean discrete = like.type() == LineType.DISCRETE;
    double length = 0;
    for (int i = 1; i < points.size(); i += discrete ? 2 : 1) {
      length += points.get(i).dst(points.get(i - 1));
    }
    return length
        + (like.isClosed() && !discrete && !points.isEmpty()
            ? points.get(0).dst(points.get(points.size() - 1))
            : 0);
  }

  @Test
  void lookUpsPassOverRepeatedPointsAndClampAtTheEnds() {
    LinePath path = LinePath.of2D(0, 0, 0, 0, 3, 0, 3, 0, 3, 4, 3, 4);
    assertThat(path.pointAt(5, new Vector3())).isEqualTo(new Vector3(3, 2, 0));
    assertThat(path.pointAtFraction(2, new Vector3())).isEqualTo(new Vector3(3, 4, 0));
    assertThat(path.tangentAt(-1, new Vector3())).isEqualTo(Vector3.X);
    assertThat(path.tangentAtFraction(1, new Vector3())).isEqualTo(Vector3.Y);
    assertThat(List.of(path.segmentAt(0), path.segmentAt(3), path.segmentAtFraction(1)))
        .containsExactly(1, 3, 3);
  }

  @Test
  void aMillionSmallStepsSumExactly() {
    LinePath path = new LinePath();
    for (int i = 0; i <= 1_000_000; i++) {
      path.add(i % 2 * 0.1f, 0);
    }
    assertThat(path.length()).isCloseTo(100_000, within(0.01f));
    assertThat(path.segmentAt(77_777.75f)).isEqualTo(777_777);
  }

  @Test
  void badEditsNameTheCauseAndChangeNothing() {
    LinePath path = LinePath.of2D(1, 2, 3, 4);
    assertThatThrownBy(() -> path.add(Float.NaN, 0)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> path.setAll(new float[] {0, 0, 0, Float.POSITIVE_INFINITY}, 2))
        .hasMessageContaining("y of point 1 is Infinity");
    assertThatThrownBy(() -> path.addAll(new float[5], 3)).hasMessageContaining("multiple of 3");
    assertThatThrownBy(() -> path.set(2, 0, 0))
        .hasMessage("point index is 2; it must be from 0 to 1");
    assertThatThrownBy(() -> path.setRange(1, new float[4], 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> path.resize(-1)).hasMessageContaining("-1");
    assertThat(path.toArray(2)).containsExactly(1, 2, 3, 4);
  }

  @Test
  void takesLibgdxShapes() {
    Polygon polygon = new Polygon(new float[] {0, 0, 3, 0, 3, 4});
    polygon.setScale(2, 2);
    assertThat(LinePath.of(polygon).length()).isEqualTo(24);
    assertThat(LinePath.of(new Polyline(polygon.getVertices())).length()).isEqualTo(7);
    assertThat(LinePath.sample2D(new Bezier<>(new Vector2(), new Vector2(4, 0)), 2).toArray(2))
        .containsExactly(0, 0, 2, 0, 4, 0);
  }

  @Test
  void aPathOfLibGdxIsSampledAtEvenSteps() {
    Bezier<Vector3> curve = new Bezier<>(new Vector3(), new Vector3(0, 4, 4), new Vector3(8, 0, 0));
    assertThat(LinePath.sample3D(curve, 2).toArray(3)).containsExactly(0, 0, 0, 2, 2, 2, 8, 0, 0);
  }
}

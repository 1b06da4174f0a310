package dev.linecraft.terrain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.region.FillRule;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TerrainEditorTest {
  private final Random random = new Random(5);

  private LinePath loop(int points, float step) {
    LinePath loop = new LinePath();
    for (int i = 0; i < points; i++) {
      float x = random.nextFloat(-10, 50);
      float z = random.nextFloat(-10, 50);
      loop.add(
          step == 0 ? x : Math.round(x / step) * step,
          3,
          step == 0 ? z : Math.round(z / step) * step);
    }
    return loop;
  }

  @Test
  void lassoAgreesWithPointInPolygonOnRandomLoops() {
    for (int trial = 0; trial < 900; trial++) {
      float spacing = trial % 4 == 0 ? 0.7f : trial % 4 == 1 ? 0.5f : 1;
      LinePath loop =
          loop(1 + random.nextInt(24), trial % 3 == 0 ? 0 : spacing == 0.7f ? 0 : 1 + trial % 5);
      FillRule rule = FillRule.values()[random.nextInt(2)];
      HeightMap map = new HeightMap(41, 37, spacing);
      int count = new TerrainEditor(map).rule(rule).lasso(loop, Sculpt.raise(2));
      Path2D polygon =
          new Path2D.Double(
              rule == FillRule.EVEN_ODD ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
      polygon.moveTo(loop.x(0), loop.z(0));
      for (int i = 1; i < loop.pointCount(); i++) {
        polygon.lineTo(loop.x(i), loop.z(i));
      }
      float[] expected = new float[41 * 37];
      for (int i = 0; i < expected.length; i++) {
        int row = i / 41;
        if (polygon.contains(i % 41 * spacing, row * spacing)) {
          expected[i] = 2;
          count--;
        }
      }
      assertThat(Arrays.mismatch(map.toArray(), expected)).as("trial %d", trial).isEqualTo(-1);
      assertThat(count).isZero();
    }
  }

  @Test
  void softEdgeFollowsTheDistanceToTheOutline() {
    for (int trial = 0; trial < 60; trial++) {
      LinePath loop = loop(3 + trial % 6, trial % 2);
      HeightMap hard = new HeightMap(41, 41, 1);
      HeightMap soft = new HeightMap(41, 41, 1);
      new TerrainEditor(hard).lasso(loop, Sculpt.raise(1));
      new TerrainEditor(soft).softEdge(6).lasso(loop, Sculpt.raise(1));
      double worst = 0;
      for (int i = 0; i < 41 * 41; i++) {
        int row = i / 41;
        double t = 1;
        for (int a = 0; a < loop.pointCount(); a++) {
          int b = (a + 1) % loop.pointCount();
          t =
              Math.min(
                  t, Line2D.ptSegDist(loop.x(a), loop.z(a), loop.x(b), loop.z(b), i % 41, row) / 6);
        }
        worst =
            Math.max(
                worst,
                Math.abs(
                    soft.height(i % 41, row) - hard.height(i % 41, row) * t * t * (3 - 2 * t)));
      }
      assertThat(worst).as("trial %d", trial).isLessThan(0.02);
    }
  }

  @Test
  void softEdgeIgnoresBuriedEdges() {
    HeightMap map = new HeightMap(41, 41, 1);
    LinePath twice =
        LinePath.of3D(
            2, 0, 2, 38, 0, 2, 38, 0, 38, 2, 0, 38, 2, 0, 2, 20, 0, 10, 20, 0, 30, 10, 0, 20);
    new TerrainEditor(map).rule(FillRule.NON_ZERO).softEdge(3).lasso(twice, Sculpt.flatten(4));
    assertThat(map.height(20, 20)).isEqualTo(4);
    assertThat(map.height(37, 20)).isBetween(0.1f, 2f);
  }

  @Test
  void brushCoversItsWholeWayAtAnySpeed() {
    for (int moves : new int[] {1, 7, 300}) {
      HeightMap map = new HeightMap(61, 61, 1);
      TerrainEditor editor = new TerrainEditor(map).beginStroke(-20, 3, 2.3f, Sculpt.lower(1));
      for (int i = 1; i <= moves; i++) {
        editor.strokeTo(-20 + 70f * i / moves, 3 + 49f * i / moves);
      }
      for (int i = 0; i < 61 * 61; i++) {
        int row = i / 61;
        assertThat(map.height(i % 61, row))
            .isEqualTo(Line2D.ptSegDist(-20, 3, 50, 52, i % 61, row) <= 2.3 ? -1f : 0f);
      }
    }
  }

  @Test
  void undoAndRedoRestoreEveryBit() {
    HeightMap map = new HeightMap(41, 41, 1).fill((x, z) -> random.nextDouble());
    TerrainEditor editor = new TerrainEditor(map).softEdge(2).undoLimit(2);
    editor.lasso(loop(9, 0), Sculpt.raise(3));
    float[] first = map.toArray();
    editor.lasso(loop(9, 0), Sculpt.flatten(0.3f));
    float[] second = map.toArray();
    editor.beginStroke(3, 3, 4, Sculpt.raise(0.1f)).strokeTo(30, 30).strokeTo(3, 9);
    float[] third = map.toArray();
    assertThat(editor.undo()).isTrue();
    assertThat(map.toArray()).isEqualTo(second).isNotEqualTo(third);
    editor.undo();
    assertThat(map.toArray()).isEqualTo(first);
    assertThat(editor.undo()).isFalse();
    editor.redo();
    editor.redo();
    assertThat(map.toArray()).isEqualTo(third);
    editor.undo();
    editor.lasso(loop(9, 0), Sculpt.raise(1));
    assertThat(editor.canRedo()).isFalse();
  }

  @Test
  void badInputIsRefused() {
    HeightMap map = new HeightMap(3, 3, 1);
    assertThatThrownBy(() -> new TerrainEditor(map).strokeTo(1, 1))
        .hasMessageContaining("beginStroke");
    assertThatThrownBy(() -> map.fill((x, z) -> 1 / (2 - x))).hasMessageContaining("Infinity");
    assertThat(map.toArray()).containsOnly(0);
    assertThatThrownBy(() -> new HeightMap(1, 3, 1)).hasMessageContaining("2 or more");
  }

  @Test
  void onlyAsManyEditsAsTheLimitCanBeUndone() {
    HeightMap map = new HeightMap(5, 5, 1);
    TerrainEditor editor = new TerrainEditor(map).undoLimit(1);
    LinePath square = LinePath.of3D(1, 0, 1, 3, 0, 1, 3, 0, 3, 1, 0, 3);
    assertThat(editor.canUndo()).isFalse();
    editor.lasso(square, Sculpt.raise(1));
    editor.lasso(square, Sculpt.raise(2));
    assertThat(editor.canUndo()).isTrue();
    editor.undo();
    assertThat(editor.canUndo()).isFalse();
    assertThat(map.height(2, 2)).isEqualTo(1);
  }
}

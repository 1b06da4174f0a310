package dev.linecraft.extrusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.ShortArray;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.style.Cap;
import dev.linecraft.style.CurveSpan;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.TextureMode;
import dev.linecraft.style.WidthCurve;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExtruderTest {
  private static final LinePath STRAIGHT = LinePath.of2D(0, 0, 10, 0);

  @Test
  void tubesHoldTheVolumeOfTheirShape() {
    StrokeStyle style = new StrokeStyle().width(2);
    assertThat(volume(tube(STRAIGHT, style))).isCloseTo(10 * Math.PI, withinPercentage(0.3));
    assertThat(volume(tube(STRAIGHT, style.cap(Cap.SQUARE))))
        .isCloseTo(12 * Math.PI, withinPercentage(0.3));
    assertThat(volume(tube(STRAIGHT, style.cap(Cap.ROUND))))
        .isCloseTo(34 * Math.PI / 3, withinPercentage(0.6));
    style.cap(Cap.BUTT).widthCurve(WidthCurve.of(0, 1, 0));
    assertThat(volume(tube(STRAIGHT, style))).isCloseTo(10 * Math.PI / 3, withinPercentage(0.3));
  }

  @Test
  void aMiteredLoopInSpaceIsWatertight() {
    LinePath loop = LinePath.of3D(0, 0, 0, 9, 0, 1, 8, 7, 5, 3, 9, -4, -3, 4, 6).closed(true);
    Extrusion surface = tube(loop, new StrokeStyle().width(0.5f).miterLimit(10));
    assertThat(volume(surface)).isCloseTo(loop.length() * Math.PI / 16, withinPercentage(0.5));
    int last = surface.vertices(0).size / Extrusion.STRIDE - 65;
    for (int i = 0; i < 65; i++) {
      assertThat(read(surface, 0, i, 0).dst(read(surface, 0, last + i, 0))).isLessThan(1e-4f);
    }
  }

  @Test
  void dashesAndTheDrawRangeCutTheTube() {
    LinePath part = LinePath.of2D(0, 0, 2.5f, 0, 10, 0).drawFraction(0.05f, 0.9f);
    assertThat(volume(tube(part, new StrokeStyle().width(2).dash(3, 1))))
        .isCloseTo((2.5 + 3 + 1) * Math.PI, withinPercentage(0.3));
  }

  @Test
  void aMiterPastTheWeldDistanceIsBevelled() {
    LinePath corner = LinePath.of2D(0, 0, 10, 0, 10, 10);
    StrokeStyle style = new StrokeStyle().width(2);

    assertThat(reachOutwards(tube(corner, style.maxWeldDistance(1.42f))))
        .isCloseTo(Math.sqrt(2), within(1e-4));
    assertThat(reachOutwards(tube(corner, style.maxWeldDistance(1.41f))))
        .isCloseTo(Math.sqrt(0.5), within(1e-4));
  }

  /** How far a surface reaches along the bisector of a left turn at (10, 0). */
  private static double reachOutwards(Extrusion surface) {
    return IntStream.range(0, surface.vertices(0).size / Extrusion.STRIDE)
        .mapToDouble(i -> read(surface, 0, i, 0).sub(10, 0, 0).dot(1, -1, 0) / Math.sqrt(2))
        .max()
        .orElseThrow();
  }

  @Test
  void aWidthCurveMaySpanTheDrawnPart() {
    LinePath half = LinePath.of2D(0, 0, 20, 0).drawFraction(0.5f, 1);
    StrokeStyle cone = new StrokeStyle().width(2).widthCurve(WidthCurve.of(1, 0));

    assertThat(volume(tube(half, cone.curveSpan(CurveSpan.DRAWN))))
        .isCloseTo(10 * Math.PI / 3, withinPercentage(0.3));
  }

  @Test
  void aLongLineIsSplitWithoutAGap() {
    LinePath line = new LinePath();
    for (int i = 0; i <= 3000; i++) {
      line.add(i, 0);
    }
    Extrusion surface = tube(line, new StrokeStyle().width(2));
    assertThat(surface.partCount()).isEqualTo(3);
    assertThat(volume(surface))
        .isCloseTo(3000 * Math.PI * 64 * Math.sin(2 * Math.PI / 64) / (2 * Math.PI), within(0.1));
  }

  @Test
  void aScaleChangesNoWidth() {
    Affine3 doubled = new Affine3().setLinear(new Quaternion(), new Vector3(2, 3, 4));
    assertThat(
            volume(
                new Extruder(STRAIGHT, new StrokeStyle().width(2))
                    .extrude(CrossSection.tube(64), doubled, null)))
        .isCloseTo(20 * Math.PI, withinPercentage(0.3));
  }

  @Test
  void textureCoordinatesFollowTheMode() {
    LinePath line = LinePath.of2D(0, 0, 2, 0, 8, 0);
    Map.of(
            TextureMode.STRETCH,
            0.25f,
            TextureMode.TILE,
            4f,
            TextureMode.DISTRIBUTE,
            0.5f,
            TextureMode.REPEAT,
            1f)
        .forEach(
            (mode, u) -> {
              Extrusion surface =
                  new Extruder(line, new StrokeStyle().width(0.5f).textureMode(mode))
                      .extrude(CrossSection.RIBBON, new Affine3(), null);
              assertThat(surface.vertices(0).get(4 * Extrusion.STRIDE + 16))
                  .as("%s", mode)
                  .isEqualTo(u);
            });
  }

  @Test
  void randomLinesHaveFiniteVerticesAndSquareFrames() {
    Random random = new Random(7);
    for (int round = 0; round < 300; round++) {
      LinePath line =
          new LinePath().closed(random.nextBoolean()).type(LineType.values()[random.nextInt(2)]);
      for (int i = random.nextInt(9); i > 0; i--) {
        line.add(random.nextInt(3), random.nextInt(3), random.nextInt(2));
      }
      StrokeStyle style =
          new StrokeStyle()
              .width(random.nextFloat())
              .join(Join.values()[random.nextInt(4)])
              .cap(Cap.values()[random.nextInt(3)]);
      Extrusion surface =
          new Extruder(line, style)
              .extrude(
                  round % 2 == 0 ? CrossSection.RIBBON : CrossSection.tube(3), new Affine3(), null);
      for (int i = 0;
          surface.partCount() > 0 && i < surface.vertices(0).size / Extrusion.STRIDE;
          i++) {
        assertThat(read(surface, 0, i, 0).dst(1, 1, 0.5f)).isLessThan(1.51f + style.reach());
        assertThat(
                Math.abs(
                    read(surface, 0, i, 3)
                        .crs(read(surface, 0, i, 10))
                        .dot(read(surface, 0, i, 13))))
            .isCloseTo(1, within(1e-3f));
      }
    }
  }

  @Test
  void tooFewSidesAreRefused() {
    assertThatThrownBy(() -> CrossSection.tube(2))
        .hasMessageContaining("is 2")
        .hasMessageContaining("3 to 256");
  }

  private static Extrusion tube(LinePath line, StrokeStyle style) {
    return new Extruder(line, style).extrude(CrossSection.tube(64), new Affine3(), null);
  }

  /** By the divergence theorem, so it is right only for a closed surface that faces outwards. */
  private static double volume(Extrusion surface) {
    double sum = 0;
    for (int part = 0; part < surface.partCount(); part++) {
      ShortArray indices = surface.indices(part);
      for (int i = 0; i < indices.size; i += 3) {
        Vector3 a = read(surface, part, indices.get(i) & 0xffff, 0);
        Vector3 area =
            read(surface, part, indices.get(i + 1) & 0xffff, 0)
                .sub(a)
                .crs(read(surface, part, indices.get(i + 2) & 0xffff, 0).sub(a));
        sum += a.add(3, 2, 1).dot(area) / 6.0;
      }
    }
    return sum;
  }

  private static Vector3 read(Extrusion surface, int part, int vertex, int offset) {
    int at = vertex * Extrusion.STRIDE + offset;
    FloatArray values = surface.vertices(part);
    return new Vector3(values.get(at), values.get(at + 1), values.get(at + 2));
  }
}

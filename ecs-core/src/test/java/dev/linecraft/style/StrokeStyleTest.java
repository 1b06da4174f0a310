package dev.linecraft.style;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class StrokeStyleTest {
  private final StrokeStyle style = boundTo(4, false);
  private final Color out = new Color();

  private record Segments(int segmentCount, boolean isClosed) implements StrokeStyle.Subject {}

  private static StrokeStyle boundTo(int segments, boolean closed) {
    StrokeStyle bound = new StrokeStyle();
    bound.subject(new Segments(segments, closed));
    return bound;
  }

  private static List<Object> settings(StrokeStyle s) {
    return Arrays.asList(
        s.getColor(new Color()),
        s.colorOf(1, new Color()),
        s.isSmoothColor(),
        s.gradient(),
        s.materials(),
        s.overlap(),
        s.width(),
        s.widthOf(1),
        s.unit(),
        s.isSmoothWidth(),
        s.widthCurve(),
        s.alignment(),
        s.isCrisp(),
        s.join(),
        s.miterLimit(),
        s.maxWeldDistance(),
        s.cornerVertices(),
        s.cap(),
        s.capVertices(),
        s.capLength(),
        s.endCap(),
        s.dashes(),
        s.dashOffset(),
        s.texture(),
        s.textureMode(),
        s.textureScale(),
        s.textureOffset());
  }

  @Test
  void aRangeHasItsOwnValuesUntilTheWholeLineIsSetAgain() {
    style
        .width(2)
        .color(Color.BLUE)
        .segmentWidths(1, 3, 5)
        .segmentColors(2, 4, Color.RED)
        .segmentColor(0, Color.GREEN);
    assertThat(List.of(0, 1, 2, 3)).map(style::segmentWidth).containsExactly(2f, 5f, 5f, 2f);
    assertThat(List.of(0, 1, 2, 3))
        .map(i -> style.getSegmentColor(i, new Color()))
        .containsExactly(Color.GREEN, Color.BLUE, Color.RED, Color.RED);
    style.width(3).color(Color.GRAY);
    assertThat(style.segmentWidth(1)).isEqualTo(3);
    assertThat(style.getSegmentColor(3, out)).isEqualTo(Color.GRAY);
  }

  @Test
  void smoothValuesBlendIntoTheNextSegmentAndRoundAClosedLine() {
    assertThat(style.widths(2, 4, 6, 10).widthAt(0, 0.5f, 0)).isEqualTo(2);
    assertThat(style.smoothWidth(true).widthAt(0, 0.25f, 0)).isEqualTo(2.5f);
    assertThat(style.widthAt(3, 0.5f, 0)).isEqualTo(10);
    assertThat(boundTo(4, true).style(style).widthAt(3, 0.5f, 0)).isEqualTo(6);
    assertThat(
            style
                .colors(Color.RED, Color.BLUE, Color.RED, Color.RED)
                .smoothColor(true)
                .colorAt(0, 0.25f, 0, out))
        .isEqualTo(new Color(0.75f, 0, 0.25f, 1));
  }

  @Test
  void gradientsAndCurvesMultiplyAndHoldTheirEndValues() {
    style
        .width(10)
        .widthCurve(WidthCurve.of(new float[] {0.25f, 0.75f}, 1, 3))
        .color(Color.RED)
        .gradient(ColorGradient.fade(1, 0));
    assertThat(List.of(0f, 0.5f, 1f))
        .map(at -> style.widthAt(0, 0, at))
        .containsExactly(10f, 20f, 30f);
    assertThat(style.greatestWidth()).isEqualTo(30);
    assertThat(style.colorAt(0, 0, 0.75f, out)).isEqualTo(new Color(1, 0, 0, 0.25f));
  }

  @Test
  void twoStopsAtOneFractionMakeAStep() {
    ColorGradient step = ColorGradient.of(new float[] {0.5f, 0.5f}, Color.RED, Color.BLUE);
    assertThat(step.colorAt(0.499f, out)).isEqualTo(Color.RED);
    assertThat(step.colorAt(0.5f, out)).isEqualTo(Color.BLUE);
  }

  @Test
  void anOddNumberOfDashLengthsIsGoneThroughTwice() {
    Dashes dashes = style.dash(5, 3, 2).dashes();
    assertThat(
            List.of(
                dashes.period(), dashes.start(1), dashes.end(1), dashes.start(2), dashes.end(2)))
        .containsExactly(20f, 8f, 10f, 15f, 18f);
    assertThat(style.dash().dashes()).isNull();
  }

  @Test
  void aPresetGivesEverySettingAndStaysApart() {
    StrokeStyle preset =
        new StrokeStyle()
            .color(Color.RED)
            .segmentColor(1, Color.BLUE)
            .smoothColor(true)
            .gradient(ColorGradient.fade(0, 1))
            .materials(StrokeMaterial.ADDITIVE)
            .overlap(Overlap.ONCE)
            .width(3)
            .segmentWidth(1, 8)
            .unit(WidthUnit.WORLD)
            .smoothWidth(true)
            .widthCurve(WidthCurve.of(1, 0))
            .alignment(Alignment.FLAT)
            .crisp(true)
            .miterLimit(2)
            .maxWeldDistance(9)
            .cornerVertices(2)
            .capVertices(3)
            .capLength(4)
            .endCap(EndCap.ARROW)
            .dash(1, 2)
            .dashOffset(5)
            .texture(StrokeTexture.file("a.png", com.badlogic.gdx.Files.FileType.Internal))
            .textureMode(TextureMode.TILE)
            .textureScale(2)
            .textureOffset(0.5f);
    List<Object> given = settings(preset);
    List<Object> defaults = settings(style);
    for (int i = 0; i < given.size(); i++) {
      assertThat(given.get(i)).as("setting %d", i).isNotEqualTo(defaults.get(i));
    }
    style.style(preset);
    preset.segmentColor(1, Color.GREEN).segmentWidth(1, 1).color(Color.GRAY);
    assertThat(settings(style)).isEqualTo(given);
    assertThat(settings(style.copy())).isEqualTo(given);
  }

  @Test
  void aBadValueIsNamedWithWhatWouldBeRightAndChangesNothing() {
    assertRefused(s -> s.colors(Color.RED, Color.RED), "colours is 2", "must be 4");
    assertRefused(s -> s.widths(1, 2, 3, 4, 5), "widths is 5", "must be 4");
    assertRefused(
        s -> s.style(new StrokeStyle().width(9).widths(1, 2)), "widths is 2", "must be 4");
    assertRefused(s -> s.widths(1, 2, -3, 4), "-3", "0");
    assertRefused(s -> s.segmentColor(4, Color.RED), "4", "3");
    assertRefused(s -> s.segmentWidths(1, 6, 2), "segment", "4");
    assertRefused(s -> s.segmentWidths(3, 1, 2), "segment", "3");
    assertRefused(s -> s.width(Float.NaN), "width", "NaN");
    assertRefused(s -> s.miterLimit(0.5f), "0.5", "1");
    assertRefused(s -> s.cornerVertices(-1), "-1", "0");
    assertRefused(s -> s.capLength(-2), "-2", "0");
    assertRefused(s -> s.dash(0, 0), "sum", "0");
    assertRefused(s -> s.dash(new float[33]), "33", "32");
    assertRefused(s -> s.textureScale(0), "scale", "0");
    assertRefused(s -> s.materials(new StrokeMaterial[0]), "materials");
    assertRefused(
        s -> s.gradient(ColorGradient.of(new float[] {0.6f, 0.2f}, Color.RED, Color.RED)),
        "0.2",
        "0.6");
    assertRefused(
        s -> s.widthCurve(WidthCurve.of(new float[] {0, 1}, 1)), "2 fractions", "1 values");
  }

  private void assertRefused(Consumer<StrokeStyle> call, String... words) {
    List<Object> before = settings(style);
    assertThatThrownBy(() -> call.accept(style)).hasMessageContainingAll(words);
    assertThat(settings(style)).isEqualTo(before);
  }

  @Test
  void capNamesAreDefinedReplacedAndRemoved() {
    List<EndCap> heard = new ArrayList<>();
    EndCaps caps = new EndCaps((before, now) -> Collections.addAll(heard, before, now));
    EndCap first = caps.define("pin", EndCap.front(Tip.DIAMOND));
    EndCap second = caps.define("pin", EndCap.mirrored(Tip.ARROW.withScale(2)));
    assertThat(caps.get("pin")).isSameAs(second);
    assertThat(second.name()).isEqualTo("pin");
    assertThat(List.of(second.frontTip().scale(), Tip.ARROW.scale())).containsExactly(2f, 1f);
    caps.remove("pin");
    assertThat(heard).containsExactly(first, second, second, null);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> caps.get("pin"))
        .withMessageContainingAll("\"pin\"", "arrow, double-arrow");
  }

  @Test
  void aSampledWidthCurveFollowsItsFunctionAndStaysAboveZero() {
    WidthCurve curve = WidthCurve.sample(fraction -> 4 * fraction - 1);
    assertThat(curve.valueAt(0.1f)).isZero();
    assertThat(curve.valueAt(0.75f)).isCloseTo(2, within(1e-5f));
  }
}

package dev.linecraft.picking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.badlogic.gdx.graphics.PerspectiveCamera;
import com.badlogic.gdx.math.Quaternion;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.View;
import dev.linecraft.placement.LineMask;
import dev.linecraft.region.FillRule;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthCurve;
import dev.linecraft.style.WidthUnit;
import dev.linecraft.support.Discs;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

class ProbeTest {
  private final View view = new View().set(null, 400, 400);
  private final StrokeStyle style = new StrokeStyle().width(10);
  private final LinePath line = LinePath.of2D(100, 100, 200, 100, 300, 100);
  private final Figure bar = new Figure(line, style);
  private final Probe probe = new Probe();
  private final Hit hit = new Hit();

  /** Whether a figure is at each of some x, y pairs. */
  private List<Boolean> picks(Figure figure, float... xy) {
    List<Boolean> found = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      found.add(probe.pick(figure, view, xy[i], xy[i + 1], hit));
    }
    return found;
  }

  private List<Hit> swipe(Figure figure, float x1, float y1, float x2, float y2) {
    List<Hit> hits = new ArrayList<>();
    probe.swipe(
        figure,
        view,
        new Vector2(x1, y1),
        new Vector2(x2, y2),
        each -> {
          Hit copy = new Hit();
          copy.set(each);
          hits.add(copy);
        });
    return hits;
  }

  /** Tries random places, but for those that the oracle's polygon leaves in doubt. */
  private void assertCovers(Figure figure, Geometry ink, Random random) {
    Geometry edge = ink.getBoundary();
    for (int i = 0; i < 300; i++) {
      float x = random.nextFloat(-20, 220);
      float y = random.nextFloat(-20, 220);
      if (edge.distance(Discs.point(x, y)) > 0.05) {
        assertThat(probe.pick(figure, view, x, y, hit))
            .as("%s, %s", x, y)
            .isEqualTo(ink.contains(Discs.point(x, y)));
      }
    }
  }

  @Test
  void aRoundStrokeIsWhatADiscSweeps() {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      LinePath path = Discs.path(random, 200);
      style.width(random.nextFloat(4, 40)).join(Join.ROUND).cap(Cap.ROUND);
      assertCovers(
          new Figure(path, style), Discs.swept(path, style.width() / 2, style.width() / 2), random);
    }
  }

  @Test
  void aTaperIsWhatAGrowingDiscSweeps() {
    LinePath path = LinePath.of2D(20, 40, 60, 70, 140, 130);
    style.width(140).cap(Cap.ROUND).widthCurve(WidthCurve.of(0.1f, 1));
    assertCovers(new Figure(path, style), Discs.swept(path, 7, 70), new Random(2));
  }

  @ParameterizedTest
  @CsvSource({"MITER,1.5,14.142", "MITER,1.4,7.071", "BEVEL,4,7.071", "ROUND,4,10"})
  void aRightAngleReachesAsFarAsItsJoin(Join join, float limit, float reach) {
    Figure roof =
        new Figure(
            LinePath.of2D(100, 100, 200, 200, 300, 100),
            style.width(20).join(join).miterLimit(limit));
    assertThat(picks(roof, 200, 199.95f + reach, 200, 200.05f + reach))
        .containsExactly(true, false);
  }

  @ParameterizedTest
  @CsvSource({"BUTT,0,0", "ROUND,5,3", "SQUARE,5,5"})
  void anEndReachesAsFarAsItsCap(Cap cap, float onCentre, float fourAside) {
    style.cap(cap);
    assertThat(picks(bar, 299.9f + onCentre, 100, 300.1f + onCentre, 100))
        .containsExactly(true, false);
    assertThat(picks(bar, 100.1f - fourAside, 104, 99.9f - fourAside, 104))
        .containsExactly(true, false);
  }

  @Test
  void aHairlineIsAPixelWideAndNoWidthIsNothing() {
    style.width(0.1f);
    assertThat(picks(bar, 150, 100.45f, 150, 100.55f)).containsExactly(true, false);
    style.width(0);
    probe.extraWidth(5);
    assertThat(picks(bar, 150, 100)).containsExactly(false);
  }

  @Test
  void aCornerIsPartedByItsBisectorAndACrossingGoesToTheLaterStretch() {
    Figure loop =
        new Figure(LinePath.of2D(100, 100, 200, 100, 200, 200, 150, 200, 150, 50), style.width(20));
    List<Integer> segments = new ArrayList<>();
    for (float[] at : new float[][] {{204, 92}, {208, 96}, {193, 103}, {197, 107}, {158, 100}}) {
      segments.add(probe.pick(loop, view, at[0], at[1], hit) ? hit.segment : -1);
    }
    assertThat(segments).containsExactly(0, 1, 0, 1, 3);
  }

  @Test
  void dashesRunOnAcrossPointsFromTheirOffset() {
    style.dash(20, 10).dashOffset(5);
    for (float along = 0.5f; along < 200; along++) {
      assertThat(picks(bar, 100 + along, 102))
          .as("at %s", along)
          .containsExactly((along + 5) % 30 < 20);
    }
  }

  @Test
  void onlyTheDrawnPartCounts() {
    line.drawFraction(0.25f, 0.75f);
    assertThat(picks(bar, 149, 100, 151, 100, 249, 100, 251, 100))
        .containsExactly(false, true, true, false);
    line.drawFraction(0, 1).drawRange(1, 2);
    assertThat(picks(bar, 199, 100, 201, 100)).containsExactly(false, true);
  }

  @Test
  void aTransformMovesThePointsAndLeavesAPixelWidth() {
    bar.transform(new Affine3().setLinear(new Quaternion(), new Vector3(0.5f, 2, 1)));
    assertThat(picks(bar, 125, 205.1f, 125, 204.9f)).containsExactly(false, true);
    assertThat(List.of(hit.segment, hit.along, hit.point))
        .containsExactly(1, 0.5f, new Vector3(125, 200, 0));
  }

  @Test
  void aWorldWidthNarrowsWithDistanceAndWhatIsBehindTheCameraIsCutOff() {
    GdxNativesLoader.load();
    PerspectiveCamera camera = new PerspectiveCamera(90, 400, 400);
    camera.update();
    view.set(camera, 400, 400);
    style.width(1).unit(WidthUnit.WORLD);
    Figure near = new Figure(LinePath.of3D(-5, 0, -10, 5, 0, -10), style);
    Figure far = new Figure(LinePath.of3D(-5, 0, -20, 5, 0, -20), style);
    Figure behind = new Figure(LinePath.of3D(-5, 0, 10, 5, 0, 10), style);
    assertThat(picks(near, 200, 209.9f, 200, 210.1f)).containsExactly(true, false);
    assertThat(picks(far, 200, 204.9f, 200, 205.1f)).containsExactly(true, false);
    assertThat(picks(behind, 200, 200)).containsExactly(false);
  }

  @Test
  void aDotHasTheShapeOfItsCap() {
    Figure dots = new Figure(PointList.of2D(50, 50, 90, 50), style.cap(Cap.ROUND));
    assertThat(picks(dots, 70, 50, 94, 54, 93, 53)).containsExactly(false, false, true);
    assertThat(List.of(hit.part, hit.segment, hit.point))
        .containsExactly(Hit.Part.DOT, 1, new Vector3(90, 50, 0));
    style.cap(Cap.SQUARE);
    assertThat(picks(dots, 94, 54)).containsExactly(true);
  }

  @Test
  void theMiddleOfAStarIsFilledByItsRule() {
    Figure star =
        new Figure(
            LinePath.of2D(200, 300, 141, 119, 295, 231, 105, 231, 259, 119).closed(true),
            style.width(0));
    assertThat(picks(star, 200, 200, 200, 260)).containsExactly(false, false);
    assertThat(picks(star.fill(FillRule.EVEN_ODD), 200, 200, 200, 260))
        .containsExactly(false, true);
    assertThat(picks(star.fill(FillRule.NON_ZERO), 200, 200, 200, 260)).containsExactly(true, true);
    assertThat(List.of(hit.part, hit.segment)).containsExactly(Hit.Part.FILL, -1);
  }

  @Test
  void whatAMaskHidesIsNotFound() {
    bar.mask(LineMask.of(new Rectangle(120, 0, 30, 400)));
    assertThat(picks(bar, 119, 100, 121, 100, 149, 100, 151, 100))
        .containsExactly(false, true, true, false);
  }

  @Test
  void aFigureFollowsEditsOfItsPointsUntilItIsDisposedOf() {
    assertThat(picks(bar, 300, 200)).containsExactly(false);
    line.add(300, 300).remove(0);
    assertThat(picks(bar, 300, 200, 150, 100)).containsExactly(true, false);
    bar.dispose();
    assertThatThrownBy(() -> picks(bar, 300, 200)).hasMessageContaining("disposed of");
  }

  @Test
  void aSwipeCrossesTheCentreLineOnceAtASharedPointAndInTheGapsOfDashes() {
    style.dash(20);
    assertThat(swipe(bar, 130, 0, 130, 400))
        .extracting(each -> each.segment, each -> each.along, each -> each.share)
        .containsExactly(tuple(0, 0.3f, 0.25f));
    assertThat(swipe(bar, 200, 0, 200, 400)).hasSize(1);
    assertThat(swipe(bar, 130, 0, 130, 99)).isEmpty();
  }

  @Test
  void aPositionThatIsNoNumberIsRefused() {
    assertThatThrownBy(() -> picks(bar, Float.NaN, 0))
        .hasMessageContaining("position")
        .hasMessageContaining("NaN");
  }
}

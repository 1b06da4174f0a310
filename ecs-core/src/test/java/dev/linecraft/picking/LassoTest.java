package dev.linecraft.picking;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.View;
import dev.linecraft.region.FillRule;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.support.Discs;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class LassoTest {
  private final View view = new View().set(null, 400, 400);
  private final StrokeStyle style = new StrokeStyle().width(10);
  private final Figure bar = new Figure(LinePath.of2D(100, 100, 300, 100), style);
  private final Probe probe = new Probe();

  private static Lasso box(float x, float y, float width, float height) {
    return new Lasso().set(new Rectangle(x, y, width, height), 0, 0);
  }

  @Test
  void aConcaveLassoTouchesAndHoldsWhatJtsSays() {
    Random random = new Random(1);
    Set<List<Boolean>> seen = new HashSet<>();
    style.join(Join.ROUND).cap(Cap.ROUND);
    for (int round = 0; round < 150; round++) {
      PointList star = new PointList();
      Coordinate[] ring = new Coordinate[10];
      for (int i = 0; i < 9; i++) {
        Vector2 corner = new Vector2(random.nextFloat(40, 190), 0).rotateDeg(40 * i).add(200, 200);
        star.add(corner.x, corner.y);
        ring[i] = new Coordinate(corner.x, corner.y);
      }
      ring[9] = ring[0];
      Geometry area = new GeometryFactory().createPolygon(ring);
      LinePath path =
          Discs.path(random, 60).translate(random.nextFloat(80, 260), random.nextFloat(80, 260));
      Geometry thin = Discs.swept(path, 4.8, 4.8);
      Geometry thick = Discs.swept(path, 5.2, 5.2);
      List<Boolean> expected = List.of(area.intersects(thin), !area.covers(thin));
      if (expected.equals(List.of(area.intersects(thick), !area.covers(thick)))) {
        Figure figure = new Figure(path, style);
        Lasso lasso = new Lasso().set(star, 0, 0);
        assertThat(List.of(probe.touches(figure, view, lasso), probe.leaves(figure, view, lasso)))
            .as("round %d", round)
            .isEqualTo(expected);
        seen.add(expected);
      }
    }
    assertThat(seen).as("inside, outside and across").hasSize(3);
  }

  @Test
  void aBoxMayBeDraggedAnyWayAndMoved() {
    assertThat(probe.leaves(bar, view, box(301, 106, -202, -12))).isFalse();
    assertThat(probe.leaves(bar, view, new Lasso().set(new Rectangle(99, 94, 202, 12), 0, 2)))
        .isTrue();
  }

  @Test
  void aBoxWithinTheInkOrInTheGapOfADashTouches() {
    assertThat(probe.touches(bar, view, box(128, 101, 2, 2))).isTrue();
    style.dash(20);
    assertThat(probe.touches(bar, view, box(128, 101, 2, 2))).isTrue();
  }

  @Test
  void aBoxInsideAnOutlineTouchesOnlyItsFill() {
    Figure ring = new Figure(Shapes.circle(80).translate(200, 200), style);
    assertThat(probe.touches(ring, view, box(190, 190, 20, 20))).isFalse();
    assertThat(probe.touches(ring.fill(FillRule.NON_ZERO), view, box(190, 190, 20, 20))).isTrue();
  }

  @Test
  void aLassoThatGoesRoundTwiceHoldsWhatLiesAcrossItsInnerTurn() {
    PointList twice =
        PointList.of2D(50, 50, 350, 50, 350, 150, 50, 150, 60, 60, 200, 60, 200, 140, 70, 140);
    assertThat(probe.leaves(bar, view, new Lasso().set(twice, 0, 0))).isFalse();
  }

  @Test
  void anEmptyLassoTouchesNothing() {
    assertThat(probe.touches(bar, view, new Lasso())).isFalse();
  }
}

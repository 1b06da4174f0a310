package dev.linecraft.internal.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.region.FillRule;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.ColorGradient;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthCurve;
import dev.linecraft.support.Discs;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

class ColliderOutlineTest {
  private final LinePath two = LinePath.of2D(0, 0, 4, 0, 8, 0);
  private final LinePath corner = LinePath.of2D(0, 0, 4, 0, 4, 4);

  private static void assertArea(LinePath line, Consumer<StrokeStyle> edit, double expected) {
    assertThat(new Shaped(line).styled(edit).area().getArea()).isCloseTo(expected, within(0.03));
  }

  @Test
  void areasFollowWidths() {
    assertArea(two, style -> style.widths(1, 2), 12);
    assertArea(two, style -> style.widths(1, 2).smoothWidth(true), 14);
    assertArea(two, style -> style.widthCurve(WidthCurve.of(0, 1, 0, 1, 0)), 4);
    assertArea(two, style -> style.width(0), 0);
  }

  @Test
  void areasFollowWhatIsDrawnAsSeenFromAbove() {
    assertArea(two.copy().drawFraction(0.25f, 0.625f), style -> {}, 3);
    assertArea(two.copy().add(9, 0).type(LineType.DISCRETE), style -> {}, 5);
    assertArea(LinePath.of3D(0, 0, 0, 3, 0, 40), style -> {}, 3);
    assertArea(Shapes.rectangle(4, 4), style -> {}, 16);
  }

  @Test
  void areasFollowCaps() {
    assertArea(two, style -> style.width(2).cap(Cap.SQUARE), 20);
    assertArea(two, style -> style.width(2).cap(Cap.ROUND), 16 + Math.PI);
    assertArea(two, style -> style.width(2).capVertices(1), 18);
    assertArea(two, style -> style.capLength(2), 12);
  }

  @Test
  void areasFollowJoins() {
    assertArea(corner, style -> style.width(2).miterLimit(1.5f), 16);
    assertArea(corner, style -> style.width(2).miterLimit(1.4f), 15.5);
    assertArea(corner, style -> style.width(2).join(Join.BEVEL), 15.5);
    assertArea(corner, style -> style.width(2).join(Join.ROUND), 15 + Math.PI / 4);
    assertArea(corner, style -> style.width(2).join(Join.NONE), 15);
    assertArea(corner, style -> style.width(2).cornerVertices(1), 15 + Math.sqrt(0.5));
  }

  @Test
  void convexPiecesCoverWhatADiscSweepsAndNoMore() {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      float radius = random.nextFloat(0.1f, 1);
      Shaped shaped = new Shaped(Discs.path(random, 10));
      shaped.style.width(2 * radius).join(Join.ROUND).cap(Cap.ROUND);
      Geometry swept = Discs.swept(shaped.line, radius, radius);
      assertThat(swept.buffer(0.01).covers(shaped.area())).as("round %d", round).isTrue();
      assertThat(shaped.area().buffer(0.01).covers(swept)).as("round %d", round).isTrue();
      assertThat(shaped.pieces()).allSatisfy(ColliderOutlineTest::assertConvexAndAnticlockwise);
    }
  }

  private static void assertConvexAndAnticlockwise(ConvexPiece piece) {
    for (int i = 0; i < piece.size(); i++) {
      double turn =
          (piece.x(i + 1) - piece.x(i)) * (piece.y(i + 2) - piece.y(i))
              - (piece.y(i + 1) - piece.y(i)) * (piece.x(i + 2) - piece.x(i));
      assertThat(turn).isGreaterThan(-1e-9);
    }
  }

  @Test
  void eachEditOfTheStyleReshapesItUntold() {
    List<Consumer<StrokeStyle>> edits =
        List.of(
            style -> style.width(2),
            style -> style.miterLimit(1.1f),
            style -> style.join(Join.ROUND),
            style -> style.cornerVertices(1),
            style -> style.cap(Cap.ROUND),
            style -> style.capVertices(1),
            style -> style.capLength(2),
            style -> style.widths(1, 3),
            style -> style.smoothWidth(true),
            style -> style.widthCurve(WidthCurve.of(1, 0.5f)));
    Shaped kept = new Shaped(corner);
    for (int i = 0; i < edits.size(); i++) {
      List<ConvexPiece> before = kept.pieces();
      Shaped fresh = new Shaped(corner);
      edits.subList(0, i + 1).forEach(fresh::styled);
      assertThat(kept.styled(edits.get(i)).pieces())
          .as("edit %d", i)
          .isNotEqualTo(before)
          .containsExactlyInAnyOrderElementsOf(fresh.pieces());
    }
    kept.styled(style -> style.color(Color.RED)).pieces();
    assertThat(kept.outline.added()).isEmpty();
  }

  /** Goes by reflection, so that a new field of the style cannot be forgotten. */
  @Test
  void noFieldOfTheStyleLeavesItStale() throws ReflectiveOperationException {
    StrokeStyle other =
        new StrokeStyle()
            .color(Color.RED)
            .segmentColor(0, Color.BLUE)
            .gradient(ColorGradient.fade(1, 0))
            .materials(StrokeMaterial.outline(1, Color.RED))
            .segmentWidth(1, 2)
            .widthCurve(WidthCurve.of(1, 2))
            .endCap(EndCap.ARROW)
            .dash(1, 1);
    List<String> reshaping = new ArrayList<>();
    for (Field field : StrokeStyle.class.getDeclaredFields()) {
      if (Modifier.isFinal(field.getModifiers()) || field.getName().equals("subject")) {
        continue;
      }
      field.setAccessible(true);
      for (Join join : List.of(Join.MITER, Join.ROUND)) {
        LinePath line = LinePath.of2D(0, 0, 9, 0, 4, 5, 9, 9).drawFraction(0.1f, 0.9f);
        Shaped kept = new Shaped(line).styled(style -> style.join(join).cap(Cap.ROUND));
        List<ConvexPiece> before = kept.pieces();

        field.set(kept.style, changed(field.get(kept.style), field.get(other)));

        Shaped fresh = new Shaped(line).styled(style -> style.style(kept.style));
        assertThat(kept.pieces()).as(field.getName()).isEqualTo(fresh.pieces());
        if (!kept.pieces().equals(before)) {
          reshaping.add(field.getName());
        }
      }
    }
    assertThat(reshaping).contains("width", "maxWeldDistance", "cornerVertices", "widthCurve");
  }

  private static Object changed(Object value, Object example) {
    if (value instanceof Enum<?> constant) {
      Object[] all = constant.getDeclaringClass().getEnumConstants();
      return all[(constant.ordinal() + 1) % all.length];
    }
    if (value instanceof Float number) {
      return number == 0.5f ? 2f : 0.5f;
    }
    return value instanceof Boolean flag ? !flag : value instanceof Integer ? 2 : example;
  }

  @Test
  void aMovedPointReplacesOnlyThePiecesNearIt() {
    Shaped zigzag = new Shaped(new LinePath());
    for (int i = 0; i < 100; i++) {
      zigzag.line.add(3 * i, i % 2);
    }
    List<ConvexPiece> tracked = zigzag.pieces();
    zigzag.line.set(50, 150, -1);
    List<ConvexPiece> now = zigzag.pieces();
    assertThat(zigzag.outline.added())
        .extracting(piece -> piece.segment)
        .contains(49, 50)
        .isSubsetOf(48, 49, 50, 51);
    tracked.removeAll(zigzag.outline.removed());
    tracked.addAll(zigzag.outline.added());
    assertThat(tracked)
        .containsExactlyInAnyOrderElementsOf(now)
        .containsExactlyInAnyOrderElementsOf(new Shaped(zigzag.line).pieces());
  }

  @Test
  void aFillAddsTheInsideAndABallTakesThePlaceOfAll() {
    Shaped square = new Shaped(Shapes.rectangle(4, 4));
    square.fill = FillRule.NON_ZERO;
    assertThat(square.area().getArea()).isCloseTo(25, within(1e-6));
    square.radius = 3;
    assertThat(square.pieces()).extracting(ConvexPiece::radius).containsExactly(3.0);
  }
}

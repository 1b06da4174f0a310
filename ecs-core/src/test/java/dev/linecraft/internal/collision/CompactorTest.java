package dev.linecraft.internal.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.region.FillRule;
import dev.linecraft.shape.LineFilters;
import dev.linecraft.shape.Shapes;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.text.StrokeFont;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** A dynamic body's pieces: how few they are, and how near to what is drawn. */
class CompactorTest {
  private static final int SEEDS = Integer.getInteger("linecraft.seeds", 7);
  private static final GeometryFactory JTS = new GeometryFactory();

  private static Shaped body(LinePath line, float width) {
    Shaped body = new Shaped(line).styled(style -> style.width(width));
    body.outline.isDynamic = true;
    return body;
  }

  private static Shaped filled(LinePath line, float width) {
    Shaped body = body(line, width);
    body.fill = FillRule.NON_ZERO;
    return body;
  }

  static LinePath flower(int points, int petals, double radius, double depth) {
    LinePath flower = new LinePath().closed(true);
    for (int i = 0; i < points; i++) {
      double angle = 2 * Math.PI * i / points;
      double reach = radius * (1 - depth + depth * Math.cos(petals * angle));
      flower.add((float) (reach * Math.cos(angle)), (float) (reach * Math.sin(angle)));
    }
    return flower;
  }

  private static long discs(List<ConvexPiece> pieces) {
    return pieces.stream().filter(piece -> piece.radius() > 0).count();
  }

  @ParameterizedTest
  @CsvSource({"0.05, 0", "0.22, 0.02", "0.5, 0.1", "5, 0.02"})
  void aCircleIsOneDiscWhateverItsJoins(float radius, float width) {
    for (Join join : List.of(Join.MITER, Join.ROUND, Join.BEVEL)) {
      Shaped coin = filled(Shapes.circle(radius).translate(3, -1), width);
      coin.style.join(join);

      assertThat(coin.pieces()).as("%s", join).hasSize(1);
      ConvexPiece disc = coin.pieces().get(0);
      assertThat(new double[] {disc.x(0), disc.y(0), disc.radius()})
          .containsExactly(new double[] {3, -1, radius + width / 2}, within(ConvexPiece.TOLERANCE));
    }
  }

  @Test
  void simpleShapesGetWhatAPersonWouldGiveThem() {
    assertThat(filled(Shapes.rectangle(1, 2), 0.05f).pieces())
        .singleElement()
        .returns(4, ConvexPiece::size);
    assertThat(filled(Shapes.polygon(1, 8), 0.05f).pieces())
        .singleElement()
        .returns(8, ConvexPiece::size);

    List<ConvexPiece> crate = filled(Shapes.roundedRectangle(2, 1, 0.3f), 0.05f).pieces();
    assertThat(crate).hasSize(5);
    assertThat(discs(crate)).isEqualTo(4);

    LinePath dense = LineFilters.resample(LinePath.of2D(0, 0, 2, 1), 100);
    List<ConvexPiece> capsule = body(dense, 0.4f).styled(style -> style.cap(Cap.ROUND)).pieces();
    assertThat(capsule).hasSize(3);
    assertThat(discs(capsule)).isEqualTo(2);

    assertThat(filled(Shapes.ellipse(0.5f, 0.3f), 0.02f).pieces())
        .hasSizeLessThanOrEqualTo(5)
        .allMatch(piece -> piece.radius() == 0);
    assertThat(filled(flower(80, 5, 0.5, 0.2), 0.02f).pieces()).hasSizeLessThanOrEqualTo(20);
  }

  @Test
  void aCoarserToleranceGivesFewerPieces() {
    Shaped flower = filled(flower(80, 5, 0.5, 0.2), 0.02f);
    int fine = flower.pieces().size();

    flower.outline.tolerance = 0.02;

    assertThat(flower.pieces()).hasSizeLessThan(fine / 2);
    assertNear(flower.pieces(), jts(flower.line, true).buffer(0.01), 0.02, "a coarse flower");
  }

  @Test
  void theMassIsThatOfTheOutlineWithNothingCountedTwice() {
    Inertia frame = body(Shapes.rectangle(4, 4), 1).inertia();

    assertThat(frame.area()).isCloseTo(5 * 5 - 3 * 3, within(1e-4));
    assertThat(frame.gyration()).isCloseTo(17 / 3.0, within(1e-4));
  }

  enum Source {
    FLOWER,
    HOOP,
    SCRIBBLE,
    CROSSED_FILL,
    TEXT,
    WASHER,
    ROUNDED_BOX
  }

  private static LinePath lineOf(Source source, Random random) {
    float size = random.nextFloat(0.2f, 3);
    return switch (source) {
      case FLOWER ->
          flower(random.nextInt(20, 200), random.nextInt(2, 9), size, random.nextDouble(0.4));
      case HOOP -> Shapes.ellipse(size, random.nextFloat(0.2f, 3));
      case SCRIBBLE, CROSSED_FILL -> {
        LinePath line = new LinePath().add(0, 0).closed(source == Source.CROSSED_FILL);
        double heading = 0;
        for (int i = 0; i < 60; i++) {
          heading += random.nextDouble(-0.6, 0.9);
          line.add(
              line.x(i) + size * (float) Math.cos(heading) / 8,
              line.y(i) + size * (float) Math.sin(heading) / 8);
        }
        yield line;
      }
      case TEXT -> new StrokeFont().size(size).path("Go " + random.nextInt(100), 0, 0);
      case WASHER ->
          new LinePath()
              .type(LineType.DISCRETE)
              .append(Shapes.circle(size))
              .append(Shapes.circle(size / 2).scale(-1, 1, 1));
      case ROUNDED_BOX -> Shapes.roundedRectangle(size, 1, random.nextFloat(0.02f, 0.5f));
    };
  }

  @ParameterizedTest
  @EnumSource
  void thePiecesKeepWithinTheToleranceOfTheSweptDiscAndTheFill(Source source) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      LinePath line = lineOf(source, random);
      float width = random.nextFloat(0.01f, 0.2f);
      boolean isFilled = !List.of(Source.HOOP, Source.SCRIBBLE, Source.TEXT).contains(source);
      Shaped body = isFilled ? filled(line, width) : body(line, width);
      body.style.join(Join.ROUND).cap(Cap.ROUND);

      Geometry drawn = jts(line, isFilled).buffer(width / 2, 32);
      assertNear(body.pieces(), drawn, ConvexPiece.TOLERANCE, "seed " + seed);
      assertThat(body.outline.inertia().area()).isCloseTo(drawn.getArea(), withinPercentage(1));
    }
  }

  /** The line's segments, with the triangles of its inside. */
  private static Geometry jts(LinePath line, boolean isFilled) {
    List<Geometry> parts = new ArrayList<>();
    for (int i = 0; i < line.segmentCount(); i++) {
      int a = line.startOf(i);
      int b = line.endOf(i);
      parts.add(
          JTS.createLineString(
              new Coordinate[] {
                new Coordinate(line.x(a), line.y(a)), new Coordinate(line.x(b), line.y(b))
              }));
    }
    if (isFilled) {
      parts.add(Shaped.inside(line, FillRule.NON_ZERO));
    }
    return JTS.buildGeometry(parts);
  }

  private static void assertNear(
      List<ConvexPiece> pieces, Geometry drawn, double tolerance, String what) {
    for (Coordinate edge : Densifier.densify(drawn, 0.02).getCoordinates()) {
      double gap =
          pieces.stream().mapToDouble(piece -> piece.distance(edge.x, edge.y)).min().orElseThrow();
      assertThat(gap).as("%s: the gap at %s", what, edge).isLessThanOrEqualTo(tolerance);
    }
    PreparedGeometry grown = PreparedGeometryFactory.prepare(drawn.buffer(tolerance));
    for (ConvexPiece piece : pieces) {
      assertThat(piece.size()).isLessThanOrEqualTo(ConvexPiece.MOST_CORNERS);
      assertThat(grown.covers(piece.toGeometry(JTS)))
          .as("%s: a piece at %s, %s", what, piece.x(0), piece.y(0))
          .isTrue();
    }
  }

  @Test
  void aMergedPieceTellsTheSegmentAtAPoint() {
    Shaped box = filled(LinePath.of2D(0, 0, 4, 0, 4, 2, 0, 2).closed(true), 0.1f);
    ConvexPiece piece = box.pieces().get(0);

    assertThat(box.outline.segmentAt(piece, 2, -0.05)).isZero();
    assertThat(box.outline.segmentAt(piece, 4.06, 1)).isEqualTo(1);
    assertThat(box.outline.segmentAt(piece, 2, 1)).isEqualTo(-1);
  }
}

package dev.linecraft.internal.stroke;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthCurve;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Walks lines in their own plane, and holds the ink to Java2D's. */
class StrokeWalkerTest {
  private static final int SEEDS = Integer.getInteger("linecraft.seeds", 150);

  /** How far from Java2D's outline a point must be to count, since both make curves of chords. */
  private static final double MARGIN = 0.3;

  /** The simplest ruler, and a sink that gathers polygons. */
  private static final class Plane implements Ruler, StrokeSink {
    final StrokeWalker walker = new StrokeWalker(this, StrokeWalker.Sees.SHAPE);
    final List<Path2D> polygons = new ArrayList<>();
    final List<String> ends = new ArrayList<>();
    private final LinePath path;
    private final Vector3 direction = new Vector3();

    Plane(LinePath path, StrokeStyle style) {
      this.path = path;
      walker.set(path.points(), path, style);
      walker.mostLaps = Double.POSITIVE_INFINITY;
    }

    Plane walk() {
      walker.walkAll(this);
      return this;
    }

    @Override
    public boolean enter(Part part) {
      part.isPoint = path.directionOf(part.segment, direction).isZero();
      direction.x += part.isPoint ? 1 : 0;
      return true;
    }

    @Override
    public boolean hasLength(int segment) {
      return true;
    }

    @Override
    public boolean turn(End end) {
      Vector3 other = path.directionOf(end.neighbour, new Vector3());
      end.turn(direction.x, direction.y, other.x, other.y);
      return true;
    }

    @Override
    public double pixelsAt(double along) {
      return 1;
    }

    @Override
    public double distanceAt(int segment, double along) {
      return (1 - along) * path.distanceTo(segment) + along * path.distanceTo(segment + 1);
    }

    @Override
    public boolean add(End start, End end) {
      polygons.add(new Path2D.Double());
      for (End each : List.of(start, end)) {
        rim(each).add(0, each.way * each.radius);
        rim(each).add(0, -each.way * each.radius);
      }
      for (End each : List.of(start, end)) {
        ends.add(each.cap != null ? "cap" : each.join != null ? each.join.name() : "on");
        polygons.add(new Path2D.Double());
        if (each.cap != null) {
          each.traceCap(each.radius, each.extraPixels, 1, rim(each));
        } else if (each.join != null) {
          rim(each).add(0, 0);
          each.traceJoin(each.radius, each.otherRadius, 1, rim(each));
        }
      }
      return false;
    }

    private Rim rim(End end) {
      Vector3 at = path.pointOn(walker.part.segment, end.along, new Vector3());
      Path2D polygon = polygons.get(polygons.size() - 1);
      return (ahead, left) -> {
        double x = at.x + ahead * direction.x - left * direction.y;
        double y = at.y + ahead * direction.y + left * direction.x;
        if (polygon.getCurrentPoint() == null) {
          polygon.moveTo(x, y);
        } else {
          polygon.lineTo(x, y);
        }
      };
    }
  }

  private static LinePath randomPath(Random random) {
    LinePath path = new LinePath();
    for (int i = 0, count = random.nextInt(2, 8); i < count; i++) {
      path.add(random.nextFloat(100), random.nextFloat(100));
      if (random.nextInt(6) == 0) {
        path.add(path.point(path.pointCount() - 1, new Vector3()));
      }
    }
    return path.closed(path.pointCount() > 4 && random.nextInt(3) == 0);
  }

  private static Shape strokedByJava2d(LinePath path, StrokeStyle style) {
    Path2D centre = new Path2D.Double();
    centre.moveTo(path.x(0), path.y(0));
    for (int i = 1; i < path.pointCount(); i++) {
      if (path.segmentLength(i - 1) > 0) {
        centre.lineTo(path.x(i), path.y(i));
      }
    }
    if (path.isClosed()) {
      centre.closePath();
    }
    return new BasicStroke(
            style.width(),
            List.of(Cap.BUTT, Cap.ROUND, Cap.SQUARE).indexOf(style.cap()),
            List.of(Join.MITER, Join.ROUND, Join.BEVEL).indexOf(style.join()),
            style.miterLimit(),
            style.dashes() == null ? null : style.dashes().lengths(),
            style.dashOffset())
        .createStrokedShape(centre);
  }

  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "false, true"})
  void theInkIsJava2ds(boolean isDashed, boolean isCut) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L + 1);
      LinePath path = randomPath(random);
      StrokeStyle style =
          new StrokeStyle()
              .width(random.nextFloat(3, 16))
              .miterLimit(random.nextFloat(1, 6))
              .join(List.of(Join.MITER, Join.ROUND, Join.BEVEL).get(random.nextInt(3)))
              .cap(Cap.values()[random.nextInt(3)]);
      if (isDashed) {
        style.dash(random.nextFloat(2, 50), random.nextFloat(2, 30), random.nextFloat(2, 9));
        style.dashOffset(random.nextFloat(40));
      }
      if (isCut) {
        path.drawFraction(random.nextFloat(0.01f, 0.4f), random.nextFloat(0.6f, 1));
      }

      List<Path2D> ink = new Plane(path, style).walk().polygons;

      Shape expected = strokedByJava2d(path.drawnPart(), style);
      int inside = 0;
      for (int i = 0; i < 1500; i++) {
        double x = random.nextDouble(-20, 120);
        double y = random.nextDouble(-20, 120);
        boolean isIn = expected.contains(x, y);
        inside += isIn ? 1 : 0;
        if (isIn != ink.stream().anyMatch(polygon -> polygon.contains(x, y))) {
          assertThat(isNearEdge(expected, x, y)).as("seed %d at %f, %f", seed, x, y).isTrue();
        }
      }
      assertThat(inside).as("seed %d", seed).isPositive();
    }
  }

  private static boolean isNearEdge(Shape shape, double x, double y) {
    return IntStream.range(0, 16)
        .anyMatch(
            i ->
                shape.contains(
                        x + MARGIN * Math.cos(i * Math.PI / 8),
                        y + MARGIN * Math.sin(i * Math.PI / 8))
                    != shape.contains(x, y));
  }

  @Test
  void aMiterPastEitherLimitIsABevel() {
    // The miter of a right angle reaches the root of two times the half width of 5.
    LinePath corner = LinePath.of2D(0, 0, 50, 0, 50, 50);
    StrokeStyle style = new StrokeStyle().width(10);

    assertThat(new Plane(corner, style.miterLimit(1.42f)).walk().ends).contains("MITER");
    assertThat(new Plane(corner, style.miterLimit(1.41f)).walk().ends).contains("BEVEL");
    style.miterLimit(4);
    assertThat(new Plane(corner, style.maxWeldDistance(7.08f)).walk().ends).contains("MITER");
    assertThat(new Plane(corner, style.maxWeldDistance(7.06f)).walk().ends).contains("BEVEL");
  }

  @Test
  void discreteSegmentsAreJoinedOnlyWhereTheyTouch() {
    LinePath pairs =
        LinePath.of2D(0, 0, 9, 0, 9, 0, 9, 9, 20, 0, 30, 0).type(LineType.DISCRETE).closed(true);

    assertThat(new Plane(pairs, new StrokeStyle()).walk().ends)
        .containsExactly("cap", "MITER", "MITER", "cap", "cap", "cap");
  }

  @Test
  void aDashThatEndsOnACornerIsCappedAndADotThereComesOnce() {
    LinePath corner = LinePath.of2D(0, 0, 10, 0, 10, 15);

    assertThat(new Plane(corner, new StrokeStyle().dash(10, 10)).walk().ends)
        .containsExactly("cap", "cap", "cap", "cap");
    assertThat(new Plane(corner, new StrokeStyle().dash(0, 10)).walk().ends).hasSize(2 * 3);
  }

  @Test
  void aStepInTheWidthCurveEndsOneStretchAndStartsAnother() {
    LinePath level = LinePath.of2D(0, 0, 100, 0);
    WidthCurve step = WidthCurve.of(new float[] {0, 0.3f, 0.3f, 1}, 1, 1, 3, 3);
    StrokeWalker walker = new Plane(level, new StrokeStyle().width(2).widthCurve(step)).walker;
    List<Double> seen = new ArrayList<>();

    walker.walkAll((start, end) -> !seen.addAll(List.of(end.along, start.radius, end.radius)));

    assertThat(seen.stream().mapToDouble(Double::doubleValue).toArray())
        .containsExactly(new double[] {0.3, 1, 1, 1, 3, 3}, within(1e-6));
  }

  @Test
  void aWalkNearOnePlaceMeetsOnlyAFewOfAMillionDashes() {
    Plane plane = new Plane(LinePath.of2D(0, 0, 2e6f, 0), new StrokeStyle().dash(1, 1));
    List<Double> starts = new ArrayList<>();

    plane.walker.enter(0);
    plane.walker.walk(0.25 + 0.5 / 2e6, (start, end) -> !starts.add(Math.rint(2e6 * start.along)));

    assertThat(starts).containsExactly(499_998.0, 500_000.0, 500_002.0);
  }
}

package dev.linecraft.render;

import dev.linecraft.desktop.GlProfile;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.stroke.End;
import dev.linecraft.internal.stroke.SeenStroke;
import dev.linecraft.internal.stroke.StrokeSink;
import dev.linecraft.internal.stroke.StrokeWalker;
import dev.linecraft.internal.stroke.StyledLine;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.Overlap;
import dev.linecraft.style.StrokeMaterial;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthCurve;
import dev.linecraft.support.Canvas;
import dev.linecraft.support.Java2d;
import dev.linecraft.support.Picture;
import dev.linecraft.support.RandomLines;
import dev.linecraft.support.SharedCanvas;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The shaders are the stroke walker's twin, in every part of a style that shapes the ink. */
class WalkedPixelsTest {
  @RegisterExtension static final SharedCanvas SHARED = new SharedCanvas();
  private static final int SEEDS = Integer.getInteger("linecraft.seeds", 25);
  private final Canvas canvas = SHARED.open(GlProfile.DEFAULT);

  enum Trait {
    PLAIN,
    DASHES,
    DRAW_RANGE,
    DISCRETE,
    NO_JOINS,
    WELD_DISTANCE,
    VERTICES,
    CAP_LENGTH,
    BORDER,
    WIDTH_CURVE,
    ROUND_TAPER
  }

  /** Gathers a walk's polygons, all anticlockwise, so that they make one shape. */
  private static final class Outline implements SeenStroke.Polygons, StrokeSink {
    final Path2D shape = new Path2D.Double();
    final SeenStroke stroke = new SeenStroke(StrokeWalker.Sees.SHAPE, this);
    private final List<Point2D> corners = new ArrayList<>();

    @Override
    public boolean add(End start, End end) {
      for (End each : List.of(start, end)) {
        stroke.add(each.along, 0, each.way * stroke.sizeOf(each));
        stroke.add(each.along, 0, -each.way * stroke.sizeOf(each));
      }
      close();
      for (End each : List.of(start, end)) {
        if (each.cap != null || each.bulges()) {
          stroke.addCap(each);
        } else if (each.join != null) {
          stroke.add(each.along, 0, 0);
          stroke.addJoin(each);
        }
        close();
      }
      return stroke.sweep(start, end);
    }

    @Override
    public void add(double[] clip) {
      corners.add(new Point2D.Double(clip[0] / clip[3], clip[1] / clip[3]));
    }

    @Override
    public boolean close() {
      double area = 0;
      for (int i = 0; i < corners.size(); i++) {
        Point2D a = corners.get(i);
        Point2D b = corners.get((i + 1) % corners.size());
        area += a.getX() * b.getY() - a.getY() * b.getX();
      }
      if (area < 0) {
        Collections.reverse(corners);
      }
      corners.stream().findFirst().ifPresent(first -> shape.moveTo(first.getX(), first.getY()));
      corners.forEach(corner -> shape.lineTo(corner.getX(), corner.getY()));
      corners.clear();
      return false;
    }
  }

  private static void give(Trait trait, LinePath path, StrokeStyle style, Random random) {
    switch (trait) {
      case PLAIN -> {}
      case DASHES ->
          style
              .dash(random.nextFloat(6, 40), random.nextFloat(6, 40))
              .dashOffset(random.nextFloat(-50, 50));
      case DRAW_RANGE -> path.drawFraction(random.nextFloat(0.4f), random.nextFloat(0.6f, 1));
      case DISCRETE -> path.type(LineType.DISCRETE);
      case NO_JOINS -> style.join(Join.NONE);
      case WELD_DISTANCE -> style.join(Join.MITER).maxWeldDistance(random.nextFloat(4, 25));
      case VERTICES -> style.cornerVertices(random.nextInt(1, 4)).capVertices(random.nextInt(1, 4));
      case CAP_LENGTH -> style.capLength(random.nextFloat(2, 12));
      case BORDER -> style.materials(StrokeMaterial.ALPHA.withBorder(random.nextFloat(1, 6)));
      case WIDTH_CURVE -> style.widthCurve(WidthCurve.of(0.6f, 1, 0.8f));
      case ROUND_TAPER -> style.widthCurve(WidthCurve.of(1, 0.4f)).join(Join.ROUND).cap(Cap.ROUND);
    }
  }

  @ParameterizedTest
  @EnumSource
  void theWalkedInkIsWhatTheShadersDraw(Trait trait) {
    SoftAssertions softly = new SoftAssertions();
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L + trait.ordinal());
      LinePath path = RandomLines.path(random);
      StrokeStyle style = RandomLines.style(random).color(1, 1, 1, 0.5f).overlap(Overlap.ONCE);
      give(trait, path, style.width(Math.max(4, style.width())), random);
      // Depth can crowd a taper into a few pixels by a corner, which the shaders only approximate.
      boolean isDeep = seed % 2 == 1 && trait != Trait.ROUND_TAPER;
      canvas.camera = isDeep ? Canvas.perspective() : null;
      LinePath line =
          canvas.camera == null ? path : RandomLines.deepened(path, random).type(path.type());

      Outline outline = new Outline();
      outline.stroke.set(
          new StyledLine(line.points(), line, style),
          false,
          style.materials().get(0).border(),
          new View().set(canvas.camera, Canvas.SIZE, Canvas.SIZE));
      outline.stroke.walker.mostLaps = Double.POSITIVE_INFINITY;
      outline.stroke.walker.steps = style.widthCurve() == null ? 1 : 16;
      outline.stroke.walker.walkAll(outline);

      Picture drawn = canvas.draw(line, style);
      String what = "seed " + seed;
      softly.check(() -> drawn.assertMatches(Java2d.fill(outline.shape, 0.5f), what));
    }
    softly.assertAll();
  }
}

package dev.linecraft.bench;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.GeometryUtils;
import com.badlogic.gdx.math.Intersector;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.nanovg.NSVGImage;
import org.lwjgl.nanovg.NSVGPaint;
import org.lwjgl.nanovg.NSVGPath;
import org.lwjgl.nanovg.NSVGShape;
import org.lwjgl.nanovg.NanoSVG;
import org.lwjgl.nanovg.NanoVG;
import org.lwjgl.system.MemoryUtil;

/**
 * A shape of an SVG as NanoSVG, which comes with NanoVG, reads it: cubic curves in the page's
 * pixels.
 *
 * @param contours its subpaths
 * @param fill null if there is none, or it is no plain colour
 * @param pen the same for its stroke
 */
record CurvedShape(List<Contour> contours, @Nullable Color fill, @Nullable Pen pen) {
  /** A start, and then three x, y pairs for each curve. NanoVG must be told which are holes. */
  @SuppressWarnings("ArrayRecordComponent") // Shared, not compared.
  record Contour(float[] xy, boolean isClosed, boolean isHole) {}

  /** The join and the cap are NanoVG's constants. */
  record Pen(Color color, float width, int join, int cap, float miterLimit) {}

  /** NanoVG's constants, in the order of NanoSVG's. */
  private static final int[] JOINS = {NanoVG.NVG_MITER, NanoVG.NVG_ROUND, NanoVG.NVG_BEVEL};

  private static final int[] CAPS = {NanoVG.NVG_BUTT, NanoVG.NVG_ROUND, NanoVG.NVG_SQUARE};

  static List<CurvedShape> readAll(byte[] svg) {
    // The overload for a string would copy the whole file to a small stack.
    ByteBuffer text = MemoryUtil.memCalloc(svg.length + 1).put(0, svg);
    ByteBuffer unit = MemoryUtil.memASCII("px");
    NSVGImage image = requireNonNull(NanoSVG.nsvgParse(text, unit, 96));
    try {
      return Stream.iterate(
              shapeAt(image.address() + NSVGImage.SHAPES),
              Objects::nonNull,
              shape -> shapeAt(shape.address() + NSVGShape.NEXT))
          .filter(shape -> (shape.flags() & NanoSVG.NSVG_FLAGS_VISIBLE) != 0)
          .map(CurvedShape::of)
          .toList();
    } finally {
      NanoSVG.nsvgDelete(image);
      MemoryUtil.memFree(text);
      MemoryUtil.memFree(unit);
    }
  }

  /** Follows a pointer that LWJGL's own getters take never to be null. */
  private static @Nullable NSVGShape shapeAt(long pointer) {
    return NSVGShape.createSafe(MemoryUtil.memGetAddress(pointer));
  }

  private static CurvedShape of(NSVGShape shape) {
    List<Contour> all = new ArrayList<>();
    long next = MemoryUtil.memGetAddress(shape.address() + NSVGShape.PATHS);
    while (next != 0) {
      NSVGPath path = NSVGPath.create(next);
      float[] xy = new float[2 * path.npts()];
      MemoryUtil.memFloatBuffer(MemoryUtil.memGetAddress(next + NSVGPath.PTS), xy.length).get(xy);
      all.add(new Contour(xy, path.closed() != 0, false));
      next = MemoryUtil.memGetAddress(next + NSVGPath.NEXT);
    }
    boolean isEvenOdd = shape.fillRule() == NanoSVG.NSVG_FILLRULE_EVENODD;
    Color ink = color(shape.stroke(), shape.opacity());
    return new CurvedShape(
        all.stream()
            .map(each -> new Contour(each.xy, each.isClosed, isHole(each.xy, all, isEvenOdd)))
            .toList(),
        color(shape.fill(), shape.opacity()),
        ink == null || shape.strokeWidth() <= 0
            ? null
            : new Pen(
                ink,
                shape.strokeWidth(),
                JOINS[shape.strokeLineJoin()],
                CAPS[shape.strokeLineCap()],
                shape.miterLimit()));
  }

  /** Whether the rule leaves the inside of a contour empty, going by the control polygons. */
  private static boolean isHole(float[] xy, List<Contour> all, boolean isEvenOdd) {
    int winding =
        all.stream()
            .map(Contour::xy)
            .filter(
                other ->
                    other == xy
                        || Intersector.isPointInPolygon(other, 0, other.length, xy[0], xy[1]))
            .mapToInt(around -> GeometryUtils.isClockwise(around, 0, around.length) ? -1 : 1)
            .sum();
    return (isEvenOdd ? winding % 2 : winding) == 0;
  }

  private static @Nullable Color color(NSVGPaint paint, float opacity) {
    return paint.type() == NanoSVG.NSVG_PAINT_COLOR
        ? new Color(Integer.reverseBytes(paint.color())).mul(1, 1, 1, opacity)
        : null;
  }
}

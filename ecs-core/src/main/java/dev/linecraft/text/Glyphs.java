package dev.linecraft.text;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.shape.Curves;
import dev.linecraft.shape.Detail;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The characters at one size and detail, each cut into segments when it is first needed. */
final class Glyphs {
  /**
   * A dot is a tiny ring, which the stroke fills: a segment of no length vanishes under butt caps.
   */
  private static final float DOT_RADIUS = 0.42f / Alphabet.CAP_HEIGHT;

  private static final int DOT_SIDES = 8;
  private static final int MOST_SEGMENTS = 1000;

  private final @Nullable LinePath[] paths = new LinePath[Alphabet.END];
  private final float size;
  private final boolean hinted;

  private final Detail detail;

  Glyphs(float size, boolean hinted, Detail detail) {
    this.detail = detail;
    this.size = size;
    this.hinted = hinted;
  }

  /** The discrete segments of a character that the {@link Alphabet} has. */
  LinePath of(char character) {
    LinePath path = paths[character];
    if (path == null) {
      path = draw(new Outline(Alphabet.drawing(character)));
      paths[character] = path;
    }
    return path;
  }

  private LinePath draw(Outline outline) {
    Fitting fitting = new Fitting(outline, size, hinted);
    LinePath glyph = new LinePath().type(LineType.DISCRETE);
    for (List<Vector2[]> stroke : outline.strokes) {
      int start = glyph.pointCount();
      for (Vector2[] piece : stroke) {
        glyph.append(flatten(piece, fitting));
      }
      weld(glyph, start);
    }
    for (Vector2 dot : outline.dots) {
      int start = glyph.pointCount();
      weld(
          glyph.append(
              ring(
                  hinted && outline.strokes.isEmpty()
                      ? fitting.placeStop(dot)
                      : fitting.place(dot))),
          start);
    }
    return glyph;
  }

  private LinePath flatten(Vector2[] piece, Fitting fitting) {
    LinePath points = new LinePath();
    for (Vector2 point : piece) {
      points.add(fitting.place(point));
    }
    LinePath curve = piece.length == 2 ? points : Curves.bezier(points, detail);
    if (curve.segmentCount() > MOST_SEGMENTS) {
      throw new IllegalArgumentException(
          "the detail cuts a curve of a letter into "
              + curve.segmentCount()
              + " segments; it must be "
              + MOST_SEGMENTS
              + " or fewer");
    }
    return curve;
  }

  private LinePath ring(Vector3 center) {
    LinePath ring = new LinePath().closed(true);
    for (int i = 0; i < DOT_SIDES; i++) {
      double angle = 2 * Math.PI * (i + 0.5) / DOT_SIDES;
      ring.add(
          center.x + size * DOT_RADIUS * (float) Math.cos(angle),
          center.y + size * DOT_RADIUS * (float) Math.sin(angle));
    }
    return ring;
  }

  /**
   * Only consecutive segments are joined, so a loop goes over its first one again and shows no
   * seam.
   */
  private static void weld(LinePath glyph, int start) {
    int last = glyph.pointCount() - 1;
    if (glyph.x(start) == glyph.x(last) && glyph.y(start) == glyph.y(last)) {
      glyph.add(glyph.x(start), glyph.y(start)).add(glyph.x(start + 1), glyph.y(start + 1));
    }
  }
}

package dev.linecraft.internal.render.geometry;

import dev.linecraft.geometry.Space;
import dev.linecraft.internal.render.model.Item;
import dev.linecraft.internal.render.model.LineItem;
import dev.linecraft.style.Alignment;
import dev.linecraft.style.StrokeStyle;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * What something needs of the program and the GL state that draw it, and what a program offers. A
 * set of them is an int. The shaders know each by its name.
 */
public final class Feature {
  /**
   * A stroke. With neither of the next two it is a ribbon: two shared, mitered vertices a point.
   */
  public static final int STROKES = 1;

  /** At least a quad for each segment, which is cut to its corners by its vertices alone. */
  public static final int BANDS = 1 << 1;

  /** A quad for each segment, which the fragment shader cuts to shape. It can do all the rest. */
  public static final int SEGMENTS = 1 << 2;

  public static final int ROUND_CAPS = 1 << 3;

  /** Matrices other than the identity. */
  public static final int TRANSFORMED = 1 << 4;

  /** The triangles of a fill, drawn directly. */
  public static final int FILLS = 1 << 5;

  /** Boxes that show a place in the coverage atlas. */
  public static final int BOXES = 1 << 6;

  /** A border or a glow. */
  public static final int SPREAD = 1 << 7;

  public static final int DASHED = 1 << 8;

  /** A draw range, the segments' own colours and widths, and the rarer keys of a style. */
  public static final int DETAILED = 1 << 9;

  /** A gradient or a width curve. */
  public static final int CURVES = 1 << 10;

  /** Quads that draw only where the atlas names them. */
  public static final int NAMED = 1 << 11;

  public static final int FOGGED = 1 << 12;
  public static final int MASKED = 1 << 13;

  /** Things in more than one space. */
  public static final int SPACES = 1 << 14;

  /** Triangles whose shares of each pixel are summed in the atlas. */
  public static final int SUMMED = 1 << 15;

  /** Those above, of which only some fixed sets are compiled. */
  public static final int COMMON = (1 << 16) - 1;

  /** Points so far from their origin that a float's rounding would show. */
  public static final int FAR = 1 << 16;

  public static final int FLAT = 1 << 17;
  public static final int TEXTURED = 1 << 18;

  /** A user's shader. */
  public static final int SHADED = 1 << 19;

  /** Draws into the coverage atlas. */
  public static final int ATLAS = 1 << 20;

  /** Draws the edges of the triangles in place of the line. */
  public static final int WIRE = 1 << 21;

  /** From here on they are GL state and uniforms, which no program is compiled for. */
  public static final int IN_SCENE = 1 << 22;

  /** A depth bias, which a polygon offset adds to. */
  public static final int BIASED = 1 << 23;

  public static final int IN_WORLD = 1 << 24;
  public static final int ON_SCREEN = 1 << 25;
  public static final int IN_VIEWPORT = 1 << 26;
  public static final int ANY_SPACE = IN_WORLD | ON_SCREEN | IN_VIEWPORT;

  /** The names of those that are compiled, from the lowest bit up. */
  public static final List<String> NAMES =
      Collections.unmodifiableList(
          Arrays.asList(
              ("STROKES BANDS SEGMENTS ROUND_CAPS TRANSFORMED FILLS BOXES SPREAD DASHED DETAILED"
                      + " CURVES NAMED FOGGED MASKED SPACES SUMMED FAR FLAT TEXTURED SHADED ATLAS WIRE")
                  .split(" ", -1)));

  private Feature() {}

  /** Whether a line may need a program that most games never do. */
  public static boolean isRare(LineItem line) {
    boolean isShaded = false;
    for (int i = 0; i < line.style.materials().size(); i++) {
      isShaded |= line.style.materials().get(i).shader() != null;
    }
    return isShaded
        || line.style.endCap() != null
        || (of(line.style, line) & (FLAT | TEXTURED)) != 0;
  }

  /** What an item needs for where it is, whatever its look. */
  static int placing(Item item) {
    return (item.isFar ? FAR : 0)
        | (item.isTransformed ? TRANSFORMED : 0)
        | (item.mask == null ? 0 : MASKED)
        | (item.isFogged() ? FOGGED : 0)
        | (item.isInScene() ? IN_SCENE | SEGMENTS | (item.depthBias > 0 ? BIASED : 0) : 0)
        | (item.space == Space.WORLD
            ? IN_WORLD
            : item.space == Space.SCREEN ? ON_SCREEN : IN_VIEWPORT);
  }

  /** What a style needs, its materials aside. */
  static int of(StrokeStyle style, LineItem line) {
    boolean isFlat = style.alignment() == Alignment.FLAT && line.space == Space.WORLD;
    int features =
        (style.gradient() != null || style.widthCurve() != null ? CURVES : 0)
            | (style.texture() != null ? TEXTURED : 0)
            | (isFlat ? FLAT : 0);
    boolean isDetailed =
        features != 0
            || style.hasSegmentColors()
            || style.hasSegmentWidths()
            || style.isCrisp()
            || style.capLength() > 0
            || style.cornerVertices() > 0
            || style.capVertices() > 0
            || Float.isFinite(style.maxWeldDistance());
    return STROKES
        | features
        | (isDetailed ? DETAILED : 0)
        | (style.dashes() != null && line.path != null ? DASHED : 0);
  }
}

package dev.linecraft.planet;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.Require;

/**
 * Arithmetic on the addresses of quads. An address is a {@code long} that holds a face of the cube,
 * a level, a column and a row. Faces 0 to 5 look along +x, +y, +z, -x, -y and -z, and at level n
 * each is 2<sup>n</sup> quads wide.
 */
public final class Quads {
  /** The address of no quad. */
  public static final long NONE = -1;

  /** The faces of the cube. */
  public static final int FACES = 6;

  /** The deepest level. A quad there is a dozen or so steps of a float wide. */
  public static final int MAX_LEVEL = 20;

  private static final int ROW_SHIFT = 24;
  private static final int LEVEL_SHIFT = 48;
  private static final int FACE_SHIFT = 56;
  private static final int CELL_MASK = (1 << ROW_SHIFT) - 1;

  private Quads() {}

  /** The address with these parts. */
  public static long of(int face, int level, int column, int row) {
    inRange("the face", face, FACES);
    int size = 1 << inRange("the level", level, MAX_LEVEL + 1);
    return pack(face, level, inRange("the column", column, size), inRange("the row", row, size));
  }

  /**
   * The quad of a level that lies in a direction from the centre, which may have any length but 0.
   */
  public static long at(Vector3 direction, int level) {
    Require.finite("the direction", direction.x, direction.y, direction.z);
    int size = 1 << inRange("the level", level, MAX_LEVEL + 1);
    int axis = Math.abs(direction.y) > Math.abs(direction.x) ? 1 : 0;
    axis = Math.abs(direction.z) > Math.abs(part(direction, axis)) ? 2 : axis;
    double depth = Require.positive("the direction's length", Math.abs(part(direction, axis)));
    int face = part(direction, axis) > 0 ? axis : axis + 3;
    return pack(
        face,
        level,
        cell(part(direction, columnAxis(face)) / depth, size),
        cell(part(direction, rowAxis(face)) / depth, size));
  }

  /** From 0 to 5. */
  public static int face(long quad) {
    return (int) (quad >> FACE_SHIFT);
  }

  /** How many times the face was halved. */
  public static int level(long quad) {
    return (int) (quad >> LEVEL_SHIFT) & 0xff;
  }

  /** Counted from the face's left side. */
  public static int column(long quad) {
    return (int) quad & CELL_MASK;
  }

  /** Counted from the face's bottom. */
  public static int row(long quad) {
    return (int) (quad >> ROW_SHIFT) & CELL_MASK;
  }

  /** The quad that this is a quarter of, or {@link #NONE} for a whole face. */
  public static long parent(long quad) {
    return level(check(quad)) == 0 ? NONE : above(quad, 1);
  }

  /** A quarter: 0 is the bottom left, 1 the bottom right, 2 the top left and 3 the top right. */
  public static long child(long quad, int quarter) {
    inRange("the level of a quad to divide", level(check(quad)), MAX_LEVEL);
    return below(quad, inRange("the quarter", quarter, 4));
  }

  /** The quad of the same level across a side, on this face or the next. It takes constant time. */
  public static long neighbour(long quad, QuadSide side) {
    return across(check(quad), requireNonNull(side, "side"));
  }

  /**
   * The side of the {@link #neighbour} that touches this quad. Over an edge of the cube it need not
   * be the opposite one.
   */
  public static QuadSide facingSide(long quad, QuadSide side) {
    return facing(quad, side, neighbour(quad, side));
  }

  /** An address for people to read, such as {@code +z 3 (5, 0)}: face, level, column and row. */
  public static String toString(long quad) {
    if (!isValid(quad)) {
      return quad == NONE ? "none" : Long.toString(quad);
    }
    String face = (face(quad) < 3 ? "+" : "-") + "xyz".charAt(face(quad) % 3);
    return face + " " + level(quad) + " (" + column(quad) + ", " + row(quad) + ")";
  }

  static long across(long quad, QuadSide side) {
    int level = level(quad);
    int last = (1 << level) - 1;
    boolean sideways = isSideways(side);
    boolean forward = isForward(side);
    if ((sideways ? column(quad) : row(quad)) != (forward ? last : 0)) {
      long step = sideways ? 1 : 1L << ROW_SHIFT;
      return forward ? quad + step : quad - step;
    }
    // Columns and rows grow along positive axes on every face, so the place along an edge is the
    // same from both sides.
    int face = face(quad);
    int next = (sideways ? columnAxis(face) : rowAxis(face)) + (forward ? 0 : 3);
    int along = sideways ? row(quad) : column(quad);
    int border = face < 3 ? last : 0;
    return columnAxis(next) == face % 3
        ? pack(next, level, border, along)
        : pack(next, level, along, border);
  }

  static QuadSide facing(long quad, QuadSide side, long neighbour) {
    int face = face(quad);
    if (face == face(neighbour)) {
      return switch (side) {
        case BOTTOM -> QuadSide.TOP;
        case RIGHT -> QuadSide.LEFT;
        case TOP -> QuadSide.BOTTOM;
        case LEFT -> QuadSide.RIGHT;
      };
    }
    if (columnAxis(face(neighbour)) == face % 3) {
      return face < 3 ? QuadSide.RIGHT : QuadSide.LEFT;
    }
    return face < 3 ? QuadSide.TOP : QuadSide.BOTTOM;
  }

  static long above(long quad, int levels) {
    return pack(face(quad), level(quad) - levels, column(quad) >> levels, row(quad) >> levels);
  }

  static long below(long quad, int quarter) {
    return pack(
        face(quad),
        level(quad) + 1,
        2 * column(quad) + (quarter & 1),
        2 * row(quad) + (quarter >> 1));
  }

  /** The first (0) or second (1) of the quarters that lie on a side. */
  static long belowOn(long quad, QuadSide side, int half) {
    int far = isForward(side) ? 1 : 0;
    return below(quad, isSideways(side) ? far + 2 * half : half + 2 * far);
  }

  static boolean isSideways(QuadSide side) {
    return side == QuadSide.LEFT || side == QuadSide.RIGHT;
  }

  static boolean isForward(QuadSide side) {
    return side == QuadSide.RIGHT || side == QuadSide.TOP;
  }

  static int columnAxis(int face) {
    return (face + (face < 3 ? 1 : 2)) % 3;
  }

  static int rowAxis(int face) {
    return (face + (face < 3 ? 2 : 1)) % 3;
  }

  static boolean isValid(long quad) {
    return quad >= 0
        && face(quad) < FACES
        && level(quad) <= MAX_LEVEL
        && (column(quad) | row(quad)) >> level(quad) == 0;
  }

  static long check(long quad) {
    if (!isValid(quad)) {
      throw new IllegalArgumentException(
          "the quad is " + toString(quad) + "; it must be an address such as Quads.of gives");
    }
    return quad;
  }

  private static long pack(int face, int level, int column, int row) {
    return (long) face << FACE_SHIFT
        | (long) level << LEVEL_SHIFT
        | (long) row << ROW_SHIFT
        | column;
  }

  private static float part(Vector3 vector, int axis) {
    return axis == 0 ? vector.x : axis == 1 ? vector.y : vector.z;
  }

  private static int cell(double tangent, int size) {
    return MathUtils.clamp((int) ((Math.atan(tangent) * 2 / Math.PI + 0.5) * size), 0, size - 1);
  }

  /** Returns {@code value} if it is from 0 to {@code count - 1}. */
  static int inRange(String what, int value, int count) {
    if (value < 0 || value >= count) {
      throw new IllegalArgumentException(
          what + " is " + value + "; it must be from 0 to " + (count - 1));
    }
    return value;
  }
}

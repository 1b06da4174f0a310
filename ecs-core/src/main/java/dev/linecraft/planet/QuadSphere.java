package dev.linecraft.planet;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.math.collision.Ray;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;

/**
 * A {@link QuadTree} laid on a sphere round the origin, with a relief if wanted. The quads of a
 * level span equal angles along a face's middle lines. Use one from one thread at a time.
 */
public final class QuadSphere {
  private static final int MOST_DETAIL = 32;
  private static final int MOST_SEGMENTS = 64;
  private static final int PICK_STEPS = 256;
  private static final int PICK_HALVINGS = 32;
  private static final Relief SMOOTH = (x, y, z) -> 0;
  private final QuadTree tree = new QuadTree();
  private final Vector3 scratch = new Vector3();
  private final double[] cube = new double[3];
  private float radius = 1;
  private float detail = 6;
  private int maxLevel = 12;
  private int segments = 4;
  private Relief relief = SMOOTH;
  private float reliefHeight;
  private int version;

  /** The live tree. */
  public QuadTree tree() {
    return tree;
  }

  /** The radius of the lowest ground. */
  public float radius() {
    return radius;
  }

  /** Sets the radius of the lowest ground. The default is 1. */
  public QuadSphere radius(float units) {
    radius = Require.positive("the radius", units);
    return changed();
  }

  /** The distance within which a quad splits, in its own widths. */
  public float detail() {
    return detail;
  }

  /**
   * Sets how near the eye must be to a quad's middle to split it, in the quad's widths: 1 to 32,
   * and 6 by default. The number of leaves grows with its square.
   */
  public QuadSphere detail(float widths) {
    if (!(widths >= 1 && widths <= MOST_DETAIL)) {
      throw new IllegalArgumentException(
          "the detail is " + widths + "; it must be from 1 to " + MOST_DETAIL);
    }
    detail = widths;
    return changed();
  }

  /** The deepest level that {@link #refine} makes. */
  public int maxLevel() {
    return maxLevel;
  }

  /**
   * Sets the deepest level that {@link #refine} makes: 0 to {@link Quads#MAX_LEVEL}, and 12 by
   * default.
   */
  public QuadSphere maxLevel(int level) {
    maxLevel = Quads.inRange("the deepest level", level, Quads.MAX_LEVEL + 1);
    return changed();
  }

  /** The segments that a quad's side is drawn with. */
  public int segments() {
    return segments;
  }

  /** Sets the segments that a quad's side is drawn with: 1 to 64, and 4 by default. */
  public QuadSphere segments(int count) {
    if (count < 1 || count > MOST_SEGMENTS) {
      throw new IllegalArgumentException(
          "the segments of a side are " + count + "; they must be from 1 to " + MOST_SEGMENTS);
    }
    segments = count;
    return changed();
  }

  /** The shape of the ground; at first it is 0 everywhere. */
  public Relief relief() {
    return relief;
  }

  /**
   * Raises the ground above the radius by up to {@code height} units. Call it again when the
   * function's values have changed.
   */
  public QuadSphere relief(Relief shape, float height) {
    requireNonNull(shape, "shape");
    reliefHeight = Require.atLeast("the relief's height", height, 0);
    relief = shape;
    return changed();
  }

  /** How far a relief of 1 lies above the radius. */
  public float reliefHeight() {
    return reliefHeight;
  }

  /** A number that differs after any change to the settings or the tree. */
  @Internal
  public int version() {
    return version + tree.version();
  }

  /** Splits and merges for an eye. The tree then depends on that eye and the settings alone. */
  public QuadSphere refine(Vector3 eye) {
    Require.finite("the eye", eye.x, eye.y, eye.z);
    tree.clear();
    for (int face = 0; face < Quads.FACES; face++) {
      refine(Quads.of(face, 0, 0, 0), eye);
    }
    return this;
  }

  private void refine(long quad, Vector3 eye) {
    int level = Quads.level(quad);
    if (level >= maxLevel) {
      return;
    }
    locate(quad, 0.5, 0.5, scratch);
    if (length((double) scratch.x - eye.x, (double) scratch.y - eye.y, (double) scratch.z - eye.z)
        < detail * (radius * angle(quad))) {
      tree.split(quad);
      for (int quarter = 0; quarter < 4; quarter++) {
        refine(Quads.below(quad, quarter), eye);
      }
    }
  }

  /**
   * Writes a point of a quad's ground to {@code out} and returns that. {@code u} goes from 0 on the
   * left to 1, and {@code v} from 0 at the bottom to 1. Quads that share a corner give the very
   * same floats for it.
   */
  public Vector3 point(long quad, float u, float v, Vector3 out) {
    locate(Quads.check(quad), Require.fraction("u", u), Require.fraction("v", v), out);
    return out;
  }

  /** The distance from the centre to the ground, in a direction of any length but 0. */
  public float radiusAt(Vector3 direction) {
    double length = length(direction.x, direction.y, direction.z);
    Require.positive("the direction's length", (float) length);
    return (float) ground(direction.x / length, direction.y / length, direction.z / length);
  }

  /**
   * The leaf where a ray first meets the ground, or {@link Quads#NONE} if it misses or starts
   * underground. A relief is searched in 256 steps, so a grazing ray may pass a thin peak.
   *
   * @param out takes the point, if there is one
   */
  public long pick(Ray ray, Vector3 out) {
    Vector3 from = ray.origin;
    Vector3 way = ray.direction;
    Require.finite("the ray's origin", from.x, from.y, from.z);
    double speed = length(way.x, way.y, way.z);
    Require.positive("the length of the ray's direction", (float) speed);
    double nearest =
        -((double) from.x * way.x + (double) from.y * way.y + (double) from.z * way.z)
            / (speed * speed);
    double miss =
        length(from.x + nearest * way.x, from.y + nearest * way.y, from.z + nearest * way.z);
    double top = (double) radius + reliefHeight;
    double half = Math.sqrt(top * top - miss * miss) / speed;
    if (miss > top || nearest + half < 0 || isUnderground(ray, 0)) {
      return Quads.NONE;
    }
    boolean meetsCore = miss <= radius && nearest > 0;
    double end =
        meetsCore
            ? nearest - Math.sqrt((double) radius * radius - miss * miss) / speed
            : nearest + half;
    double hit = march(ray, Math.max(0, nearest - half), end);
    if (hit >= end && !meetsCore) {
      return Quads.NONE;
    }
    return tree.leafAt(
        out.set(
            (float) (from.x + hit * way.x),
            (float) (from.y + hit * way.y),
            (float) (from.z + hit * way.z)));
  }

  /** Writes a point of a quad, and returns its distance from the centre before rounding. */
  double locate(long quad, double u, double v, Vector3 out) {
    int face = Quads.face(quad);
    double size = 1 << Quads.level(quad);
    cube[face % 3] = face < 3 ? 1 : -1;
    cube[Quads.columnAxis(face)] = tangent((Quads.column(quad) + u) / size);
    cube[Quads.rowAxis(face)] = tangent((Quads.row(quad) + v) / size);
    double scale = 1 / length(cube[0], cube[1], cube[2]);
    double x = cube[0] * scale;
    double y = cube[1] * scale;
    double z = cube[2] * scale;
    double ground = ground(x, y, z);
    out.set((float) (x * ground), (float) (y * ground), (float) (z * ground));
    return ground;
  }

  /** The width of a quad in radians. None of its points is further than that from its middle. */
  static double angle(long quad) {
    return Math.PI / 2 / (1 << Quads.level(quad));
  }

  static double length(double x, double y, double z) {
    return Math.sqrt(x * x + y * y + z * z);
  }

  /** Exactly 1 or -1 on a face's border, so that both faces agree there. */
  private static double tangent(double fraction) {
    return fraction == 0 || fraction == 1
        ? 2 * fraction - 1
        : Math.tan((fraction - 0.5) * Math.PI / 2);
  }

  private double ground(double x, double y, double z) {
    float height = relief.heightAt((float) x, (float) y, (float) z);
    return radius + (height > 0 ? Math.min(height, 1.0) * reliefHeight : 0);
  }

  /** Where the ray first goes underground, or {@code end}. */
  private double march(Ray ray, double start, double end) {
    double step = (end - start) / PICK_STEPS;
    for (int i = 1; i <= PICK_STEPS && step > 0; i++) {
      double hit = start + i * step;
      if (isUnderground(ray, hit)) {
        for (int halving = 0; halving < PICK_HALVINGS; halving++) {
          step /= 2;
          hit -= isUnderground(ray, hit - step) ? step : 0;
        }
        return hit;
      }
    }
    return end;
  }

  private boolean isUnderground(Ray ray, double along) {
    double x = ray.origin.x + along * ray.direction.x;
    double y = ray.origin.y + along * ray.direction.y;
    double z = ray.origin.z + along * ray.direction.z;
    double length = length(x, y, z);
    return length < radius || length < ground(x / length, y / length, z / length);
  }

  private QuadSphere changed() {
    version++;
    return this;
  }
}

package dev.linecraft.internal.collision;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.Welding;
import dev.linecraft.style.WidthUnit;
import org.jspecify.annotations.Nullable;

/**
 * Splits an entity's matrix, seen through a view, into a body's pose on the XY plane and the shape
 * that moves with it. Points in screen space go where the view shows them on that plane.
 */
public final class BodyFrame {
  /** The farthest that a body can be from the origin, in metres. */
  private static final double FARTHEST = 1e9;

  /** The share by which rounding may change a matrix that only turns. */
  private static final double ROUNDING = 1e-5;

  private final Affine3 matrix = new Affine3();

  /** Where the unit axes lie in the body's frame, as x, y pairs. */
  private final double[] axes = new double[6];

  /** Where the entity's origin lies in the body's frame: zero, unless the body is another's. */
  final double[] origin = new double[2];

  private final double[] point = new double[3];
  private final View view;
  private final double unitsPerMeter;
  private Space space = Space.WORLD;
  private double x;
  private double y;
  private double angle;
  private double cos = 1;
  private double sin;

  /** Makes a frame that looks through a view, which it does not copy. */
  public BodyFrame(View view, double unitsPerMeter) {
    this.view = view;
    this.unitsPerMeter = unitsPerMeter;
  }

  /** Takes a world matrix, or none, that places points of a space. */
  public void set(@Nullable Affine3 world, Space newSpace) {
    float[] m = (world == null ? matrix.idt() : matrix.set(world)).val;
    space = newSpace;
    toPlane(space, 0, 0, 0, point);
    x = bounded(point[0]);
    y = bounded(point[1]);
    angle = bounded(handedness() * Math.atan2(m[4], m[0]));
    cos = Math.cos(angle);
    sin = Math.sin(angle);
    origin[0] = 0;
    origin[1] = 0;
    findAxes();
  }

  /** Like {@link #set(Affine3, Space)}, for a shape that moves with another frame's body. */
  public void setOn(BodyFrame body, Affine3 world, Space newSpace) {
    matrix.set(world);
    space = newSpace;
    takePose(body);
    toBody(space, 0, 0, 0, point);
    System.arraycopy(point, 0, origin, 0, 2);
    findAxes();
  }

  /** Copies another frame that looks through the same view. */
  public void set(BodyFrame other) {
    matrix.set(other.matrix);
    space = other.space;
    takePose(other);
    System.arraycopy(other.origin, 0, origin, 0, origin.length);
    System.arraycopy(other.axes, 0, axes, 0, axes.length);
  }

  /** The matrix that it was set to. Do not write to it. */
  public Affine3 matrix() {
    return matrix;
  }

  /** The body's x in metres. */
  public double x() {
    return x;
  }

  /** The body's y in metres. */
  public double y() {
    return y;
  }

  /** The body's angle in radians. */
  public double angle() {
    return angle;
  }

  /** Where the unit axes lie in the body's frame: 0 and 1 give the x axis, and 2 and 3 the y. */
  public double axis(int index) {
    return axes[index];
  }

  /** Where the entity's origin lies in the body's frame: 0 gives its x and 1 its y. */
  public double origin(int index) {
    return origin[index];
  }

  /** World units in a metre. */
  public double unitsPerMeter() {
    return unitsPerMeter;
  }

  /**
   * -1 if the camera mirrors the frame's space, as one with y down does the screen; otherwise 1.
   */
  public int handedness() {
    float[] m = view.projection(Space.WORLD).matrix();
    return space != Space.WORLD && m[0] * m[5] < m[4] * m[1] ? -1 : 1;
  }

  /** Whether another frame differs from this one by a move and a turn alone. */
  public boolean hasShapeOf(BodyFrame other) {
    double size = 0;
    double error = 0;
    for (int i = 0; i < axes.length; i++) {
      size += Math.abs(axes[i]);
      error += Math.abs(axes[i] - other.axes[i]);
    }
    double shift = Math.abs(origin[0] - other.origin[0]) + Math.abs(origin[1] - other.origin[1]);
    return space == other.space && error <= ROUNDING * size && shift <= ROUNDING;
  }

  /**
   * Writes the matrix's translation that puts the body at a place in metres to {@code out}, and
   * returns that.
   */
  public Vector3 translationAt(double metersX, double metersY, Vector3 out) {
    out.set((float) (metersX * unitsPerMeter), (float) (metersY * unitsPerMeter), 0);
    if (space != Space.WORLD) {
      view.projection(Space.WORLD).project(out);
      float[] pixels = view.projection(space).matrix();
      out.scl(1 / pixels[0], 1 / pixels[5], 1);
    }
    out.z = matrix.val[11];
    return out;
  }

  /**
   * Writes a point's x and y in the body's frame to {@code out}, and then the metres that a pixel
   * spans there.
   */
  void toBody(Space from, double pointX, double pointY, double pointZ, double[] out) {
    toPlane(from, pointX, pointY, pointZ, out);
    double dx = out[0] - x;
    double dy = out[1] - y;
    out[0] = cos * dx + sin * dy;
    out[1] = cos * dy - sin * dx;
  }

  /** Like the longer {@code toBody}, for one of a list's points. */
  void toBody(PointList list, int index, double[] out) {
    float[] xyz = list.items();
    toBody(list.space(), xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2], out);
  }

  /** Adds the rings of a line. A discrete one has a ring for each chain of segments that touch. */
  void flatten(LinePath line, Rings out) {
    float[] xyz = line.points().items();
    boolean isDiscrete = line.type() == LineType.DISCRETE;
    int count = isDiscrete ? 2 * line.segmentCount() : line.pointCount();
    for (int i = 0; i < count; i++) {
      if (isDiscrete && i > 0 && i % 2 == 0 && !Welding.same(xyz, i - 1, i)) {
        out.close();
      }
      if (line.space() == Space.WORLD && space == Space.WORLD) {
        out.add(
            origin[0] + axes[0] * xyz[3 * i] + axes[2] * xyz[3 * i + 1] + axes[4] * xyz[3 * i + 2],
            origin[1] + axes[1] * xyz[3 * i] + axes[3] * xyz[3 * i + 1] + axes[5] * xyz[3 * i + 2]);
      } else {
        toBody(line.points(), i, point);
        out.add(point[0], point[1]);
      }
    }
    out.close();
  }

  /** The metres in a width of 1, where a pixel spans some metres. */
  double metersPerWidth(Space of, WidthUnit unit, double pixel) {
    return of == Space.WORLD && unit == WidthUnit.WORLD ? 1 / unitsPerMeter : pixel;
  }

  private void takePose(BodyFrame other) {
    x = other.x;
    y = other.y;
    angle = other.angle;
    cos = other.cos;
    sin = other.sin;
  }

  private void findAxes() {
    for (int axis = 0; axis < 3; axis++) {
      toBody(space, axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0, point);
      axes[2 * axis] = point[0] - origin[0];
      axes[2 * axis + 1] = point[1] - origin[1];
    }
  }

  private void toPlane(Space from, double pointX, double pointY, double pointZ, double[] out) {
    float[] a = matrix.val;
    Projection camera = view.projection(Space.WORLD);
    float[] m = camera.matrix();
    Vector3 eye = camera.eye();
    double placedX = a[0] * pointX + a[1] * pointY + a[2] * pointZ + a[3];
    double placedY = a[4] * pointX + a[5] * pointY + a[6] * pointZ + a[7];
    double z =
        (from == Space.WORLD ? a[8] * pointX + a[9] * pointY + a[10] * pointZ + a[11] : 0) - eye.z;
    if (from != Space.WORLD) {
      float[] pixels = view.projection(from).matrix();
      double u = pixels[0] * placedX + pixels[12];
      double v = pixels[5] * placedY + pixels[13];
      double depth = m[11] * z + m[15];
      // The point of the plane that the camera shows at (u, v), by Cramer's rule.
      double ux = m[0] - u * m[3];
      double uy = m[4] - u * m[7];
      double vx = m[1] - v * m[3];
      double vy = m[5] - v * m[7];
      double restU = u * depth - m[8] * z - m[12];
      double restV = v * depth - m[9] * z - m[13];
      placedX = eye.x + (restU * vy - uy * restV) / (ux * vy - uy * vx);
      placedY = eye.y + (ux * restV - restU * vx) / (ux * vy - uy * vx);
    }
    double w = m[3] * (placedX - eye.x) + m[7] * (placedY - eye.y) + m[11] * z + m[15];
    boolean isSky = from != Space.WORLD && !(w > 0);
    out[0] = isSky ? Double.NaN : placedX / unitsPerMeter;
    out[1] = placedY / unitsPerMeter;
    // A camera that was never updated has no scale.
    out[2] =
        (camera.pixelsPerUnit() > 0 ? Math.abs(w) / camera.pixelsPerUnit() : 1) / unitsPerMeter;
  }

  private static double bounded(double value) {
    return Double.isNaN(value) ? 0 : Math.max(-FARTHEST, Math.min(FARTHEST, value));
  }
}

package dev.linecraft.svgout;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.style.Alignment;
import org.jspecify.annotations.Nullable;

/**
 * The plane in which a stroke has its width: the screen, or that of a flat line which is seen at a
 * slant.
 */
final class Sheet {
  final Lens lens;
  private final @Nullable Lens slant;
  private final Affine3 toPlane = new Affine3();
  private final Vector3 scratch = new Vector3();

  Sheet(View view, Space space, Affine3 matrix, Alignment alignment) {
    lens = new Lens(view, space, matrix);
    Vector3 u = matrix.applyToDirection(new Vector3(Vector3.X)).nor();
    Vector3 v = matrix.applyToDirection(new Vector3(Vector3.Y));
    v.mulAdd(u, -u.dot(v)).nor();
    Affine3 plane = new Affine3().set(new Matrix4().set(u, v, u.cpy().crs(v), Vector3.Zero).tra());
    boolean isSlanted =
        alignment == Alignment.FLAT
            && space == Space.WORLD
            && lens.projection.faceOnScale(plane) == 0
            && toPlane.setToInverse(plane);
    slant = isSlanted ? new Lens(view, space, plane) : null;
  }

  boolean isScreen() {
    return slant == null;
  }

  /** The sheet's units in a pixel, or else in a world unit, at a place. */
  float scale(Lens.Place place, boolean inWorld) {
    double pixels = lens.projection.pixelsPerUnit() / place.w();
    if (slant == null) {
      return inWorld ? (float) pixels : 1;
    }
    return inWorld ? 1 : (float) (1 / pixels);
  }

  /** Where on the sheet a point of the line is, given also as the camera has it. */
  double[] locate(Vector3 point, Lens.Place place) {
    if (slant == null) {
      return new double[] {lens.x(place), lens.y(place), 0};
    }
    toPlane.applyTo(lens.matrix.applyTo(scratch.set(point)));
    return new double[] {scratch.x, scratch.y, scratch.z};
  }

  /** A point of the sheet, as the camera has it. */
  Lens.Place place(double x, double y, double z) {
    return slant == null
        ? new Lens.Place(x - lens.view.width() / 2, y - lens.view.height() / 2, 0, 1)
        : slant.place(x, y, z);
  }
}

package dev.linecraft.planet;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.internal.Require;

/**
 * Writes the quads of a {@link QuadSphere} as lines. Where two levels meet, the side is taken from
 * the finer, so there is no crack. Keep one: it allocates nothing once the lines have grown.
 */
public final class QuadLines {
  private final QuadSphere sphere;
  private final Horizon horizon = new Horizon();
  private final Vector3 from = new Vector3();
  private final Vector3 to = new Vector3();
  private final Vector3 cut = new Vector3();

  /** Draws a sphere as it is at each call. */
  public QuadLines(QuadSphere sphere) {
    this.sphere = requireNonNull(sphere, "sphere");
  }

  /** Replaces {@code out} with the sides of all leaves, each once, as a discrete line. */
  public void grid(EditableLine<?> out) {
    grid(Vector3.Zero, out);
  }

  /**
   * Like the other {@code grid}, but cut off at an eye's horizon. Ground that rises over the
   * horizon is kept, and hills hide nothing. An eye inside the radius sees everything.
   */
  public void grid(Vector3 eye, EditableLine<?> out) {
    Require.finite("the eye", eye.x, eye.y, eye.z);
    horizon.set(sphere, eye);
    LinePath path = out.path().clear().type(LineType.DISCRETE).closed(false);
    for (int face = 0; face < Quads.FACES; face++) {
      addQuad(Quads.of(face, 0, 0, 0), path);
    }
  }

  /**
   * Replaces {@code out} with a closed, anticlockwise line round a leaf, through the grid's own
   * points.
   */
  public void outline(long leaf, EditableLine<?> out) {
    sphere.tree().requireLeaf(leaf);
    LinePath path = out.path().clear().type(LineType.CONTINUOUS).closed(true);
    for (QuadSide side : QuadSide.ALL) {
      int count = sphere.segments() * (sphere.tree().isSplit(Quads.across(leaf, side)) ? 2 : 1);
      boolean backwards = side == QuadSide.TOP || side == QuadSide.LEFT;
      for (int i = 0; i < count; i++) {
        locate(leaf, side, (backwards ? count - i : i) / (double) count, to);
        path.add(to);
      }
    }
  }

  private void addQuad(long quad, LinePath out) {
    sphere.locate(quad, 0.5, 0.5, to);
    if (horizon.hides(to, QuadSphere.angle(quad))) {
      return;
    }
    QuadTree tree = sphere.tree();
    if (tree.isSplit(quad)) {
      for (int quarter = 0; quarter < 4; quarter++) {
        addQuad(Quads.below(quad, quarter), out);
      }
      return;
    }
    for (QuadSide side : QuadSide.ALL) {
      long next = Quads.across(quad, side);
      // The finer leaf draws a side, and between equals the one with the lower address.
      if (!tree.holds(next) || (quad < next && !tree.isSplit(next))) {
        addSide(quad, side, out);
      }
    }
  }

  private void addSide(long quad, QuadSide side, LinePath out) {
    double before = horizon.clearance(from, locate(quad, side, 0, from));
    for (int i = 1; i <= sphere.segments(); i++) {
      double after = horizon.clearance(to, locate(quad, side, i / (double) sphere.segments(), to));
      if (before > 0 && after > 0) {
        out.add(from).add(to);
      } else if (before > 0 || after > 0) {
        cut.set(from).lerp(to, (float) (before / (before - after)));
        out.add(before > 0 ? from : cut).add(before > 0 ? cut : to);
      }
      from.set(to);
      before = after;
    }
  }

  private double locate(long quad, QuadSide side, double along, Vector3 out) {
    double border = Quads.isForward(side) ? 1 : 0;
    return Quads.isSideways(side)
        ? sphere.locate(quad, border, along, out)
        : sphere.locate(quad, along, border, out);
  }
}

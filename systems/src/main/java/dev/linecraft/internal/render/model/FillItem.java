package dev.linecraft.internal.render.model;

import com.badlogic.gdx.graphics.Color;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.mesh.PolygonMesh;
import dev.linecraft.placement.LineMask;
import dev.linecraft.region.FillRule;
import org.jspecify.annotations.Nullable;

/** The inside of a line, or the shape of a mask. */
public final class FillItem extends Item {
  /** Null for a mask of polygons. */
  public final @Nullable LinePath path;

  public final @Nullable PolygonMesh polygons;
  public final Color color = new Color(Color.WHITE);
  public FillRule rule = FillRule.NON_ZERO;
  public boolean isSmooth = true;

  /** Differs whenever what is inside does. */
  public int shapeVersion;

  private boolean isEdited = true;

  /** Makes the inside of a line. */
  public FillItem(ItemSet owner, LinePath path) {
    super(owner, path.points());
    this.path = path;
    polygons = null;
  }

  FillItem(ItemSet owner, LineMask mask) {
    super(owner, mask.points());
    path = mask.path();
    polygons = mask.mesh();
  }

  /** Whether nothing shows through it. */
  public boolean isOpaque() {
    return color.a * opacity >= 1;
  }

  /** Copies a colour. */
  public void color(Color newColor) {
    color.set(newColor);
    changed();
  }

  /** Sets what counts as inside. */
  public void rule(FillRule newRule) {
    isEdited |= newRule != rule;
    rule = newRule;
    changed();
  }

  /** Sets whether its edge is smoothed. */
  public void smooth(boolean smooth) {
    isSmooth = smooth;
    changed();
  }

  @Override
  void touch(int from, int to) {
    isEdited = true;
  }

  @Override
  void updateShape() {
    if (isEdited) {
      bound(ownBounds().clear().include(points, 0, points.pointCount()));
      isEdited = false;
      shapeVersion++;
    }
    reach(color.a > 0 && points.pointCount() > 0 ? 1 : 0, 0);
  }
}

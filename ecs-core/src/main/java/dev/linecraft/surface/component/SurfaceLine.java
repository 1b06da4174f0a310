package dev.linecraft.surface.component;

import com.artemis.Component;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Require;

/**
 * What the components that write their entity's line onto a surface share. The entity's coordinates
 * are taken to be the surface's, so make it a child of that. Followers of the line ride it upright.
 */
public abstract class SurfaceLine extends Component {
  private final PointList normals = new PointList();
  private float offset;

  SurfaceLine() {}

  /** How far the line is lifted along the normal, in the surface's units. */
  public float offset() {
    return offset;
  }

  /** Sets how far the line is lifted. The default is 0. */
  public SurfaceLine offset(float units) {
    offset = Require.finite("the offset", units);
    return this;
  }

  /** The surface's normal at each point of the line. The system writes it. */
  public PointList normals() {
    return normals;
  }
}

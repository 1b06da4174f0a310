package dev.linecraft.picking;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.utils.Disposable;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.spatial.SegmentIndex;
import dev.linecraft.internal.stroke.StyledLine;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.LineMask;
import dev.linecraft.region.FillRule;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import org.jspecify.annotations.Nullable;

/**
 * A line or a set of dots, and how it is drawn, for a {@link Probe} to test. Its points and its
 * style stay live. Dispose of it to stop it following them.
 */
public final class Figure implements Disposable {
  final StyledLine line;
  final PointList points;
  final @Nullable LinePath path;
  final SegmentIndex index;
  final Affine3 matrix;
  @Nullable FillRule fill;
  @Nullable LineMask mask;
  Depth depth = Depth.OVERLAY;
  float depthBias;

  private @Nullable Closure closure;

  /** Makes the figure of a line. */
  public Figure(EditableLine<?> line, StrokeStyle style) {
    this(new StyledLine(line.points(), line.path(), requireNonNull(style, "style")));
  }

  /** Makes the figure of a dot at each point. */
  public Figure(PointList dots, StrokeStyle style) {
    this(new StyledLine(dots, null, requireNonNull(style, "style")));
  }

  private Figure(StyledLine line) {
    this.line = line;
    points = line.points;
    path = line.path;
    matrix = line.matrix;
    index = path == null ? new SegmentIndex(points) : new SegmentIndex(path);
  }

  /** The live points. */
  public PointList points() {
    return points;
  }

  /** Follows another style from now on. */
  public Figure style(StrokeStyle newStyle) {
    line.style = requireNonNull(newStyle, "style");
    return this;
  }

  /** Fills a line by a rule, or not at all, which is the default. */
  public Figure fill(@Nullable FillRule rule) {
    fill = path == null ? null : rule;
    return this;
  }

  /** Places it by a copy of a matrix. */
  public Figure transform(Affine3 newMatrix) {
    matrix.set(newMatrix);
    return this;
  }

  /** Hides or reveals part of it with a mask, or with none. */
  public Figure mask(@Nullable LineMask newMask) {
    mask = newMask;
    return this;
  }

  /** Sets how it meets the depth buffer, and its bias in half widths. The default is an overlay. */
  public Figure depth(Depth newDepth, float bias) {
    depthBias = Require.atLeast("depth bias", bias, 0);
    depth = requireNonNull(newDepth, "depth");
    return this;
  }

  /** Takes it for a lit surface, which is in the scene and has its widths in world units. */
  public Figure lit(boolean lit) {
    line.isLit = lit;
    return this;
  }

  /** Whether nearer things hide it. */
  @Internal
  public boolean isInScene() {
    return (depth == Depth.SCENE || line.isLit) && points.space() == Space.WORLD;
  }

  /**
   * Writes the box round its points, with its transform applied, to {@code out} and returns that.
   */
  public Bounds bounds(Bounds out) {
    out.set(index.bounds(), matrix);
    // The transform is rounded, and far from the origin that can exceed a line's width.
    return out.isEmpty()
        ? out
        : out.include(
                out.minX - 4 * Math.ulp(out.minX),
                out.minY - 4 * Math.ulp(out.minY),
                out.minZ - 4 * Math.ulp(out.minZ))
            .include(
                out.maxX + 4 * Math.ulp(out.maxX),
                out.maxY + 4 * Math.ulp(out.maxY),
                out.maxZ + 4 * Math.ulp(out.maxZ));
  }

  /** The live matrix that places it. Do not write to it. */
  @Internal
  public Affine3 matrix() {
    return matrix;
  }

  /** The live index of its segments or dots. */
  @Internal
  public SegmentIndex index() {
    return index;
  }

  /** Whether all of it lies within its reach of a segment or a dot, as a fill or a tip need not. */
  @Internal
  public boolean isStrokeAlone() {
    return fill == null && line.style.endCap() == null;
  }

  /** How far its ink can lie beyond {@link #bounds} and {@link #worldReach}, in logical pixels. */
  @Internal
  public float pixelReach() {
    float own = line.isInWorldUnits() ? 0 : line.style.reach();
    return Math.max(own, cornerFactor() / 2) + line.style.capLength();
  }

  /** The part of that distance which is in world units. */
  @Internal
  public float worldReach() {
    return line.isInWorldUnits() ? line.style.reach() : 0;
  }

  /** How many times its half width a corner can reach. */
  @Internal
  public float cornerFactor() {
    StrokeStyle style = line.style;
    return Math.max(style.join() == Join.MITER && path != null ? style.miterLimit() : 0, 1.5f);
  }

  @Override
  public void dispose() {
    index.dispose();
  }

  Closure closure() {
    if (closure == null) {
      closure = new Closure();
    }
    return closure.of(requireNonNull(path));
  }
}

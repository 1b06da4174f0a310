package dev.linecraft.internal.stroke;

import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.style.WidthUnit;
import org.jspecify.annotations.Nullable;

/** A line or a set of dots, with its style and its place. */
public final class StyledLine {
  public final PointList points;

  /** Null for dots. */
  public final @Nullable LinePath path;

  public final Affine3 matrix = new Affine3();
  public StrokeStyle style;

  /** Whether it is a lit surface, whose widths are in world units whatever the style says. */
  public boolean isLit;

  /** Whether it is a tip of one segment whose width curve is even on screen. */
  boolean isEvenTip;

  /** Makes one that follows live points, and a live style. */
  public StyledLine(PointList points, @Nullable LinePath path, StrokeStyle style) {
    this.points = points;
    this.path = path;
    this.style = style;
  }

  /** Whether its widths are in world units. */
  public boolean isInWorldUnits() {
    return isLit || style.unit() == WidthUnit.WORLD;
  }

  /** What its dashes and tips are measured on in a view; null for the world. */
  @Nullable Projection screenIn(View view) {
    return isInWorldUnits() && points.space() == Space.WORLD
        ? null
        : view.projection(points.space());
  }
}

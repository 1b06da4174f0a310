package dev.linecraft.render;

import com.badlogic.gdx.math.Matrix4;
import dev.linecraft.change.Changes;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.PointList;
import dev.linecraft.style.StrokeStyle;
import org.jspecify.annotations.Nullable;

/**
 * A line, or a set of dots, that a {@link LineRenderer} keeps and draws. Edits to its points and
 * its style show in the next draw.
 */
public final class RetainedLine {
  final @Nullable LinePath path;
  final Pieces pieces;
  final Affine3 matrix = new Affine3();
  final Bounds worldBounds = new Bounds();
  final int slot;
  long sequence;

  /** Where the line is in its owner's list. */
  int index;

  /** The features of {@link Shaders} that the line needs. Any more do it no harm. */
  int features;

  boolean isQueued;
  boolean isRestyled = true;
  boolean isMoved = true;
  boolean isRemoved;
  boolean isVisible = true;

  private final LineSet owner;
  private final PointList points;
  private final Changes.Subscription pointEdits;
  private StrokeStyle style;
  private Changes.Subscription styleEdits;

  RetainedLine(
      LineSet owner, int slot, PointList points, @Nullable LinePath path, StrokeStyle style) {
    this.owner = owner;
    this.slot = slot;
    this.points = points;
    this.path = path;
    this.style = style;
    pieces = new Pieces(points, path);
    pointEdits = points.changes().subscribe(this::pointsChanged);
    styleEdits = style.changes().subscribe(this::styleChanged);
  }

  /** The live points. */
  public PointList points() {
    return points;
  }

  /** The live style. */
  public StrokeStyle style() {
    return style;
  }

  /** Follows another style from now on. */
  public RetainedLine style(StrokeStyle newStyle) {
    requireLive();
    Changes.Subscription edits = newStyle.changes().subscribe(this::styleChanged);
    styleEdits.cancel();
    styleEdits = edits;
    style = newStyle;
    styleChanged(0, 0);
    return this;
  }

  /** Places the line by a copy of a matrix. This tessellates nothing and never changes a width. */
  public RetainedLine transform(Matrix4 transform) {
    requireLive();
    matrix.set(transform);
    return moved();
  }

  /** Like {@link #transform(Matrix4)}. */
  public RetainedLine transform(Affine3 transform) {
    requireLive();
    matrix.set(transform);
    return moved();
  }

  /**
   * Sets the line's place in the drawing order: greater draws later. A new line comes after all
   * others, so this is for an entity system that adds its lines out of turn.
   */
  public RetainedLine sequence(long newSequence) {
    requireLive();
    if (newSequence != sequence) {
      sequence = newSequence;
      owner.reordered(this);
    }
    return this;
  }

  /** Whether the line is drawn when it is in view. */
  public boolean isVisible() {
    return isVisible;
  }

  /** Shows or hides the line. It keeps its place and its vertices. */
  public RetainedLine visible(boolean visible) {
    requireLive();
    if (visible != isVisible) {
      isVisible = visible;
      owner.enqueue(this);
    }
    return this;
  }

  /** Takes the line out of the renderer and frees what it held. Removing twice is harmless. */
  public void remove() {
    if (!isRemoved) {
      isRemoved = true;
      pointEdits.cancel();
      styleEdits.cancel();
      owner.release(this);
    }
  }

  private RetainedLine moved() {
    isMoved = true;
    owner.enqueue(this);
    return this;
  }

  private void pointsChanged(int from, int to) {
    if (from < to) {
      pieces.touch(from, to);
    }
    owner.enqueue(this);
  }

  private void styleChanged(int from, int to) {
    isRestyled = true;
    owner.enqueue(this);
  }

  private void requireLive() {
    if (isRemoved) {
      throw new IllegalStateException("this line has been removed from its renderer");
    }
  }
}

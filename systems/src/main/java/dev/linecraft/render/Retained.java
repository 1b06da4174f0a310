package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector2;
import dev.linecraft.change.Changes;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.Layers;
import dev.linecraft.placement.LineMask;
import org.jspecify.annotations.Nullable;

/**
 * Something that a {@link LineRenderer} keeps and draws, and its place among the others.
 *
 * @param <S> the subclass, which setters return for chaining
 */
public abstract class Retained<S extends Retained<S>> {
  /** Up to this many units from the origin, a float is good to a thousandth of one. */
  private static final float NEAR_ORIGIN = 16384;

  final LineSet owner;

  final int slot;
  long sequence;

  /** Settles the order of two with the same sequence. */
  long serial;

  /** Where it is in its owner's list; -1 for a tip or a mask, which is drawn as part of another. */
  int index = -1;

  /** A bit for each {@link Nearby} that holds it. */
  int nearTo;

  /** The segments that it adds to its owner's count, and to which layer's. */
  int counted;

  int countedLayer;

  /** These four are as of the last update. With no ink it is not drawn. */
  boolean hasInk;

  Space space = Space.WORLD;

  /** What the matrix scales by if it only moves, spins and scales the XY plane; otherwise 0. */
  float planeScale = 1;

  /** How far ink can lie from the points: some logical pixels, and some world units more. */
  float pixelReach;

  float worldReach;

  /**
   * The world units by which rounding under the matrix may have moved its bounds, where that could
   * show.
   */
  float rounding;

  /** The greatest size of any of its points' coordinates. */
  private float ownExtent;

  /** The {@link Features} that it needs. */
  int features;

  boolean isQueued;
  boolean isRestyled = true;
  boolean isMoved;
  private boolean isTransformed;
  boolean isRemoved;
  boolean isActive = true;
  boolean isCulled = true;
  float opacity = 1;
  float brightness = 1;
  boolean hasSmoothFog;
  int layer;

  /** Whether it draws after the rest of its layer, whatever their order. */
  boolean isTopmost;

  int order;
  Depth depth = Depth.OVERLAY;
  float depthBias = 4;
  Masks.@Nullable Shape mask;

  private final PointList points;
  private final Changes.Subscription pointEdits;

  Retained(LineSet owner, PointList points) {
    this.owner = owner;
    this.points = points;
    slot = owner.table.allocate();
    pointEdits = points.changes().subscribe(this::pointsChanged);
  }

  /** The live points. */
  public PointList points() {
    return points;
  }

  /** Places it by a copy of a matrix. This tessellates nothing and never changes a width. */
  public S transform(Matrix4 transform) {
    requireLive();
    return transform(matrix().set(transform));
  }

  /** Like {@link #transform(Matrix4)}. */
  @SuppressWarnings("unchecked") // S is the subclass.
  public S transform(Affine3 transform) {
    requireLive();
    float[] m = transform.val;
    boolean onlySpins = m[0] == m[5] && m[1] == -m[4] && m[8] == 0 && m[9] == 0;
    planeScale = onlySpins ? Vector2.len(m[0], m[4]) : 0;
    owner.table.writeMatrix(slot, transform);
    if (isQueued || !isTransformed || extentUnder(m) > NEAR_ORIGIN || looksDifferentWhenMoved()) {
      isTransformed = !transform.isIdt();
      isMoved = true;
      return changed();
    }
    // A move alone needs no more work, and is announced while the line is in the processor's cache.
    owner.announce(this);
    return (S) this;
  }

  /** Whether it is drawn when it is in view. */
  public boolean isActive() {
    return isActive;
  }

  /** Shows or hides it. It keeps its place and its vertices. */
  public S active(boolean active) {
    requireLive();
    isActive = active;
    return changed();
  }

  /**
   * Leaves it out when its bounds are out of view, which is the default, or draws all of it
   * wherever it is.
   */
  public S culling(boolean culled) {
    requireLive();
    isCulled = culled;
    return changed();
  }

  /** Multiplies its alpha by a factor from 0 to 1, the default. */
  public S opacity(float factor) {
    requireLive();
    isRestyled |= Require.fraction("opacity", factor) != opacity;
    opacity = factor;
    return changed();
  }

  /**
   * Blends it toward the colour of the renderer's fog: not at all at 1, the default, and wholly at
   * 0.
   */
  public S brightness(float level) {
    requireLive();
    isRestyled |= Require.fraction("brightness", level) != brightness;
    brightness = level;
    return changed();
  }

  /**
   * Gives each pixel the brightness that the renderer's fog has at its distance, in place of {@link
   * #brightness}.
   */
  public S smoothFog(boolean smooth) {
    requireLive();
    isRestyled |= smooth != hasSmoothFog;
    hasSmoothFog = smooth;
    return changed();
  }

  /** The layer. */
  public int layer() {
    return layer;
  }

  /** Sets the layer: from 0, the default, to 31. Higher layers draw later. */
  public S layer(int newLayer) {
    return reorder(Require.index("layer", newLayer, Layers.COUNT), order, sequence);
  }

  /** The order within the layer. */
  public int order() {
    return order;
  }

  /** Sets the order within the layer, 0 by default. Greater draws later. */
  public S order(int newOrder) {
    return reorder(layer, newOrder, sequence);
  }

  /**
   * Sets the place among those of equal order. A new one comes after all others, so this is for an
   * entity system that adds its lines out of turn.
   */
  @Internal
  public S sequence(long newSequence) {
    return reorder(layer, order, newSequence);
  }

  /** Sets how it meets the depth buffer. The default is {@link Depth#OVERLAY}. */
  public S depth(Depth newDepth) {
    requireLive();
    depth = requireNonNull(newDepth, "depth");
    return changed();
  }

  /**
   * Sets how much nearer it counts in the scene, in its half widths, so that it does not flicker on
   * a surface. The default is 4.
   */
  public S depthBias(float bias) {
    requireLive();
    depthBias = Require.atLeast("depth bias", bias, 0);
    return changed();
  }

  /** Hides or reveals part of it with a mask, or with none. */
  public S mask(@Nullable LineMask newMask) {
    requireLive();
    if (mask == null || mask.mask != newMask) {
      mask = owner.masks.swap(mask, newMask);
    }
    return changed();
  }

  /** Takes it out of the renderer and frees what it held. Removing twice is harmless. */
  public void remove() {
    if (!isRemoved) {
      release();
      owner.remove(this);
    }
  }

  /** Frees what it holds, whether or not it is in its owner's list. */
  void release() {
    isRemoved = true;
    hasInk = false;
    pointEdits.cancel();
    mask = owner.masks.swap(mask, null);
    owner.table.lines.free(slot);
  }

  /** Brings the bounds, the features and the table's entry up to date. */
  final void update() {
    space = points.space();
    updateShape();
    float extent = isTransformed ? extentUnder(matrix().val) : ownExtent;
    rounding = extent > NEAR_ORIGIN && isTransformed ? 4 * Math.ulp(extent) : 0;
    features =
        (extent > NEAR_ORIGIN ? Features.FAR : 0)
            | (isTransformed ? Features.TRANSFORMED : 0)
            | (mask == null ? 0 : Features.MASKED)
            | ((brightness < 1 || hasSmoothFog) && space == Space.WORLD ? Features.FOGGED : 0)
            | (depth == Depth.SCENE && space == Space.WORLD ? Features.IN_SCENE : 0);
    hasInk = updateLook() && isActive && opacity > 0;
    isMoved = false;
    isRestyled = false;
  }

  /**
   * Whether it may show in some layers of a view, or within a margin of logical pixels round that.
   */
  final boolean shows(View view, int layers, float margin) {
    return hasInk
        && Layers.contains(layers, layer)
        && (!isCulled
            || view.projection(space)
                .sees(worldBounds(), pixelReach + margin, worldReach + rounding));
  }

  final void writeBounds(Bounds own) {
    ownExtent =
        own.isEmpty()
            ? 0
            : Math.max(
                Math.max(Math.max(-own.minX, own.maxX), Math.max(-own.minY, own.maxY)),
                Math.max(-own.minZ, own.maxZ));
    owner.table.writeBounds(slot, own);
  }

  /** Notes that its vertices have gone with their GL context. */
  void forgetContext() {
    if (mask != null) {
      mask.fill.forgetContext();
    }
  }

  /** These three are valid until the same is asked of another line. */
  final Affine3 matrix() {
    return owner.table.matrix(slot);
  }

  final Bounds ownBounds() {
    return owner.table.ownBounds.get(slot);
  }

  final Bounds worldBounds() {
    return owner.table.worldBounds.get(slot);
  }

  /** Notes an edit of some points. */
  abstract void touch(int from, int to);

  /** Catches up with the edits, and writes the bounds to the table. */
  abstract void updateShape();

  /**
   * Adds its own features, and writes its colour and pen to the table if it is restyled. Returns
   * whether they leave any ink.
   */
  abstract boolean updateLook();

  /** Whether its look has to be worked out again when it moves. */
  abstract boolean looksDifferentWhenMoved();

  @SuppressWarnings("unchecked") // S is the subclass.
  S changed() {
    owner.enqueue(this);
    return (S) this;
  }

  void requireLive() {
    if (isRemoved) {
      owner.requireLive();
      throw new IllegalStateException("this line has been removed from its renderer");
    }
  }

  /** About how far a matrix takes the points, before it moves them. */
  private float extentUnder(float[] m) {
    float sum = 0;
    for (int row = 0; row < 12; row += 4) {
      sum += Math.abs(m[row]) + Math.abs(m[row + 1]) + Math.abs(m[row + 2]);
    }
    return ownExtent * sum / 3;
  }

  private S reorder(int newLayer, int newOrder, long newSequence) {
    requireLive();
    if (newLayer != layer || newOrder != order || newSequence != sequence) {
      layer = newLayer;
      order = newOrder;
      sequence = newSequence;
      owner.reordered(this);
    }
    return changed();
  }

  private void pointsChanged(int from, int to) {
    if (from < to) {
      touch(from, to);
    }
    owner.enqueue(this);
  }
}

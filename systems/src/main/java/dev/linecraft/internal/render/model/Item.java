package dev.linecraft.internal.render.model;

import com.badlogic.gdx.math.Vector2;
import dev.linecraft.change.Changes;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.Bounds;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.geometry.View;
import dev.linecraft.placement.Depth;
import dev.linecraft.placement.Layers;
import dev.linecraft.placement.LineMask;
import org.jspecify.annotations.Nullable;

/** A line, a set of dots or a fill, and its place among the others. */
public abstract class Item {
  /** How much nearer an item counts in the scene at first, in its half widths. */
  public static final float DEFAULT_BIAS = 4;

  /** Up to this many units from the origin, a float is good to a thousandth of one. */
  private static final float NEAR_ORIGIN = 16384;

  public final ItemSet owner;
  public final PointList points;

  /** Its first slot. */
  public final int slot;

  /** Differs after any change but a plain move. The next seven fields are as of that change. */
  public int version;

  public boolean hasInk;
  public Space space = Space.WORLD;
  public boolean isTransformed;

  /** Whether its points are so far from their origin that a float's rounding would show. */
  public boolean isFar;

  /** The world units by which rounding under the matrix may have moved its bounds. */
  public float rounding;

  /** How far ink can lie from the points: some logical pixels, and some world units more. */
  public float pixelReach;

  public float worldReach;

  /** Differs after each new matrix. */
  public int moves;

  /** What the matrix scales by if it only moves, spins and scales the XY plane; otherwise 0. */
  public float planeScale = 1;

  public boolean isRemoved;
  public boolean isActive = true;
  public boolean isCulled = true;
  public float opacity = 1;
  public float brightness = 1;
  public boolean hasSmoothFog;
  public int layer;
  public int order;
  public Depth depth = Depth.OVERLAY;
  public float depthBias = DEFAULT_BIAS;
  public @Nullable MaskShape mask;

  /** The segments that it adds to its owner's count. */
  public int counted;

  int countedLayer;
  long sequence;

  /** Settles the order of two with the same sequence. */
  long serial;

  /** Where it is in its owner's list; -1 for a tip or a mask, which is drawn as part of another. */
  int index = -1;

  boolean isQueued;

  /** Whether it draws after the rest of its layer, whatever their order. */
  private boolean isTopmost;

  /** The greatest size of any of its points' coordinates. */
  private float ownExtent;

  private final Changes.Subscription pointEdits;

  Item(ItemSet owner, PointList points) {
    this.owner = owner;
    this.points = points;
    slot = owner.slots.allocate();
    pointEdits = points.changes().subscribe(this::pointsChanged);
  }

  /** Compares two by the order in which they are drawn. */
  public static int compare(Item a, Item b) {
    if (a.layer != b.layer) {
      return Integer.compare(a.layer, b.layer);
    }
    if (a.isTopmost != b.isTopmost) {
      return Boolean.compare(a.isTopmost, b.isTopmost);
    }
    if (a.order != b.order) {
      return Integer.compare(a.order, b.order);
    }
    return a.sequence == b.sequence
        ? Long.compare(a.serial, b.serial)
        : Long.compare(a.sequence, b.sequence);
  }

  /** Places it by a copy of a matrix. */
  public void transform(Affine3 transform) {
    float[] m = transform.val;
    boolean onlySpins = m[0] == m[5] && m[1] == -m[4] && m[8] == 0 && m[9] == 0;
    planeScale = onlySpins ? Vector2.len(m[0], m[4]) : 0;
    moves++;
    owner.slots.move(slot, transform);
    if (isQueued || !isTransformed || extentUnder(m) > NEAR_ORIGIN) {
      isTransformed = !transform.isIdt();
      changed();
    } else {
      // A move alone needs no more work, and is announced while the item is in the processor's
      // cache.
      announce();
    }
  }

  /** Shows or hides it. */
  public void active(boolean active) {
    isActive = active;
    changed();
  }

  /** Sets whether it is left out when its bounds are out of view. */
  public void culling(boolean culled) {
    isCulled = culled;
    changed();
  }

  /** Sets what its alpha is multiplied by. */
  public void opacity(float factor) {
    opacity = factor;
    changed();
  }

  /** Sets one brightness in the fog for all of it, and whether each pixel's own replaces that. */
  public void fog(float level, boolean isSmooth) {
    brightness = level;
    hasSmoothFog = isSmooth;
    changed();
  }

  /** Sets how it meets the depth buffer. */
  public void depth(Depth newDepth, float bias) {
    depth = newDepth;
    depthBias = bias;
    changed();
  }

  /** Gives it a mask, or none. */
  public void mask(@Nullable LineMask newMask) {
    if (mask == null || mask.source != newMask) {
      mask = owner.masks.swap(mask, newMask);
    }
    changed();
  }

  /** Sets its layer, and its order in that. */
  public void reorder(int newLayer, int newOrder) {
    reorder(newLayer, newOrder, sequence);
  }

  /** The same, with its place among those of equal order. */
  public void reorder(int newLayer, int newOrder, long newSequence) {
    if (newLayer != layer || newOrder != order || newSequence != sequence) {
      layer = newLayer;
      order = newOrder;
      sequence = newSequence;
      owner.reordered(this);
    }
    changed();
  }

  /** Makes it draw after the rest of its layer, whatever their order. */
  public void raise() {
    isTopmost = true;
    owner.reordered(this);
  }

  /** Frees what it holds. */
  public void release() {
    isRemoved = true;
    hasInk = false;
    pointEdits.cancel();
    mask = owner.masks.swap(mask, null);
    owner.slots.free(slot);
  }

  /** Catches up with the edits. */
  public final void update() {
    space = points.space();
    updateShape();
    float extent = isTransformed ? extentUnder(matrix().val) : ownExtent;
    isFar = extent > NEAR_ORIGIN;
    rounding = isFar && isTransformed ? 4 * Math.ulp(extent) : 0;
    hasInk = pixelReach > 0 && isActive && opacity > 0;
    version++;
  }

  /** Whether it is hidden by nearer things, and hides farther ones. */
  public final boolean isInScene() {
    return depth == Depth.SCENE && space == Space.WORLD;
  }

  /** Whether it is blended toward the fog's colour. */
  public final boolean isFogged() {
    return (brightness < 1 || hasSmoothFog) && space == Space.WORLD;
  }

  /**
   * Whether it may show in some layers of a view, or within a margin of logical pixels round that.
   */
  public final boolean shows(View view, int layers, float margin) {
    return hasInk
        && Layers.contains(layers, layer)
        && (!isCulled
            || view.projection(space)
                .sees(worldBounds(), pixelReach + margin, worldReach + rounding));
  }

  /** Its matrix, valid until the same is asked of another item. */
  public final Affine3 matrix() {
    return owner.slots.matrix(slot);
  }

  /** The box round its points, valid until the same is asked of another item. */
  public final Bounds ownBounds() {
    return owner.slots.ownBounds.get(slot);
  }

  /** The same under its matrix. */
  public final Bounds worldBounds() {
    return owner.slots.worldBounds.get(slot);
  }

  /** Whether it and another are overlays on the same points, in one place and under one mask. */
  public final boolean liesOn(Item other) {
    return points == other.points
        && mask == other.mask
        && !isInScene()
        && !other.isInScene()
        && owner.slots.haveOneMatrix(slot, other.slot);
  }

  /** Whether all its points have one z. */
  public final boolean isFlat() {
    Bounds box = ownBounds();
    return box.minZ == box.maxZ;
  }

  /** Notes an edit of some points. */
  abstract void touch(int from, int to);

  /** Catches up with its own edits, and gives its new bounds and reach. */
  abstract void updateShape();

  /** Queues it for an update. */
  void changed() {
    owner.enqueue(this);
  }

  /** Tells of a change that needs no update. */
  void announce() {
    owner.announce(this);
  }

  /** Takes the box round its points, which is spoilt. */
  final void bound(Bounds own) {
    ownExtent =
        own.isEmpty()
            ? 0
            : Math.max(
                Math.max(Math.max(-own.minX, own.maxX), Math.max(-own.minY, own.maxY)),
                Math.max(-own.minZ, own.maxZ));
    owner.slots.writeBounds(slot, own);
  }

  /** Takes how far its ink reaches: no pixels if it has none. */
  final void reach(float pixels, float units) {
    pixelReach = pixels;
    worldReach = units;
  }

  /** About how far a matrix takes the points, before it moves them. */
  private float extentUnder(float[] m) {
    float sum = 0;
    for (int row = 0; row < 12; row += 4) {
      sum += Math.abs(m[row]) + Math.abs(m[row + 1]) + Math.abs(m[row + 2]);
    }
    return ownExtent * sum / 3;
  }

  private void pointsChanged(int from, int to) {
    if (from < to) {
      touch(from, to);
    }
    changed();
  }
}

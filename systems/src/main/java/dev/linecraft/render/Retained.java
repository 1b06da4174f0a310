package dev.linecraft.render;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Matrix4;
import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.render.model.Item;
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
  final Item item;

  Retained(Item item) {
    this.item = item;
  }

  /** The live points. */
  public PointList points() {
    return item.points;
  }

  /** Places it by a copy of a matrix. This tessellates nothing and never changes a width. */
  public S transform(Matrix4 transform) {
    return transform(live().matrix().set(transform));
  }

  /** Like {@link #transform(Matrix4)}. */
  public S transform(Affine3 transform) {
    live().transform(transform);
    return self();
  }

  /** Whether it is drawn when it is in view. */
  public boolean isActive() {
    return item.isActive;
  }

  /** Shows or hides it. It keeps its place and its vertices. */
  public S active(boolean active) {
    live().active(active);
    return self();
  }

  /**
   * Leaves it out when its bounds are out of view, which is the default, or draws all of it
   * wherever it is.
   */
  public S culling(boolean culled) {
    live().culling(culled);
    return self();
  }

  /** Multiplies its alpha by a factor from 0 to 1, the default. */
  public S opacity(float factor) {
    live().opacity(Require.fraction("opacity", factor));
    return self();
  }

  /**
   * Blends it toward the colour of the renderer's fog: not at all at 1, the default, and wholly at
   * 0.
   */
  public S brightness(float level) {
    live().fog(Require.fraction("brightness", level), item.hasSmoothFog);
    return self();
  }

  /**
   * Gives each pixel the brightness that the renderer's fog has at its distance, in place of {@link
   * #brightness}.
   */
  public S smoothFog(boolean smooth) {
    live().fog(item.brightness, smooth);
    return self();
  }

  /** The layer. */
  public int layer() {
    return item.layer;
  }

  /** Sets the layer: from 0, the default, to 31. Higher layers draw later. */
  public S layer(int newLayer) {
    live().reorder(Require.index("layer", newLayer, Layers.COUNT), item.order);
    return self();
  }

  /** The order within the layer. */
  public int order() {
    return item.order;
  }

  /** Sets the order within the layer, 0 by default. Greater draws later. */
  public S order(int newOrder) {
    live().reorder(item.layer, newOrder);
    return self();
  }

  /**
   * Sets the place among those of equal order. A new one comes after all others, so this is for an
   * entity system that adds its lines out of turn.
   */
  @Internal
  public S sequence(long newSequence) {
    live().reorder(item.layer, item.order, newSequence);
    return self();
  }

  /** Sets how it meets the depth buffer. The default is {@link Depth#OVERLAY}. */
  public S depth(Depth newDepth) {
    live().depth(requireNonNull(newDepth, "depth"), item.depthBias);
    return self();
  }

  /**
   * Sets how much nearer it counts in the scene, in its half widths, so that it does not flicker on
   * a surface. The default is 4.
   */
  public S depthBias(float bias) {
    live().depth(item.depth, Require.atLeast("depth bias", bias, 0));
    return self();
  }

  /** Hides or reveals part of it with a mask, or with none. */
  public S mask(@Nullable LineMask newMask) {
    live().mask(newMask);
    return self();
  }

  /** Takes it out of the renderer and frees what it held. Removing twice is harmless. */
  public void remove() {
    item.owner.remove(item);
  }

  /** The item, which must not have been removed. */
  final Item live() {
    if (item.isRemoved) {
      item.owner.requireLive();
      throw new IllegalStateException("this line has been removed from its renderer");
    }
    return item;
  }

  @SuppressWarnings("unchecked") // S is the subclass.
  private S self() {
    return (S) this;
  }
}

package dev.linecraft.internal.render.geometry;

import com.badlogic.gdx.graphics.Camera;
import dev.linecraft.geometry.Projection;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.render.model.Item;
import org.jspecify.annotations.Nullable;

/** A view, and all else about a target that a plan for it depends on. */
public final class Framing {
  public final View view = new View();

  /** The real pixels in a logical one. */
  public float pixelScale;

  /** The part of the viewport, in its real pixels, that can lie in a frame buffer. */
  public final Place visible = new Place();

  /** Whether the renderer's opacity makes everything translucent. */
  public boolean isFaded;

  public boolean showsWireframe;

  /** Stands for this framing: no other plan's, and no other of this plan, has the same. */
  public int stamp;

  /**
   * Looks through a camera.
   *
   * @param viewport GL's x, y, width and height
   * @param largest the longest side of a frame buffer
   */
  public Framing set(@Nullable Camera camera, int[] viewport, float scale, int largest) {
    view.set(camera, viewport[2] / scale, viewport[3] / scale);
    pixelScale = scale;
    visible.bound(
        Math.max(0, -viewport[0]),
        Math.max(0, -viewport[1]),
        Math.min(viewport[2], largest - viewport[0]),
        Math.min(viewport[3], largest - viewport[1]));
    return this;
  }

  /** Takes the renderer's own settings. */
  public Framing style(boolean faded, boolean wireframe) {
    isFaded = faded;
    showsWireframe = wireframe;
    return this;
  }

  /** Copies another, under a new stamp. */
  public void set(Framing other, int newStamp) {
    view.set(other.view);
    pixelScale = other.pixelScale;
    visible.bound(other.visible);
    style(other.isFaded, other.showsWireframe);
    stamp = newStamp;
  }

  /** Whether a plan for another would be the same. */
  public boolean isSameAs(Framing other) {
    return hasTargetOf(other) && view.isSameAs(other.view);
  }

  /** Whether it shows what another does, but slid along. */
  public boolean isPanOf(Framing other) {
    return hasTargetOf(other) && Float.isFinite(view.panFrom(other.view));
  }

  private boolean hasTargetOf(Framing other) {
    return pixelScale == other.pixelScale
        && isFaded == other.isFaded
        && showsWireframe == other.showsWireframe
        && visible.left == other.visible.left
        && visible.bottom == other.visible.bottom
        && visible.right == other.visible.right
        && visible.top == other.visible.top;
  }

  /** How an item's points reach the viewport. */
  public Projection projectionOf(Item item) {
    return view.projection(item.space);
  }

  /** The real pixels that a unit of an item's XY plane spans; 0 unless that is seen face on. */
  public float faceOnScale(Item item) {
    Projection projection = projectionOf(item);
    return pixelScale
        * (item.planeScale > 0
            ? item.planeScale * projection.faceOnScale()
            : projection.faceOnScale(item.matrix()));
  }
}

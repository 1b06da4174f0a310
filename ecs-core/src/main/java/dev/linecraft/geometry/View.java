package dev.linecraft.geometry;

import com.badlogic.gdx.graphics.Camera;
import dev.linecraft.internal.Internal;
import org.jspecify.annotations.Nullable;

/** A snapshot of a camera and the size of its viewport. It needs no GL. */
public final class View {
  private final Projection world = new Projection();
  private final Projection screen = new Projection();
  private final Projection viewport = new Projection();
  private float width;
  private float height;

  /**
   * Takes the camera's matrices as of its last {@code update()}.
   *
   * @param camera null makes a world unit one pixel, from the bottom left
   * @param width the viewport's width in logical pixels
   * @param height its height
   */
  public View set(@Nullable Camera camera, float width, float height) {
    this.width = width;
    this.height = height;
    screen.set(1, 1, width, height);
    viewport.set(width, height, width, height);
    if (camera == null) {
      world.set(screen);
    } else {
      world.set(camera, width, height);
    }
    return this;
  }

  /** Copies another view. */
  public View set(View other) {
    set(null, other.width, other.height);
    world.set(other.world);
    return this;
  }

  /** Whether another view shows everything in the same place. */
  @Internal
  public boolean isSameAs(View other) {
    return width == other.width && height == other.height && world.isSameAs(other.world);
  }

  /**
   * The logical pixels by which the world has slid from another view's; infinite if the two differ
   * in any other way.
   */
  @Internal
  public float panFrom(View other) {
    return width == other.width && height == other.height
        ? world.panFrom(other.world)
        : Float.POSITIVE_INFINITY;
  }

  /** The viewport's width in logical pixels. */
  public float width() {
    return width;
  }

  /** The viewport's height in logical pixels. */
  public float height() {
    return height;
  }

  /** How the points of a space reach the viewport. */
  @Internal
  public Projection projection(Space space) {
    return space == Space.WORLD ? world : space == Space.SCREEN ? screen : viewport;
  }
}

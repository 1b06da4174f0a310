package dev.linecraft.geometry;

import com.badlogic.gdx.graphics.Camera;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A snapshot of a camera and the size of its viewport. It needs no GL. */
public final class View {
  /** How many numbers {@link #toNumbers} gives. */
  @Internal public static final int NUMBERS = 22;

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

  /** The width, the height, the pixels in a unit, the eye, and the matrix by columns. */
  @Internal
  public float[] toNumbers() {
    Vector3 eye = world.eye();
    float[] head = {width, height, world.pixelsPerUnit(), eye.x, eye.y, eye.z};
    float[] numbers = Arrays.copyOf(head, NUMBERS);
    System.arraycopy(world.matrix(), 0, numbers, head.length, NUMBERS - head.length);
    return numbers;
  }

  /** Makes the view whose {@link #toNumbers} these are. */
  @Internal
  public static View ofNumbers(float[] numbers) {
    View view =
        new View()
            .set(
                null,
                Require.positive("the view's width", numbers[0]),
                Require.positive("the view's height", numbers[1]));
    view.world.set(
        Arrays.copyOfRange(numbers, 6, NUMBERS),
        new Vector3(numbers[3], numbers[4], numbers[5]),
        Require.positive("the view's pixels in a unit", numbers[2]));
    return view;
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

package dev.linecraft.selection;

import static java.util.Objects.requireNonNull;

import com.artemis.World;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntSet;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.camera.CameraSystem;
import dev.linecraft.component.Selectable;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.PointList;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.Failures;
import dev.linecraft.internal.Require;
import dev.linecraft.loop.Lifecycle;
import dev.linecraft.picking.Containment;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Hovers, selects and drags with the pointer. A click selects one entity, a shift-click adds or
 * removes one, a drag from nothing selects an area, and a drag from an entity moves what its {@link
 * Selectable} says. Escape cancels.
 *
 * <p>It finds entities with {@link SelectionSystem#picker()}, so that one's extra width and filter
 * apply.
 */
public final class SelectionInput extends InputAdapter {
  /** What a drag from an empty place selects. */
  public enum Area {
    /** A rectangle. */
    BOX,
    /** What the pointer goes round. */
    LASSO,
    /** Nothing. The drag is left to the next processor, such as a camera's. */
    NONE
  }

  private final SelectionSystem selection;
  private final CameraSystem cameras;
  private final Grip grip;
  private final Failures failures;
  private final List<DragListener> listeners = new CopyOnWriteArrayList<>();
  private final Vector2 press = new Vector2();
  private final Vector2 pointer = new Vector2();
  private final Vector3 plane = new Vector3();
  private final PointList corners = new PointList();
  private final IntArray found = new IntArray();
  private final IntSet shiftKeys = new IntSet();
  private Area area = Area.BOX;
  private Containment containment = Containment.TOUCHING;
  private Snapping snapping = Snapping.NONE;
  private @Nullable EditableLine<?> outline;
  private int button = Input.Buttons.LEFT;
  private float threshold = 3;
  private float pointRadius = 8;

  /** The finger that is down, or -1. */
  private int finger = -1;

  private boolean adds;
  private boolean hasMoved;
  private @Nullable Drag drag;

  /** Makes a processor for a world that has a {@code LinecraftPlugin}. */
  public SelectionInput(World world) {
    selection =
        requireNonNull(world.getSystem(SelectionSystem.class), "the world has no LinecraftPlugin");
    cameras = world.getSystem(CameraSystem.class);
    grip = new Grip(world, selection);
    failures = world.getSystem(Lifecycle.class).failures();
  }

  /** Sets the button that selects and drags. The default is the left one. */
  public SelectionInput button(int newButton) {
    button = newButton;
    return this;
  }

  /**
   * Sets what a drag from an empty place selects, and how much of an entity it must hold. The
   * default is what a box touches.
   */
  public SelectionInput area(Area shape, Containment rule) {
    requireNonNull(rule, "rule");
    area = requireNonNull(shape, "shape");
    containment = rule;
    return this;
  }

  /**
   * Keeps a line, or none, in the shape of the area on screen while that is dragged out. It is
   * empty at other times.
   */
  public SelectionInput outline(@Nullable EditableLine<?> line) {
    outline = line;
    showArea();
    return this;
  }

  /** Sets what corrects dragged positions. The default is {@link Snapping#NONE}. */
  public SelectionInput snapping(Snapping newSnapping) {
    snapping = requireNonNull(newSnapping, "snapping");
    return this;
  }

  /**
   * Drags in the world's plane with a normal, through the grabbed place. Null, the default, faces
   * the camera.
   */
  public SelectionInput plane(@Nullable Vector3 normal) {
    if (normal == null) {
      plane.setZero();
    } else {
      Require.positive("the normal's length", normal.len());
      plane.set(normal);
    }
    return this;
  }

  /** Sets the pixels that a press must move to become a drag. The default is 3. */
  public SelectionInput threshold(float pixels) {
    threshold = Require.atLeast("the threshold", pixels, 0);
    return this;
  }

  /** Sets how near to a line's point, in pixels, a press on the line grabs it. The default is 8. */
  public SelectionInput pointRadius(float pixels) {
    pointRadius = Require.atLeast("the point radius", pixels, 0);
    return this;
  }

  /** Tells a listener of every drag from now on. */
  public SelectionInput addListener(DragListener listener) {
    listeners.add(requireNonNull(listener, "listener"));
    return this;
  }

  /** Stops the calls to a listener. */
  public SelectionInput removeListener(DragListener listener) {
    listeners.remove(listener);
    return this;
  }

  /** Ends the press, if there is one, and puts back what it has moved. */
  public void cancel() {
    Drag cancelled = release();
    if (cancelled != null) {
      failures.run(
          () -> {
            cancelled.undo();
            tell(DragListener::cancelled, cancelled);
          });
    }
  }

  @Override
  public boolean mouseMoved(int screenX, int screenY) {
    moveTo(screenX, screenY);
    return false;
  }

  @Override
  public boolean touchDown(int screenX, int screenY, int touch, int pressed) {
    if (pressed != button || (finger >= 0 && touch != finger)) {
      return false;
    }
    cancel();
    moveTo(screenX, screenY);
    press.set(pointer);
    finger = touch;
    hasMoved = false;
    adds =
        shiftKeys.notEmpty()
            || (Gdx.input != null
                && (Gdx.input.isKeyPressed(Input.Keys.SHIFT_LEFT)
                    || Gdx.input.isKeyPressed(Input.Keys.SHIFT_RIGHT)));
    if (!selection.picker().pick(press.x, press.y, grip.pick)) {
      return area != Area.NONE;
    }
    int entity = grip.pick.entity;
    if (adds && selection.isSelected(entity)) {
      selection.deselect(entity);
    } else if (adds) {
      selection.select(entity);
    } else if (!selection.isSelected(entity)) {
      selectAlone(entity);
    }
    return true;
  }

  @Override
  public boolean touchDragged(int screenX, int screenY, int touch) {
    if (touch != finger) {
      return false;
    }
    failures.run(() -> dragTo(screenX, screenY));
    return isMine();
  }

  @Override
  public boolean touchUp(int screenX, int screenY, int touch, int released) {
    if (touch != finger || released != button) {
      return false;
    }
    // Each part is run by itself, so that a drag ends whatever a listener or a filter throws.
    failures.run(
        () -> {
          failures.run(() -> dragTo(screenX, screenY));
          failures.run(this::selectOnRelease);
          Drag ended = release();
          if (ended != null) {
            tell(DragListener::ended, ended);
          }
        });
    return isMine();
  }

  @Override
  public boolean touchCancelled(int screenX, int screenY, int touch, int released) {
    if (touch != finger) {
      return false;
    }
    cancel();
    selection.clearPointer();
    return isMine();
  }

  @Override
  public boolean keyDown(int key) {
    if (key == Input.Keys.SHIFT_LEFT || key == Input.Keys.SHIFT_RIGHT) {
      shiftKeys.add(key);
    }
    boolean cancels = key == Input.Keys.ESCAPE && finger >= 0;
    if (cancels) {
      cancel();
    }
    return cancels;
  }

  @Override
  public boolean keyUp(int key) {
    shiftKeys.remove(key);
    return false;
  }

  private boolean isMine() {
    return grip.pick.entity >= 0 || area != Area.NONE;
  }

  private void moveTo(int screenX, int screenY) {
    Viewport viewport = cameras.viewport();
    float height = cameras.view().height();
    if (viewport != null) {
      height =
          Gdx.graphics != null && Gdx.graphics.getHeight() > 0
              ? Gdx.graphics.getHeight()
              : height + 2 * viewport.getScreenY();
    }
    pointer.set(screenX + 0.5f, height - screenY - 0.5f);
    selection.pointAt(pointer.x, pointer.y);
  }

  private void dragTo(int screenX, int screenY) {
    moveTo(screenX, screenY);
    if (!hasMoved && pointer.dst(press) > threshold) {
      hasMoved = true;
      startDrag();
    }
    Drag moving = drag;
    if (moving != null && grip.follow(moving, pointer, snapping)) {
      tell(DragListener::moved, moving);
    }
    if (hasMoved && finger >= 0 && grip.pick.entity < 0) {
      growArea();
    }
  }

  private void selectOnRelease() {
    int entity = grip.pick.entity;
    if (entity < 0 && finger >= 0 && (!hasMoved || area != Area.NONE)) {
      selectArea();
    } else if (!hasMoved && !adds && selection.isSelected(entity)) {
      selectAlone(entity);
    }
  }

  private void startDrag() {
    // An entity that was deleted since the press is no longer selected, even if its id is in use
    // again.
    drag = selection.isSelected(grip.pick.entity) ? grip.take(press, pointRadius, plane) : null;
    if (drag != null) {
      tell(DragListener::started, drag);
    }
  }

  private void growArea() {
    if (area == Area.BOX) {
      corners.clear().add(press).add(pointer.x, press.y).add(pointer).add(press.x, pointer.y);
    } else if (area == Area.LASSO) {
      (corners.pointCount() == 0 ? corners.add(press) : corners).add(pointer);
    }
    showArea();
  }

  private void showArea() {
    Viewport viewport = cameras.viewport();
    if (outline != null) {
      outline
          .path()
          .setAll(corners)
          .closed(true)
          .space(Space.SCREEN)
          .translate(
              viewport == null ? 0 : -viewport.getScreenX(),
              viewport == null ? 0 : -viewport.getScreenY());
    }
  }

  private void selectArea() {
    selection.picker().lasso(corners, containment, found);
    if (!adds) {
      selection.selectOnly(found);
    }
    for (int i = 0; i < found.size; i++) {
      selection.select(found.get(i));
    }
  }

  private void selectAlone(int entity) {
    found.clear();
    found.add(entity);
    selection.selectOnly(found);
  }

  private @Nullable Drag release() {
    Drag released = drag;
    drag = null;
    finger = -1;
    if (corners.pointCount() > 0) {
      corners.clear();
      showArea();
    }
    return released;
  }

  private void tell(BiConsumer<DragListener, Drag> call, Drag subject) {
    for (DragListener listener : listeners) {
      try {
        call.accept(listener, subject);
      } catch (Throwable failure) {
        failures.add(failure);
      }
    }
  }
}

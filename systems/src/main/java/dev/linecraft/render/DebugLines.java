package dev.linecraft.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.Space;
import dev.linecraft.internal.Internal;
import dev.linecraft.placement.Layers;
import dev.linecraft.style.Cap;
import dev.linecraft.style.StrokeStyle;
import org.jspecify.annotations.Nullable;

/**
 * Lines that last one frame and need no entity. They are drawn over the others, in the last layer,
 * by every camera that sees it. Each call returns the line's style, which is valid for that frame.
 * One that is made after the frame's last draw shows in the next frame. Steady use allocates
 * nothing.
 *
 * <pre>{@code
 * lines.debug().ray(position, velocity).color(Color.RED).endCap(EndCap.ARROW);
 * }</pre>
 */
public final class DebugLines {
  private static final float DOT_WIDTH = 6;
  private static final int LAYER = Layers.COUNT - 1;

  private final @Nullable LineRenderer renderer;
  private final StrokeStyle defaults = new StrokeStyle();
  private final Array<Slot> slots = new Array<>();
  private int used;
  private int shown;

  /**
   * The first lines, which go at the end of this frame: they have been drawn, or have waited since
   * the last.
   */
  private int spent;

  private boolean followsWindow = true;
  private long windowFrame;

  /** Makes lines that nothing draws, for a world with no renderer. */
  @Internal
  public DebugLines() {
    renderer = null;
  }

  DebugLines(LineRenderer renderer) {
    this.renderer = renderer;
  }

  /** A segment at z = 0. */
  public StrokeStyle line(float x1, float y1, float x2, float y2) {
    Slot slot = next();
    slot.path.add(x1, y1).add(x2, y2);
    return slot.style;
  }

  /** A segment. */
  public StrokeStyle line(Vector3 from, Vector3 to) {
    Slot slot = next();
    slot.path.add(from).add(to);
    return slot.style;
  }

  /** A segment from a point, along a vector of its own length. */
  public StrokeStyle ray(Vector3 from, Vector3 vector) {
    Slot slot = next();
    slot.path.add(from).add(from.x + vector.x, from.y + vector.y, from.z + vector.z);
    return slot.style;
  }

  /** A round dot, 6 pixels across. */
  public StrokeStyle dot(float x, float y, float z) {
    Slot slot = next();
    slot.path.add(x, y, z);
    return slot.style.cap(Cap.ROUND).width(DOT_WIDTH);
  }

  /** A copy of a line, in its own space. */
  public StrokeStyle path(EditableLine<?> line) {
    Slot slot = next();
    slot.path.set(line);
    return slot.style;
  }

  /** Drops all the lines now. */
  public void clear() {
    used = 0;
    spent = 0;
  }

  /**
   * Ends a frame, for a loop that is not the window's; a world does it. Until the first call,
   * frames are those of {@code Gdx.graphics}.
   */
  public void endFrame() {
    followsWindow = false;
    dropSpent();
  }

  void beforeDraw(int layers) {
    expire();
    for (; shown > used; shown--) {
      slots.get(shown - 1).hide();
    }
    if (Layers.contains(layers, LAYER)) {
      spent = used;
    }
  }

  private void expire() {
    if (followsWindow && Gdx.graphics != null && windowFrame != Gdx.graphics.getFrameId()) {
      windowFrame = Gdx.graphics.getFrameId();
      dropSpent();
    }
  }

  private void dropSpent() {
    used -= spent;
    for (int i = 0; i < used && spent > 0; i++) {
      slots.swap(i, spent + i);
      slots.get(i).show(i);
    }
    spent = used;
  }

  private Slot next() {
    if (renderer != null) {
      renderer.requireLive();
    }
    expire();
    used = renderer == null ? 0 : used;
    if (used == slots.size) {
      slots.add(new Slot(renderer));
    }
    Slot slot = slots.get(used++);
    shown = Math.max(shown, used);
    slot.path
        .removeRange(0, slot.path.pointCount())
        .type(LineType.CONTINUOUS)
        .closed(false)
        .space(Space.WORLD)
        .drawRange(0, LinePath.LAST_POINT)
        .drawFraction(0, 1);
    slot.style.style(defaults);
    slot.show(used - 1);
    return slot;
  }

  /** A line that is used again from frame to frame. */
  private static final class Slot {
    final LinePath path = new LinePath();
    final StrokeStyle style = new StrokeStyle();
    private final @Nullable RetainedLine line;

    Slot(@Nullable LineRenderer renderer) {
      line = renderer == null ? null : renderer.add(path, style).layer(LAYER);
      if (line != null) {
        line.item.raise();
      }
    }

    void show(int order) {
      if (line != null && !line.item.isRemoved) {
        line.active(true).order(order);
      }
    }

    void hide() {
      if (line != null) {
        line.active(false);
      }
    }
  }
}

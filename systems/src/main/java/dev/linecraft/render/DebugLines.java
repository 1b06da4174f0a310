package dev.linecraft.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.Vector3;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.geometry.EditableLine;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.geometry.Space;
import dev.linecraft.placement.Layers;
import dev.linecraft.style.Cap;
import dev.linecraft.style.StrokeStyle;
import org.jspecify.annotations.Nullable;

/**
 * Lines that last one frame and need no entity. They are drawn over the others, in the last layer,
 * by every camera that sees it. Each call returns the line's style, which is valid for that frame.
 * Steady use allocates nothing.
 *
 * <pre>{@code
 * lines.debug().ray(position, velocity).color(Color.RED).endCap(EndCap.ARROW);
 * }</pre>
 */
public final class DebugLines {
  private static final float DOT_WIDTH = 6;

  private final @Nullable LineRenderer renderer;
  private final StrokeStyle defaults = new StrokeStyle();
  private final Array<Slot> slots = new Array<>();
  private int used;
  private int shown;
  private boolean isDrawn;
  private long drawnFrame;

  /** Makes lines that nothing draws, for a world with no renderer. */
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

  /**
   * Drops the lines. A world does this after each frame, and a renderer when {@code Gdx.graphics}
   * has moved on a frame.
   */
  public void clear() {
    used = 0;
    isDrawn = false;
  }

  void beforeDraw() {
    expire();
    for (; shown > used; shown--) {
      slots.get(shown - 1).show(false);
    }
    if (used > 0) {
      isDrawn = true;
      drawnFrame = Gdx.graphics.getFrameId();
    }
  }

  private void expire() {
    if (isDrawn && drawnFrame != Gdx.graphics.getFrameId()) {
      clear();
    }
  }

  private Slot next() {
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
    slot.show(true);
    return slot;
  }

  /** A line that is used again from frame to frame. */
  private static final class Slot {
    final LinePath path = new LinePath();
    final StrokeStyle style = new StrokeStyle();
    private final @Nullable RetainedLine line;

    Slot(@Nullable LineRenderer renderer) {
      line =
          renderer == null
              ? null
              : renderer.add(path, style).layer(Layers.COUNT - 1).order(Integer.MAX_VALUE);
    }

    void show(boolean shown) {
      if (line != null) {
        line.active(shown);
      }
    }
  }
}

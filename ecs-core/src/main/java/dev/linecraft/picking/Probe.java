package dev.linecraft.picking;

import com.badlogic.gdx.math.Vector2;
import dev.linecraft.geometry.View;
import dev.linecraft.internal.Require;
import java.util.function.Consumer;

/**
 * Tests one {@link Figure} at a time against a view, as the renderer draws it. Positions are
 * logical pixels from the viewport's bottom left. Once warm it allocates nothing.
 */
public final class Probe {
  private final Strokes strokes = new Strokes();
  private final Interior interior = new Interior();
  private final PointSearch points = new PointSearch(strokes, interior);
  private final LassoSearch lassos = new LassoSearch(strokes, interior);
  private final SwipeSearch swipes = new SwipeSearch(strokes, interior);
  private float extraWidth;
  private float extraLength;

  /** The pixels that count beyond each side of a line, and all round a dot. */
  public float extraWidth() {
    return extraWidth;
  }

  /**
   * Sets the pixels that count beyond each side of a line, and all round a dot. The default is 0.
   */
  public Probe extraWidth(float pixels) {
    extraWidth = Require.atLeast("the extra width", pixels, 0);
    return this;
  }

  /** The pixels that count beyond each end of a line or a dash. */
  public float extraLength() {
    return extraLength;
  }

  /** Sets the pixels that count beyond each end of a line or a dash. The default is 0. */
  public Probe extraLength(float pixels) {
    extraLength = Require.atLeast("the extra length", pixels, 0);
    return this;
  }

  /** Whether a figure is at a position. Only if so does {@code out} mean anything. */
  public boolean pick(Figure figure, View view, float x, float y, Hit out) {
    Require.finite("the position", x, y, 0);
    return release(points.find(figure, view, x, y, extraWidth, extraLength, out));
  }

  /** Whether any of a figure is in a lasso. Dashes count as a whole line. */
  public boolean touches(Figure figure, View view, Lasso lasso) {
    return lasso.size() > 0 && release(lassos.finds(figure, view, lasso, false));
  }

  /** Whether any of a figure is outside a lasso. */
  public boolean leaves(Figure figure, View view, Lasso lasso) {
    return release(lassos.finds(figure, view, lasso, true));
  }

  /**
   * Names each place where a swipe crosses a figure's centre line or a dot, by rising segment. The
   * hit is used again, and the action must not use this probe.
   */
  public void swipe(Figure figure, View view, Vector2 from, Vector2 to, Consumer<Hit> action) {
    Require.finite("the swipe", from.x - to.x, from.y - to.y, 0);
    swipes.aim(from.x, from.y, to.x, to.y);
    swipes.find(figure, view, extraWidth, action);
    strokes.release();
  }

  /** Lets go of the figure that gave an answer, and returns the answer. */
  private boolean release(boolean answer) {
    strokes.release();
    return answer;
  }
}

package dev.linecraft.gui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.IntMap;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.geometry.LineType;
import dev.linecraft.render.LineRenderer;
import dev.linecraft.render.RetainedLine;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.Overlap;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.text.StrokeFont;
import dev.linecraft.text.VerticalAlign;

/**
 * Boxes, text and lines in window pixels from the bottom left, given afresh in each frame and drawn
 * in that order.
 */
public final class Sketch implements Disposable {
  private final LineRenderer renderer = new LineRenderer();
  private final Viewport window = new ScreenViewport();
  private final Array<RetainedLine> kept = new Array<>();
  private final Array<LinePath> paths = new Array<>();
  private final IntMap<StrokeFont> fonts = new IntMap<>();
  private final StrokeStyle plain = new StrokeStyle().overlap(Overlap.PLAIN);
  private int used;

  /** The font whose capitals are some pixels high. */
  public StrokeFont font(int size) {
    if (!fonts.containsKey(size)) {
      fonts.put(
          size, new StrokeFont().size(size).hinting(penWidth(size)).align(VerticalAlign.MIDDLE));
    }
    return fonts.get(size);
  }

  /** A filled rectangle. */
  public void box(float x, float y, float width, float height, Color color) {
    next()
        .clear()
        .type(LineType.CONTINUOUS)
        .closed(false)
        .add(x, y + height / 2)
        .add(x + width, y + height / 2);
    style().width(Math.max(0, height)).color(color);
  }

  /** Text that starts at x, with its middle at y. */
  public StrokeStyle text(CharSequence text, float x, float y, int size, Color color) {
    font(size).rewrite(next().closed(false), text, x, y);
    return style().width(penWidth(size)).cap(Cap.ROUND).join(Join.ROUND).color(color);
  }

  /** Text with its middle at a point. */
  public StrokeStyle centered(CharSequence text, float x, float y, int size, Color color) {
    return text(text, x - font(size).width(text) / 2, y, size, color);
  }

  /** Draws what was given since the last call, over the whole window. */
  public void draw() {
    for (int i = 0; i < kept.size; i++) {
      kept.get(i).active(i < used);
    }
    used = 0;
    window.update(Gdx.graphics.getWidth(), Gdx.graphics.getHeight(), true);
    renderer.draw(window);
  }

  @Override
  public void dispose() {
    renderer.dispose();
  }

  private static float penWidth(int size) {
    return Math.max(1.15f, size / 9f);
  }

  private LinePath next() {
    if (used == paths.size) {
      paths.add(new LinePath());
      kept.add(renderer.add(paths.peek(), new StrokeStyle()));
    }
    return paths.get(used++);
  }

  private StrokeStyle style() {
    return kept.get(used - 1).style().style(plain);
  }
}

package dev.linecraft.sandbox;

import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import com.badlogic.gdx.utils.viewport.Viewport;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.gui.Palette;
import dev.linecraft.render.LineRenderer;
import dev.linecraft.style.Cap;
import dev.linecraft.style.Join;
import dev.linecraft.style.StrokeStyle;
import dev.linecraft.text.StrokeFont;
import dev.linecraft.text.VerticalAlign;

/** The strip at the bottom of the window with a scene's name and caption. */
final class Caption implements Disposable {
  private static final float MARGIN = 16;
  private static final float PADDING = 12;
  private static final float TEXT_SIZE = 10;
  private static final float TEXT_WIDTH = 1.15f;

  private final LineRenderer renderer = new LineRenderer();
  private final Viewport window = new ScreenViewport();
  private final StrokeFont font =
      new StrokeFont().size(TEXT_SIZE).hinting(TEXT_WIDTH).align(VerticalAlign.TOP);
  private final StrokeStyle stripStyle = new StrokeStyle().color(Palette.PANEL);
  private final LinePath strip = new LinePath();
  private final LinePath nameLine = new LinePath();
  private final LinePath captionLine = new LinePath();
  private final LinePath placeLine = new LinePath();
  private final String name;
  private final String caption;
  private final String place;
  private int stripHeight;

  Caption(String name, String caption, String place) {
    this.name = name;
    this.caption = caption;
    this.place = place;
    StrokeStyle pen = new StrokeStyle().width(TEXT_WIDTH).cap(Cap.ROUND).join(Join.ROUND);
    renderer.add(strip, stripStyle);
    renderer.add(nameLine, pen.copy().color(Palette.ORANGE));
    renderer.add(captionLine, pen.copy().color(Palette.INK));
    renderer.add(placeLine, pen.copy().color(Palette.MUTED));
  }

  /** Lays the strip out. Where the caption does not fit beside the name, it wraps below it. */
  void resize(int width, int height) {
    window.update(width, height, true);
    float placeX = width - MARGIN - font.width(place);
    float beside = 2 * MARGIN + font.width(name);
    boolean fits = beside + font.width(caption) + MARGIN <= placeX;
    String text = fits ? caption : "\n" + font.wrap(caption, Math.max(0, width - 2 * MARGIN));
    float top = PADDING + font.height(text);
    font.rewrite(nameLine, name, MARGIN, top);
    font.rewrite(captionLine, text, fits ? beside : MARGIN, top);
    font.rewrite(placeLine, placeX < beside ? "" : place, placeX, top);
    stripHeight = Math.round(top + PADDING);
    stripStyle.width(stripHeight);
    strip.clear().add(0, stripHeight / 2f).add(width, stripHeight / 2f);
  }

  /** The strip's height in pixels, as it was last laid out. */
  int height() {
    return stripHeight;
  }

  void draw() {
    renderer.draw(window);
  }

  @Override
  public void dispose() {
    renderer.dispose();
  }
}

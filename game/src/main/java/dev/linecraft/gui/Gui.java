package dev.linecraft.gui;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.Disposable;
import org.jspecify.annotations.Nullable;

/**
 * Panels of rows, declared afresh in each frame: a control is drawn by the call that also says
 * whether it was used. Put it first among the input processors. A panel that is too long scrolls.
 */
public final class Gui extends InputAdapter implements Disposable {
  /** The height of a row, in pixels. */
  public static final int ROW = 22;

  /** The space inside a panel's edge. */
  public static final int PADDING = 10;

  /** The height of a capital. */
  public static final int TEXT = 9;

  private static final int GAP = 2;
  private static final int INSET = 7;

  private final Sketch sketch = new Sketch();
  private final Array<Panel> panels = new Array<>();
  private final Rectangle cell = new Rectangle();
  private final Vector2 pointer = new Vector2(-1, -1);
  private final Vector2 press = new Vector2();
  private final TextEntry entry = new TextEntry();
  private Panel panel = new Panel();
  private int panelCount;
  private int shownPanels;
  private float top;
  private int columns = 1;
  private int column;
  private boolean isClicked;
  private boolean isHeld;

  /** What it draws with, for anything else. */
  public Sketch sketch() {
    return sketch;
  }

  /**
   * Starts a panel, which takes the pointer from what is under it. Controls fill it from the top.
   */
  public void panel(float x, float y, float width, float height) {
    sketch.box(x, y, width, height, Palette.PANEL);
    area(x, y, width, height);
  }

  /** Like {@link #panel}, with no background. */
  public void area(float x, float y, float width, float height) {
    if (panelCount == panels.size) {
      panels.add(new Panel());
    }
    panel = panels.get(panelCount++);
    panel.bounds.set(x, y, width, height);
    panel.scroll =
        MathUtils.clamp(
            panel.scroll, 0, Math.max(0, (int) Math.ceil((panel.length - height) / (ROW + GAP))));
    top = y + height - PADDING + panel.scroll * (ROW + GAP);
    row(1);
  }

  /** Puts the next controls side by side. */
  public void row(int count) {
    columns = count;
    column = 0;
  }

  /** A heading, in the accent colour. */
  public void heading(CharSequence text) {
    label(text, "", Palette.ORANGE);
  }

  /** A row of text, with a value at its right. */
  public void label(CharSequence text, CharSequence value, Color color) {
    if (nextCell()) {
      write(text, color, value, Palette.INK);
    }
  }

  /** A button, with its key at the right, and lit if it is on. Returns whether it was clicked. */
  public boolean button(CharSequence text, CharSequence key, boolean isOn) {
    if (!nextCell()) {
      return false;
    }
    sketch.box(
        cell.x,
        cell.y,
        cell.width,
        cell.height,
        isOn ? Palette.ORANGE : cell.contains(pointer) ? Palette.SLATE : Palette.FAINT);
    write(text, isOn ? Palette.PANEL : Palette.INK, key, isOn ? Palette.PANEL : Palette.MUTED);
    return takeClick();
  }

  /** A slider over a share from 0 to 1. Returns the share as the pointer leaves it. */
  public float slider(CharSequence text, CharSequence value, float share) {
    if (!nextCell()) {
      return share;
    }
    float now =
        (isHeld || isClicked) && cell.contains(press)
            ? MathUtils.clamp((pointer.x - cell.x) / cell.width, 0, 1)
            : share;
    sketch.box(cell.x, cell.y, cell.width, cell.height, Palette.FAINT);
    sketch.box(cell.x, cell.y, cell.width * now, cell.height, Palette.SLATE);
    sketch.box(cell.x, cell.y, cell.width * now, 2, Palette.ORANGE);
    write(text, Palette.INK, value, Palette.INK);
    return now;
  }

  /**
   * A value that a click lets one type over. Returns the new text once it is entered, and otherwise
   * null.
   */
  public @Nullable String field(String name, String value) {
    if (!nextCell()) {
      return null;
    }
    boolean isOpen = entry.isOpen(name);
    sketch.box(
        cell.x,
        cell.y,
        cell.width,
        cell.height,
        isOpen || cell.contains(pointer) ? Palette.SLATE : Palette.FAINT);
    String shown = isOpen ? entry.text() + "_" : value;
    int room =
        Math.max(
            1, (int) ((cell.width - 3 * INSET) / sketch.font(TEXT).width("m")) - name.length() - 1);
    write(
        name,
        Palette.MUTED,
        shown.substring(Math.max(0, shown.length() - room)),
        isOpen ? Palette.YELLOW : Palette.INK);
    if (takeClick()) {
      entry.open(name, value);
    }
    return entry.take(name);
  }

  /** Sends what is typed to a field, as a click on it would. */
  public void focus(String name, String value) {
    entry.open(name, value);
  }

  /** Whether a field is being typed in. */
  public boolean isTyping() {
    return entry.isTyping();
  }

  /** Draws the frame's panels. */
  public void draw() {
    sketch.draw();
    shownPanels = panelCount;
    panelCount = 0;
    isClicked = false;
  }

  @Override
  public boolean touchDown(int x, int y, int finger, int button) {
    mouseMoved(x, y);
    boolean wasTyping = entry.isTyping();
    entry.enter();
    isHeld = panelAtPointer() != null;
    isClicked = isHeld && button == Input.Buttons.LEFT;
    press.set(pointer);
    return isHeld || wasTyping;
  }

  @Override
  public boolean touchDragged(int x, int y, int finger) {
    mouseMoved(x, y);
    return isHeld;
  }

  @Override
  public boolean touchUp(int x, int y, int finger, int button) {
    boolean wasHeld = isHeld;
    isHeld = false;
    return wasHeld;
  }

  @Override
  public boolean mouseMoved(int x, int y) {
    pointer.set(x, Gdx.graphics.getHeight() - 1 - y);
    return false;
  }

  @Override
  public boolean scrolled(float amountX, float amountY) {
    Panel under = panelAtPointer();
    if (under != null) {
      under.scroll += (int) Math.signum(amountY);
    }
    return under != null;
  }

  @Override
  public boolean keyDown(int key) {
    return entry.keyDown(key);
  }

  @Override
  public boolean keyTyped(char character) {
    return entry.keyTyped(character);
  }

  @Override
  public void dispose() {
    sketch.dispose();
  }

  /** Moves on to the next control's place, and returns whether that is in the panel. */
  private boolean nextCell() {
    float step = (panel.bounds.width - 2 * PADDING + GAP) / columns;
    cell.set(
        Math.round(panel.bounds.x + PADDING + column * step),
        top - ROW,
        Math.round(step - GAP),
        ROW);
    if (++column == columns) {
      top -= ROW + GAP;
      row(1);
    }
    panel.length =
        panel.bounds.y + panel.bounds.height + panel.scroll * (ROW + GAP) - cell.y + PADDING;
    return cell.y >= panel.bounds.y && cell.y + ROW <= panel.bounds.y + panel.bounds.height;
  }

  private void write(CharSequence left, Color leftColor, CharSequence right, Color rightColor) {
    sketch.text(left, cell.x + INSET, cell.y + ROW / 2f, TEXT, leftColor);
    sketch.text(
        right,
        cell.x + cell.width - INSET - sketch.font(TEXT).width(right),
        cell.y + ROW / 2f,
        TEXT,
        rightColor);
  }

  private boolean takeClick() {
    boolean isHit = isClicked && cell.contains(press);
    isClicked &= !isHit;
    return isHit;
  }

  private @Nullable Panel panelAtPointer() {
    for (int i = shownPanels - 1; i >= 0; i--) {
      if (panels.get(i).bounds.contains(pointer)) {
        return panels.get(i);
      }
    }
    return null;
  }

  private static final class Panel {
    final Rectangle bounds = new Rectangle();
    float length;
    int scroll;
  }
}

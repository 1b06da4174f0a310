package dev.linecraft.gui;

import com.badlogic.gdx.Input;
import org.jspecify.annotations.Nullable;

/** The field that is being typed in. The first character takes the place of the old text. */
final class TextEntry {
  private final StringBuilder text = new StringBuilder();
  private @Nullable String field;
  private @Nullable String entered;
  private boolean isFresh;

  boolean isTyping() {
    return field != null;
  }

  boolean isOpen(String name) {
    return name.equals(field);
  }

  String text() {
    return text.toString();
  }

  void open(String name, String value) {
    field = name;
    isFresh = true;
    text.replace(0, text.length(), value);
  }

  void enter() {
    entered = field == null ? entered : field;
    field = null;
  }

  /** The text, once, after it has been entered in a field. */
  @Nullable String take(String name) {
    if (!name.equals(entered)) {
      return null;
    }
    entered = null;
    return text().trim();
  }

  boolean keyDown(int key) {
    boolean wasTyping = isTyping();
    if (key == Input.Keys.ENTER || key == Input.Keys.NUMPAD_ENTER) {
      enter();
    } else if (key == Input.Keys.ESCAPE) {
      field = null;
    }
    return wasTyping;
  }

  boolean keyTyped(char character) {
    if (isTyping() && character == '\b') {
      text.setLength(Math.max(0, text.length() - 1));
      isFresh = false;
    } else if (isTyping() && !Character.isISOControl(character)) {
      text.setLength(isFresh ? 0 : text.length());
      text.append(character);
      isFresh = false;
    }
    return isTyping();
  }
}

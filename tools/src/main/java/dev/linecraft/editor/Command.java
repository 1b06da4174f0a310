package dev.linecraft.editor;

import com.badlogic.gdx.Input;
import java.util.function.BooleanSupplier;

/**
 * Something that a button and a key both do.
 *
 * @param name what the button says
 * @param key one of {@code Input.Keys}
 * @param withControl whether Ctrl, or Cmd, is held with the key
 * @param isOn whether the button is lit
 * @param action what it does
 */
record Command(String name, int key, boolean withControl, BooleanSupplier isOn, Runnable action) {
  Command(String name, int key, Runnable action) {
    this(name, key, false, () -> false, action);
  }

  static Command control(String name, int key, Runnable action) {
    return new Command(name, key, true, () -> false, action);
  }

  static Command toggle(String name, int key, BooleanSupplier isOn, Runnable action) {
    return new Command(name, key, false, isOn, action);
  }

  String keyName() {
    return (withControl ? "^" : "")
        + (key == Input.Keys.FORWARD_DEL
            ? "Del"
            : key == Input.Keys.ESCAPE ? "Esc" : Input.Keys.toString(key));
  }
}

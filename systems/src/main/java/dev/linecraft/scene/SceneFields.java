package dev.linecraft.scene;

import static java.util.Objects.requireNonNull;

import dev.linecraft.format.InputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The members of an object in a scene file. Every key that is not asked for is an error. */
public final class SceneFields {
  private final SceneValue object;
  private final Map<String, SceneValue> members;
  private final Map<String, Consumer<SceneValue>> readers = new LinkedHashMap<>();

  SceneFields(SceneValue object, Map<String, SceneValue> members) {
    this.object = object;
    this.members = members;
  }

  /** Names a key, and what to do with its value if it is there. */
  public SceneFields on(String key, Consumer<SceneValue> reader) {
    readers.put(key, reader);
    return this;
  }

  /** Refuses an object that has both of two keys. */
  public SceneFields either(String one, String other) {
    if (has(one) && has(other)) {
      throw object.fault("it has both \"" + one + "\" and \"" + other + "\"; give one of them");
    }
    return this;
  }

  /** Whether the object has a key. */
  public boolean has(String key) {
    return members.containsKey(key);
  }

  /** The value under a key, or null if there is none. */
  public @Nullable SceneValue get(String key) {
    return members.get(key);
  }

  /** Takes out the keys that have not been named, and tells of each. */
  void skipUnknown(Consumer<String> warn) {
    for (String key : new ArrayList<>(members.keySet())) {
      if (!readers.containsKey(key)) {
        warn.accept(String.valueOf(unknown(key, requireNonNull(members.remove(key))).getMessage()));
      }
    }
  }

  private InputException unknown(String key, SceneValue value) {
    return value.fault(
        "unknown key " + InputException.quote(key) + Spelling.hint(key, readers.keySet()));
  }

  /** Refuses unknown keys, and then reads the others in the order they were named. */
  public void read() {
    members.forEach(
        (key, value) -> {
          if (!readers.containsKey(key)) {
            throw unknown(key, value);
          }
        });
    readers.forEach(
        (key, reader) -> {
          SceneValue value = members.get(key);
          if (value != null) {
            value.checked(
                () -> {
                  reader.accept(value);
                  return value;
                });
          }
        });
  }
}

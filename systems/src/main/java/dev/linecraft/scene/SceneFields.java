package dev.linecraft.scene;

import dev.linecraft.format.InputException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The members of an object in a scene file. Every key that is not asked for is an error. */
final class SceneFields {
  private final SceneValue object;
  private final Map<String, SceneValue> members;
  private final Map<String, Consumer<SceneValue>> readers = new LinkedHashMap<>();

  SceneFields(SceneValue object, Map<String, SceneValue> members) {
    this.object = object;
    this.members = members;
  }

  /** Names a key, and what to do with its value if it is there. */
  SceneFields on(String key, Consumer<SceneValue> reader) {
    readers.put(key, reader);
    return this;
  }

  /** Refuses an object that has both of two keys. */
  SceneFields either(String one, String other) {
    if (has(one) && has(other)) {
      throw object.fault("it has both \"" + one + "\" and \"" + other + "\"; give one of them");
    }
    return this;
  }

  boolean has(String key) {
    return members.containsKey(key);
  }

  @Nullable SceneValue get(String key) {
    return members.get(key);
  }

  /** Refuses unknown keys, and then reads the others in the order they were named. */
  void read() {
    members.forEach(
        (key, value) -> {
          if (!readers.containsKey(key)) {
            throw value.fault(
                "unknown key " + InputException.quote(key) + Spelling.hint(key, readers.keySet()));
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

package dev.linecraft.scene;

import dev.linecraft.internal.scene.json.Node;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The members of an object in a scene file. Every key that is not asked for is an error. */
public final class SceneFields {
  private final Node object;
  private final Map<String, Node> members;
  private final Map<String, Consumer<SceneValue>> readers = new LinkedHashMap<>();

  SceneFields(Node object) {
    this.object = object;
    members = object.members();
  }

  /** Names a key, and what to do with its value if it is there. */
  public SceneFields on(String key, Consumer<SceneValue> reader) {
    readers.put(key, reader);
    return this;
  }

  /** Refuses an object that has both of two keys. */
  public SceneFields either(String one, String other) {
    object.either(one, other);
    return this;
  }

  /** Whether the object has a key. */
  public boolean has(String key) {
    return members.containsKey(key);
  }

  /** The value under a key, or null if there is none. */
  public @Nullable SceneValue get(String key) {
    Node member = members.get(key);
    return member == null ? null : new SceneValue(member);
  }

  /** Refuses unknown keys, and then reads the others in the order they were named. */
  public void read() {
    object.allowOnly(readers.keySet(), null);
    readers.forEach(
        (key, reader) -> {
          Node member = members.get(key);
          if (member != null) {
            member.check(() -> reader.accept(new SceneValue(member)));
          }
        });
  }
}

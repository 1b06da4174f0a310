package dev.linecraft.internal.scene.save;

import static java.util.Objects.requireNonNull;

import com.artemis.BaseSystem;
import com.artemis.Entity;
import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.internal.scene.json.JsonText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a value is being written.
 *
 * @param writer the save
 * @param owner the entity that the value belongs to; null for the scene's own keys
 */
public record Saving(SceneWriter writer, @Nullable Entity owner) {
  public Entity entity() {
    return requireNonNull(owner);
  }

  public <S extends BaseSystem> S system(Class<S> type) {
    return writer.world.getSystem(type);
  }

  /** A value as {@link JsonText} lays it out. A map's values must be so already. */
  public Object plain(Object value) {
    if (value instanceof Iterable<?> items) {
      List<Object> list = new ArrayList<>();
      items.forEach(item -> list.add(plain(item)));
      return list;
    }
    return value instanceof FileHandle file
        ? writer.path(file)
        : value instanceof Map ? value : JsonText.plain(value);
  }
}

package dev.linecraft.scene;

import static java.util.Objects.requireNonNull;

import com.artemis.Entity;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.scene.declare.ValueType;
import dev.linecraft.internal.scene.json.JsonText;
import dev.linecraft.internal.scene.save.Saving;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that is being written to a scene file: an object, unless it is {@link #set} to something
 * else.
 *
 * <p>A value may be a number, a boolean, a string, an enum, a {@link Color}, a {@link Vector2} or
 * {@link Vector3}, a {@code float[]} or {@code int[]}, a {@link PointList}, a {@link FileHandle},
 * another output, or an {@link Iterable} of these. Each is written as {@link SceneValue} reads it,
 * with no loss.
 */
public final class SceneOutput {
  private final Map<String, Object> members = new LinkedHashMap<>();
  private final Saving saving;
  private @Nullable Object replacement;
  private boolean isOmitted;

  SceneOutput(Saving saving) {
    this.saving = saving;
  }

  /** The entity that is being saved, which leads to its world and its other components. */
  public Entity entity() {
    return saving.entity();
  }

  /** Adds a member. Null adds nothing. */
  public SceneOutput put(String key, @Nullable Object value) {
    if (value != null) {
      members.put(key, plain(value));
    }
    return this;
  }

  /** Adds a member, unless it equals what the reader assumes without it. */
  public SceneOutput put(String key, @Nullable Object value, @Nullable Object byDefault) {
    return JsonText.isSame(value, byDefault) ? this : put(key, value);
  }

  /**
   * Adds a reference for {@link SceneValue#entity}. A negative id, or that of a deleted entity,
   * adds nothing.
   */
  public SceneOutput putEntity(String key, int entity) {
    return put(key, saving.writer().label(entity));
  }

  /** Makes this a value other than an object. */
  public void set(Object value) {
    replacement = plain(value);
  }

  /** A new, empty object, to be put in this one or in a list. */
  public SceneOutput object() {
    return new SceneOutput(saving);
  }

  /**
   * Makes this a reference for {@link SceneValue#entity}. With a negative id, or that of a deleted
   * entity, the key is left out.
   */
  public void setEntity(int entity) {
    replacement = saving.writer().label(entity);
    isOmitted = replacement == null;
  }

  /** Null if the key is left out. */
  @Nullable Object written() {
    return isOmitted ? null : content();
  }

  private Object content() {
    return replacement == null ? members : replacement;
  }

  private Object plain(Object value) {
    if (value instanceof Iterable<?> items) {
      List<Object> list = new ArrayList<>();
      items.forEach(item -> list.add(plain(requireNonNull(item, "an item of a list"))));
      return list;
    }
    if (value instanceof SceneOutput output) {
      // It may be filled in after it is put here.
      return (Supplier<Object>) output::content;
    }
    return value instanceof FileHandle file ? saving.writer().path(file) : JsonText.plain(value);
  }

  /** Adds a member as one of the library's own types writes it. */
  @Internal
  public <V> void putAs(String key, ValueType<V> type, V value) {
    Object written = type.write(value, saving);
    if (written != null) {
      members.put(key, written);
    }
  }
}

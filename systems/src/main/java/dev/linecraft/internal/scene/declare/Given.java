package dev.linecraft.internal.scene.declare;

import static java.util.Objects.requireNonNull;

import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.Instance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An object of a scene file that has been read, for the rules that look at several of its keys.
 *
 * @param <M> what the object stands for
 */
public final class Given<M> {
  /** Where it stands. */
  public final Node value;

  /** What repeats the reading on a live component. */
  final List<BiConsumer<M, Instance>> steps = new ArrayList<>(0);

  final Keys<M> keys;
  @Nullable M model;
  Map<String, Node> members = Collections.emptyMap();
  boolean addsNothing;
  private final Map<String, Object> kept = new LinkedHashMap<>();

  Given(Keys<M> keys, Node value, @Nullable M model) {
    this.keys = keys;
    this.value = value;
    this.model = model;
  }

  /** The model, with the values set. */
  public M model() {
    return requireNonNull(model);
  }

  public Field<M> field(String key) {
    return keys.field(key);
  }

  /** The value under a key, or null if it is left out. */
  public @Nullable Node node(String key) {
    return members.get(field(key).name());
  }

  public boolean has(String key) {
    return node(key) != null;
  }

  /** The value of a key that sets nothing by itself, or else its default, or else null. */
  public <V> @Nullable V find(String key, Class<V> type) {
    return type.cast(kept.getOrDefault(key, field(key).byDefault()));
  }

  /** Like {@link #find}, for a key that is there or has a default. */
  public <V> V get(String key, Class<V> type) {
    return requireNonNull(find(key, type), key);
  }

  /** Those of the values that {@link #find} gives which are of a class, in their keys' order. */
  public <V> List<V> all(Class<V> type) {
    return kept.values().stream()
        .filter(type::isInstance)
        .map(type::cast)
        .collect(Collectors.toList());
  }

  /** Gives the entity no component for this key. */
  public void addNothing() {
    addsNothing = true;
  }

  void keep(String key, Object read) {
    kept.put(key, read);
  }
}

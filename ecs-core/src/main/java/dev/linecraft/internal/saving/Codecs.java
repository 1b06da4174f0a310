package dev.linecraft.internal.saving;

import com.badlogic.gdx.utils.IntMap;
import com.badlogic.gdx.utils.IntSet;
import com.badlogic.gdx.utils.Json;
import com.badlogic.gdx.utils.JsonValue;
import com.badlogic.gdx.utils.JsonWriter;
import com.badlogic.gdx.utils.SerializationException;
import java.util.IdentityHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Linecraft's serializers in one {@link Json}, and the numbers of the objects in its present file.
 * An object that several components share is written once, and is shared again when it is read.
 */
public final class Codecs extends Json.ReadOnlySerializer<Codecs> {
  private final Json json;
  private final IdentityHashMap<Object, Integer> written = new IdentityHashMap<>();
  private final IntMap<Object> objects = new IntMap<>();
  private final IntSet defined = new IntSet();
  private @Nullable JsonWriter file;
  private long rankOffset;
  private long lastRank;

  private Codecs(Json json) {
    this.json = json;
  }

  /** Those of a {@code Json}, which are installed on first use and kept among its serializers. */
  public static Codecs of(Json json) {
    if (json.getSerializer(Codecs.class) instanceof Codecs known) {
      return known;
    }
    Codecs codecs = new Codecs(json);
    json.setSerializer(Codecs.class, codecs);
    GeometryCodecs.addTo(codecs, json);
    StyleCodecs.addTo(codecs, json);
    return codecs;
  }

  /** Reads the members that are an object's fields, and passes over the others. */
  public static <T> T fill(T object, JsonValue data, Json json) {
    boolean ignored = json.getIgnoreUnknownFields();
    json.setIgnoreUnknownFields(true);
    try {
      json.readFields(object, data);
    } finally {
      json.setIgnoreUnknownFields(ignored);
    }
    return object;
  }

  @Override
  @SuppressWarnings("rawtypes") // As libGDX declares it.
  public Codecs read(Json from, JsonValue data, Class type) {
    return this;
  }

  /** An object's number in the file that is being written. They count from 0. */
  public int idOf(Object value) {
    return written().computeIfAbsent(value, unused -> written.size());
  }

  /** Notes that the file being read defines a number. A first or repeated one starts a new file. */
  public void define(int id) {
    if (id == 0 || defined.contains(id)) {
      defined.clear();
      objects.clear();
      rankOffset = lastRank;
    }
    defined.add(id);
  }

  /**
   * The object with a number in the file being read, which is made if this is its first mention.
   */
  public <T> T object(int id, Class<T> type, Supplier<T> maker) {
    if (!objects.containsKey(id)) {
      objects.put(id, maker.get());
    }
    return type.cast(objects.get(id));
  }

  /** A saved rank, moved above those of the files that were read earlier. */
  long rank(long saved) {
    lastRank = Math.max(lastRank, rankOffset + saved);
    return rankOffset + saved;
  }

  /** Adds a serializer, unless the game has registered its own. */
  <T> void add(Class<T> type, Consumer<T> writer, Function<JsonValue, T> reader) {
    if (json.getSerializer(type) != null) {
      return;
    }
    json.setSerializer(
        type,
        new Json.Serializer<T>() {
          @Override
          @SuppressWarnings("rawtypes") // As libGDX declares it.
          public void write(Json to, T value, Class knownType) {
            to.writeObjectStart(type, knownType);
            writer.accept(value);
            to.writeObjectEnd();
          }

          @Override
          @SuppressWarnings("rawtypes") // As libGDX declares it.
          public @Nullable T read(Json from, JsonValue data, Class knownType) {
            return data.isNull() ? null : reader.apply(data);
          }
        });
  }

  /** Adds a serializer for a type whose objects are written once each. */
  <T> void addShared(Class<T> type, Consumer<T> writer, Function<JsonValue, T> reader) {
    add(
        type,
        value -> {
          boolean isNew = !written().containsKey(value);
          json.writeValue(isNew ? "id" : "ref", idOf(value));
          if (isNew) {
            writer.accept(value);
          }
        },
        data -> {
          if (data.has("ref")) {
            int id = data.getInt("ref");
            if (!objects.containsKey(id)) {
              throw new SerializationException("nothing earlier in the file has the id " + id);
            }
            return type.cast(objects.get(id));
          }
          if (!data.has("id")) {
            return reader.apply(data);
          }
          define(data.getInt("id"));
          T value = reader.apply(data);
          objects.put(data.getInt("id"), value);
          return value;
        });
  }

  /** Writes a member, unless it is null. */
  <T> void put(String name, @Nullable T value, Class<T> type) {
    if (value != null) {
      json.writeValue(name, value, type);
    }
  }

  /** A member that may be left out. */
  <T> @Nullable T optional(JsonValue data, String name, Class<T> type) {
    return json.readValue(name, type, data);
  }

  /** A member that must be there. */
  <T> T get(JsonValue data, String name, Class<T> type) {
    return json.readValue(type, data.require(name));
  }

  private IdentityHashMap<Object, Integer> written() {
    if (file != json.getWriter()) {
      file = json.getWriter();
      written.clear();
    }
    return written;
  }
}

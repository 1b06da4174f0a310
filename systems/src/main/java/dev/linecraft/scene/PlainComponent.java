package dev.linecraft.scene;

import com.artemis.Component;
import com.artemis.annotations.EntityId;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads and writes a component by its public fields. */
final class PlainComponent<C extends Component> implements KeyReader, KeyWriter<C> {
  private final Class<C> type;
  private final Map<Field, Function<SceneValue, Object>> fields = new LinkedHashMap<>();
  private final C defaults;

  PlainComponent(Class<C> type) {
    this.type = type;
    try {
      defaults = type.getConstructor().newInstance();
    } catch (ReflectiveOperationException failure) {
      throw new IllegalArgumentException(
          type.getName() + " must be public and have a public constructor with no arguments",
          failure);
    }
    List<Field> all = new ArrayList<>();
    for (Class<?> at = type; at != null && at != Component.class; at = at.getSuperclass()) {
      all.addAll(Arrays.asList(at.getDeclaredFields()));
    }
    all.sort(Comparator.comparing(Field::getName));
    for (Field field : all) {
      if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
          && !field.isSynthetic()) {
        fields.put(field, reader(field));
      }
    }
  }

  @Override
  public ScenePart read(SceneValue object) {
    SceneFields members = object.fields();
    Map<Field, Object> values = new LinkedHashMap<>();
    fields.forEach(
        (field, reader) ->
            members.on(
                field.getName(),
                value ->
                    values.put(
                        field,
                        value.content == null && isNullable(field)
                            ? Nothing.NULL
                            : reader.apply(value))));
    members.read();
    return (entity, instance) -> {
      C component = instance.lines().obtain(entity.id(), type);
      values.forEach(
          (field, value) ->
              set(
                  component,
                  field,
                  value instanceof SceneReference reference ? reference.in(instance) : value));
    };
  }

  @Override
  public void write(C component, SceneOutput out) {
    for (Field field : fields.keySet()) {
      Object value = get(component, field);
      Object byDefault = get(defaults, field);
      if (value instanceof Integer entity && field.isAnnotationPresent(EntityId.class)) {
        String label = out.writer.label(entity);
        if (label != null || !Objects.equals(byDefault, -1)) {
          out.members.put(field.getName(), label == null ? Nothing.NULL : label);
        }
      } else if (value == null && byDefault != null) {
        out.members.put(field.getName(), Nothing.NULL);
      } else {
        out.put(field.getName(), value, byDefault);
      }
    }
  }

  private static boolean isNullable(Field field) {
    return !field.getType().isPrimitive() && !Modifier.isFinal(field.getModifiers());
  }

  private Function<SceneValue, Object> reader(Field field) {
    Class<?> kind = field.getType();
    Map<Class<?>, Function<SceneValue, Object>> readers = new HashMap<>();
    readers.put(Color.class, SceneValue::color);
    readers.put(Vector3.class, value -> value.vector(0));
    readers.put(Vector2.class, value -> new Vector2(value.vector(0).x, value.vector(0).y));
    if (!Modifier.isFinal(field.getModifiers())) {
      readers.put(float.class, SceneValue::number);
      readers.put(double.class, SceneValue::preciseNumber);
      readers.put(long.class, SceneValue::longInteger);
      readers.put(
          int.class,
          field.isAnnotationPresent(EntityId.class)
              ? value -> value.content == null ? Integer.valueOf(-1) : value.entity()
              : SceneValue::integer);
      readers.put(boolean.class, SceneValue::bool);
      readers.put(String.class, SceneValue::text);
      readers.put(float[].class, SceneValue::numbers);
      readers.put(
          int[].class, value -> value.items().stream().mapToInt(SceneValue::integer).toArray());
      if (kind.isEnum()) {
        readers.put(kind, value -> value.choice((Enum<?>[]) kind.getEnumConstants()));
      }
    }
    Function<SceneValue, Object> reader = readers.get(kind);
    if (reader == null || !Modifier.isPublic(field.getModifiers())) {
      throw new IllegalArgumentException(
          "the field "
              + field.getName()
              + " of "
              + type.getName()
              + " cannot be saved as it is; make it public and of a plain kind, mark it transient, or register a reader and a writer");
    }
    return reader;
  }

  private static @Nullable Object get(Component component, Field field) {
    try {
      return field.get(component);
    } catch (IllegalAccessException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private static void set(Component component, Field field, Object value) {
    Object present = Modifier.isFinal(field.getModifiers()) ? get(component, field) : null;
    if (present instanceof Color color) {
      color.set((Color) value);
    } else if (present instanceof Vector2 vector) {
      vector.set((Vector2) value);
    } else if (present instanceof Vector3 vector) {
      vector.set((Vector3) value);
    } else {
      try {
        field.set(component, copy(value));
      } catch (IllegalAccessException failure) {
        throw new IllegalStateException(failure);
      }
    }
  }

  private static @Nullable Object copy(Object value) {
    if (value instanceof Color color) {
      return color.cpy();
    }
    if (value instanceof Vector2 vector) {
      return vector.cpy();
    }
    if (value instanceof Vector3 vector) {
      return vector.cpy();
    }
    if (value instanceof float[] numbers) {
      return numbers.clone();
    }
    if (value instanceof int[] numbers) {
      return numbers.clone();
    }
    return value == Nothing.NULL ? null : value;
  }

  private enum Nothing {
    NULL;

    @Override
    public String toString() {
      return "null";
    }
  }
}

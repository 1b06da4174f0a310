package dev.linecraft.internal.scene.declare;

import static dev.linecraft.internal.scene.declare.SceneValues.BOOLEAN;
import static dev.linecraft.internal.scene.declare.SceneValues.COLOR;
import static dev.linecraft.internal.scene.declare.SceneValues.ENTITY;
import static dev.linecraft.internal.scene.declare.SceneValues.INTEGER;
import static dev.linecraft.internal.scene.declare.SceneValues.LONG;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBER;
import static dev.linecraft.internal.scene.declare.SceneValues.NUMBERS;
import static dev.linecraft.internal.scene.declare.SceneValues.PRECISE;
import static dev.linecraft.internal.scene.declare.SceneValues.TEXT;
import static dev.linecraft.internal.scene.declare.SceneValues.VECTOR;
import static dev.linecraft.internal.scene.declare.SceneValues.VECTOR_2D;
import static dev.linecraft.internal.scene.declare.SceneValues.choice;
import static dev.linecraft.internal.scene.declare.SceneValues.listOf;
import static java.util.Objects.requireNonNull;

import com.artemis.Component;
import com.artemis.annotations.EntityId;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.internal.scene.json.JsonText;
import dev.linecraft.internal.scene.json.Node;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Declares a component by its public fields. */
public final class PlainComponent {
  private PlainComponent() {}

  /**
   * The keys of a class.
   *
   * @throws IllegalArgumentException if a field would be lost
   */
  public static <C extends Component> Keys<C> keys(Class<C> type) {
    C defaults;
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
    // All types here are late, so reading never changes the model.
    Keys<C> keys = Keys.of(() -> defaults);
    for (Field field : all) {
      if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0
          && !field.isSynthetic()) {
        declare(keys, field, typeOf(field, type));
      }
    }
    return keys;
  }

  private static <C extends Component> void declare(Keys<C> keys, Field field, ValueType<?> type) {
    boolean isEntity = type == ENTITY;
    boolean isNullable = isEntity || (!field.getType().isPrimitive() && !isFinal(field));
    Object none = isEntity ? Integer.valueOf(-1) : JsonText.NULL;
    ValueType<Object> own =
        type.readLate(
            value ->
                value.isNull() && isNullable
                    ? instance -> none
                    : type.readForInstances(value).andThen(PlainComponent::copy));
    keys.on(field.getName(), "")
        .is(
            own,
            component -> get(component, field),
            (component, value) -> set(component, field, value));
    Object byDefault = keys.field(field.getName()).byDefault();
    if (isEntity) {
      keys.withoutDefault();
    }
    keys.alwaysSaved()
        .savedFrom(
            (component, out) -> {
              Object value = get(component, field);
              Object written =
                  isEntity ? out.writer().label((Integer) requireNonNull(value)) : value;
              if (written == null) {
                return byDefault == null || byDefault.equals(none) ? null : JsonText.NULL;
              }
              return JsonText.isSame(written, byDefault) ? null : written;
            });
  }

  private static ValueType<?> typeOf(Field field, Class<?> owner) {
    Class<?> kind = field.getType();
    Map<Class<?>, ValueType<?>> types = new HashMap<>();
    types.put(Color.class, COLOR);
    types.put(Vector3.class, VECTOR);
    types.put(Vector2.class, VECTOR_2D);
    if (!isFinal(field)) {
      types.put(float.class, NUMBER);
      types.put(double.class, PRECISE);
      types.put(long.class, LONG);
      types.put(int.class, field.isAnnotationPresent(EntityId.class) ? ENTITY : INTEGER);
      types.put(boolean.class, BOOLEAN);
      types.put(String.class, TEXT);
      types.put(float[].class, NUMBERS);
      types.put(int[].class, listOf(INTEGER).readBy(Node::integers));
      if (kind.isEnum()) {
        types.put(kind, choice((Enum<?>[]) kind.getEnumConstants()));
      }
    }
    ValueType<?> type = types.get(kind);
    if (type == null || !Modifier.isPublic(field.getModifiers())) {
      throw new IllegalArgumentException(
          "the field "
              + field.getName()
              + " of "
              + owner.getName()
              + " cannot be saved as it is; make it public and of a plain kind, mark it transient, or register a reader and a writer");
    }
    return type;
  }

  private static boolean isFinal(Field field) {
    return Modifier.isFinal(field.getModifiers());
  }

  private static @Nullable Object get(Component component, Field field) {
    try {
      return field.get(component);
    } catch (IllegalAccessException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private static void set(Component component, Field field, Object value) {
    Object present = isFinal(field) ? get(component, field) : null;
    if (present instanceof Color color) {
      color.set((Color) value);
    } else if (present instanceof Vector2 vector) {
      vector.set((Vector2) value);
    } else if (present instanceof Vector3 vector) {
      vector.set((Vector3) value);
    } else {
      try {
        field.set(component, value == JsonText.NULL ? null : value);
      } catch (IllegalAccessException failure) {
        throw new IllegalStateException(failure);
      }
    }
  }

  private static Object copy(Object value) {
    if (value instanceof Color color) {
      return color.cpy();
    }
    if (value instanceof Vector<?> vector) {
      return vector.cpy();
    }
    if (value instanceof float[] numbers) {
      return numbers.clone();
    }
    return value instanceof int[] numbers ? numbers.clone() : value;
  }
}

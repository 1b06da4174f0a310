package dev.linecraft.internal.scene.declare;

import static java.util.Objects.requireNonNull;

import dev.linecraft.internal.scene.json.JsonText;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.Instance;
import dev.linecraft.internal.scene.save.Saving;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One key of an object: its name, description, type and default, and its tie to a Java object.
 * {@link Keys} makes it.
 *
 * @param <M> what the object stands for
 */
public final class Field<M> {
  private final String name;
  private final String description;
  private final ValueType<Object> type;
  final @Nullable Function<M, ?> getter;
  private final @Nullable BiFunction<M, Object, M> setter;

  /** What a fresh model holds. */
  @Nullable Object fresh;

  /** The default where no model holds it. */
  @Nullable Object stated;

  @Nullable BiConsumer<M, Node> reader;
  @Nullable BiFunction<M, Saving, ?> saver;
  @Nullable Function<M, ?> implied;
  @Nullable Predicate<M> savedIf;
  @Nullable Predicate<M> alwaysSavedIf;
  @Nullable String waiver;
  boolean isNeeded;
  boolean isSetByRule;

  @SuppressWarnings("unchecked") // The type, the getter and the setter agree on V.
  <V> Field(
      String name,
      String description,
      ValueType<V> type,
      @Nullable Function<M, V> getter,
      @Nullable BiFunction<M, V, M> setter) {
    this.name = name;
    this.description = description;
    this.type = (ValueType<Object>) type;
    this.getter = getter;
    this.setter = (BiFunction<M, Object, M>) setter;
  }

  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  public ValueType<?> type() {
    return type;
  }

  /** The value that leaving the key out gives, or null if there is none. */
  public @Nullable Object byDefault() {
    return stated != null ? stated : fresh;
  }

  /** The default as it would stand in a file, or null if it cannot. */
  public @Nullable Object writtenDefault(Saving out) {
    return stated != null ? out.plain(stated) : fresh == null ? null : type.write(fresh, out);
  }

  public boolean isNeeded() {
    return isNeeded;
  }

  /** The key whose being false lets this needed one be left out, if any. */
  public @Nullable String waiver() {
    return waiver;
  }

  /**
   * Whether it has both {@link #get} and {@link #set}. A recipe such as a line's shape has neither.
   */
  public boolean isLive() {
    return getter != null && setter != null;
  }

  /**
   * The value in a model, such as a component in a running world. It may be the model's own object.
   */
  public @Nullable Object get(M model) {
    return requireNonNull(getter, () -> name + " cannot be read back").apply(model);
  }

  /**
   * Sets the value, which is of the class that {@link #get} gives.
   *
   * @return the model, or its changed copy if it is immutable
   */
  public M set(M model, Object value) {
    return requireNonNull(setter, () -> name + " cannot be set").apply(model, value);
  }

  void read(Node value, Given<M> given) {
    if (reader != null) {
      reader.accept(given.model(), value);
    } else if (setter == null || isSetByRule) {
      given.keep(name, type.isLate() ? type.readForInstances(value) : type.read(value));
    } else if (type.isLate()) {
      Function<Instance, Object> late = type.readForInstances(value);
      given.steps.add((live, instance) -> set(live, late.apply(instance)));
    } else {
      Object read = type.read(value);
      given.model = set(given.model(), read);
      if (!given.keys.isCopied) {
        given.steps.add((live, instance) -> set(live, read));
      }
    }
  }

  /** What to write for a model, or null if the key is left out. */
  @Nullable Object write(M model, Saving out, boolean evenIfDefault) {
    if (savedIf != null && !savedIf.test(model)) {
      return null;
    }
    Object value = saver != null ? saver.apply(model, out) : getter == null ? null : get(model);
    Object assumed = implied == null ? null : implied.apply(model);
    boolean isForced = evenIfDefault || (alwaysSavedIf != null && alwaysSavedIf.test(model));
    return value == null
            || (!isForced && JsonText.isSame(value, assumed == null ? byDefault() : assumed))
        ? null
        : type.write(value, out);
  }
}

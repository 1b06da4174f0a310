package dev.linecraft.internal.scene.declare;

import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.Instance;
import dev.linecraft.internal.scene.save.Saving;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A kind of value: its form in a file, and how it is read and written. {@link SceneValues} has the
 * common ones. A range only describes: the setter, or else the reader, does the refusing.
 *
 * @param <V> the value in Java
 */
public final class ValueType<V> {
  private final Supplier<Form> form;
  private final BooleanSupplier isLate;
  private final Function<Node, V> reader;
  private final Function<Node, Function<Instance, V>> lateReader;
  private final Writer<V> writer;

  /** Gives what {@link Saving#plain} takes, or null to leave the key out. */
  public interface Writer<V> {
    @Nullable Object write(V value, Saving out);
  }

  private ValueType(
      Supplier<Form> form,
      BooleanSupplier isLate,
      Function<Node, V> reader,
      Function<Node, Function<Instance, V>> lateReader,
      Writer<V> writer) {
    this.form = form;
    this.isLate = isLate;
    this.reader = reader;
    this.lateReader = lateReader;
    this.writer = writer;
  }

  /** A type that is written as it is. */
  public static <V> ValueType<V> of(Supplier<Form> form, Function<Node, V> reader) {
    return new ValueType<>(
        form, () -> false, reader, reader.andThen(read -> instance -> read), (value, out) -> value);
  }

  /** A type in another class, which is not started up until a file has such a value. */
  public static <V> ValueType<V> lazy(Supplier<ValueType<V>> type) {
    return new ValueType<>(
        () -> type.get().form(),
        () -> type.get().isLate(),
        value -> type.get().read(value),
        value -> type.get().readForInstances(value),
        (value, out) -> type.get().writer.write(value, out));
  }

  /** The same form with another reader, written as it is. */
  public <W> ValueType<W> readBy(Function<Node, W> other) {
    return of(form, other);
  }

  /**
   * The same form, for a value that exists only in a world or that each copy of a scene gets anew.
   */
  public <W> ValueType<W> readLate(Function<Node, Function<Instance, W>> other) {
    return new ValueType<>(
        form,
        () -> true,
        value -> {
          throw new IllegalStateException("this type is read for instances");
        },
        other,
        (value, out) -> value);
  }

  public ValueType<V> writtenAs(Writer<V> other) {
    return new ValueType<>(form, isLate, reader, lateReader, other);
  }

  /** The same form, with what is read converted or checked. */
  public <W> ValueType<W> map(Function<V, W> convert) {
    return readBy(value -> convert.apply(read(value)));
  }

  public ValueType<V> named(String name) {
    return shaped(new Form.Named(name, form()));
  }

  public ValueType<V> atLeast(double least) {
    return from(least, false);
  }

  public ValueType<V> above(double least) {
    return from(least, true);
  }

  public ValueType<V> atMost(double most) {
    return upTo(most, false);
  }

  public ValueType<V> below(double most) {
    return upTo(most, true);
  }

  /** A list's least and greatest length. */
  public ValueType<V> sized(int least, int most) {
    return shaped(new Form.ListOf(((Form.ListOf) form()).item(), least, most));
  }

  public Form form() {
    return form.get();
  }

  public V read(Node value) {
    return reader.apply(value);
  }

  /** Checks a value, and returns what gives it to each copy of the scene. */
  public Function<Instance, V> readForInstances(Node value) {
    return lateReader.apply(value);
  }

  /** The value as it is laid out, or null if the key is to be left out. */
  public @Nullable Object write(V value, Saving out) {
    Object written = writer.write(value, out);
    return written == null ? null : out.plain(written);
  }

  boolean isLate() {
    return isLate.getAsBoolean();
  }

  private ValueType<V> from(double least, boolean isOpen) {
    Form.Numeric now = (Form.Numeric) form();
    return shaped(new Form.Numeric(now.isWhole(), least, isOpen, now.most(), now.isMostOpen()));
  }

  private ValueType<V> upTo(double most, boolean isOpen) {
    Form.Numeric now = (Form.Numeric) form();
    return shaped(new Form.Numeric(now.isWhole(), now.least(), now.isLeastOpen(), most, isOpen));
  }

  private ValueType<V> shaped(Form other) {
    return new ValueType<>(() -> other, isLate, reader, lateReader, writer);
  }
}

package dev.linecraft.internal.scene.declare;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.math.Vector3;
import dev.linecraft.geometry.PointList;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.SceneDraft;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The common types of values. */
public final class SceneValues {
  public static final ValueType<Boolean> BOOLEAN = of(Form.Simple.BOOLEAN, Node::bool);
  public static final ValueType<String> TEXT = of(Form.Simple.TEXT, Node::text);
  public static final ValueType<Color> COLOR = of(Form.Simple.COLOR, Node::color);
  public static final ValueType<Float> NUMBER = of(unbounded(false), Node::number);
  public static final ValueType<Double> PRECISE = NUMBER.readBy(Node::preciseNumber);
  public static final ValueType<Integer> INTEGER = of(unbounded(true), Node::integer);
  public static final ValueType<Long> LONG =
      anyOf(INTEGER, matching("^-?[0-9]+$")).readBy(Node::longInteger);
  public static final ValueType<float[]> NUMBERS = listOf(NUMBER).readBy(Node::numbers);
  public static final ValueType<Vector3> VECTOR = of(Form.Simple.VECTOR, value -> value.vector(0));
  public static final ValueType<Vector2> VECTOR_2D =
      VECTOR.map(read -> new Vector2(read.x, read.y));
  public static final ValueType<PointList> POINTS = listOf(VECTOR).readBy(Node::points);

  /** A path, relative to the scene. */
  public static final ValueType<FileHandle> FILE = of(Form.Simple.FILE, Node::file);

  /** A vector that is not zero. */
  public static final ValueType<Vector3> DIRECTION = VECTOR.readBy(SceneValues::direction);

  /** One factor, or one for each axis. */
  public static final ValueType<Vector3> SCALE =
      anyOf(NUMBER, VECTOR)
          .readBy(value -> value.isNumber() ? new Vector3().add(value.number()) : value.vector(1))
          .writtenAs((by, out) -> by.x == by.y && by.y == by.z ? (Object) by.x : by);

  /** Another entity's id, or -1 for none. */
  public static final ValueType<Integer> ENTITY =
      of(Form.Simple.ENTITY, Node::text)
          .readLate(SceneDraft::reference)
          .writtenAs((entity, out) -> out.writer().label(entity));

  private SceneValues() {}

  /** A number whose reader refuses less than 0, for where no setter does. */
  public static ValueType<Float> notNegative(String what) {
    return NUMBER.atLeast(0).map(number -> Require.atLeast(what, number, 0));
  }

  /** A number whose reader refuses 0 and less, for where no setter does. */
  public static ValueType<Float> positive(String what) {
    return NUMBER.above(0).map(number -> Require.positive(what, number));
  }

  /** One of some constants, in lower case with hyphens. */
  public static <E extends Enum<?>> ValueType<E> choice(E[] constants) {
    Object[] words = Stream.of(constants).map(Node::spelling).toArray();
    return literal(words).readBy(value -> value.choice(constants));
  }

  /** Describes one of some words or numbers. */
  public static ValueType<Node> literal(Object... values) {
    return described(new Form.Choice(Arrays.asList(values)));
  }

  /** Describes text that matches a regular expression. */
  public static ValueType<Node> matching(String pattern) {
    return described(new Form.Matching(pattern));
  }

  /** Describes a value with several forms, for a reader that tells them apart. */
  public static ValueType<Node> anyOf(ValueType<?>... types) {
    return described(
        new Form.AnyOf(Stream.of(types).map(ValueType::form).collect(Collectors.toList())));
  }

  /** Describes a list of two unlike items. */
  public static ValueType<Node> pairOf(ValueType<?> first, ValueType<?> second) {
    return described(new Form.PairOf(first.form(), second.form()));
  }

  /** An object whose keys are the user's own. Its values are left for the caller to read. */
  public static ValueType<Map<String, Node>> mapOf(ValueType<?> name, ValueType<?> value) {
    return of(new Form.MapOf(name.form(), value.form()), Node::members);
  }

  public static <V> ValueType<List<V>> listOf(ValueType<V> item) {
    return of(
            new Form.ListOf(item.form(), 0, Integer.MAX_VALUE),
            list -> list.items().stream().map(item::read).collect(Collectors.toList()))
        .writtenAs(
            (list, out) ->
                list.stream().map(each -> item.write(each, out)).collect(Collectors.toList()));
  }

  /** A list of a fixed length. The error for another says how many it has, and then the advice. */
  public static ValueType<float[]> numbers(int count, String advice) {
    return NUMBERS
        .sized(count, count)
        .readBy(
            value -> {
              float[] numbers = value.numbers();
              if (numbers.length != count) {
                throw value.fault("it has " + numbers.length + " numbers; " + advice);
              }
              return numbers;
            });
  }

  private static <V> ValueType<V> of(Form form, Function<Node, V> reader) {
    return ValueType.of(() -> form, reader);
  }

  private static ValueType<Node> described(Form form) {
    return of(form, Function.identity());
  }

  private static Form unbounded(boolean isWhole) {
    return new Form.Numeric(
        isWhole, Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY, false);
  }

  private static Vector3 direction(Node value) {
    Vector3 direction = value.vector(0);
    value.check(() -> Require.positive("its length", direction.len()));
    return direction;
  }
}

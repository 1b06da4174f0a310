package dev.linecraft.internal.scene.declare;

import static java.util.Objects.requireNonNull;

import dev.linecraft.LineBuilder;
import dev.linecraft.format.InputException;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.json.Spelling;
import dev.linecraft.internal.scene.load.Part;
import dev.linecraft.internal.scene.save.Saving;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of an object in a scene file, from which it is read, written and described.
 *
 * <p>{@link #on} names and describes a key, and the next call gives its type and ties it to the
 * model. Its default is what a fresh model holds. Keys are read and saved in the order that they
 * are declared, and one that has its default is not saved.
 *
 * @param <M> the model: the component or other value that the object stands for
 */
public final class Keys<M> {
  final List<Function<Given<M>, Part>> before = new ArrayList<>();
  final List<Function<Given<M>, Part>> after = new ArrayList<>();
  boolean isCopied;
  private final @Nullable Supplier<M> maker;
  private final @Nullable M fresh;
  private final Map<String, Field<M>> fields = new LinkedHashMap<>();
  private final List<Field<M>> savedOrder = new ArrayList<>();
  private final List<List<String>> exclusions = new ArrayList<>();
  private final List<Consumer<Given<M>>> rules = new ArrayList<>();
  private final Map<String, Predicate<M>> refusals = new LinkedHashMap<>();
  private final Map<Field<M>, String> needs = new LinkedHashMap<>();
  private @Nullable Field<M> last;
  private @Nullable Field<M> shorthand;
  private Predicate<Node> isShorthand = value -> false;
  private boolean isSavedShort;
  private boolean isBare;
  private boolean isFlag;
  private @Nullable Consumer<String> warn;

  private Keys(@Nullable Supplier<M> maker) {
    this.maker = maker;
    fresh = maker == null ? null : maker.get();
  }

  public static <M> Keys<M> of(Supplier<M> maker) {
    return new Keys<>(maker);
  }

  /** For a value that can be made only once all its keys are read. */
  public static <M> Keys<M> withoutModel() {
    return new Keys<>(null);
  }

  /** For a component that stands in a file as one value, with no object round it. */
  public static <M, V> Keys<M> bare(
      Supplier<M> maker, ValueType<V> type, Function<M, V> getter, BiConsumer<M, V> setter) {
    Keys<M> keys = of(maker).on("value", "The value.").is(type, getter, setter);
    keys.isBare = true;
    return keys.shorthand(value -> true).savedShort();
  }

  /** Declares a key. */
  public Naming on(String name, String description) {
    return new Naming(name, description);
  }

  /** A key that has yet to get its type. */
  public final class Naming {
    private final String name;
    private final String description;

    private Naming(String name, String description) {
      this.name = name;
      this.description = description;
    }

    /** A property of the model. */
    public <V> Keys<M> is(ValueType<V> type, Function<M, V> getter, BiConsumer<M, V> setter) {
      return add(new Field<>(name, description, type, getter, inPlace(setter)));
    }

    /** A property of a model whose setter returns another. */
    public <V> Keys<M> with(ValueType<V> type, Function<M, V> getter, BiFunction<M, V, M> copier) {
      return add(new Field<>(name, description, type, getter, copier));
    }

    /** A change to the model that is not saved under this key. */
    public <V> Keys<M> sets(ValueType<V> type, BiConsumer<M, V> setter) {
      return add(new Field<M>(name, description, type, null, inPlace(setter)));
    }

    /** A value that sets nothing by itself, for a rule to {@link Given#find}. */
    public <V> Keys<M> gives(ValueType<V> type) {
      return add(new Field<M>(name, description, type, null, null));
    }

    /** The same, saved from the model. */
    public <V> Keys<M> gives(ValueType<V> type, Function<M, V> getter) {
      return add(new Field<M>(name, description, type, getter, null));
    }

    /** A value that the type only describes; see {@link Keys#readBy}. */
    public Keys<M> reads(ValueType<?> type, BiConsumer<M, Node> reader) {
      return gives(type).readBy(reader);
    }
  }

  /** Gives the last key a default that no fresh model holds. */
  public Keys<M> byDefault(Object value) {
    last().stated = value;
    return this;
  }

  /** Gives the last key no default, whatever a fresh model holds. */
  public Keys<M> withoutDefault() {
    last().fresh = null;
    return this;
  }

  /**
   * Gives the last key a default that other keys imply, for saving. Null stands for the usual one.
   */
  public Keys<M> impliedBy(Function<M, ?> value) {
    last().implied = value;
    return this;
  }

  /** Refuses an object without the last key. */
  public Keys<M> needed(String cause) {
    last().isNeeded = true;
    needs.put(last(), cause);
    return withoutDefault();
  }

  /** Lets the last key, which is needed, be left out where another is false. */
  public Keys<M> unlessFalse(String other) {
    last().waiver = other;
    return this;
  }

  /**
   * Reads the last key with its place in the file at hand. Only {@link #addedBy} passes that on to
   * an entity.
   */
  public Keys<M> readBy(BiConsumer<M, Node> reader) {
    last().reader = reader;
    return this;
  }

  /** Leaves the last key for a rule to {@link Given#find} and set, together with others. */
  public Keys<M> setByRule() {
    last().isSetByRule = true;
    return this;
  }

  /** Saves the last key from more than the model. The value is of the key's type, or null. */
  public Keys<M> savedFrom(BiFunction<M, Saving, ?> value) {
    last().saver = value;
    return this;
  }

  /** Saves the last key only for models that pass a test. */
  public Keys<M> savedIf(Predicate<M> test) {
    last().savedIf = test;
    return this;
  }

  /** Saves the last key even with its default. */
  public Keys<M> alwaysSaved() {
    return alwaysSavedIf(model -> true);
  }

  public Keys<M> alwaysSavedIf(Predicate<M> test) {
    last().alwaysSavedIf = test;
    return this;
  }

  /** Saves the last key straight after an earlier one. */
  public Keys<M> savedAfter(String other) {
    savedOrder.remove(last());
    savedOrder.add(savedOrder.indexOf(field(other)) + 1, last());
    return this;
  }

  /** Lets the last key's value stand for the object, where it passes a test. */
  public Keys<M> shorthand(Predicate<Node> test) {
    shorthand = last();
    isShorthand = test;
    return this;
  }

  /** Lets the last key's value stand for the object, where it is no object itself. */
  public Keys<M> shorthand() {
    return shorthand(value -> !value.isObject());
  }

  /** Saves the shorthand where it says everything. */
  public Keys<M> savedShort() {
    isSavedShort = true;
    return this;
  }

  /** Lets text of a type stand for the object. The setter returns the model, or another. */
  public <V> Keys<M> orText(ValueType<V> type, BiFunction<M, V, M> setter) {
    shorthand = new Field<M>("", "", type, null, setter);
    isShorthand = Node::isText;
    return this;
  }

  /** Lets true stand for an empty object, and false for no component. */
  public Keys<M> orFlag() {
    isFlag = true;
    return this;
  }

  /** Refuses an object with more than one of some keys. */
  public Keys<M> oneOf(String... names) {
    for (int i = 0; i < names.length; i++) {
      excludes(names[i], Arrays.copyOfRange(names, i + 1, names.length));
    }
    return this;
  }

  /** Refuses an object with a key and any of some others. */
  public Keys<M> excludes(String name, String... others) {
    for (String other : others) {
      exclusions.add(Arrays.asList(field(name).name(), field(other).name()));
    }
    return this;
  }

  /** Tells a consumer of unknown keys, if there is one, and passes over them. */
  public Keys<M> warning(@Nullable Consumer<String> warnings) {
    warn = warnings;
    return this;
  }

  /** Adds a rule, which checks or completes the model once all keys are read. */
  public Keys<M> then(Consumer<Given<M>> rule) {
    rules.add(rule);
    return this;
  }

  /** Refuses to save a model that passes a test. */
  public Keys<M> unsavableIf(Predicate<M> test, String cause) {
    refusals.put(cause, test);
    return this;
  }

  /** Does something to an entity before its component gets the values. */
  public Keys<M> before(Function<Given<M>, Part> part) {
    before.add(part);
    return this;
  }

  /** Does something to an entity after its component has got the values. */
  public Keys<M> after(Function<Given<M>, Part> part) {
    after.add(part);
    return this;
  }

  /**
   * Gives an entity the model as a whole, so that only the setters of late types are called again.
   */
  public Keys<M> addedBy(Function<Given<M>, Part> part) {
    isCopied = true;
    return before(part);
  }

  /** Like {@link #addedBy}, where the model is all that is needed. */
  public Keys<M> copiedBy(BiConsumer<LineBuilder, M> copier) {
    return addedBy(
        given -> {
          M model = given.model();
          return (entity, instance) -> copier.accept(entity, model);
        });
  }

  /** An object with some of these keys, and none of the rules. */
  public Keys<M> only(String... names) {
    Keys<M> some = new Keys<>(maker);
    for (String name : names) {
      some.fields.put(name, field(name));
      some.savedOrder.add(field(name));
    }
    return some;
  }

  public Collection<Field<M>> fields() {
    return Collections.unmodifiableCollection(fields.values());
  }

  public Field<M> field(String name) {
    Field<M> field = fields.get(name);
    if (field == null) {
      throw new IllegalArgumentException(
          "no key "
              + InputException.quote(name)
              + " is declared"
              + Spelling.hint(name, fields.keySet()));
    }
    return field;
  }

  /** The pairs of keys that cannot both be given. */
  public List<List<String>> exclusions() {
    return Collections.unmodifiableList(exclusions);
  }

  /** The object's form, together with those that may stand for it. */
  public Form form() {
    List<Form> forms = new ArrayList<>();
    if (isFlag) {
      forms.add(Form.Simple.BOOLEAN);
    }
    if (shorthand != null) {
      forms.add(shorthand.type().form());
    }
    if (!isBare) {
      forms.add(new Form.ObjectOf(this));
    }
    return forms.size() == 1 ? forms.get(0) : new Form.AnyOf(forms);
  }

  /** The object as a value of another. */
  public ValueType<M> type() {
    return type(Given::model);
  }

  /** The object as a value of another, which a function makes from what is read. */
  public ValueType<M> type(Function<Given<M>, M> make) {
    return ValueType.of(this::form, value -> make.apply(read(value))).writtenAs(this::write);
  }

  public Given<M> read(Node value) {
    Given<M> given = new Given<>(this, value, maker == null ? null : maker.get());
    if (shorthand != null && isShorthand.test(value)) {
      given.members = Collections.singletonMap(shorthand.name(), value);
      shorthand.read(value, given);
    } else if (isFlag && !value.isObject()) {
      given.addsNothing = !value.bool();
    } else {
      readMembers(given);
    }
    rules.forEach(rule -> rule.accept(given));
    return given;
  }

  /** The model as it is laid out: a map of its keys, or else its shorthand. */
  public @Nullable Object write(M model, Saving out) {
    if (isBare) {
      return last().write(model, out, true);
    }
    Map<String, Object> members = members(model, out);
    return isSavedShort
            && shorthand != null
            && members.keySet().stream().allMatch(shorthand.name()::equals)
        ? shorthand.write(model, out, true)
        : members;
  }

  /** The keys that a model is saved with. */
  public Map<String, Object> members(M model, Saving out) {
    refusals.forEach(
        (cause, test) -> {
          if (test.test(model)) {
            throw new IllegalArgumentException(cause);
          }
        });
    Map<String, Object> members = new LinkedHashMap<>();
    for (Field<M> field : savedOrder) {
      Object written = field.write(model, out, false);
      if (written != null) {
        members.put(field.name(), written);
      }
    }
    return members;
  }

  private void readMembers(Given<M> given) {
    given.members = given.value.members();
    exclusions.forEach(pair -> given.value.either(pair.get(0), pair.get(1)));
    given.value.allowOnly(fields.keySet(), warn);
    int left = given.members.size();
    for (Iterator<Field<M>> rest = fields.values().iterator(); left > 0 && rest.hasNext(); ) {
      Field<M> field = rest.next();
      Node member = given.members.get(field.name());
      if (member != null) {
        member.check(() -> field.read(member, given));
        left--;
      }
    }
    needs.forEach(
        (field, cause) -> {
          if (!given.has(field.name())
              && (field.waiver == null || given.get(field.waiver, Boolean.class))) {
            throw given.value.fault(cause);
          }
        });
  }

  private Keys<M> add(Field<M> field) {
    if (fresh != null && field.getter != null) {
      field.fresh = field.get(fresh);
    }
    fields.put(field.name(), field);
    savedOrder.add(field);
    last = field;
    return this;
  }

  private Field<M> last() {
    return requireNonNull(last);
  }

  private static <M, V> BiFunction<M, V, M> inPlace(BiConsumer<M, V> setter) {
    return (model, value) -> {
      setter.accept(model, value);
      return model;
    };
  }
}

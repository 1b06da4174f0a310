package dev.linecraft.internal.scene.declare;

import com.artemis.Component;
import dev.linecraft.internal.scene.json.Node;
import dev.linecraft.internal.scene.load.EntityDraft;
import dev.linecraft.internal.scene.load.Instance;
import dev.linecraft.internal.scene.load.Part;
import dev.linecraft.internal.scene.save.Saving;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A key of an entity, which stands for one class of components.
 *
 * @param <C> the component
 */
public final class EntityKey<C extends Component> {
  public final String name;
  public final String description;
  public final Class<C> type;
  private final Supplier<Keys<? super C>> declaration;
  private volatile @Nullable Keys<? super C> keys;
  private @Nullable Function<Node, Part> reader;
  private ValueType.Writer<C> writer = (component, out) -> keys().write(component, out);

  /**
   * The declaration is asked for at its first use, so that a game starts up only the keys it uses.
   */
  public EntityKey(
      String name, Class<C> type, Supplier<Keys<? super C>> declaration, String description) {
    this.name = name;
    this.description = description;
    this.type = type;
    this.declaration = declaration;
  }

  /** A key that declares no fields, and is read and written by a game's own code. */
  public static <C extends Component> EntityKey<C> undeclared(
      String name, Class<C> type, Function<Node, Part> reader, ValueType.Writer<C> writer) {
    EntityKey<C> key = new EntityKey<>(name, type, Keys::withoutModel, "");
    key.reader = reader;
    key.writer = writer;
    return key;
  }

  /** The component's fields. */
  public Keys<? super C> keys() {
    Keys<? super C> known = keys;
    if (known == null) {
      known = declaration.get();
      keys = known;
    }
    return known;
  }

  /** A field of an entity's component, as {@link Field#get} gives it. */
  public @Nullable Object get(Component component, String field) {
    return keys().field(field).get(type.cast(component));
  }

  /** Sets a field of an entity's component, which shows in the next frame. */
  public void set(Component component, String field, Object value) {
    keys().field(field).set(type.cast(component), value);
  }

  /** Reads the key's value, and adds what it gives to its entity's draft, which it returns. */
  public EntityDraft read(Node value) {
    EntityDraft draft = EntityDraft.of(value);
    if (reader != null) {
      draft.parts.add(reader.apply(value));
    } else {
      read(keys(), value, type::cast, draft.parts);
    }
    return draft;
  }

  /** The component as it is laid out, or null if the key is left out. */
  public @Nullable Object write(Component component, Saving out) {
    return writer.write(type.cast(component), out);
  }

  private <M> void read(Keys<M> declared, Node value, Function<C, M> asModel, List<Part> parts) {
    Given<M> given = declared.read(value);
    if (given.addsNothing) {
      return;
    }
    declared.before.forEach(part -> parts.add(part.apply(given)));
    // The part must not keep the file's values in memory.
    List<BiConsumer<M, Instance>> steps = given.steps;
    if (!declared.isCopied || !steps.isEmpty()) {
      parts.add(
          (entity, instance) -> {
            M live = asModel.apply(instance.lines.obtain(entity.id(), type));
            steps.forEach(step -> step.accept(live, instance));
          });
    }
    declared.after.forEach(part -> parts.add(part.apply(given)));
  }
}

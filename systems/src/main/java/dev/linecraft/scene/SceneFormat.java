package dev.linecraft.scene;

import static java.util.Objects.requireNonNull;

import com.artemis.Component;
import com.artemis.Entity;
import com.artemis.World;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.utils.GdxRuntimeException;
import dev.linecraft.format.AtomicFiles;
import dev.linecraft.format.InputException;
import dev.linecraft.format.InputFiles;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.scene.declare.EntityKey;
import dev.linecraft.internal.scene.declare.Keys;
import dev.linecraft.internal.scene.declare.PlainComponent;
import dev.linecraft.internal.scene.json.TextHandle;
import dev.linecraft.internal.scene.keys.EntityKeys;
import dev.linecraft.internal.scene.keys.PointSources;
import dev.linecraft.internal.scene.save.LeftOut;
import dev.linecraft.internal.scene.save.SceneWriter;
import dev.linecraft.physics.JointSystem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads scene files and saves worlds as them, with Linecraft's keys and any that a game registers.
 * Once it is set up, several threads may read with it.
 */
public final class SceneFormat {
  private final EntityKeys keys = new EntityKeys();
  private final LeftOut leftOut = new LeftOut();
  private @Nullable Consumer<String> warn;
  private Consumer<String> losses = loss -> System.err.println("Linecraft: " + loss);

  /** A format with Linecraft's own keys. */
  public SceneFormat() {}

  /**
   * Passes over unknown keys of the scene and of its entities, where they would be errors, and
   * gives each one's message and place to a consumer.
   */
  public SceneFormat skipUnknownKeys(Consumer<String> warnings) {
    warn = requireNonNull(warnings, "warnings");
    return this;
  }

  /**
   * Adds a key to entities. Its part is added after those of Linecraft's keys and of earlier
   * registrations.
   *
   * @throws IllegalArgumentException if the key or the class is taken
   */
  public <C extends Component> SceneFormat register(
      String key, Class<C> type, KeyReader reader, KeyWriter<C> writer) {
    requireNonNull(reader, "reader");
    requireNonNull(writer, "writer");
    keys.add(
        EntityKey.undeclared(
            key,
            type,
            value -> {
              ScenePart part = reader.read(new SceneValue(value));
              return (entity, instance) -> part.addTo(entity, (SceneInstance) instance.handle);
            },
            (component, saving) -> {
              SceneOutput out = new SceneOutput(saving);
              writer.write(component, out);
              return out.written();
            }));
    return this;
  }

  /**
   * Adds a key for a plain component, whose public fields become the members of an object. They may
   * be numbers, booleans, strings, enums, colours, vectors, arrays of floats or ints, and ints
   * marked {@code @EntityId}. Static and transient fields are passed over.
   *
   * @throws IllegalArgumentException if another kind of field would be lost, or the key or the
   *     class is taken
   */
  public <C extends Component> SceneFormat register(String key, Class<C> type) {
    Keys<C> fields = PlainComponent.keys(type);
    return declare(key, type, () -> fields, "");
  }

  /** Adds one of the library's own keys to entities. */
  @Internal
  public <C extends Component> SceneFormat declare(
      String key, Class<C> type, Supplier<Keys<? super C>> fields, String description) {
    keys.add(new EntityKey<>(key, type, fields, description));
    return this;
  }

  /** The keys of an entity, in the order that they are read and saved. */
  @Internal
  public List<EntityKey<?>> entityKeys() {
    return keys.all();
  }

  /** The keys of a scene, which lead to all others. */
  @Internal
  public Keys<Scene> sceneKeys() {
    return SceneKeys.of(keys, warn);
  }

  /** Saves no component of a class, where it would be refused for having no key. */
  public SceneFormat leaveOut(Class<? extends Component> type) {
    requireNonNull(type, "type");
    return leaveOutComponents((entity, component) -> component.getClass() == type);
  }

  /**
   * Saves no component that passes a test, as for one that a system makes from the entity's others.
   */
  public SceneFormat leaveOutComponents(BiPredicate<Entity, Component> test) {
    leftOut.components.add(requireNonNull(test, "test"));
    return this;
  }

  /** Saves no entity that passes a test, as for those that a system makes again. */
  public SceneFormat leaveOutEntities(Predicate<Entity> test) {
    leftOut.entities.add(requireNonNull(test, "test"));
    return this;
  }

  /**
   * Reads a scene file, a table of points or an OBJ mesh, by its extension. The last two get a
   * camera that frames them.
   *
   * @throws InputException if the file is missing or malformed
   */
  public Scene read(FileHandle file) {
    if (isScene(file)) {
      return SceneKeys.read(sceneKeys(), file);
    }
    if (!PointSources.isKnown(file)) {
      throw new InputException(
          file,
          "its extension is not known here; a scene is a .json file, and " + PointSources.KINDS);
    }
    return PointFiles.asScene(file);
  }

  /**
   * Reads a scene's text as if it were in a file, which need not exist: paths start from its
   * folder, and errors name it.
   *
   * @throws InputException if the text is malformed
   */
  public Scene read(String json, FileHandle asIf) {
    return SceneKeys.read(sceneKeys(), new TextHandle(json, asIf));
  }

  /**
   * The text of a scene file with a world's entities, in the order that they were made. Call it
   * between frames.
   *
   * @param settings gives the size, the background, the cameras and the names of end caps; its
   *     entities are not used
   * @param asIf the file that paths are made relative to; it is not touched
   * @throws IllegalArgumentException naming the entity, if a component has no key or an asset has
   *     no path
   */
  public String write(World world, Scene settings, FileHandle asIf) {
    requireNonNull(world, "world");
    requireNonNull(settings, "settings");
    String text =
        SceneKeys.write(sceneKeys(), keys, settings, new SceneWriter(world, asIf, leftOut));
    JointSystem joints = world.getSystem(JointSystem.class);
    int raw = joints == null ? 0 : joints.rawJointCount();
    if (raw > 0) {
      losses.accept(
          asIf.path()
              + ": "
              + (raw == 1 ? "1 joint that was" : raw + " joints that were")
              + " made directly in Box2D will be lost from the save;"
              + " use the Joints component, or make them again after loading");
    }
    return text;
  }

  /**
   * Tells a listener, in place of standard error, of what a save has to leave out: joints that were
   * made directly in Box2D. If it throws, nothing is written.
   */
  public SceneFormat onLoss(Consumer<String> listener) {
    losses = requireNonNull(listener, "listener");
    return this;
  }

  /**
   * Saves what {@link #write} gives. It is written beside the file and moved into place, so a
   * failure leaves the old file whole. The file keeps its permissions.
   *
   * @throws IllegalArgumentException if the file is read-only, or its extension is not {@code
   *     .json}
   * @throws GdxRuntimeException if the file cannot be written
   */
  public void save(World world, Scene settings, FileHandle file) {
    if (file.type() == com.badlogic.gdx.Files.FileType.Internal
        || file.type() == com.badlogic.gdx.Files.FileType.Classpath) {
      throw new IllegalArgumentException(
          file.path() + " is read-only; save to a local, external or absolute file");
    }
    if (!isScene(file)) {
      throw new IllegalArgumentException(
          file.path() + " could not be read back as a scene; give it the extension .json");
    }
    byte[] bytes = write(world, settings, file).getBytes(StandardCharsets.UTF_8);
    try {
      AtomicFiles.write(file.file(), bytes);
    } catch (IOException failure) {
      throw new GdxRuntimeException(
          file.path() + " cannot be written: " + failure.getMessage(), failure);
    }
  }

  private static boolean isScene(FileHandle file) {
    return InputFiles.extension(file).equals("json");
  }
}

package dev.linecraft.editor;

import com.artemis.ArtemisPlugin;
import dev.linecraft.scene.Scene;
import dev.linecraft.scene.SceneFormat;
import java.io.File;
import java.util.function.Consumer;

/** How the editor reaches files. */
public interface Storage {
  /** The keys that scenes may have. */
  SceneFormat format();

  /** The plugins that those keys need, beyond Linecraft's own. */
  ArtemisPlugin[] plugins();

  /** A file that is not a scene, as the text of a scene that lies beside it. */
  String importAsScene(File file);

  /** Writes a text so that a failure leaves the old file whole. */
  void write(File file, String text);

  /** Writes a scene in the format of a file's extension, and tells what that cannot hold. */
  void export(Scene scene, File file, Consumer<String> warnings);
}

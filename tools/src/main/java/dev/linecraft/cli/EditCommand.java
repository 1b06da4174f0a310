package dev.linecraft.cli;

import com.artemis.ArtemisPlugin;
import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.LinecraftPlugin;
import dev.linecraft.desktop.DesktopWindow;
import dev.linecraft.editor.EditorWindow;
import dev.linecraft.editor.Storage;
import dev.linecraft.scene.Scene;
import dev.linecraft.scene.SceneFormat;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Opens the editor. */
@Command(
    name = "edit",
    description = "Draw and edit lines in a window.",
    footer = "%nExample: linecraft edit level.json")
final class EditCommand extends ReadingTask implements Storage {
  @Parameters(paramLabel = "FILE", arity = "0..1", description = FILE_KINDS)
  @Nullable File file;

  @Override
  public Integer call() {
    DesktopWindow.open("Linecraft editor", 1280, 800, new EditorWindow(this, file));
    return 0;
  }

  @Override
  public SceneFormat format() {
    return Formats.scenes();
  }

  @Override
  public ArtemisPlugin[] plugins() {
    return Formats.plugins();
  }

  @Override
  public String importAsScene(File source) {
    Scene scene = read(source, null);
    try (SceneWorld loaded = new SceneWorld(scene, new LinecraftPlugin())) {
      loaded.clock().run(0, 1);
      return format().write(loaded.world, scene, new FileHandle(source));
    }
  }

  @Override
  public void write(File target, String text) {
    OutputFiles.write(target.toPath(), out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  @Override
  public void export(Scene scene, File target, Consumer<String> warnings) {
    Exports.write(scene, target.toPath(), warnings);
  }
}

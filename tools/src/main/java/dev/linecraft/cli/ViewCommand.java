package dev.linecraft.cli;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.GridPoint2;
import dev.linecraft.desktop.DesktopWindow;
import dev.linecraft.format.InputFiles;
import dev.linecraft.scene.Scene;
import java.io.File;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Shows a file in a window. */
@Command(
    name = "view",
    description = {
      "Show and simulate a file in a window, and reload it when it changes.",
      "Drag to pan, scroll to zoom, right-drag to orbit. R starts again; Esc closes."
    },
    footer = "%nExample: linecraft view model.obj")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class ViewCommand extends ReadingTask {
  private static final int LEAST_SIDE = 400;
  private static final int MOST_WIDTH = 1600;
  private static final int MOST_HEIGHT = 900;

  @Parameters(paramLabel = "FILE", description = FILE_KINDS)
  File file;

  @Override
  public Integer call() {
    // A drawing is flattened for a large picture, so that it stays smooth when it is enlarged.
    boolean isDrawing = InputFiles.extension(new FileHandle(file)).equals("svg");
    Viewer viewer =
        new Viewer(
            file, () -> read(file, isDrawing ? new GridPoint2(1280, 720) : null), this::warn);
    Scene scene = viewer.scene();
    float scale = Math.max(1, (float) LEAST_SIDE / Math.max(scene.width, scene.height));
    scale =
        Math.min(
            scale, Math.min((float) MOST_WIDTH / scene.width, (float) MOST_HEIGHT / scene.height));
    DesktopWindow.open(
        "Linecraft: " + file.getName(),
        Math.max(1, Math.round(scene.width * scale)),
        Math.max(1, Math.round(scene.height * scale)),
        viewer);
    return 0;
  }
}

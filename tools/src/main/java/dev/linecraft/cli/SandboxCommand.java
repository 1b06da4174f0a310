package dev.linecraft.cli;

import dev.linecraft.desktop.DesktopWindow;
import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.Offscreen;
import dev.linecraft.sandbox.Sandbox;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Opens the sandbox, or takes pictures of it. */
@Command(
    name = "sandbox",
    description = "Open the sandbox. With no display, draw its scenes into out/.",
    footer = "%nExample: linecraft sandbox circuit")
final class SandboxCommand extends Task {
  private static final int WIDTH = Sandbox.WIDTH;
  private static final int HEIGHT = Sandbox.HEIGHT;
  private static final float SCREENSHOT_SECONDS = 4;

  @Parameters(paramLabel = "SCENE", arity = "0..1", description = "The scene to open.")
  @Nullable String scene;

  @Option(names = "--list", description = "Print the scenes' names.")
  boolean list;

  @Option(
      names = "--screenshot",
      paramLabel = "DIR",
      description = "Simulate each scene, or SCENE, off screen and write DIR/NAME.png.")
  @Nullable Path screenshot;

  @Override
  public Integer call() {
    List<String> names = Sandbox.sceneNames();

    List<String> chosen = scene == null ? names : List.of(scene);
    if (list) {
      names.forEach(out()::println);
    } else if (screenshot != null) {
      shoot(chosen, screenshot);
    } else if (DesktopWindow.hasDisplay()) {
      DesktopWindow.open("Linecraft sandbox", WIDTH, HEIGHT, new Sandbox(chosen.get(0)));
    } else {
      warn("there is no display, so the scenes are drawn into out/ instead");
      shoot(chosen, Path.of("out"));
    }
    return 0;
  }

  private void shoot(List<String> names, Path folder) {
    try (Offscreen gl = new Offscreen(GlProfile.DEFAULT, WIDTH, HEIGHT);
        Progress progress = progress("Scenes", names.size())) {
      for (String name : names) {
        Sandbox sandbox = new Sandbox(name);
        sandbox.create();
        try {
          sandbox.resize(WIDTH, HEIGHT);
          sandbox.skip(SCREENSHOT_SECONDS);
          // The panel has no times to show until the second frame.
          sandbox.render();
          sandbox.render();
        } finally {
          sandbox.dispose();
        }
        Path file = folder.resolve(name + ".png");
        OutputFiles.writePng(file, gl.read());
        progress.wipe();
        out().println(file);
        progress.step();
      }
    }
  }
}

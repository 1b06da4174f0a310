package dev.linecraft.sandbox;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.InputProcessor;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.PixmapIO;
import com.badlogic.gdx.utils.GdxRuntimeException;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.linecraft.gui.Gui;
import dev.linecraft.gui.Palette;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;

/** Shows the scenes, one at a time, with a panel at the left and a caption below. */
public final class Sandbox extends ApplicationAdapter {
  /** The width in pixels of a window in which a unit of a flat scene is a pixel. */
  public static final int WIDTH = (int) SandboxScene.WIDTH + SidePanel.WIDTH;

  /** The height of that window. */
  public static final int HEIGHT = (int) SandboxScene.HEIGHT + 34;

  /** In a narrower window the panel starts hidden. */
  private static final int LEAST_WIDTH_FOR_PANEL = 3 * SidePanel.WIDTH;

  private static final List<Map.Entry<String, Supplier<SandboxScene>>> SCENES =
      List.of(
          Map.entry("circuit", CircuitScene::new),
          Map.entry("strokes", StrokesScene::new),
          Map.entry("shapes", ShapesScene::new),
          Map.entry("plot", PlotScene::new),
          Map.entry("physics", PhysicsScene::new),
          Map.entry("vehicle", VehicleScene::new),
          Map.entry("selection", SelectionScene::new),
          Map.entry("fog", FogScene::new),
          Map.entry("trails", TrailsScene::new),
          Map.entry("morph", MorphScene::new),
          Map.entry("surface", SurfaceScene::new),
          Map.entry("angles", AnglesScene::new),
          Map.entry("terrain", TerrainScene::new),
          Map.entry("planet", PlanetScene::new),
          Map.entry("globe", GlobeScene::new),
          Map.entry("stress", StressScene::new));
  private final Switches switches = new Switches(sceneNames());
  private final SidePanel panel = new SidePanel(switches);
  private final Gui gui = new Gui();
  private final Overlays overlays = new Overlays();
  private @Nullable RunningScene running;
  private @Nullable Caption caption;
  private int shown;
  private int width;
  private int height;
  private int left;

  /** Starts on one of {@link #sceneNames}. */
  public Sandbox(String scene) {
    switches.scene = sceneNames().indexOf(scene);
    if (switches.scene < 0) {
      throw new IllegalArgumentException(
          "there is no scene named \""
              + scene
              + "\"; the scenes are "
              + String.join(", ", sceneNames()));
    }
  }

  /** The scenes' names, in order. */
  public static List<String> sceneNames() {
    return SCENES.stream().map(Map.Entry::getKey).toList();
  }

  @Override
  public void create() {
    width = Math.max(1, Gdx.graphics.getWidth());
    height = Math.max(1, Gdx.graphics.getHeight());
    open();
  }

  /** Simulates the scene for some seconds without drawing it. */
  public void skip(float seconds) {
    requireNonNull(running).skip(seconds);
  }

  @Override
  public void resize(int newWidth, int newHeight) {
    if (running != null && newWidth > 0 && newHeight > 0) {
      width = newWidth;
      height = newHeight;
      layOut();
    }
  }

  @Override
  public void render() {
    if (switches.take(Action.RESET) || switches.scene != shown) {
      close();
      open();
    }
    if (left != panelWidth()) {
      layOut();
    }
    RunningScene scene = requireNonNull(running);
    float step = switches.take(Action.STEP) ? scene.stepSeconds() : 0;
    long start = System.nanoTime();
    ScreenUtils.clear(Palette.BACKGROUND, true);
    scene.renderer().wireframe(switches.isOn(Action.TESSELLATION));
    scene.frame(switches.isOn(Action.PAUSE) ? step : Gdx.graphics.getDeltaTime());
    panel.timeFrame(start, System.nanoTime());
    overlays.draw(scene, switches);
    int bottom = requireNonNull(caption).height();
    caption.draw();
    // Taken before the panel is declared, so that the picture does not show its own button lit.
    boolean takesScreenshot = switches.take(Action.SCREENSHOT);
    if (left > 0) {
      panel.show(gui, scene, bottom, height - bottom);
    }
    scene.scene.showControls(gui, left, height);
    panel.showNotice(gui, (left + width) / 2f, bottom);
    gui.draw();
    if (takesScreenshot) {
      panel.announce(saveScreenshot());
    }
  }

  @Override
  public void dispose() {
    close();
    overlays.dispose();
    gui.dispose();
  }

  private void open() {
    shown = switches.scene;
    panel.restartTiming();
    String name = SCENES.get(shown).getKey();
    running = new RunningScene(SCENES.get(shown).getValue().get());
    caption =
        new Caption(name, running.scene.caption(), "< " + (shown + 1) + "/" + SCENES.size() + " >");
    layOut();
    InputProcessor escape =
        new InputAdapter() {
          @Override
          public boolean keyDown(int key) {
            if (key == Input.Keys.ESCAPE) {
              Gdx.app.exit();
            }
            return false;
          }
        };
    // Escape comes last, as a scene may use it to cancel a drag.
    Gdx.input.setInputProcessor(new InputMultiplexer(gui, switches, running.start(), escape));
    Gdx.graphics.setTitle("Linecraft sandbox: " + name);
  }

  private void close() {
    if (running != null) {
      running.dispose();
    }
    if (caption != null) {
      caption.dispose();
    }
  }

  private int panelWidth() {
    return (width >= LEAST_WIDTH_FOR_PANEL) != switches.isOn(Action.PANEL) ? SidePanel.WIDTH : 0;
  }

  private void layOut() {
    left = panelWidth();
    requireNonNull(caption).resize(width, height);
    int bottom = caption.height();
    requireNonNull(running)
        .place(left, bottom, Math.max(1, width - left), Math.max(1, height - bottom));
  }

  /** Writes the window to a new file in out/, and returns what to tell the user. */
  private String saveScreenshot() {
    FileHandle file;
    int number = 1;
    do {
      file = Gdx.files.local("out/" + SCENES.get(shown).getKey() + "-" + number++ + ".png");
    } while (file.exists());
    Pixmap picture =
        Pixmap.createFromFrameBuffer(
            0, 0, Gdx.graphics.getBackBufferWidth(), Gdx.graphics.getBackBufferHeight());
    try {
      PixmapIO.writePNG(file, picture, Deflater.DEFAULT_COMPRESSION, true);
      return "Saved " + file.path();
    } catch (GdxRuntimeException failure) {
      return "Cannot write " + file.path();
    } finally {
      picture.dispose();
    }
  }
}

package dev.linecraft.editor;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.IntSet;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.linecraft.camera.CameraControls;
import dev.linecraft.desktop.DesktopWindow;
import dev.linecraft.draw.RenderSystem;
import dev.linecraft.gui.Gui;
import dev.linecraft.gui.Palette;
import java.io.File;
import org.jspecify.annotations.Nullable;

/**
 * The editor's window: the toolbox at the left, the inspector at the right, and the scene between
 * them.
 */
public final class EditorWindow extends ApplicationAdapter implements DesktopWindow.Guarded {
  private static final int LEFT = 250;
  private static final int RIGHT = 220;
  private static final int BOTTOM = 52;
  private static final String HINT =
      "Shift-click deletes a point, Ctrl-click selects more. Middle drag pans, right drag orbits, wheel zooms. ^ is Ctrl.";

  private final Gui gui = new Gui();
  private final Overlay overlay = new Overlay();
  private final Editor editor;
  private final Placing placing;
  private final Edits edits;
  private final Gestures gestures;
  private final Dialogs dialogs;
  private final Toolbox toolbox;
  private final Inspector inspector;
  private @Nullable LiveScene controlled;
  private String title = "";

  /** Reads a file, if there is one, so that a bad one is refused before any window opens. */
  public EditorWindow(Storage storage, @Nullable File file) {
    editor = new Editor(storage, true);
    placing = new Placing(editor);
    edits = new Edits(editor);
    gestures = new Gestures(editor, placing, edits);
    dialogs = new Dialogs(editor, gui);
    toolbox = new Toolbox(editor, placing, edits, gestures, overlay, dialogs);
    inspector = new Inspector(editor, edits, gui);
    if (file != null) {
      editor.open(file);
    }
    gestures.tool = editor.document().size() == 0 ? Gestures.Tool.DRAW : Gestures.Tool.SELECT;
  }

  @Override
  public boolean mayClose() {
    dialogs.leave(() -> Gdx.app.exit());
    return false;
  }

  @Override
  public void render() {
    int width = Gdx.graphics.getWidth();
    int height = Gdx.graphics.getHeight();
    LiveScene live = editor.live;
    live.place(LEFT, BOTTOM, Math.max(1, width - LEFT - RIGHT), Math.max(1, height - BOTTOM));
    if (controlled != live) {
      controlled = live;
      Gdx.input.setInputProcessor(
          new InputMultiplexer(
              gui,
              new Hands(),
              new CameraControls(live.viewport).target(live.lens.lookAt).orbitAxis(live.lens.up)));
    }
    // A drawing with no background of its own is shown as on paper.
    ScreenUtils.clear(
        Color.WHITE.cpy().lerp(editor.scene.background, editor.scene.background.a), true);
    guarded(
        () -> {
          overlay.drawGrid(editor, placing);
          live.world.getSystem(RenderSystem.class).renderer().wireframe(toolbox.showsWireframe);
          editor.frame(Gdx.graphics.getDeltaTime());
          overlay.draw(editor, gestures, edits);
        });
    guarded(() -> showPanels(width, height));
    gui.draw();
    String now =
        "Linecraft editor: "
            + (editor.file() == null ? "untitled" : editor.file().getName())
            + (editor.isUnsaved() ? " *" : "");
    if (!now.equals(title)) {
      title = now;
      Gdx.graphics.setTitle(now);
    }
  }

  @Override
  public void dispose() {
    editor.dispose();
    overlay.dispose();
    gui.dispose();
  }

  private void showPanels(int width, int height) {
    gui.panel(0, 0, width, BOTTOM);
    gui.sketch().text(editor.message, Gui.PADDING + 7, 36, Gui.TEXT, Palette.YELLOW);
    gui.sketch().text(HINT, Gui.PADDING + 7, 16, Gui.TEXT, Palette.MUTED);
    gui.panel(0, BOTTOM, LEFT, height - BOTTOM);
    toolbox.show(gui);
    gui.panel(width - RIGHT, BOTTOM, RIGHT, height - BOTTOM);
    inspector.show();
    dialogs.show(width, height);
  }

  /** Whatever goes wrong is shown, and the work stays open. */
  private void guarded(Runnable action) {
    try {
      action.run();
    } catch (RuntimeException failure) {
      editor.message = String.valueOf(failure.getMessage());
    }
  }

  /** Passes the left button to the gestures, and keys to the commands. */
  private final class Hands extends InputAdapter {
    private final IntSet held = new IntSet();
    private boolean isPressed;

    @Override
    public boolean keyDown(int key) {
      held.add(key);
      guarded(
          () -> {
            if (dialogs.isOpen()) {
              dialogs.keyDown(key);
            } else if (!isPressed || key == Input.Keys.ESCAPE) {
              toolbox.keyDown(key, isControlHeld());
            }
          });
      return true;
    }

    @Override
    public boolean keyUp(int key) {
      return held.remove(key);
    }

    @Override
    public boolean touchDown(int x, int y, int finger, int button) {
      if (button != Input.Buttons.LEFT) {
        return false;
      }
      isPressed = true;
      Gestures.Modifier modifier =
          held.contains(Input.Keys.SHIFT_LEFT) || held.contains(Input.Keys.SHIFT_RIGHT)
              ? Gestures.Modifier.DELETE
              : isControlHeld() ? Gestures.Modifier.ADD : Gestures.Modifier.NONE;
      guarded(() -> gestures.press(x - LEFT, inView(y), modifier));
      return true;
    }

    @Override
    public boolean touchDragged(int x, int y, int finger) {
      if (isPressed) {
        guarded(() -> gestures.drag(x - LEFT, inView(y)));
      }
      return isPressed;
    }

    @Override
    public boolean touchUp(int x, int y, int finger, int button) {
      if (!isPressed || button != Input.Buttons.LEFT) {
        return false;
      }
      isPressed = false;
      guarded(() -> gestures.release(x - LEFT, inView(y)));
      return true;
    }

    /** Events are queued, so the keyboard's present state may be ahead of this one. */
    private boolean isControlHeld() {
      return held.contains(Input.Keys.CONTROL_LEFT)
          || held.contains(Input.Keys.CONTROL_RIGHT)
          || held.contains(Input.Keys.SYM);
    }

    private int inView(int y) {
      return Gdx.graphics.getHeight() - y - BOTTOM;
    }
  }
}

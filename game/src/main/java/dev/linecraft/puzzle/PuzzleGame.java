package dev.linecraft.puzzle;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.utils.GdxNativesLoader;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.linecraft.gui.Gui;
import dev.linecraft.gui.Palette;
import dev.linecraft.scene.Scene;
import dev.linecraft.style.StrokeMaterial;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The game: a title, a list of levels, and the level that is being played. */
public final class PuzzleGame extends ApplicationAdapter {
  private static final String TITLE = "INK RUN";

  private final Gui gui = new Gui();
  private final InputMultiplexer input = new InputMultiplexer(gui, new Keys());
  private final Backdrop backdrop;
  private final SavedScores progress;
  private final List<String> titles =
      Levels.NAMES.stream()
          .map(name -> Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('-', ' '))
          .toList();
  private @Nullable Playfield field;
  private @Nullable Toolbar toolbar;
  private @Nullable Attempt recorded;

  /** What is to happen once this frame has been drawn. */
  private @Nullable Runnable next;

  private boolean showsList;
  private String windowTitle = "";

  /** Starts on the title. */
  public PuzzleGame(SavedScores progress) {
    this.progress = progress;
    GdxNativesLoader.load();
    backdrop = new Backdrop();
  }

  /** Goes to a level, as {@link Levels#read} names it. */
  public void open(String level) {
    Scene scene = Levels.read(level);
    showList();
    String name = level.matches("[1-9]") ? Levels.NAMES.get(Integer.parseInt(level) - 1) : level;
    int index = Levels.NAMES.indexOf(name);
    Runnable onward =
        index >= 0 && index + 1 < Levels.NAMES.size()
            ? () -> open(Levels.NAMES.get(index + 1))
            : this::showList;
    field = new Playfield(name, scene);
    input.addProcessor(field.input);
    toolbar = new Toolbar(gui, field, () -> next = this::showList, () -> next = onward);
  }

  /** Goes to the list of levels. */
  public void showList() {
    if (field != null) {
      input.removeProcessor(field.input);
      field.dispose();
    }
    field = null;
    toolbar = null;
    showsList = true;
  }

  /** The attempt on screen, if any. */
  public @Nullable Attempt attempt() {
    return field == null ? null : field.attempt;
  }

  @Override
  public void create() {
    Gdx.input.setInputProcessor(input);
  }

  @Override
  public void render() {
    frame(Math.min(Gdx.graphics.getDeltaTime(), 0.1f));
  }

  /** Runs and draws a frame of some length. */
  public void frame(float seconds) {
    int width = Gdx.graphics.getWidth();
    int height = Gdx.graphics.getHeight();
    ScreenUtils.clear(Palette.BACKGROUND, true);
    backdrop.draw(seconds, field == null ? 0 : field.pan());
    if (field != null && toolbar != null) {
      field.draw(seconds);
      if (field.attempt.outcome() == Outcome.WON && recorded != field.attempt) {
        recorded = field.attempt;
        progress.record(field.name, recorded.score(), recorded.stars());
      }
      toolbar.show(width, height);
    } else if (showsList) {
      drawList(width, height);
    } else {
      drawTitle(width, height);
    }
    gui.sketch().centered(progress.notice(), width / 2f, 20, Gui.TEXT, Palette.YELLOW);
    gui.draw();
    if (next != null) {
      next.run();
      next = null;
    }
    String now = "Linecraft: " + (field == null ? "Ink Run" : field.attempt.level().title);
    if (!now.equals(windowTitle)) {
      windowTitle = now;
      Gdx.graphics.setTitle(now);
    }
  }

  @Override
  public void dispose() {
    showList();
    backdrop.dispose();
    gui.dispose();
  }

  private void drawTitle(int width, int height) {
    gui.sketch()
        .centered(
            TITLE,
            width / 2f,
            height / 2f + 90,
            MathUtils.clamp(width / 16 / 4 * 4, 16, 80),
            Palette.ORANGE)
        .materials(StrokeMaterial.halo(14).withOpacity(0.3f), StrokeMaterial.ALPHA);
    gui.sketch()
        .centered(
            "Draw lines. Release the balls. Reach the goal.",
            width / 2f,
            height / 2f,
            12,
            Palette.INK);
    gui.area(width / 2f - 120, height / 2f - 110, 240, 2 * Gui.ROW + 2 * Gui.PADDING + 2);
    showsList |= gui.button("Play", "Enter", true);
    if (gui.button("Quit", "Esc", false)) {
      Gdx.app.exit();
    }
  }

  private void drawList(int width, int height) {
    float tall = (titles.size() + 1) * (Gui.ROW + 2) + 2 * Gui.PADDING;
    gui.sketch().centered("Levels", width / 2f, (height + tall) / 2 + 40, 24, Palette.ORANGE);
    gui.panel(width / 2f - 220, (height - tall) / 2, 440, tall);
    int total = 0;
    for (int i = 0; i < titles.size(); i++) {
      String name = Levels.NAMES.get(i);
      SavedScores.Result best = progress.of(name);
      total += best == null ? 0 : best.score();
      if (gui.button(
          (i + 1) + "  " + titles.get(i),
          best == null ? "" : "*".repeat(Math.min(9, best.stars())) + "  " + best.score(),
          false)) {
        next = () -> open(name);
      }
    }
    gui.label("Click a level, or press its number", String.valueOf(total), Palette.MUTED);
  }

  private final class Keys extends InputAdapter {
    @Override
    public boolean keyDown(int key) {
      int number = key - Input.Keys.NUM_1;
      if (toolbar != null) {
        toolbar.keyDown(key);
      } else if (key == Input.Keys.ESCAPE && !showsList) {
        Gdx.app.exit();
      } else if (showsList && number >= 0 && number < titles.size()) {
        open(Levels.NAMES.get(number));
      } else {
        showsList = key == Input.Keys.ENTER || (showsList && key != Input.Keys.ESCAPE);
      }
      return true;
    }
  }
}

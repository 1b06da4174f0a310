package dev.linecraft.puzzle;

import com.badlogic.gdx.Input;
import dev.linecraft.gui.Gui;
import dev.linecraft.gui.Palette;
import java.util.Locale;

/** The bar over a level, its keys, and the panel that ends an attempt. */
final class Toolbar {
  private final Gui gui;
  private final Playfield field;
  private final Runnable toList;
  private final Runnable toNext;

  Toolbar(Gui gui, Playfield field, Runnable toList, Runnable toNext) {
    this.gui = gui;
    this.field = field;
    this.toList = toList;
    this.toNext = toNext;
  }

  void keyDown(int key) {
    switch (key) {
      case Input.Keys.NUM_1 -> take(InkKind.PLAIN);
      case Input.Keys.NUM_2 -> take(InkKind.BOUNCY);
      case Input.Keys.NUM_3 -> take(InkKind.FADING);
      case Input.Keys.M -> field.pen.mode = Pen.Mode.MOVE;
      case Input.Keys.E -> field.pen.mode = Pen.Mode.ERASE;
      case Input.Keys.FORWARD_DEL, Input.Keys.DEL -> field.eraseSelected();
      case Input.Keys.Z -> field.undo();
      case Input.Keys.R -> field.retry();
      case Input.Keys.SPACE -> {
        if (field.attempt.isReleased()) {
          field.retry();
        } else {
          field.attempt.release();
        }
      }
      case Input.Keys.ENTER -> {
        if (field.attempt.outcome() == Outcome.WON) {
          toNext.run();
        }
      }
      case Input.Keys.ESCAPE -> toList.run();
      default -> {}
    }
  }

  void show(int width, int height) {
    Attempt attempt = field.attempt;
    Level level = attempt.level();
    Pen pen = field.pen;
    float left = Math.max(0, attempt.ink.left() - pen.wet.length());
    gui.panel(0, height - Playfield.BAR, width, Playfield.BAR);
    gui.row(7 + (level.bouncy ? 1 : 0) + (level.fading ? 1 : 0));
    button("Levels", Input.Keys.ESCAPE, false);
    for (InkKind kind : InkKind.values()) {
      int key =
          kind == InkKind.PLAIN
              ? Input.Keys.NUM_1
              : kind == InkKind.BOUNCY ? Input.Keys.NUM_2 : Input.Keys.NUM_3;
      if (kind.isAllowedIn(level)) {
        button(
            kind.name().charAt(0) + kind.name().substring(1).toLowerCase(Locale.ROOT),
            key,
            pen.mode == Pen.Mode.DRAW && pen.kind == kind);
      }
    }
    button("Move", Input.Keys.M, pen.mode == Pen.Mode.MOVE);
    button("Erase", Input.Keys.E, pen.mode == Pen.Mode.ERASE);
    button("Undo", Input.Keys.Z, false);
    gui.slider("Ink", String.valueOf(Math.round(left)), left / Math.max(1, level.ink));
    button(attempt.isReleased() ? "Retry" : "Release", Input.Keys.SPACE, false);
    gui.label(
        level.title
            + ": "
            + level.hint
            + (field.isLarge() ? " Right-drag pans, the wheel zooms." : ""),
        "Stars " + attempt.stars() + "/" + attempt.starCount(),
        Palette.MUTED);
    if (attempt.outcome() != Outcome.OPEN) {
      showEnd(attempt, width, height);
    }
  }

  private void showEnd(Attempt attempt, int width, int height) {
    boolean isWon = attempt.outcome() == Outcome.WON;
    float middle = height / 2f;
    gui.sketch().box(width / 2f - 200, middle - 40, 400, 130, Palette.PANEL);
    gui.sketch()
        .centered(
            isWon ? "You did it!" : "Not this time",
            width / 2f,
            middle + 50,
            22,
            isWon ? Palette.GREEN : Palette.PINK);
    gui.sketch()
        .centered(
            switch (attempt.outcome()) {
              case WON ->
                  attempt.stars()
                      + "/"
                      + attempt.starCount()
                      + " stars, "
                      + Math.round(attempt.ink.left())
                      + " ink left: "
                      + attempt.score()
                      + " points";
              case FELL -> "A ball fell off the field.";
              case HIT -> "A ball hit a hazard.";
              case OPEN, STUCK -> "The balls did not reach the goal.";
            },
            width / 2f,
            middle,
            10,
            Palette.INK);
    gui.panel(width / 2f - 200, middle - 72, 400, Gui.ROW + 2 * Gui.PADDING);
    gui.row(isWon ? 2 : 1);
    button("Retry", Input.Keys.SPACE, !isWon);
    if (isWon) {
      button("Next", Input.Keys.ENTER, true);
    }
  }

  private void button(String name, int key, boolean isOn) {
    if (gui.button(name, key == Input.Keys.ESCAPE ? "Esc" : Input.Keys.toString(key), isOn)) {
      keyDown(key);
    }
  }

  private void take(InkKind kind) {
    if (kind.isAllowedIn(field.attempt.level())) {
      field.pen.kind = kind;
      field.pen.mode = Pen.Mode.DRAW;
    }
  }
}

package dev.linecraft.editor;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.Color;
import dev.linecraft.gui.Gui;
import java.io.File;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The questions that the editor asks: for a file's name, and before work would be lost. */
final class Dialogs {
  private static final String FILE = "file";

  private final Editor editor;
  private final Gui gui;
  private String question = "";
  private List<Command> answers = List.of();
  private @Nullable Consumer<File> onFile;

  Dialogs(Editor editor, Gui gui) {
    this.editor = editor;
    this.gui = gui;
  }

  boolean isOpen() {
    return !question.isEmpty();
  }

  /** Does something that drops the open scene, after asking if that has unsaved changes. */
  void leave(Runnable action) {
    if (!editor.isUnsaved()) {
      action.run();
      return;
    }
    ask(
        "There are unsaved changes.",
        new Command("Save", Input.Keys.S, () -> save(action)),
        new Command("Discard", Input.Keys.D, action));
  }

  void save(Runnable then) {
    File file = editor.file();
    if (file == null) {
      saveAs("Save as", editor.base().getPath(), then);
    } else {
      editor.save(file);
      then.run();
    }
  }

  void saveAs(String title, String suggestion, Runnable then) {
    askFile(
        title,
        suggestion,
        file -> {
          Runnable write =
              () -> {
                editor.save(file);
                if (!editor.isUnsaved()) {
                  then.run();
                }
              };
          if (file.exists() && !file.equals(editor.file())) {
            ask(file.getName() + " is there already.", new Command("Replace", Input.Keys.R, write));
          } else {
            write.run();
          }
        });
  }

  /** Asks for a path. One that is not absolute starts from the open file's folder. */
  void askFile(String title, String suggestion, Consumer<File> action) {
    question = title + ": type a path and press Enter";
    answers = List.of();
    onFile = action;
    gui.focus(FILE, new File(suggestion).getName());
  }

  void keyDown(int key) {
    answers.stream().filter(answer -> answer.key() == key).findFirst().ifPresent(this::give);
  }

  void show(int width, int height) {
    if (!isOpen()) {
      return;
    }
    gui.area(0, 0, width, height);
    gui.sketch().box(0, 0, width, height, new Color(0, 0, 0, 0.55f));
    float wide = Math.min(560, width);
    gui.panel((width - wide) / 2, height / 2f - 33, wide, 2 * Gui.ROW + 2 * Gui.PADDING + 2);
    gui.heading(question);
    Consumer<File> action = onFile;
    if (action != null) {
      String typed = gui.field(FILE, "");
      if (!gui.isTyping()) {
        close();
      }
      if (typed != null && !typed.isEmpty()) {
        action.accept(editor.base().toPath().resolveSibling(typed).toFile());
      }
      return;
    }
    gui.row(answers.size());
    for (Command answer : answers) {
      if (gui.button(answer.name(), answer.keyName(), false)) {
        give(answer);
      }
    }
  }

  private void ask(String text, Command... choices) {
    question = text;
    onFile = null;
    answers =
        Stream.concat(
                Stream.of(choices), Stream.of(new Command("Cancel", Input.Keys.ESCAPE, () -> {})))
            .toList();
  }

  private void give(Command answer) {
    close();
    answer.action().run();
  }

  private void close() {
    question = "";
    answers = List.of();
    onFile = null;
  }
}

package dev.linecraft.editor;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.math.MathUtils;
import dev.linecraft.gui.Gui;
import dev.linecraft.placement.Layers;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The editor's commands, and the panel that shows them with their keys and settings. */
final class Toolbox {
  boolean showsWireframe;

  private final Map<String, List<Command>> groups = new LinkedHashMap<>();
  private final Placing placing;
  private final Edits edits;
  private final Overlay overlay;

  Toolbox(
      Editor editor,
      Placing placing,
      Edits edits,
      Gestures gestures,
      Overlay overlay,
      Dialogs dialogs) {
    this.placing = placing;
    this.edits = edits;
    this.overlay = overlay;
    groups.put("File", fileCommands(editor, gestures, dialogs));
    addEditing(editor, gestures);
  }

  private List<Command> fileCommands(Editor editor, Gestures gestures, Dialogs dialogs) {
    return List.of(
        Command.control(
            "Open",
            Input.Keys.O,
            () ->
                dialogs.leave(
                    () ->
                        dialogs.askFile(
                            "Open",
                            "",
                            file -> {
                              gestures.finish();
                              editor.open(file);
                            }))),
        Command.control(
            "Mesh",
            Input.Keys.M,
            () -> dialogs.askFile("Add a mesh (.obj)", "", placing.meshes::add)),
        Command.control("Save", Input.Keys.S, () -> dialogs.save(() -> {})),
        Command.control(
            "Export",
            Input.Keys.E,
            () -> dialogs.saveAs("Write .json .svg .csv .obj .bytes", "lines.csv", () -> {})),
        Command.control("Undo", Input.Keys.Z, editor::undo),
        Command.control("Redo", Input.Keys.Y, editor::redo),
        Command.toggle(
            "Play",
            Input.Keys.SPACE,
            editor::isPlaying,
            () -> {
              gestures.finish();
              if (editor.isPlaying()) {
                editor.stop();
              } else {
                editor.play();
              }
            }),
        Command.control("Quit", Input.Keys.Q, () -> dialogs.leave(() -> Gdx.app.exit())));
  }

  private void addEditing(Editor editor, Gestures gestures) {
    groups.put(
        "Tools",
        List.of(
            tool("Select", Input.Keys.V, Gestures.Tool.SELECT, gestures),
            tool("Draw", Input.Keys.D, Gestures.Tool.DRAW, gestures),
            tool("Connect", Input.Keys.N, Gestures.Tool.CONNECT, gestures),
            new Command("Finish", Input.Keys.ESCAPE, gestures::finish),
            Command.toggle(
                "Snap", Input.Keys.G, () -> placing.snaps, () -> placing.snaps = !placing.snaps),
            Command.toggle(
                "Wireframe",
                Input.Keys.W,
                () -> showsWireframe,
                () -> showsWireframe = !showsWireframe)));
    groups.put(
        "Selection",
        List.of(
            new Command("Subdivide", Input.Keys.U, edits::subdivide),
            new Command("Close", Input.Keys.C, edits::toggleClosed),
            new Command("Split", Input.Keys.X, edits::split),
            new Command("Join", Input.Keys.J, edits::join),
            new Command("Delete", Input.Keys.FORWARD_DEL, edits::delete),
            Command.control(
                "All",
                Input.Keys.A,
                () ->
                    IntStream.range(0, editor.live.size())
                        .forEach(index -> editor.selection.put(index, new BitSet()))),
            Command.toggle(
                "Preview",
                Input.Keys.P,
                () -> overlay.previews,
                () -> overlay.previews = !overlay.previews),
            new Command("Simplify", Input.Keys.S, edits::simplify)));
  }

  void keyDown(int key, boolean withControl) {
    groups.values().stream()
        .flatMap(List::stream)
        .filter(command -> command.key() == key && command.withControl() == withControl)
        .findFirst()
        .ifPresent(command -> command.action().run());
  }

  void show(Gui gui) {
    groups.forEach(
        (title, commands) -> {
          gui.heading(title);
          for (int i = 0; i < commands.size(); i++) {
            Command command = commands.get(i);
            if (i % 2 == 0) {
              gui.row(2);
            }
            if (gui.button(command.name(), command.keyName(), command.isOn().getAsBoolean())) {
              command.action().run();
            }
          }
        });
    edits.tolerance = number(gui, "tolerance", edits.tolerance, 0);
    float share = MathUtils.clamp((float) Math.log10(edits.tolerance) / 6 + 2 / 3f, 0, 1);
    float slid = gui.slider("", overlay.previews ? overlay.previewPoints() + " points" : "", share);
    if (slid != share) {
      edits.tolerance =
          new java.math.BigDecimal(Math.pow(10, 6 * slid - 4), new java.math.MathContext(2))
              .floatValue();
      overlay.previews = true;
    }
    gui.heading("New points");
    gui.row(4);
    for (Placing.Target target : Placing.Target.values()) {
      placing.target =
          gui.button(target.name(), "", placing.target == target) ? target : placing.target;
    }
    placing.offset = number(gui, "offset", placing.offset, -Float.MAX_VALUE);
    placing.spacing = number(gui, "spacing, px", placing.spacing, 0);
    placing.grid = number(gui, "grid", placing.grid, 1e-6f);
    int mask = placing.meshes.layers;
    String layers =
        gui.field(
            "mesh layers",
            mask == Layers.ALL
                ? "all"
                : IntStream.range(0, Layers.COUNT)
                    .filter(layer -> Layers.contains(mask, layer))
                    .mapToObj(String::valueOf)
                    .collect(Collectors.joining(" ")));
    if (layers != null) {
      placing.meshes.layers =
          layers.isEmpty() || layers.equals("all")
              ? Layers.ALL
              : Layers.of(Stream.of(layers.split("[ ,]+")).mapToInt(Integer::parseInt).toArray());
    }
  }

  private static float number(Gui gui, String name, float value, float least) {
    String typed = gui.field(name, String.valueOf(value).replaceFirst("\\.0$", ""));
    try {
      float number = typed == null ? value : Float.parseFloat(typed.replace(',', '.'));
      if (!Float.isFinite(number) || number < least) {
        throw new IllegalArgumentException(
            name + " is " + typed + "; it must be finite, and " + least + " or more");
      }
      return number;
    } catch (NumberFormatException notANumber) {
      throw new IllegalArgumentException(
          name + " is \"" + typed + "\"; it must be a number", notANumber);
    }
  }

  private static Command tool(String name, int key, Gestures.Tool tool, Gestures gestures) {
    return Command.toggle(
        name,
        key,
        () -> gestures.tool == tool,
        () -> {
          gestures.tool = tool;
          gestures.pending.clear();
        });
  }
}

package dev.linecraft.cli;

import com.badlogic.gdx.utils.IntArray;
import dev.linecraft.Lines;
import dev.linecraft.component.Name;
import dev.linecraft.component.Selectable;
import dev.linecraft.scene.Scene;
import dev.linecraft.selection.Pick;
import dev.linecraft.selection.SelectionSystem;
import java.io.File;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints what is under a pixel of a file's picture. */
@Command(
    name = "pick",
    description = "Print what is under a pixel of the rendered picture, as JSON. Needs no GL.",
    footer = "%nExample: linecraft pick race.json 640 360 --extra-width 4")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class PickCommand extends ReadingTask {
  @Parameters(index = "0", paramLabel = "FILE", description = FILE_KINDS)
  File file;

  @Parameters(
      index = "1",
      paramLabel = "X",
      description = "The pixel's column, from 0 at the left.")
  double column;

  @Parameters(index = "2", paramLabel = "Y", description = "The pixel's row, from 0 at the top.")
  double row;

  @Option(
      names = "--time",
      paramLabel = "S",
      description = "The seconds to simulate first (default 0).")
  double time;

  @Option(
      names = "--extra-width",
      paramLabel = "PX",
      description = "The pixels that count beyond each side of a line (default 0).")
  float extraWidth;

  @Override
  public Integer call() throws IOException {
    seconds("--time", time);
    if (!Float.isFinite((float) column) || !Float.isFinite((float) row)) {
      throw badUsage("the pixel is (" + column + ", " + row + "); X and Y must be finite numbers");
    }
    if (!(extraWidth >= 0 && Float.isFinite(extraWidth))) {
      throw badUsage("--extra-width is " + extraWidth + "; it must be a finite number, 0 or more");
    }
    Scene scene = read(file, null);
    try (SceneWorld loaded = Pictures.withoutGl(scene)) {
      Lines lines = loaded.instance.lines();
      for (int entity : loaded.instance.entities()) {
        lines.obtain(entity, Selectable.class).enabled = true;
      }
      loaded.clock().run(time, 60);
      Pick pick = new Pick();
      loaded
          .world
          .getSystem(SelectionSystem.class)
          .picker()
          .extraWidth(extraWidth)
          .pick(
              (float) (Math.floor(column) + 0.5),
              (float) (scene.height - Math.floor(row) - 0.5),
              pick);
      String name = pick.entity < 0 ? null : nameOf(pick.entity, loaded);
      printJson(
          json -> {
            json.writeStartObject();
            json.writeStringField("entity", name);
            json.writeNumberField("segment", pick.segment);
            json.writeEndObject();
          });
    }
    return 0;
  }

  /** An entity with no name goes by its place in the file, so that null always means a miss. */
  private static String nameOf(int entity, SceneWorld loaded) {
    Name name = loaded.world.getMapper(Name.class).get(entity);
    return name == null
        ? "#" + new IntArray(loaded.instance.entities()).indexOf(entity)
        : name.value;
  }
}

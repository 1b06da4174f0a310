package dev.linecraft.cli;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.format.InputFiles;
import dev.linecraft.scene.Scene;
import java.io.File;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a file in another format. */
@Command(
    name = "convert",
    description = "Convert between formats, by extension, keeping coordinates and lengths.",
    footer = "%nExample: linecraft convert logo.svg logo.json --simplify 0.1")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class ConvertCommand extends ReadingTask {
  /** The first row of a table that has nothing but points. */
  private static final Pattern BARE_ROW =
      Pattern.compile("(?i)(line_type|line|[xyze\\d\\s\",;.+-])*+");

  private static final Pattern FACE = Pattern.compile("(?m)^[ \\t]*f[ \\t]");

  @Parameters(index = "0", paramLabel = "IN", description = FILE_KINDS)
  File file;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description = "A file that ends in " + Target.DATA_KINDS + ".")
  Path output;

  @Option(
      names = "--simplify",
      paramLabel = "TOLERANCE",
      description = "Drop points, so that no line moves by more than this many world units.")
  @Nullable Float tolerance;

  @Override
  public Integer call() {
    if (!Target.of(output).holdsPoints()) {
      throw badUsage(
          "OUT is "
              + output
              + "; it must end in "
              + Target.DATA_KINDS
              + " (render draws pictures)");
    }
    if (tolerance != null && !(tolerance >= 0 && Float.isFinite(tolerance))) {
      throw badUsage("--simplify is " + tolerance + "; it must be a finite number, 0 or more");
    }
    boolean inPlace = OutputFiles.isSame(output, file.toPath());
    Target source = Target.of(file.toPath());
    Consumer<String> losses =
        inPlace && source != Target.RAW && source != Target.SCENE
            ? ConvertCommand::refuseInPlace
            : this::warn;
    Scene scene = read(file, null, losses);
    if (source == Target.OBJ && FACE.matcher(text()).find()) {
      losses.accept(file + ": left out: faces (their edges are kept)");
    }
    if (inPlace
        && (source == Target.COMMA_TABLE || source == Target.TAB_TABLE)
        && !BARE_ROW.matcher(text().strip().lines().findFirst().orElse("")).matches()) {
      losses.accept(file + ": left out: its titles and other columns");
    }
    Exports export = new Exports(output, losses);
    export.tolerance = tolerance;
    export.dimensions = dimensions;
    export.hasLook = source == Target.SCENE || source == Target.SVG;
    export.write(scene);
    return 0;
  }

  private String text() {
    return InputFiles.text(new FileHandle(file));
  }

  private static void refuseInPlace(String loss) {
    throw new IllegalArgumentException(
        loss + "; so it is not converted in place. Name another file");
  }
}

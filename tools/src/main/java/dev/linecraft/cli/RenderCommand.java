package dev.linecraft.cli;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.GridPoint2;
import dev.linecraft.format.CssColors;
import dev.linecraft.format.InputException;
import dev.linecraft.format.Limits;
import dev.linecraft.scene.Scene;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws files to pictures. */
@Command(
    name = "render",
    description = "Draw files to PNG, SVG or animated GIF. Needs no display.",
    footer = "%nExample: linecraft render icons/*.svg -o out/ --size 192x192")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class RenderCommand extends ReadingTask {
  private static final Pattern SIZE =
      Pattern.compile("0*([1-9]\\d{0,8})[xX\u00d7]0*([1-9]\\d{0,8})");

  @Parameters(paramLabel = "FILE", arity = "1..*", description = FILE_KINDS)
  List<File> files;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A .png, .svg or .gif file, or a folder for OUT/NAME.png of each file.")
  String output;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "The picture's size in pixels (default: the file's own).")
  @Nullable String size;

  @Option(
      names = "--background",
      paramLabel = "COLOR",
      description = "A CSS colour (default: the file's own).")
  @Nullable String background;

  @Option(
      names = "--time",
      paramLabel = "S",
      description = "The seconds to simulate first (default 0).")
  double time;

  @Option(names = "--seconds", paramLabel = "S", description = "The seconds of motion in a .gif.")
  @Nullable Double duration;

  @Override
  public Integer call() {
    seconds("--time", time);
    GridPoint2 sides = sides();
    Color clearColor = clearColor();
    Map<Path, File> targets = targets();
    int failures = 0;
    try (Pictures pictures = new Pictures(this);
        Progress progress = progress("Files", targets.size())) {
      pictures.time = time;
      pictures.seconds = duration == null ? 0 : duration;
      Consumer<String> warnings =
          message -> {
            progress.wipe();
            warn(message);
          };
      for (Map.Entry<Path, File> job : targets.entrySet()) {
        try {
          Scene scene = read(job.getValue(), sides, warnings);
          requireDrawable(job.getValue().getPath(), scene.width, scene.height);
          scene.background.set(clearColor == null ? scene.background : clearColor);
          pictures.write(job.getValue(), scene, job.getKey());
        } catch (InputException | IllegalArgumentException | UncheckedIOException failure) {
          if (files.size() == 1) {
            throw failure;
          }
          warnings.accept(Failures.describe(failure));
          failures++;
        }
        progress.step();
      }
    }
    failures += files.size() - targets.size();
    if (failures > 0) {
      warn(failures + " of " + files.size() + " files were not drawn");
    }
    return failures == 0 ? 0 : 1;
  }

  private void checkDuration(boolean isGif) {
    if (isGif != (duration != null)) {
      throw badUsage(
          isGif
              ? "a .gif needs --seconds, as in --seconds 3"
              : "--seconds is for a .gif, and -o is "
                  + output
                  + "; --time chooses the frame of a still picture");
    }
    if (duration != null && !(duration > 0 && duration <= Float.MAX_VALUE)) {
      throw badUsage("--seconds is " + duration + "; it must be a finite number above 0");
    }
  }

  private Map<Path, File> targets() {
    Path out = Path.of(output);
    if (!output.endsWith("/") && !output.endsWith(File.separator) && !Files.isDirectory(out)) {
      if (files.size() > 1) {
        throw badUsage("several files need a folder to be drawn into; end -o with /");
      }
      if (!Target.of(out).isPicture()) {
        throw badUsage(
            "-o is " + output + "; it must end in .png, .svg or .gif, or in / for a folder");
      }
      checkDuration(Target.of(out) == Target.GIF);
      requireOther("-o", out, files.get(0));
      return Map.of(out, files.get(0));
    }
    checkDuration(false);
    Map<Path, File> targets = new LinkedHashMap<>();
    for (File file : files) {
      Path target = out.resolve(new FileHandle(file).nameWithoutExtension() + ".png");
      File earlier = targets.putIfAbsent(target, file);
      if (earlier != null) {
        warn(file + ": it would overwrite " + target + ", the picture of " + earlier);
      }
    }
    return targets;
  }

  private @Nullable GridPoint2 sides() {
    if (size == null) {
      return null;
    }
    Matcher sides = SIZE.matcher(size);
    if (!sides.matches()) {
      throw badUsage(
          "--size is " + size + "; it must be a width and a height of 1 or more, as in 1280x720");
    }
    GridPoint2 parsed =
        new GridPoint2(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
    requireDrawable("--size", parsed.x, parsed.y);
    return parsed;
  }

  private @Nullable Color clearColor() {
    try {
      return background == null ? null : CssColors.parse(background);
    } catch (IllegalArgumentException notAColor) {
      throw badUsage("--background: " + notAColor.getMessage());
    }
  }

  private static void requireDrawable(String source, int width, int height) {
    if (Math.max(width, height) > Limits.PICTURE_SIDE) {
      throw new IllegalArgumentException(
          source
              + ": the picture would be "
              + width
              + "x"
              + height
              + "; the limit is "
              + Limits.PICTURE_SIDE
              + " pixels a side");
    }
  }
}

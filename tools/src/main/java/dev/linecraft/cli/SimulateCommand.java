package dev.linecraft.cli;

import dev.linecraft.LinecraftPlugin;
import dev.linecraft.loop.StepClock;
import java.io.File;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a world with no GL, and prints how it ends. */
@Command(
    name = "simulate",
    description = "Run a file's world with no GL, and print its state as JSON.",
    footer = "%nExample: linecraft simulate race.json --seconds 600")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
final class SimulateCommand extends ReadingTask {
  @Parameters(paramLabel = "FILE", description = FILE_KINDS)
  File file;

  @Option(
      names = "--seconds",
      required = true,
      paramLabel = "S",
      description = "How long to simulate.")
  double seconds;

  @Option(
      names = "--fps",
      paramLabel = "N",
      description = "Frames a second (default 60). The result does not depend on it.")
  double fps = 60;

  @Option(
      names = "--trace",
      paramLabel = "OUT.csv",
      description = "Write time,name,x,y,z for every named entity at every step.")
  @Nullable File trace;

  @Override
  public Integer call() throws IOException {
    seconds("--seconds", seconds);
    if (!(fps > 0 && fps <= 1e6)) {
      throw badUsage("--fps is " + fps + "; it must be above 0 and at most 1000000");
    }
    if (trace != null) {
      requireOther("--trace", trace.toPath(), file);
    }
    try (SceneWorld loaded =
        new SceneWorld(read(file, null), new LinecraftPlugin().maxCatchUp(Integer.MAX_VALUE))) {
      SimulationReport report = new SimulationReport(loaded);
      StepClock clock = loaded.clock();
      long steps = Math.round(seconds / clock.stepSeconds());
      if (trace == null) {
        clock.run(steps * clock.stepSeconds(), fps);
      } else {
        OutputFiles.write(trace.toPath(), out -> new Trace(loaded).run(steps, fps, out));
      }
      printJson(report::write);
    }
    return 0;
  }
}

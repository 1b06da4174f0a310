package dev.linecraft.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What the commands share: their streams, and checks of their options. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
abstract class Task implements Callable<Integer> {

  @Spec CommandSpec spec;

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  void warn(String message) {
    spec.commandLine().getErr().println("linecraft: " + message);
  }

  ParameterException badUsage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  /** Refuses a number of seconds that is negative or not finite. */
  double seconds(String option, double value) {
    if (!(value >= 0 && value <= Float.MAX_VALUE)) {
      throw badUsage(option + " is " + value + "; it must be a finite number, 0 or more");
    }
    return value;
  }

  /** Refuses to write over an input. */
  void requireOther(String option, Path output, File input) {
    if (OutputFiles.isSame(output, input.toPath())) {
      throw badUsage(option + " is " + output + ", which is the input; name another file");
    }
  }

  Progress progress(String work, long steps) {
    return new Progress(work, steps, spec.commandLine().getErr(), Progress.isTerminal());
  }

  /** Prints one JSON value on a line. */
  void printJson(JsonBody body) throws IOException {
    try (JsonGenerator json =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build()
            .createGenerator(out())) {

      body.write(json);
    }
    out().println();
  }

  static void writeVector(JsonGenerator json, float x, float y, float z) throws IOException {
    json.writeStartArray();
    // Adding zero turns -0 into 0.
    json.writeNumber(x + 0);
    json.writeNumber(y + 0);
    json.writeNumber(z + 0);
    json.writeEndArray();
  }

  /** Writes a JSON value. */
  interface JsonBody {
    void write(JsonGenerator json) throws IOException;
  }
}

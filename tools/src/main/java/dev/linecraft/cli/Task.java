package dev.linecraft.cli;

import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.math.GridPoint2;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.linecraft.format.InputException;
import dev.linecraft.format.InputFiles;
import dev.linecraft.scene.Scene;
import dev.linecraft.svg.SvgReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What the commands share: their streams, and reading a file of any kind as a scene. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
abstract class Task implements Callable<Integer> {
  static final String FILE_KINDS = "A scene (.json), .svg, a table (.csv, .tsv, .txt) or .obj.";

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

  /** Reads a file, for a picture of a size or else of the file's own. */
  Scene read(File path, @Nullable GridPoint2 size) {
    FileHandle file = new FileHandle(path);
    String extension = InputFiles.extension(file);
    if (extension.equals("svg")) {
      return SvgReader.read(file, size, this::warn);
    }
    if (!Set.of("json", "csv", "tsv", "txt", "obj").contains(extension)) {
      InputFiles.requireFile(file);
      throw new InputException(file, "its extension is not known. " + FILE_KINDS);
    }
    Scene scene = Scene.read(file);
    if (size != null) {
      scene.width = size.x;
      scene.height = size.y;
    }
    return scene;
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

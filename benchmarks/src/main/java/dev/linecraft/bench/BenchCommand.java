package dev.linecraft.bench;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.linecraft.cli.ExtraCommand;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs workloads and prints their medians. */
@Command(name = "bench", description = "Measure Linecraft beside its peers.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields in.
public final class BenchCommand implements Callable<Integer>, ExtraCommand {
  private static final int FRAMES = 31;

  private CommandSpec spec;

  @Parameters(paramLabel = "WORKLOAD", description = "The workloads to run (default: all).")
  List<String> workloads = Workloads.NAMES;

  @Option(names = "--json", description = "Print JSON in place of a table.")
  boolean asJson;

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "The drawing for art (default: the project's own).")
  @Nullable File svg;

  /** Takes the command's model from picocli, and ends its help with the workloads. */
  @Spec
  void describe(CommandSpec command) {
    spec = command;
    List<String> lines = new ArrayList<>(List.of("%nWorkloads:"));
    Workloads.summaries().forEach(summary -> lines.add(summary.replace("%", "%%")));
    lines.add("%nExample: linecraft bench ships --json");
    command.usageMessage().footer(lines.toArray(String[]::new));
  }

  @Override
  public Integer call() throws IOException {
    for (String name : workloads) {
      if (!Workloads.NAMES.contains(name)) {
        throw new IllegalArgumentException(
            "there is no workload named \""
                + name
                + "\"; the workloads are "
                + String.join(", ", Workloads.NAMES));
      }
    }
    if (svg != null && !workloads.contains(GameScene.ART.workload())) {
      throw new ParameterException(
          spec.commandLine(), "--svg is for the workload art, which is not among those named");
    }
    PrintWriter err = spec.commandLine().getErr();
    Settings settings =
        new Settings(FRAMES, svg, warning -> err.println("linecraft: warning: " + warning));
    List<Row> rows = new ArrayList<>();
    for (String name : workloads) {
      err.println("Measuring " + name + "...");
      rows.addAll(Workloads.run(name, settings));
    }
    spec.commandLine().getOut().println(asJson ? json(rows) : table(rows));
    return 0;
  }

  static String json(List<Row> rows) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartArray();
      for (Row row : rows) {
        json.writeStartObject();
        json.writeStringField("workload", row.workload());
        json.writeStringField("subject", row.subject());
        json.writeNumberField("frameMs", rounded(row.frameMs()));
        json.writeObjectField("cpuMs", row.cpuMs() == null ? null : rounded(row.cpuMs()));
        json.writeNumberField("bytesPerFrame", row.bytesPerFrame());
        json.writeObjectField("drawCalls", count(row, Row.Calls::drawCalls));
        json.writeObjectField("targetChanges", count(row, Row.Calls::targetChanges));
        json.writeObjectField("stateQueries", count(row, Row.Calls::stateQueries));
        if (row.retained() != null) {
          json.writeNumberField("bytesPerSegment", rounded(row.retained().total()));
        }
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    return text.toString();
  }

  /** Each time is followed by its ratio to Linecraft's, whose row comes first in its workload. */
  static String table(List<Row> rows) {
    String layout = "%-14s %-14s %18s %18s %12s %11s %15s %14s";
    List<String> lines =
        new ArrayList<>(
            List.of(
                String.format(
                    layout,
                    "workload",
                    "subject",
                    "frame ms",
                    "cpu ms",
                    "bytes/frame",
                    "draw calls",
                    "target changes",
                    "state queries")));
    Map<String, Row> firsts = new HashMap<>();
    for (Row row : rows) {
      Row own = firsts.computeIfAbsent(row.workload(), unused -> row);
      lines.add(
          String.format(
              layout,
              row.workload(),
              row.subject(),
              cell(row.frameMs(), own.frameMs()),
              cell(row.cpuMs(), own.cpuMs()),
              row.bytesPerFrame(),
              Objects.toString(count(row, Row.Calls::drawCalls), "-"),
              Objects.toString(count(row, Row.Calls::targetChanges), "-"),
              Objects.toString(count(row, Row.Calls::stateQueries), "-")));
    }
    for (Row row : rows) {
      Row.Retained kept = row.retained();
      if (kept != null) {
        lines.add(
            String.format(
                Locale.ROOT,
                "%s: %.1f bytes a segment (heap %.1f, direct %.1f, GPU %.1f)",
                row.workload(),
                kept.total(),
                kept.heap(),
                kept.direct(),
                kept.gpu()));
      }
    }
    return String.join(System.lineSeparator(), lines);
  }

  private static @Nullable Integer count(Row row, ToIntFunction<Row.Calls> kind) {
    return row.calls() == null ? null : kind.applyAsInt(row.calls());
  }

  private static String cell(@Nullable Double time, @Nullable Double own) {
    return time == null || own == null
        ? "-"
        : String.format(Locale.ROOT, "%s (%.2fx)", rounded(time).toPlainString(), time / own);
  }

  private static BigDecimal rounded(double figure) {
    return new BigDecimal(figure).round(new MathContext(4));
  }
}

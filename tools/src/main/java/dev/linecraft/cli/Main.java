package dev.linecraft.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ServiceLoader;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Parses the command line, runs a command, and turns its failure into a short message. */
@Command(
    name = "linecraft",
    description = "Vector lines for libGDX games.",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = Version.class,
    footer = "%nExample: linecraft render logo.svg -o logo.png",
    subcommands = {
      SandboxCommand.class,
      PlayCommand.class,
      ViewCommand.class,
      EditCommand.class,
      RenderCommand.class,
      SimulateCommand.class,
      PickCommand.class,
      InfoCommand.class,
      ConvertCommand.class,
      MeasureCommand.class
    })
public final class Main {
  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show a stack trace with an error.")
  boolean debug;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Print the version.")
  boolean version;

  private Main() {}

  /** Runs a command and exits: with 0 if it is done, 1 if it failed, 2 on bad usage. */
  public static void main(String[] arguments) throws IOException {
    if (FirstThread.needsRestart(
        System.getProperties(), System.getenv(), ProcessHandle.current().pid())) {
      System.exit(FirstThread.restart(arguments));
    }
    UnsafeWarning.silence();
    System.setProperty("java.awt.headless", "true");
    System.exit(
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            arguments));
  }

  /** Runs a command, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine line = parser();
    Main main = line.getCommand();
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(Main::badUsage);
    line.setExecutionExceptionHandler((failure, command, parsed) -> main.failed(failure, err));
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError full) {
      err.println(
          "linecraft: out of memory; give Java more, as in JAVA_OPTS=-Xmx8g or java -Xmx8g -jar");
      return CommandLine.ExitCode.SOFTWARE;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** A parser of every command on the class path. */
  static CommandLine parser() {
    CommandLine line = new CommandLine(new Main());
    ServiceLoader.load(ExtraCommand.class).forEach(line::addSubcommand);
    return line;
  }

  private static int badUsage(ParameterException fault, String[] arguments) {
    CommandLine command = fault.getCommandLine();
    String message = fault.getMessage();
    CommandLine root = command.getCommandSpec().root().commandLine();
    String first = arguments.length == 0 ? "-" : arguments[0];
    if (!first.startsWith("-") && !root.getSubcommands().containsKey(first)) {
      command = root;
      message =
          first.equals("bench")
              ? "bench is not in this jar; run ./linecraft bench from a checkout"
              : "there is no command '" + first + "'";
    }
    command.getErr().println("linecraft: " + message);
    command.getErr().println("See " + command.getCommandSpec().qualifiedName() + " --help.");
    return CommandLine.ExitCode.USAGE;
  }

  private int failed(Exception failure, PrintWriter err) {
    err.println("linecraft: " + Failures.describe(failure));
    if (debug) {
      failure.printStackTrace(err);
    }
    return CommandLine.ExitCode.SOFTWARE;
  }
}

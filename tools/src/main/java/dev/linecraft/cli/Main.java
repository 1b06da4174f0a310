package dev.linecraft.cli;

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

  private Main() {}

  /** Runs a command and exits: with 0 if it is done, 1 if it failed, 2 on bad usage. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    System.exit(
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            arguments));
  }

  /** Runs a command, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    Main main = new Main();
    CommandLine line = new CommandLine(main);
    ServiceLoader.load(ExtraCommand.class).forEach(line::addSubcommand);
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler(Main::badUsage);
    line.setExecutionExceptionHandler((failure, command, parsed) -> main.failed(failure, err));
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError full) {
      err.println("linecraft: out of memory; give Java more, as in JAVA_OPTS=-Xmx8g");
      return CommandLine.ExitCode.SOFTWARE;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int badUsage(ParameterException fault, String[] arguments) {
    CommandLine command = fault.getCommandLine();
    command.getErr().println("linecraft: " + fault.getMessage());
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

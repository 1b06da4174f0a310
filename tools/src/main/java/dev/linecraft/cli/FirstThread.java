package dev.linecraft.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;

/**
 * macOS lets only a process's first thread use GL windows, and Java runs {@code main} there only
 * when it is started with an option. This starts Java again with that option.
 */
final class FirstThread {
  private static final String OPTION = "-XstartOnFirstThread";
  private static final String RESTARTED = "linecraft.restarted";

  private FirstThread() {}

  /** Whether the process with these system properties and this environment must start again. */
  static boolean needsRestart(Properties system, Map<String, String> environment, long pid) {
    // The launcher keeps the option from the JVM, and sets this variable instead.
    return system.getProperty("os.name", "").startsWith("Mac")
        && !"1".equals(environment.get("JAVA_STARTED_ON_FIRST_THREAD_" + pid))
        && system.getProperty(RESTARTED) == null;
  }

  /** The same program with the same options, class path and arguments, on the first thread. */
  static List<String> command(Properties system, List<String> jvmOptions, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(system.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvmOptions);
    command.addAll(
        List.of(OPTION, "-D" + RESTARTED + "=true", "--enable-native-access=ALL-UNNAMED"));
    command.addAll(List.of("-cp", system.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Runs the command in a new process on this one's streams, and returns its exit status. */
  static int restart(String... arguments) throws IOException {
    List<String> jvmOptions = ManagementFactory.getRuntimeMXBean().getInputArguments();
    ProcessBuilder builder =
        new ProcessBuilder(command(System.getProperties(), jvmOptions, arguments)).inheritIO();
    // What these hold is among the options already.
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    return process.onExit().join().exitValue();
  }
}

package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
  static Stream<String> commands() {
    return Stream.concat(Stream.of(""), Main.parser().getSubcommands().keySet().stream());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpEndsWithAnExampleThatParses(String command) {
    Run help = command.isEmpty() ? Run.of("--help") : Run.of(command, "--help");
    assertThat(help.status()).isZero();
    String start = "Example: linecraft ";
    assertThat(help.out()).contains(start + command);
    String[] words =
        help.out().substring(help.out().indexOf(start) + start.length()).trim().split("\\s+");
    CommandLine.ParseResult parsed = Main.parser().parseArgs(words);
    assertThat(parsed.subcommand().commandSpec().name()).isEqualTo(words[0]);
  }
}

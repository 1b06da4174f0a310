package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class FirstThreadTest {
  private static Properties system(String name) {
    Properties system = new Properties();
    system.putAll(Map.of("os.name", name, "java.home", "jdk", "java.class.path", "my jars/a.jar"));
    return system;
  }

  @Test
  void onlyMacOsStartsAgain() {
    assertThat(FirstThread.needsRestart(system("Mac OS X"), Map.of(), 7)).isTrue();
    assertThat(FirstThread.needsRestart(system("Linux"), Map.of(), 7)).isFalse();
    assertThat(FirstThread.needsRestart(system("Windows 11"), Map.of(), 7)).isFalse();
  }

  @Test
  void aProcessOnItsFirstThreadStaysButItsChildrenDoNot() {
    Map<String, String> environment = Map.of("JAVA_STARTED_ON_FIRST_THREAD_7", "1");
    assertThat(FirstThread.needsRestart(system("Mac OS X"), environment, 7)).isFalse();
    assertThat(FirstThread.needsRestart(system("Mac OS X"), environment, 8)).isTrue();
  }

  @Test
  void theNewProcessKeepsOptionsClassPathAndArguments() {
    List<String> command =
        FirstThread.command(
            system("Mac OS X"), List.of("-Xmx8g", "-Da=b c"), "info", "my file.csv", "");
    assertThat(command)
        .startsWith(
            Path.of("jdk", "bin", "java").toString(), "-Xmx8g", "-Da=b c", "-XstartOnFirstThread")
        .endsWith("-cp", "my jars/a.jar", Main.class.getName(), "info", "my file.csv", "");
  }

  @Test
  void theNewProcessNeverStartsAThird() {
    Properties system = system("Mac OS X");
    FirstThread.command(system, List.of()).stream()
        .filter(word -> word.startsWith("-D"))
        .map(word -> word.substring(2).split("="))
        .forEach(pair -> system.setProperty(pair[0], pair[1]));
    assertThat(FirstThread.needsRestart(system, Map.of(), 7)).isFalse();
  }
}

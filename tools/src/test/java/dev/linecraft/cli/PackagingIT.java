package dev.linecraft.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linecraft.support.Jvm;
import dev.linecraft.support.Needs;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the jars, so it runs after they are packaged. */
@EnabledIfSystemProperty(named = "linecraft.version", matches = ".+")
class PackagingIT {
  private static final String VERSION = System.getProperty("linecraft.version");
  private static final Path JAR = Path.of("target/linecraft.jar").toAbsolutePath();
  @TempDir Path folder;

  @Test
  void theVersionIsTheBuilds() throws IOException {
    assertThat(java(List.of(), "--version"))
        .isEqualTo(new Run(0, "linecraft " + VERSION + System.lineSeparator(), ""));
  }

  @Test
  void theJarRendersFromAnyFolderWithoutAWarning() throws IOException {
    Needs.gl();
    Run.write(
        folder,
        "red.svg",
        "<svg xmlns='http://www.w3.org/2000/svg' width='8' height='8'><path d='M0 4H8' stroke='red' stroke-width='4'/></svg>");
    assertThat(java(List.of(), "render", "red.svg", "-o", "red.png")).isEqualTo(new Run(0, "", ""));
    assertThat(javax.imageio.ImageIO.read(folder.resolve("red.png").toFile()).getRGB(4, 4))
        .isEqualTo(0xffff0000);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aRestartAsOnMacOsKeepsStreamsStatusAndOptions() throws IOException {
    // Each JVM prints its flags, and Linux's knows no first thread.
    List<String> mac =
        List.of(
            "-Dos.name=Mac OS X", "-XX:+IgnoreUnrecognizedVMOptions", "-XX:+PrintCommandLineFlags");
    Run version = java(mac, "--version");
    assertThat(version.out().lines())
        .filteredOn(line -> line.contains("+PrintCommandLineFlags"))
        .hasSize(2);
    assertThat(version.out()).containsOnlyOnce("linecraft " + VERSION);
    Run bad = java(mac, "no such command");
    assertThat(bad.status()).isEqualTo(2);
    assertThat(bad.err()).containsOnlyOnce("'no such command'");
  }

  @ParameterizedTest
  @CsvSource({
    "linux/x64, lib%s64.so, lib%s.so",
    "linux/arm64, lib%sarm64.so, lib%s.so",
    "macos/x64, lib%s64.dylib, lib%s.dylib",
    "macos/arm64, lib%sarm64.dylib, lib%s.dylib",
    "windows/x64, %s64.dll, %s.dll"
  })
  void theJarHasEachPlatformsNatives(String platform, String gdx, String lwjgl) throws IOException {
    String root = platform + "/org/lwjgl/";
    assertThat(entries(JAR))
        .contains(
            gdx.formatted("gdx"),
            gdx.formatted("gdx-box2d"),
            root + lwjgl.formatted("lwjgl"),
            root + "glfw/" + lwjgl.formatted("glfw"),
            root + "opengl/" + lwjgl.formatted("lwjgl_opengl"));
  }

  @Test
  void theJarKeepsTheLicencesOfWhatItBundles() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      assertThat(jar.getInputStream(jar.getEntry("META-INF/LICENSE")))
          .asString(StandardCharsets.UTF_8)
          .contains("Apache License", "Oliver Siegmar", "Jannis Weis");
      assertThat(jar.getInputStream(jar.getEntry("META-INF/NOTICE")))
          .asString(StandardCharsets.UTF_8)
          .contains("Jackson", "FastDoubleParser");
      assertThat(jar.getEntry("META-INF/THIRD-PARTY.txt")).isNotNull();
    }
  }

  @Test
  void theLibrariesAreNamedModulesThatShareNoPackage() {
    ModuleFinder finder = ModuleFinder.of(library("ecs-core", ""), library("systems", ""));
    ModuleDescriptor core = finder.find("dev.linecraft.core").orElseThrow().descriptor();
    ModuleDescriptor systems = finder.find("dev.linecraft.systems").orElseThrow().descriptor();
    assertThat(core.packages()).isNotEmpty().doesNotContainAnyElementsOf(systems.packages());
  }

  @ParameterizedTest
  @ValueSource(strings = {"ecs-core", "systems"})
  @DisabledIfSystemProperty(named = "quick", matches = ".*")
  void aLibraryHasItsLicenceSourcesAndJavadoc(String module) throws IOException {
    assertThat(entries(library(module, ""))).contains("META-INF/LICENSE");
    assertThat(entries(library(module, "-sources")))
        .contains("META-INF/LICENSE")
        .anyMatch(name -> name.endsWith(".java"));
    assertThat(entries(library(module, "-javadoc")))
        .anyMatch(name -> name.endsWith("package-summary.html"))
        .noneMatch(name -> name.contains("/internal/"));
  }

  @Test
  void theStarterUsesThisVersion() throws IOException {
    assertThat(Files.readString(Path.of("../examples/starter/pom.xml")))
        .containsIgnoringWhitespaces(
            "<artifactId>linecraft-systems</artifactId><version>" + VERSION + "</version>");
    assertThat(Files.readString(Path.of("../docs/getting-started.md")))
        .contains("dev.linecraft:linecraft-systems:" + VERSION + "'");
  }

  private static Path library(String module, String suffix) {
    return Path.of("..", module, "target", "linecraft-" + module + "-" + VERSION + suffix + ".jar");
  }

  private static List<String> entries(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  private Run java(List<String> options, String... arguments) throws IOException {
    List<String> words = new ArrayList<>(options);
    words.addAll(List.of("-jar", JAR.toString()));
    words.addAll(List.of(arguments));
    Jvm.Result result = Jvm.run(folder, words);
    return new Run(result.status(), result.out(), result.err());
  }
}

package dev.linecraft.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.badlogic.gdx.files.FileHandle;
import dev.linecraft.scene.Scene;
import dev.linecraft.scene.SceneFormat;
import dev.linecraft.testing.TestWorld;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class AtomicFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-r-----", "rwxrw-rw-", "r--------"})
  void aSavedSceneKeepsItsPermissions(String mode) throws IOException {
    Path file = oldFile(mode);
    try (TestWorld test = new TestWorld()) {
      test.lines().create().name("kept");
      new SceneFormat().save(test.step().world(), new Scene(), new FileHandle(file.toFile()));
    }
    assertThat(modeOf(file)).isEqualTo(mode);
    assertThat(file).content().contains("kept");
  }

  @Test
  void theDraftOfAPrivateFileIsPrivateAndAFailureLeavesTheOldFile() throws IOException {
    Path file = oldFile("rw-------");
    assertThatIOException()
        .isThrownBy(
            () ->
                AtomicFiles.stream(
                    file.toFile(),
                    (out, draft) -> {
                      out.write(1);
                      throw new IOException(modeOf(draft.toPath()));
                    }))
        .withMessage("rw-------");
    assertThat(folder.toFile().list()).containsExactly("level.json");
    assertThat(file).hasContent("old");
  }

  @Test
  void aNewFileGetsTheUsualPermissions() throws IOException {
    Path file = folder.resolve("saves/new.json");
    AtomicFiles.write(file.toFile(), new byte[] {1});
    assertThat(modeOf(file)).isEqualTo(modeOf(Files.createFile(folder.resolve("plain"))));
  }

  @Test
  void aLinkStillLeadsToTheFile() throws IOException {
    Path file = oldFile("rw-------");
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), file.getFileName());
    AtomicFiles.write(link.toFile(), new byte[] {'a'});
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("a");
    assertThat(modeOf(file)).isEqualTo("rw-------");
  }

  private Path oldFile(String mode) throws IOException {
    Path file = Files.writeString(folder.resolve("level.json"), "old");
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
  }

  private static String modeOf(Path file) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
  }
}

package dev.linecraft.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.linecraft.desktop.GlProfile;
import dev.linecraft.desktop.NoGlException;
import dev.linecraft.desktop.Offscreen;
import java.nio.file.Path;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** Skips a test whose surroundings are missing, or fails it when linecraft.strict is set. */
public final class Needs {
  private Needs() {}

  public static Offscreen gl(GlProfile profile, int width, int height) {
    try {
      return new Offscreen(profile, width, height);
    } catch (NoGlException missing) {
      return missing(missing.getMessage());
    }
  }

  public static void gl() {
    gl(GlProfile.DEFAULT, 1, 1).close();
  }

  /** A path in the folder of outside data. The project passes without that, even when strict. */
  public static Path corpus(String path) {
    String root = System.getProperty("linecraft.corpus", "");
    assumeTrue(
        !root.isEmpty(), "the system property linecraft.corpus names no folder of test data");
    return Path.of(root, path);
  }

  public static <T> T missing(String reason) {
    return Boolean.getBoolean("linecraft.strict")
        ? Assertions.fail(reason)
        : Assumptions.abort(reason);
  }
}

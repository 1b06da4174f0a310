package dev.linecraft.support;

import dev.linecraft.desktop.GlProfile;
import dev.linecraft.render.Retained;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * One canvas for each profile in a test class, so that its shaders are compiled once. Each test
 * gets it empty.
 */
public final class SharedCanvas implements AfterEachCallback, AfterAllCallback {
  private final List<Retained<?>> kept = new ArrayList<>();
  private Canvas canvas;
  private GlProfile profile;

  public Canvas open(GlProfile wanted) {
    if (profile != wanted) {
      afterAll(null);
      canvas = new Canvas(wanted);
      profile = wanted;
    }
    return canvas;
  }

  /** Removes a line or a fill after the test. */
  public <R extends Retained<R>> R keep(R item) {
    kept.add(item);
    return item;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    kept.forEach(Retained::remove);
    kept.clear();
    if (canvas != null) {
      canvas.camera = null;
    }
  }

  @Override
  public void afterAll(ExtensionContext context) {
    if (canvas != null) {
      canvas.close();
    }
    canvas = null;
    profile = null;
  }
}

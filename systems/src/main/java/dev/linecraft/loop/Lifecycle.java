package dev.linecraft.loop;

import com.artemis.BaseSystem;
import dev.linecraft.internal.Failures;
import dev.linecraft.internal.Internal;

/**
 * Knows whether a world is disposed of, and holds what its callbacks throw. It is the last system,
 * so the others can use the world in their own {@code dispose()}. For Linecraft's systems.
 */
@Internal
@RunsIn({})
public final class Lifecycle extends BaseSystem {
  private final Failures failures = new Failures();
  private boolean isDisposed;

  /** What the world's callbacks have thrown. */
  public Failures failures() {
    return failures;
  }

  /** Whether {@code world.dispose()} has been called. */
  public boolean isDisposed() {
    return isDisposed;
  }

  /** Throws an {@link IllegalStateException} if the world is disposed of. */
  public void requireOpen() {
    if (isDisposed) {
      throw new IllegalStateException("the world has been disposed of; make a new one");
    }
  }

  @Override
  protected void processSystem() {}

  @Override
  protected void dispose() {
    isDisposed = true;
  }
}

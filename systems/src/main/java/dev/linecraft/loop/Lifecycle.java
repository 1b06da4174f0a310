package dev.linecraft.loop;

import com.artemis.BaseSystem;
import com.artemis.SystemInvocationStrategy;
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
  protected void initialize() {
    requireOwnStrategy();
  }

  /** Only another strategy gives this system a turn: one that a subclass of the world set later. */
  @Override
  protected void processSystem() {
    requireOwnStrategy();
  }

  @Override
  protected void dispose() {
    isDisposed = true;
  }

  private void requireOwnStrategy() {
    SystemInvocationStrategy strategy = world.getInvocationStrategy();
    if (!(strategy instanceof PhasedInvocation)) {
      throw new IllegalStateException(
          "Linecraft's invocation strategy was replaced by "
              + strategy.getClass().getName()
              + ", so nothing would be simulated. A world has only one: remove the plugin or the"
              + " setInvocationStrategy call that sets the other");
    }
  }
}

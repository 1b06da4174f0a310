package dev.linecraft.internal;

import org.jspecify.annotations.Nullable;

/**
 * Holds back what a game's callbacks throw until the work that called them is whole. The first is
 * then thrown, with the others as its suppressed ones.
 */
public final class Failures {
  private static final int MOST_SUPPRESSED = 16;

  /**
   * A component knows no world, so its listeners' failures go to the work that is running on their
   * thread.
   */
  private static final ThreadLocal<@Nullable Failures> HOLDER = new ThreadLocal<>();

  private @Nullable Throwable first;
  private boolean isHolding;

  /** Hands a failure to the work that is running on this thread. If there is none, it throws it. */
  public static void report(Throwable failure) {
    Failures holder = HOLDER.get();
    if (holder == null) {
      Failures.<RuntimeException>raise(failure);
    } else {
      holder.add(failure);
    }
  }

  /**
   * The earlier failure with the later among its suppressed ones, or the later if it is the first.
   */
  @SuppressWarnings("ReferenceEquality") // A throwable cannot suppress itself.
  public static Throwable join(@Nullable Throwable earlier, Throwable later) {
    if (earlier == null) {
      return later;
    }
    if (earlier != later && earlier.getSuppressed().length < MOST_SUPPRESSED) {
      earlier.addSuppressed(later);
    }
    return earlier;
  }

  /**
   * Does some work, and then throws what was held back. Within other such work, it leaves the
   * throwing to that.
   */
  public void run(Runnable work) {
    Failures outer = HOLDER.get();
    boolean wasHolding = isHolding;
    isHolding = true;
    HOLDER.set(this);
    try {
      work.run();
    } catch (Throwable failure) {
      add(failure);
    } finally {
      HOLDER.set(outer);
      isHolding = wasHolding;
    }
    Throwable held = first;
    if (held != null && !wasHolding) {
      first = null;
      Failures.<RuntimeException>raise(held);
    }
  }

  /** Holds a failure until the present work ends, or else the next. */
  public void add(Throwable failure) {
    first = join(first, failure);
  }

  /** Whether any is held. */
  public boolean any() {
    return first != null;
  }

  @SuppressWarnings(
      "unchecked") // A Kotlin listener can throw a checked exception, which passes on as it is.
  private static <T extends Throwable> void raise(Throwable failure) throws T {
    throw (T) failure;
  }
}

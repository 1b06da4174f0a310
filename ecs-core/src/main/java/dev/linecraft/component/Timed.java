package dev.linecraft.component;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.math.Interpolation;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;

/**
 * Reads and sets when a {@link Tween} or a {@link Morph} runs. A bad value throws and changes
 * nothing.
 *
 * @param <S> the implementing type, which setters return for chaining
 */
public interface Timed<S extends Timed<S>> {
  /** As a number of repeats: without end. */
  int FOREVER = -1;

  /** The live timing that the other methods work on. */
  @Internal
  Timing timing();

  /** The length of one run. */
  default float seconds() {
    return timing().seconds;
  }

  /** Sets the length of one run. The default is 1. */
  default S seconds(float seconds) {
    timing().seconds = Require.atLeast("the number of seconds", seconds, 0);
    return self();
  }

  /** The seconds before the first run. */
  default double delay() {
    return timing().delay;
  }

  /** Sets the seconds before the first run. The default is 0. */
  default S delay(double seconds) {
    Require.atLeast("the delay", (float) seconds, 0);
    timing().delay = seconds;
    return self();
  }

  /** How a run is eased. */
  default Interpolation interpolation() {
    return timing().interpolation;
  }

  /** Sets how a run is eased. The default is linear. */
  default S interpolation(Interpolation interpolation) {
    timing().interpolation = requireNonNull(interpolation, "interpolation");
    return self();
  }

  /** The number of runs after the first, or {@link #FOREVER}. */
  default int repeat() {
    return timing().repeats;
  }

  /** Sets the number of runs after the first, 0 by default, or {@link #FOREVER}. */
  default S repeat(int count) {
    timing().repeats = Require.atLeast("the number of repeats", count, FOREVER);
    return self();
  }

  /** Whether every second run goes backwards. */
  default boolean isYoyo() {
    return timing().yoyo;
  }

  /**
   * Makes every second run of a {@link #repeat(int) repeat} go backwards. By default each starts
   * again.
   */
  default S yoyo(boolean yoyo) {
    timing().yoyo = yoyo;
    return self();
  }

  /** The seconds so far, with those of the delay. */
  default double elapsed() {
    return timing().elapsed;
  }

  /** Moves to a time, counted from the start of the delay. */
  default S elapsed(double seconds) {
    Require.atLeast("the elapsed time", (float) seconds, 0);
    timing().elapsed = seconds;
    return self();
  }

  @SuppressWarnings("unchecked") // S is the implementing type.
  private S self() {
    return (S) this;
  }
}

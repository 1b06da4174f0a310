package dev.linecraft.loop;

import com.artemis.BaseSystem;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Require;

/**
 * Counts the fixed steps. The simulation runs up to one step ahead of the frame's time, and drawing
 * blends back, so that the picture is of the frame's own time.
 */
@RunsIn({})
public final class StepClock extends BaseSystem {
  /** The share of a step that is put down to rounding in the frames' float deltas. */
  private static final double ROUNDING = 1e-3;

  private final double stepSeconds;
  private final int maxCatchUp;

  /** How far the frames' time is ahead of the simulation's, in steps; 0 or less between frames. */
  private double behind;

  private long steps;
  private boolean stepping;

  /**
   * Makes a clock. {@code LinecraftPlugin} adds one to its world.
   *
   * @param maxCatchUp the most steps in one frame; time beyond them is dropped
   */
  @Internal
  public StepClock(double stepSeconds, int maxCatchUp) {
    this.stepSeconds = stepSeconds;
    this.maxCatchUp = maxCatchUp;
  }

  /** The length of a step in seconds. */
  public double stepSeconds() {
    return stepSeconds;
  }

  /** The steps so far, with the one that is running. */
  public long steps() {
    return steps;
  }

  /** The simulated seconds at the end of the latest step. */
  public double time() {
    return steps * stepSeconds;
  }

  /** Whether a step is running. */
  public boolean isStepping() {
    return stepping;
  }

  /** Where the frame lies between the last two steps: 0 at the earlier, 1 at the later. */
  public float alpha() {
    return behind > -ROUNDING ? 1 : (float) (1 + behind);
  }

  /**
   * Processes the world until it has been simulated for some seconds more, as tests and tools do.
   * The frames' deltas are corrected for rounding, so the number of steps does not depend on them.
   */
  public void run(double seconds, double framesPerSecond) {
    Require.atLeast("seconds", (float) seconds, 0);
    Require.positive("frames per second", (float) framesPerSecond);
    double frame = Math.min(1 / framesPerSecond, Math.min(maxCatchUp, 1000) * stepSeconds);
    double end = frameTime() + seconds;
    do {
      world.setDelta((float) Math.min(frame, Math.max(0, end - frameTime())));
      world.process();
    } while (!world.getSystem(Lifecycle.class).isDisposed()
        && end - frameTime() > ROUNDING * stepSeconds / 2);
  }

  @Override
  protected void processSystem() {}

  void beginFrame(float delta) {
    behind =
        Math.min(behind + Require.atLeast("the world's delta", delta, 0) / stepSeconds, maxCatchUp);
    // A float delta is a little off the step that it stands for, and that must not add up.
    behind = Math.abs(behind - Math.rint(behind)) < ROUNDING / 100 ? Math.rint(behind) : behind;
  }

  /** Starts a step if one is due. */
  boolean beginStep() {
    stepping = behind > ROUNDING;
    if (stepping) {
      behind--;
      steps++;
    }
    return stepping;
  }

  void endStep() {
    stepping = false;
  }

  private double frameTime() {
    return (steps + behind) * stepSeconds;
  }
}

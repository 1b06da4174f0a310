package dev.linecraft.component;

import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.utils.Json;
import com.badlogic.gdx.utils.JsonValue;
import dev.linecraft.internal.Internal;
import dev.linecraft.internal.Seconds;
import dev.linecraft.internal.saving.Codecs;
import dev.linecraft.internal.saving.Easings;

/** The clock of a {@link Tween} or a {@link Morph}. {@link Timed} sets it. */
@Internal
public final class Timing implements Timed<Timing>, Json.Serializable {
  float seconds = 1;
  double delay;
  transient Interpolation interpolation = Interpolation.linear;
  int repeats;
  boolean yoyo;
  double elapsed;

  @Override
  public Timing timing() {
    return this;
  }

  /** Copies another timing. */
  public Timing set(Timing other) {
    seconds = other.seconds;
    delay = other.delay;
    interpolation = other.interpolation;
    repeats = other.repeats;
    yoyo = other.yoyo;
    elapsed = other.elapsed;
    return this;
  }

  /** Whether the first run has begun. */
  public boolean hasStarted() {
    return !Seconds.reached(delay, elapsed) || isOver();
  }

  /** Whether the last run has ended. */
  public boolean isOver() {
    return Seconds.reached(elapsed, end());
  }

  /** The seconds until the last run ends; infinite if there is no last. */
  public double secondsLeft() {
    return Math.max(0, end() - elapsed);
  }

  /**
   * The number of runs before the present one. The moment at which a run ends is still part of it.
   */
  public long run() {
    if (isOver()) {
      return repeats;
    }
    if (seconds == 0) {
      return 0;
    }
    long run = (long) Math.max(0, (elapsed - delay) / seconds);
    return run > 0 && Seconds.reached(delay + run * (double) seconds, elapsed) ? run - 1 : run;
  }

  /**
   * The eased share of the way: exactly 0 and 1 at the ends, and beyond them where the
   * interpolation overshoots.
   */
  public float progress() {
    long run = run();
    double start = delay + run * (double) seconds;
    double share =
        isOver() || Seconds.reached(elapsed, start + seconds)
            ? 1
            : Math.max(0, (elapsed - start) / seconds);
    float along = (float) (yoyo && run % 2 == 1 ? 1 - share : share);
    return along == 0 || along == 1 ? along : interpolation.apply(along);
  }

  @Override
  public void write(Json json) {
    json.writeFields(this);
    json.writeValue("easing", Easings.nameOf(interpolation));
  }

  @Override
  public void read(Json json, JsonValue data) {
    Codecs.fill(this, data, json);
    interpolation = Easings.named(data.getString("easing", "linear"));
  }

  private double end() {
    return repeats == FOREVER ? Double.POSITIVE_INFINITY : delay + (repeats + 1.0) * seconds;
  }
}

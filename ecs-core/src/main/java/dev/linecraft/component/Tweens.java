package dev.linecraft.component;

import com.artemis.Component;
import com.badlogic.gdx.utils.Array;
import dev.linecraft.internal.Require;
import dev.linecraft.internal.saving.ArtemisFormat;

/**
 * The {@link Tween}s that run or wait on an entity. Of two that change the same thing, the later to
 * start wins. It is removed when none is left.
 */
public final class Tweens extends Component {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final ArtemisFormat artemis = ArtemisFormat.REQUIRED;

  private final Array<Tween> tweens = new Array<>(2);

  /** Adds a copy of a tween, to run beside the others. */
  public Tweens add(Tween tween) {
    return insert(tween.copy());
  }

  /**
   * Adds a copy of a tween whose delay begins when all the others have ended.
   *
   * @throws IllegalStateException if one of them repeats for ever
   */
  public Tweens then(Tween tween) {
    double wait = secondsLeft();
    if (Double.isInfinite(wait)) {
      throw new IllegalStateException(
          "an earlier tween repeats for ever, so none can follow it; add that one last");
    }
    return insert(tween.copy().delay(tween.delay() + wait));
  }

  /** The seconds until all have ended; infinite if one repeats for ever. */
  public double secondsLeft() {
    double most = 0;
    for (int i = 0; i < tweens.size; i++) {
      most = Math.max(most, tweens.get(i).timing().secondsLeft());
    }
    return most;
  }

  /** The number of tweens. */
  public int count() {
    return tweens.size;
  }

  /** One of the live tweens, which are in the order of their starts. */
  public Tween get(int index) {
    return tweens.get(Require.index("tween", index, tweens.size));
  }

  /** Stops one where it is, with no event. */
  public Tweens remove(int index) {
    tweens.removeIndex(Require.index("tween", index, tweens.size));
    return this;
  }

  /** Stops all where they are, with no events. */
  public Tweens clear() {
    tweens.clear();
    return this;
  }

  private Tweens insert(Tween tween) {
    int index = tweens.size;
    while (index > 0 && startsIn(tweens.get(index - 1)) > startsIn(tween)) {
      index--;
    }
    tweens.insert(index, tween);
    return this;
  }

  private static double startsIn(Tween tween) {
    return tween.delay() - tween.elapsed();
  }
}

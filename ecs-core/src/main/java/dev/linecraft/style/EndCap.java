package dev.linecraft.style;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Tips for a line's front, which is its first point, and for its back. It cannot be changed, and
 * may serve many lines.
 */
public final class EndCap {
  /** An arrowhead on the last point. */
  public static final EndCap ARROW = back(Tip.ARROW).named("arrow");

  /** An arrowhead on each end. */
  public static final EndCap DOUBLE_ARROW = mirrored(Tip.ARROW).named("double-arrow");

  private final @Nullable String name;
  private final @Nullable Tip front;
  private final @Nullable Tip back;

  private EndCap(@Nullable String name, @Nullable Tip front, @Nullable Tip back) {
    this.name = name;
    this.front = front;
    this.back = back;
  }

  /** A tip on the first point. */
  public static EndCap front(Tip tip) {
    return new EndCap(null, requireNonNull(tip, "tip"), null);
  }

  /** A tip on the last point. */
  public static EndCap back(Tip tip) {
    return new EndCap(null, null, requireNonNull(tip, "tip"));
  }

  /** A different tip on each end. */
  public static EndCap both(Tip front, Tip back) {
    return new EndCap(null, requireNonNull(front, "front"), requireNonNull(back, "back"));
  }

  /** One tip on both ends, pointing outwards. */
  public static EndCap mirrored(Tip tip) {
    return both(tip, tip);
  }

  /** The name that {@link EndCaps} gave it, if any. */
  public @Nullable String name() {
    return name;
  }

  /** The tip on the first point, if any. */
  public @Nullable Tip frontTip() {
    return front;
  }

  /** The tip on the last point, if any. */
  public @Nullable Tip backTip() {
    return back;
  }

  EndCap named(String newName) {
    return new EndCap(newName, front, back);
  }

  float reach() {
    return Math.max(front == null ? 0 : front.reach(), back == null ? 0 : back.reach());
  }
}

package dev.linecraft.internal.stroke;

/** Takes the stretches of a stroke from a {@link StrokeWalker}, in their order along the line. */
@FunctionalInterface
public interface StrokeSink {
  /**
   * Takes a straight piece of ink whose width changes evenly. Its ends are used again for the next.
   *
   * @return whether the walk is to stop
   */
  boolean add(End start, End end);
}

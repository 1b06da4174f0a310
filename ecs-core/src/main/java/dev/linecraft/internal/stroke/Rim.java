package dev.linecraft.internal.stroke;

/** Takes the points of an outline round an {@link End}. */
@FunctionalInterface
public interface Rim {
  /** Takes a point, measured from the end along its segment's direction and to the left of that. */
  void add(double ahead, double left);
}

package dev.linecraft.waypoint;

import dev.linecraft.geometry.Affine3;
import dev.linecraft.geometry.LinePath;
import dev.linecraft.internal.Internal;
import org.jspecify.annotations.Nullable;

/** What a {@link PathCursor} moves along, and who hears of what it passes, in order. */
@Internal
public interface Course {
  /** The line. */
  LinePath path();

  /** What takes the line into the space where distances are measured, if anything. */
  @Nullable Affine3 matrix();

  /** What happens at the end. */
  PathMode mode();

  /** The seconds to wait at a point. */
  double pauseAt(int point);

  /** A point was reached. */
  void waypoint(int point);

  /** A loop, or a trip there and back, is complete. */
  void lap();

  /** The end was reached, in {@link PathMode#ONCE}. */
  void arrived();

  /**
   * Some of a move's time has passed, in which the direction turned evenly or not at all. A sudden
   * turn takes 0 seconds.
   */
  void elapsed(double seconds);
}

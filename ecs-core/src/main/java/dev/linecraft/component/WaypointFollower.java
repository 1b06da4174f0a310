package dev.linecraft.component;

import com.artemis.Component;
import dev.linecraft.geometry.PathCursor;
import dev.linecraft.geometry.PathMode;

/** Moves an entity's {@link Transform} along the {@link Line} of another entity. */
public final class WaypointFollower extends Component {
  /**
   * The entity whose line is followed, or -1 for none. It becomes -1 when that line is removed, and
   * the follower stays where it is. Setting another starts afresh on it.
   */
  public int path = -1;

  /** World units a second; negative runs backwards, starting from the end. */
  public float speed = 1;

  /** What happens at the end of the path. */
  public PathMode mode = PathMode.ONCE;

  /** The world units covered so far, in either direction. The system adds to it. */
  public double travelled;

  /** Where on the path the follower is. The system moves it. */
  public final PathCursor cursor = new PathCursor();
}

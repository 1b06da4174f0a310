package dev.linecraft.component;

import com.artemis.Component;
import com.artemis.annotations.EntityId;
import com.artemis.annotations.LinkPolicy;
import com.badlogic.gdx.utils.IntFloatMap;
import dev.linecraft.internal.saving.ArtemisFormat;
import dev.linecraft.waypoint.Facing;
import dev.linecraft.waypoint.PathCursor;
import dev.linecraft.waypoint.PathEntry;
import dev.linecraft.waypoint.PathMode;
import org.jspecify.annotations.Nullable;

/**
 * Moves an entity's {@link Transform} along the {@link Line} of another entity: the whole line,
 * whatever its draw range. It rides the line exactly, unless it has a {@link #turnRate} or a
 * dynamic body.
 */
public final class WaypointFollower extends Component {
  @SuppressWarnings("unused") // artemis-odb's serializer reads it.
  private final ArtemisFormat artemis = ArtemisFormat.HOOK;

  /**
   * The entity whose line is followed, or -1 for none. It becomes -1 when that line is removed, and
   * the follower stays where it is. Setting another starts afresh on it.
   */
  @EntityId
  @LinkPolicy(LinkPolicy.Policy.SKIP)
  public int path = -1;

  /**
   * World units a second. Negative runs in reverse, starting from the end; changing its sign turns
   * round on the spot. The default is 1.
   */
  public float speed = 1;

  /** What happens at the end of the path. The default is {@link PathMode#ONCE}. */
  public PathMode mode = PathMode.ONCE;

  /**
   * World units along the path at which to start. It wraps round, or is clamped in {@link
   * PathMode#ONCE}. The default is 0.
   */
  public float offset;

  /** How to get to the start. The default is {@link PathEntry#JUMP}. */
  public PathEntry entry = PathEntry.JUMP;

  /** The seconds to wait at each point that is reached. The default is 0. */
  public float pause;

  /** Seconds by point index that take the place of {@link #pause}, if any. */
  public @Nullable IntFloatMap pauses;

  /** How to turn along the path. Without one the rotation is left alone. */
  public @Nullable Facing facing;

  /** Degrees a second at which to steer from point to point; 0 rides the line. The default is 0. */
  public float turnRate;

  /** World units from a point at which steering counts it as reached. The default is 0. */
  public float arrivalRadius;

  /**
   * World units a second squared at which a dynamic body gets back to its velocity after a bump; 0
   * stands for four times the speed. The default is 0.
   */
  public float acceleration;

  /** The world units covered so far, in either direction. The system adds to it. */
  public double travelled;

  /**
   * Where on the path the follower is. The system moves it, and {@link PathCursor#reset} starts
   * again.
   */
  public final PathCursor cursor = new PathCursor();
}

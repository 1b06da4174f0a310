package dev.linecraft.component;

import com.artemis.Component;
import com.artemis.annotations.EntityId;
import com.artemis.annotations.LinkPolicy;
import com.badlogic.gdx.utils.FloatArray;
import dev.linecraft.internal.Internal;

/**
 * Makes an entity's {@link Line} the way that another entity has lately come. The line is discrete,
 * so that a jump leaves a gap, and runs from the tail to the head. Clearing the line clears the
 * trail.
 */
public final class Trail extends Component {
  /**
   * The entity whose position is traced. It becomes -1 when that is deleted; the trail's own entity
   * is deleted once the rest has run out.
   */
  @EntityId
  @LinkPolicy(LinkPolicy.Policy.SKIP)
  public int source = -1;

  /** The seconds for which a place stays part of the trail. The default is 1. */
  public float seconds = 1;

  /**
   * The least length of a segment, in the line's units. At 0 each step that moves adds one. The
   * default is 0.
   */
  public float spacing;

  /** Whether the trail grows. While it does not, the source leaves a gap. The default is true. */
  public boolean emitting = true;

  /** The present, in seconds, on the clock of {@link #times}. The system moves it. */
  @Internal public double clock;

  /** When the source was at each point of the line. The system keeps it. */
  @Internal public final FloatArray times = new FloatArray();
}

package dev.linecraft.puzzle;

import com.artemis.Component;
import com.artemis.annotations.EntityId;

/** The part that an entity has in the game. All but balls need a sensor. */
public final class Piece extends Component {
  /** The parts. */
  public enum Role {
    /** Must reach a goal. */
    BALL,
    /** Takes in balls. */
    GOAL,
    /** Adds to the score when a ball touches it. */
    STAR,
    /** Ends the attempt when a ball touches it. */
    HAZARD,
    /** Removes the entity that it {@link Piece#opens} when a ball touches it. */
    SWITCH
  }

  /** What it does. */
  public Role role = Role.BALL;

  /** The entity that a switch removes. It is -1 for none. */
  @EntityId public int opens = -1;
}

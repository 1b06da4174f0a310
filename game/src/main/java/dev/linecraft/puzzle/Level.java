package dev.linecraft.puzzle;

import com.artemis.Component;
import com.badlogic.gdx.math.Vector2;

/** A level's settings. One entity of its scene has this. */
public final class Level extends Component {
  /** What the level list calls it. */
  public String title = "Untitled";

  /** What the player is told while drawing. */
  public String hint = "";

  /** The length of line that may be drawn. */
  public float ink = 1000;

  /** Whether bouncy ink may be used. */
  public boolean bouncy;

  /** Whether fading ink may be used. */
  public boolean fading;

  /**
   * The playing field's width and height, from the origin. A ball that leaves it sideways or
   * downwards is lost.
   */
  public Vector2 size = new Vector2(1280, 656);

  /** The seconds that the balls have. */
  public float seconds = 20;
}

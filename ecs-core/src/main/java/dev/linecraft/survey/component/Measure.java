package dev.linecraft.survey.component;

import static java.util.Objects.requireNonNull;

import com.artemis.Component;

/**
 * What all measurements have. Each is written to its entity's line, in every frame.
 *
 * <p>A field that names an entity becomes -1 when that entity is deleted, so it never comes to mean
 * a later one with the same id.
 */
public abstract class Measure extends Component {
  /** Whether there is a reading, or why not. Without one, the numbers are 0. */
  public enum Status {
    /** There is a reading. */
    MEASURED,
    /** The plane's three points are in a row. */
    NO_PLANE,
    /** The line has no length. */
    NO_LINE,
    /** Something that it follows is gone or has no place in the world, or no frame has run yet. */
    MISSING
  }

  /** The outcome of the last frame. */
  public Status status = Status.MISSING;

  /** A child entity that is given the reading as text, or -1. */
  public int label = -1;

  private int decimals;
  private String suffix;

  Measure(int decimals, String suffix) {
    this.decimals = decimals;
    this.suffix = suffix;
  }

  /** The label's digits after the point. */
  public int decimals() {
    return decimals;
  }

  /** What follows the label's number. */
  public String suffix() {
    return suffix;
  }

  /**
   * Sets the label's digits after the point, from 0 to 9, and what follows them, such as {@code "
   * m"}.
   */
  public void format(int newDecimals, String newSuffix) {
    if (newDecimals < 0 || newDecimals > 9) {
      throw new IllegalArgumentException("decimals is " + newDecimals + "; it must be from 0 to 9");
    }
    suffix = requireNonNull(newSuffix, "suffix");
    decimals = newDecimals;
  }
}

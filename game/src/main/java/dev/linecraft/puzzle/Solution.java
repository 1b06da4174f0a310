package dev.linecraft.puzzle;

import com.artemis.Component;

/** Marks a line of a level's stored solution. It is hidden, and has no collider. */
public final class Solution extends Component {
  /** What it is drawn with. */
  public InkKind ink = InkKind.PLAIN;
}

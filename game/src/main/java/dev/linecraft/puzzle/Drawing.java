package dev.linecraft.puzzle;

import dev.linecraft.geometry.LinePath;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The player's lines, and the way back to each earlier state of them. It outlasts an attempt. */
public final class Drawing {
  private final Deque<List<Mark>> past = new ArrayDeque<>();
  private List<Mark> marks = List.of();

  /**
   * One line.
   *
   * @param ink what it is drawn with
   * @param path where it is, which must not be edited
   */
  public record Mark(InkKind ink, LinePath path) {}

  /** The lines, oldest first. */
  public List<Mark> marks() {
    return marks;
  }

  /** The ink that they take. */
  public float length() {
    return (float) marks.stream().mapToDouble(mark -> mark.path.length()).sum();
  }

  /** Replaces the lines, as one step to undo. */
  public void set(List<Mark> newMarks) {
    past.push(marks);
    marks = List.copyOf(newMarks);
  }

  /** Takes back the last step, if there is one. */
  public void undo() {
    marks = past.isEmpty() ? marks : past.pop();
  }
}

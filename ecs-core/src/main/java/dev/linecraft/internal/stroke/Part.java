package dev.linecraft.internal.stroke;

/** What is drawn of one segment or dot. */
public final class Part {
  public int segment;

  /** Shares of the way along it. */
  public double from;

  public double to;

  /** Whether it has no direction: it is a dot, has no length, or is seen end on. */
  public boolean isPoint;
}

package dev.linecraft.loop;

/** The parts of one {@code world.process()}, in order. Place a system with {@link RunsIn}. */
public enum Phase {
  /** Once a frame, first. A system with no {@link RunsIn} runs here. */
  UPDATE,
  /** At the fixed step, as often as the frame needs; {@code world.getDelta()} is the step. */
  SIMULATE,
  /** Once a frame, to get ready what changed. */
  PREPARE,
  /** Once a frame, last. */
  DRAW
}

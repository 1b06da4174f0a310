package dev.linecraft.joint;

/** What a {@link Joint} lets its entity do, relative to the other end. */
public enum JointType {
  /** It turns about the anchor. Limits, a motor and a spring act on the angle. */
  HINGE,
  /** It slides along the axis and does not turn. Limits, a motor and a spring act on the slide. */
  SLIDER,
  /** It turns, driven by a motor, and slides along the axis, on a spring and within limits. */
  WHEEL,
  /** The two anchors stay a length apart, as on a rod or a spring. */
  DISTANCE,
  /** The two anchors stay at most a length apart. */
  ROPE,
  /** It neither turns nor slides. With a spring it bends. */
  WELD;

  /** Whether it has a length between two anchors, which are otherwise at one place. */
  public boolean hasLength() {
    return this == DISTANCE || this == ROPE;
  }

  /** Whether it slides along an axis. */
  public boolean hasAxis() {
    return this == SLIDER || this == WHEEL;
  }
}

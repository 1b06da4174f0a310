package dev.linecraft.placement;

/** How a line in world space meets the depth buffer. */
public enum Depth {
  /** Over everything drawn before it, whatever its depth. */
  OVERLAY,
  /** Hidden by nearer geometry, and where it is opaque, hiding what is farther. */
  SCENE
}

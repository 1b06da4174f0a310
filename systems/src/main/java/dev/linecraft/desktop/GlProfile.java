package dev.linecraft.desktop;

/** The kind of GL context to make. */
public enum GlProfile {
  /** libGDX's default: GL 2, with no stencil buffer and no MSAA. */
  DEFAULT,
  /** GL 3.2 core. */
  CORE
}

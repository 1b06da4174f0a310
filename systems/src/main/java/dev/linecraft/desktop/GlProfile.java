package dev.linecraft.desktop;

/** The kind of GL context to make. The two for GL ES need EGL, as on Linux. */
public enum GlProfile {
  /** libGDX's default on a desktop: GL 2, with no stencil buffer and no MSAA. */
  DEFAULT,
  /** GL 3.2 core, with {@code Gdx.gl30}. */
  CORE,
  /**
   * libGDX's default on Android: GL ES 2 is asked for, and {@code Gdx.gl30} is null. Most drivers
   * give GL ES 3 all the same.
   */
  ES2,
  /** GL ES 3, with {@code Gdx.gl30}, as on Android with {@code useGL30}. */
  ES3;

  boolean isEs() {
    return this == ES2 || this == ES3;
  }

  boolean hasGl30() {
    return this == CORE || this == ES3;
  }
}

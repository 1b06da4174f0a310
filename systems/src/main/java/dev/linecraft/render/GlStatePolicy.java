package dev.linecraft.render;

/** What a {@link LineRenderer} does about the state that GL is in when it draws. */
public enum GlStatePolicy {
  /**
   * Asks GL for each part of its state that the draw changes, and puts that back. A draw then works
   * anywhere, even between a batch's {@code begin} and {@code end}. This is the default.
   */
  RESTORE,

  /**
   * Asks GL nothing, since a question can stall a driver or a browser. A draw fills the window, or
   * the frame buffer given to {@link LineRenderer#target}, and leaves GL as {@code
   * SpriteBatch.begin} expects it: no depth test, no culling, the first texture unit active, and
   * the viewport on the whole target. Scissors must come from {@code ScissorStack}.
   */
  RESET
}

package dev.linecraft.desktop;

/** There is no GL driver, or no display, to draw with. The message says what to install. */
public final class NoGlException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NoGlException(String message, Throwable cause) {
    super(message, cause);
  }
}

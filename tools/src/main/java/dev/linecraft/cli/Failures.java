package dev.linecraft.cli;

/** Words a failure for the terminal. */
final class Failures {
  private Failures() {}

  /** One line, without the wrapper that libGDX puts round an application's exceptions. */
  static String describe(Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null && cause.toString().equals(failure.getMessage())) {
      return describe(cause);
    }
    String message = failure.getMessage();
    return message == null ? failure.toString() : message.lines().findFirst().orElse("");
  }
}

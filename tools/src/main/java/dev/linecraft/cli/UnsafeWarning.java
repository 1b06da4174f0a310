package dev.linecraft.cli;

import java.lang.reflect.Field;

/**
 * From JDK 24 on, Java prints four lines when LWJGL first uses {@code sun.misc.Unsafe}. A jar's
 * manifest cannot give the option that turns them off.
 */
final class UnsafeWarning {
  private UnsafeWarning() {}

  /** Marks the warning as given, unless the user has chosen what Java does about it. */
  static void silence() {
    if (Runtime.version().feature() < 24
        || System.getProperty("sun.misc.unsafe.memory.access") != null) {
      return;
    }
    try {
      Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
      warned.setAccessible(true);
      warned.setBoolean(null, true);
    } catch (ReflectiveOperationException | RuntimeException otherJdk) {
      // The warning shows, and does no harm.
    }
  }
}

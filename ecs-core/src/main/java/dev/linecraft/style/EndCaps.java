package dev.linecraft.style;

import static java.util.Objects.requireNonNull;

import dev.linecraft.internal.Internal;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** End caps by name. It starts with {@code arrow} and {@code double-arrow}. */
public final class EndCaps {
  private final Map<String, EndCap> named = new TreeMap<>();
  private final Listener listener;

  /** Hears that a name means something else now. */
  @Internal
  @FunctionalInterface
  public interface Listener {
    /** The name meant {@code before} and means {@code now}, which is null if it was removed. */
    void replaced(EndCap before, @Nullable EndCap now);
  }

  /** Makes a set of names that no line follows. */
  public EndCaps() {
    this((before, now) -> {});
  }

  /** Makes a set of names whose changes a listener passes on to the lines that use them. */
  @Internal
  public EndCaps(Listener listener) {
    this.listener = listener;
    for (EndCap builtIn : Arrays.asList(EndCap.ARROW, EndCap.DOUBLE_ARROW)) {
      named.put(requireNonNull(builtIn.name()), builtIn);
    }
  }

  /**
   * Names an end cap, and returns it as named. In a world, lines that had the name's old cap get
   * the new one.
   */
  public EndCap define(String name, EndCap cap) {
    EndCap now = cap.named(requireNonNull(name, "name"));
    EndCap before = named.put(name, now);
    if (before != null) {
      listener.replaced(before, now);
    }
    return now;
  }

  /**
   * The end cap with a name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public EndCap get(String name) {
    EndCap cap = named.get(name);
    if (cap == null) {
      throw new IllegalArgumentException(
          "no end cap is named \""
              + name
              + "\"; "
              + (named.isEmpty()
                  ? "none is defined"
                  : "the names are " + String.join(", ", names())));
    }
    return cap;
  }

  /** Forgets a name. In a world, the lines that had its cap lose it. */
  public void remove(String name) {
    EndCap before = get(name);
    named.remove(name);
    listener.replaced(before, null);
  }

  /** The live names, in alphabetical order. */
  public Set<String> names() {
    return Collections.unmodifiableSet(named.keySet());
  }
}

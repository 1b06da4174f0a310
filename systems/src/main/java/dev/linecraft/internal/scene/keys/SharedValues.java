package dev.linecraft.internal.scene.keys;

import dev.linecraft.format.InputException;
import dev.linecraft.internal.scene.save.Saving;
import dev.linecraft.placement.LineMask;
import dev.linecraft.style.EndCap;
import dev.linecraft.style.EndCaps;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The masks and named end caps of one save, which are written once for all who use them. */
public final class SharedValues {
  private final IdentityHashMap<LineMask, String> maskNames = new IdentityHashMap<>();
  private final Map<String, EndCap> caps = new HashMap<>();
  private final Map<String, @Nullable Object> masks = new LinkedHashMap<>();
  private final Map<String, @Nullable Object> endCaps = new LinkedHashMap<>();

  public static SharedValues of(Saving out) {
    return out.writer().shared(SharedValues.class, SharedValues::new);
  }

  /** The masks by name, as they are laid out; null if there are none. */
  public @Nullable Object masks() {
    return masks.isEmpty() ? null : masks;
  }

  /** The end caps by name, as they are laid out; null if there are none. */
  public @Nullable Object endCaps() {
    return endCaps.isEmpty() ? null : endCaps;
  }

  /** The name that a mask is written under. */
  String mask(LineMask mask, Saving out) {
    return maskNames.computeIfAbsent(
        mask,
        unused -> {
          String name = "mask" + (masks.size() + 1);
          masks.put(name, MaskKeys.MASK.write(mask, out));
          return name;
        });
  }

  /** An end cap's name, or its tips if it has none or another has taken it. */
  @Nullable Object endCap(EndCap cap, Saving out) {
    String name = cap.name();
    if (name != null && caps.putIfAbsent(name, cap) == null && !isBuiltIn(cap)) {
      endCaps.put(name, EndCapKeys.END_CAP.write(cap, out));
    }
    return caps.get(name) == cap ? name : EndCapKeys.END_CAP.write(cap, out);
  }

  /** Adds end caps that no stroke may be using. */
  public void define(EndCaps named, Saving out) {
    for (String name : named.names()) {
      try {
        if (!isBuiltIn(named.get(name))) {
          endCap(named.get(name), out);
        }
      } catch (IllegalArgumentException refusal) {
        throw new IllegalArgumentException(
            "the end cap "
                + InputException.quote(name)
                + " cannot be saved: "
                + refusal.getMessage(),
            refusal);
      }
    }
  }

  private static boolean isBuiltIn(EndCap cap) {
    return cap == EndCap.ARROW || cap == EndCap.DOUBLE_ARROW;
  }
}

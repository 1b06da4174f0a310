package dev.linecraft.internal.saving;

import java.util.AbstractMap;
import java.util.Set;

/**
 * Stops a serializer that does not know libGDX's {@code Json.Serializable}, and would lose data.
 * Such a one goes into the fields, and asks a map there for its entries.
 */
final class Tripwire extends AbstractMap<String, String> {
  /** There is one, so that a test which compares components field by field does not look inside. */
  static final Tripwire INSTANCE = new Tripwire();

  private Tripwire() {}

  @Override
  public Set<Entry<String, String>> entrySet() {
    throw Unsavable.error(
        "this component", "use SceneFormat, or artemis-odb-serializer-json-libgdx");
  }

  @Override
  public String toString() {
    return "Tripwire";
  }
}

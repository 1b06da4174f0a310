package dev.linecraft.internal.saving;

import com.badlogic.gdx.utils.Json;
import com.badlogic.gdx.utils.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * A field that teaches a {@link Json} Linecraft's values as it is written or read, so that a game
 * registers nothing. artemis-odb asks a component for nothing but its fields.
 *
 * <p>It must come before the fields that need it. Declare it first, and name it {@code artemis},
 * since Android lists fields by name.
 */
public final class ArtemisFormat implements Json.Serializable {
  /** For a component whose fields any serializer can save. */
  public static final ArtemisFormat HOOK = new ArtemisFormat();

  /** For one that only libGDX's can save whole. Other serializers throw. */
  public static final ArtemisFormat REQUIRED = new ArtemisFormat();

  static {
    REQUIRED.tripwire = Tripwire.INSTANCE;
  }

  @SuppressWarnings("unused") // Other serializers read it.
  private @Nullable Tripwire tripwire;

  private ArtemisFormat() {}

  @Override
  public void write(Json json) {
    Codecs.of(json);
  }

  @Override
  public void read(Json json, JsonValue data) {
    Codecs.of(json);
  }

  /** Never, since a field that equals its default is not written. */
  @Override
  public boolean equals(@Nullable Object other) {
    return false;
  }

  @Override
  public int hashCode() {
    return 0;
  }
}

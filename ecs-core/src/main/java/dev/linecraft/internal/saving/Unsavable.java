package dev.linecraft.internal.saving;

import com.badlogic.gdx.utils.Json;
import com.badlogic.gdx.utils.JsonValue;
import com.badlogic.gdx.utils.SerializationException;

/** A field of a component that artemis-odb's serializer cannot save. Writing it throws. */
public final class Unsavable implements Json.Serializable {
  @SuppressWarnings("unused") // Other serializers read it.
  private final Tripwire tripwire = Tripwire.INSTANCE;

  private final transient String component;

  /** Makes the field for a type of component. */
  public Unsavable(Class<?> component) {
    this.component = component.getSimpleName();
  }

  /** The error for something that cannot be saved. */
  public static SerializationException error(String what, String remedy) {
    return new SerializationException(
        "artemis-odb's serializer cannot save " + what + "; " + remedy);
  }

  @Override
  public void write(Json json) {
    throw error(
        "the component " + component, "save the world with SceneFormat, or leave this entity out");
  }

  @Override
  public void read(Json json, JsonValue data) {}
}

package dev.linecraft.internal.saving;

import com.badlogic.gdx.math.Interpolation;
import com.badlogic.gdx.utils.SerializationException;
import java.lang.reflect.Field;

/** Names an interpolation by the constant of {@link Interpolation} that holds it. */
public final class Easings {
  private Easings() {}

  /** The name of one of libGDX's own interpolations. */
  public static String nameOf(Interpolation interpolation) {
    for (Field field : Interpolation.class.getFields()) {
      if (named(field.getName()) == interpolation) {
        return field.getName();
      }
    }
    throw Unsavable.error(
        "an Interpolation of your own", "use a constant of that class, as SceneFormat needs too");
  }

  /** The interpolation of a name. */
  public static Interpolation named(String name) {
    try {
      return (Interpolation) Interpolation.class.getField(name).get(null);
    } catch (ReflectiveOperationException unknown) {
      throw new SerializationException("libGDX has no interpolation named " + name, unknown);
    }
  }
}

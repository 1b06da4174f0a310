package dev.linecraft.scene;

import com.artemis.Component;

/**
 * Writes a component as the value of one key of a scene's entity.
 *
 * @param <C> the component's class
 */
@FunctionalInterface
public interface KeyWriter<C extends Component> {
  /**
   * Fills in the key's value, which starts as an empty object.
   *
   * @throws IllegalArgumentException if the component cannot be saved; the entity and the key are
   *     added to the message
   */
  void write(C component, SceneOutput out);
}
